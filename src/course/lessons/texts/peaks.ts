import type { Lesson } from '../lesson.ts';

export default {
  id: 'peaks',
  title: 'Critical peaks',
  about: 'The finitely many places where confluence can go wrong, and how to mend them.',
  scenes: [
    {
      source: ['vars x y', 'order lpo: f > g', '', 'f(f(x)) = g(x)'],
      pages: [
        {
          title: 'A peak',
          text: `Two steps from one term form a _peak_, ~t ← s → u~. If its ends are joinable, a _valley_ closes
            it. Rules that terminate are confluent exactly when every peak can be closed: that is Newman's lemma.

            One rule is enough to make a peak.`,
          setup: [{ orient: 'f(f(x)) -> g(x)' }],
          tab: 'term',
          view: { term: 'f(f(f(x)))' },
          task: {
            ask: 'Rewrite $f(f(f(x)))$ in both ways. Type the two results as an equation.',
            wanted: 'pair',
            answer: 'f(g(x)) = g(f(x))',
            slips: [
              [
                'f(f(x)) = g(x)',
                'That is the rule itself. Apply it to $f(f(f(x)))$, once at the root and once at position 1.',
              ],
            ],
            hint: 'The [Term] tab shows both. Type them with «=» in between.',
            moral: 'Both are normal forms, so this peak has no valley.',
          },
        },
        {
          title: 'Most peaks are harmless',
          text: `There are infinitely many peaks, but only three kinds. The redexes may lie side by side. One may
            lie within the part that a variable of the other rule stands for. Peaks of these two kinds always close.

            Or the two left sides _overlap_: they share a symbol, and one step may destroy the other's redex.`,
          tab: 'term',
          view: { term: 'f(f(g(f(f(x)))))' },
          task: {
            ask: 'What kind is the peak from $f(f(g(f(f(x)))))$?',
            options: [
              ['Side by side', 'The outer redex is the whole term, so the other lies within it.'],
              ['Within a variable’s part'],
              [
                'An overlap',
                'The outer left side covers the first two symbols and the inner one the last two. They share none.',
              ],
            ],
            hint: 'Match $f(f(x))$ at the root. What does its variable stand for?',
            moral:
              'The outer step carries the inner redex along unharmed, so it can still be rewritten afterwards. The graph shows the valley.',
          },
        },
        {
          title: 'Critical peaks',
          text: `To find all overlaps, take two rules, or one rule twice, and rename their variables apart. Then
            _unify_ one left side with a subterm of the other that is not a variable: fill in both, as little as
            possible, until they agree. A rule laid on itself at the root does not count.

            The result is a _critical peak_, and its ends are a _critical pair_. Every overlap is an instance of
            one, in some context.`,
          tab: 'peaks',
          task: {
            ask: 'In the [Peaks] tab, choose [Trees] and play the overlap. Then press [Deduce this pair].',
            goal: { made: ['f(g(x)) = g(f(x))'] },
            solution: [{ deduce: 'f(g(x)) = g(f(x))' }],
            hint: 'The button is under the list of peaks. Further down, the tab works out the unifier.',
            moral: 'The new equation says nothing that was not true before: both sides equal $f(f(f(x)))$.',
          },
        },
        {
          title: 'Mend the peak',
          text: `A rule between the ends of a peak closes it. But a new rule may bring new overlaps, which have to
            be looked at in their turn.`,
          tab: 'peaks',
          task: {
            ask: 'Orient the new equation, and look at the list of peaks again.',
            goal: { status: 'complete' },
            solution: [{ orient: 'f(g(x)) -> g(f(x))' }],
            hint: 'Press [Orient]. With nothing selected, it takes the smallest equation that it can.',
            moral: `There is one new critical peak, from $f(f(g(x)))$, and it closes. Rules that terminate and whose critical
              pairs all join are confluent. Terminating and confluent is called _complete_.`,
          },
        },
      ],
    },
    {
      source: ['vars x y', 'order lpo: f > a > b', '', 'f(a) = b', 'f(f(x)) = x'],
      pages: [
        {
          title: 'One on paper',
          text: `In these rules $a$ and $b$ are constants, and only $x$ is a variable. Variables are set in
            italics. Try this one without the [Peaks] tab.`,
          setup: [{ orient: 'f(a) -> b' }, { orient: 'f(f(x)) -> x' }],
          tab: 'origin',
          task: {
            ask: 'Rules 1 and 2 overlap. What is their critical pair?',
            wanted: 'pair',
            answer: 'f(b) = a',
            slips: [
              [
                'x = b',
                'That would come from unifying $f(a)$ with $f(f(x))$. But $a$ is a constant: a unifier cannot replace it.',
              ],
              [
                'f(b) = x',
                'The unifier sends $x$ to $a$, and it applies to the right side of rule 2 as well.',
              ],
              [
                'f(x) = f(x)',
                'That comes from the overlap of rule 2 with itself. Use rule 1 for the inner step.',
              ],
              ['b = a', 'Rule 1 rewrites only the inner $f(a)$. The outer $f$ stays.'],
              [
                'f(b) = f(f(a))',
                '$f(f(a))$ is the top of the peak. Rewrite it with rule 2 to get the other end.',
              ],
            ],
            hint: 'Unify $f(a)$ with the subterm $f(x)$ of $f(f(x))$. Then rewrite the whole term once with each rule.',
            moral: 'The peak is $f(b) <- f(f(a)) -> a$.',
          },
        },
        {
          title: 'Complete it',
          text: `Deduce a pair that does not join, orient it, and repeat: that is the heart of completion. The
            verdict in the bottom corner counts the pairs that are still _owed_.`,
          task: {
            ask: 'Type your pair under the board and press [Check]. Go on until the verdict is “Complete”.',
            goal: { status: 'complete' },
            solution: [{ deduce: 'f(b) = a' }, { orient: 'f(b) -> a' }],
            hint: 'Type «f(b) = a» into the field for a pair from paper. Then press [Orient].',
            moral: 'Three rules: $f$ swaps $a$ and $b$.',
          },
        },
      ],
    },
    {
      source: ['vars', 'order lpo: f > g > a > b > c > d', '', 'f(g(a)) = b', 'g(a) = c', 'a = d'],
      pages: [
        {
          title: 'Prime peaks',
          text: `Some critical peaks can be skipped. If a third step is possible strictly inside the inner redex, it
            splits the peak into two that are dealt with anyway. A critical peak without such a step is _prime_.`,
          setup: [{ orient: 'f(g(a)) -> b' }, { orient: 'g(a) -> c' }, { orient: 'a -> d' }],
          tab: 'origin',
          task: {
            ask: 'These rules have three critical peaks. Which is not prime?',
            options: [
              [
                '$f(g(d)) <- f(g(a)) -> b$',
                'Its inner redex is the constant $a$, which has nothing inside it.',
              ],
              ['$f(c) <- f(g(a)) -> b$'],
              [
                '$g(d) <- g(a) -> c$',
                'It is the inner redex that counts, and that is $a$, with nothing inside it.',
              ],
            ],
            hint: 'Find the inner redex of each peak, and look inside it. The [Peaks] tab draws how one of them splits.',
            moral:
              'Its inner redex $g(a)$ contains the redex $a$. The ends are linked through $f(g(d))$, by the two prime pairs.',
          },
        },
        {
          title: 'Prime pairs are enough',
          text: `Rules that terminate are confluent as soon as their prime critical pairs join. So the verdict
            asks for these only. Without termination the shortcut is wrong: search [Examples] for “prime”.`,
          tab: 'peaks',
          task: {
            ask: 'Complete the system: deduce the owed pairs, and orient them.',
            goal: { status: 'complete' },
            solution: [
              { deduce: 'g(d) = c' },
              { orient: 'g(d) -> c' },
              { deduce: 'f(g(d)) = b' },
              { rewrite: ['f(g(d)) = b', 'f(c) = b'] },
              { orient: 'f(c) -> b' },
            ],
            hint: 'Press [Deduce all owed], then orient both equations. If that makes another pair owed, deduce and orient it too.',
            moral: 'All critical pairs join now, also the one that was not prime.',
          },
        },
      ],
    },
  ],
} satisfies Lesson;
