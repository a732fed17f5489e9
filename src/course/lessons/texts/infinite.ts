import type { Lesson, Move } from '../lesson.ts';

const BRAIDS = ['letters a b', 'order shortlex: a > b', 'calculus infinite', '', 'aba = bab'];

/** Makes a second rule for aba. */
const TWIN: readonly Move[] = [
  { orient: 'aba -> ab' },
  { orient: 'bb -> b' },
  { deduce: 'abba = abab' },
  { rewrite: ['abba = abab', 'aba = abab', 'aba = abb'] },
  { orient: 'aba -> abb' },
];

export default {
  id: 'infinite',
  title: 'Infinite runs and encompassment',
  about: 'A run that never ends has a limit. One side condition makes that limit right.',
  scenes: [
    {
      source: BRAIDS,
      pages: [
        {
          title: 'Braids',
          text: `Words are terms too: each letter is a symbol with one argument. Here $a$ and $b$ are the two ways of
            crossing neighbours among three strands, and $aba = bab$ says that two such braids are the same.

            Left sides overlap where one ends as another begins.`,
          guided: true,
          tab: 'peaks',
          task: {
            ask: 'Orient the equation. Then deduce its critical pair, and orient that.',
            goal: { made: ['abbab -> babba'] },
            solution: [{ orient: 'aba -> bab' }, { deduce: 'abbab = babba' }, { orient: 'abbab -> babba' }],
            hint: 'The rule overlaps itself in $ababa$. Press [Orient], [Deduce this pair] and [Orient].',
            moral: 'The new left side ends in $ab$, which is how $aba$ begins. So it overlaps again.',
          },
        },
        {
          title: 'And again',
          text: 'Every round closes a peak, and opens a longer one.',
          guided: true,
          tab: 'peaks',
          task: {
            ask: 'Make the next two rules. Take the shortest owed pair each time.',
            goal: { made: ['abbbab -> babbaa', 'abbbbab -> babbaaa'] },
            solution: [
              { deduce: 'abbbab = babbaa' },
              { orient: 'abbbab -> babbaa' },
              { deduce: 'abbbbab = babbaaa' },
              { orient: 'abbbbab -> babbaaa' },
            ],
            hint: 'Each time, overlap rule 1 with the end of the newest rule. Or press [Step] until there are four rules.',
            moral: 'A pattern is showing.',
          },
        },
        {
          title: 'The family',
          text: 'The [Limit] tab looks for a pattern in the rules. What it finds is only a conjecture, until it is proved.',
          guided: true,
          tab: 'infinite',
          task: {
            ask: 'Which rule will have $b^7$ in its left side? Type powers as in «b^7».',
            wanted: 'pair',
            answer: 'ab^7ab = babba^6',
            slips: [
              [
                'ab^7ab = babba^7',
                'The relation never changes the length of a word, so both sides must be equally long.',
              ],
              ['ab^5ab = babba^4', 'That is the next rule. Go two further.'],
            ],
            hint: 'From rule to rule, the left side gains one $b$ and the right side one $a$.',
            moral:
              'The run goes on like this for ever. Over these two letters no order gives a finite complete system, as Kapur and Narendran proved.',
          },
        },
        {
          title: 'The limit',
          text: `A rule is _persistent_ if, from some moment on, it stays for ever. The persistent rules are the
            _limit_ of the run. If no equation persists and every prime pair of the limit is covered at some time,
            the run is fair. In KBi, the calculus chosen here, its limit is then complete.`,
          guided: true,
          tab: 'infinite',
          task: {
            ask: 'Two words are equal. What does a fair infinite run do for them?',
            options: [
              [
                'Nothing, since it never ends.',
                'Their valley in the limit has finitely many steps, and so needs finitely many rules.',
              ],
              ['It joins them after finitely many steps.'],
              [
                'It joins them only in the limit.',
                'Each persistent rule arrives at some finite time, and a valley uses only finitely many.',
              ],
            ],
            hint: 'The limit is complete, so the words have a valley in it. How many rules does one valley use?',
            moral:
              'So an infinite run still confirms every true equation, sooner or later. In general it cannot refute a false one.',
          },
        },
      ],
    },
    {
      source: ['letters a b', 'order lpo: a > b', 'calculus finite', '', 'aba = ab', 'bb = b'],
      pages: [
        {
          title: 'A harmless step?',
          text: `Back in KBf, with another input. From the overlap $ababa$, simplified only in part, we have made a
            second rule for $aba$. KBf lets either of the two collapse the other.`,
          setup: TWIN,
          tab: 'origin',
          task: {
            ask: 'Collapse rule 1 with the new rule. Simplify the equation that results, and delete it.',
            goal: { is: ['bb -> b', 'aba -> abb'] },
            solution: [{ rewrite: ['aba -> ab', 'abb = ab', 'ab = ab'] }, { delete: 'ab = ab' }],
            detours: [
              {
                when: { is: ['bb -> b', 'aba -> ab'] },
                say: 'You have kept rule 1, which is sensible. To see what can go wrong, collapse rule 1 itself.',
              },
            ],
            hint: 'Select rule 1 and press [Collapse]. Then press [Simplify] and [Delete].',
            moral:
              'The theory is the same as before. But the rule for $aba$ has been traded for a worse one, and that can be repeated.',
          },
        },
        {
          title: 'A limit that forgets',
          text: `We have played two more such rounds. Imagine that they go on for ever: each rule for $aba$ is
            displaced by the next. The [Overview] tab shows them come and go.`,
          setup: [
            { deduce: 'abbba = ababb' },
            { rewrite: ['abbba = ababb', 'abba = ababb', 'aba = ababb', 'aba = abbbb', 'aba = abbb'] },
            { orient: 'aba -> abbb' },
            { rewrite: ['aba -> abb', 'abbb = abb', 'abb = abb'] },
            { delete: 'abb = abb' },
            { deduce: 'abbbba = ababbb' },
            {
              rewrite: [
                'abbbba = ababbb',
                'abbba = ababbb',
                'abba = ababbb',
                'aba = ababbb',
                'aba = ab^6',
                'aba = ab^5',
                'aba = ab^4',
              ],
            },
            { orient: 'aba -> ab^4' },
            { rewrite: ['aba -> abbb', 'ab^4 = abbb', 'abbb = abbb'] },
            { delete: 'abbb = abbb' },
          ],
          tab: 'overview',
          task: {
            ask: 'Which rules would persist?',
            options: [
              [
                '$bb -> b$ and $aba -> ab$',
                '$aba -> ab$ was collapsed in the first round, and never returns.',
              ],
              [
                '$bb -> b$ and every rule for $aba$',
                'Each of those lives for one round only. To persist is to stay for ever.',
              ],
              ['Only $bb -> b$'],
            ],
            hint: 'There is always some rule for $aba$. Is there one that is always there?',
            moral:
              'The run can be fair, and yet its limit does not prove $aba = ab$. KBf is correct for finite runs only.',
          },
        },
        {
          title: 'Encompassment',
          text: `A term ~s~ _encompasses_ ~ℓ~ if some subterm of ~s~ is an instance of ~ℓ~. It does so _properly_,
            ~s ⊳ ℓ~, unless the two are the same up to renaming.

            KBi collapses a rule only if its left side properly encompasses that of the rule applied. No chain
            ~s ⊳ t ⊳ …~ is infinite, so rules cannot displace each other for ever.`,
          tab: 'reference',
          task: {
            ask: 'One of these rules cannot be collapsed with $aba -> abb$ in KBi. Which?',
            options: [
              ['$baba -> b$', '$aba$ is a proper subterm of $baba$, so KBi allows it.'],
              [
                '$abab -> b$',
                'As terms, ~a(b(a(b(x))))~ is a proper instance of ~a(b(a(x)))~, so KBi allows it.',
              ],
              ['$aba -> ab$'],
            ],
            hint: 'A word properly encompasses another if it contains it and is longer.',
            moral:
              'KBi forbids just the step that you took. That is its one difference from KBf, as [The calculi] shows.',
          },
        },
        {
          title: 'The same input in KBi',
          text: 'A run can change its calculus only if all its steps so far stay legal. This one will have to branch off.',
          tab: 'origin',
          task: {
            ask: 'Choose [KBi] at the top, accept the offer to branch off, and reach the canonical system.',
            goal: { calculus: 'infinite', is: ['aba -> ab', 'bb -> b'] },
            solution: [
              'restart',
              { calculus: 'infinite' },
              ...TWIN,
              { rewrite: ['aba -> abb', 'aba -> ab'] },
            ],
            hint: 'After branching off, try the collapse again to see it refused. Then compose the newer rule.',
            moral:
              'The two input equations were canonical all along. Here the side condition has cost nothing: compose removes the twin.',
          },
        },
      ],
    },
    {
      source: ['letters a b c', 'order shortlex: c > b > a', 'calculus infinite', '', 'aba = bab', 'c = ab'],
      pages: [
        {
          title: 'A way out',
          text: `Back to the braids. Whether a finite complete system exists depends on the letters, not only on what
            they describe. Equation 2 adds a name for the braid $ab$.`,
          guided: true,
          tab: 'origin',
          task: {
            ask: 'Complete the new input.',
            goal: { status: 'complete' },
            solution: ['complete'],
            hint: 'Orient and deduce as before, or press [Run].',
            moral:
              'Four rules do what took infinitely many. When a run of your own will not end, [Ways out] in the [Limit] tab looks for such a name.',
          },
        },
      ],
    },
    {
      source: BRAIDS,
      pages: [
        {
          title: 'The family, proved',
          text: `Or keep the two letters, and prove that the family is the limit. Each of its rules goes down in the
            order. That each follows from $aba = bab$ is an induction, whose step you see here.`,
          setup: [{ orient: 'aba -> bab' }, { deduce: 'abbab = babba' }, { orient: 'abbab -> babba' }],
          tab: 'infinite',
          view: { choices: { limit: 'proof', claim: 'induction' } },
          task: {
            ask: 'So every word equals one that has no left side in it. What is still missing for a complete system?',
            options: [
              ['That rewriting ends.', 'Every rule goes down in shortlex, so it does.'],
              ['That no two such words are equal.'],
              ['Nothing.', 'Rule 1 alone has all that we have shown so far, and it is not complete.'],
            ],
            hint: 'With rule 1 alone, $abbab$ and $babba$ are both irreducible.',
            moral: 'There are infinitely many critical pairs to join. The next page does without them.',
          },
        },
        {
          title: 'Letters that act',
          text: `Let a letter take each irreducible word to the normal form of the word with that letter appended. A
            finite automaton does it, so the kernel can check that $aba$ and $bab$ act alike on all of them.`,
          tab: 'infinite',
          view: { choices: { limit: 'proof', claim: 'action' } },
          task: {
            ask: 'Then equal words act alike. Why is $ab$ not equal to $ba$?',
            options: [
              ['They have different lengths.', 'Both have two letters.'],
              ['The run has not joined them so far.', 'That alone proves nothing: a later rule might.'],
              ['Acting on the empty word, one gives $ab$ and the other $ba$.'],
            ],
            hint: 'An irreducible word takes the empty word to itself.',
            moral:
              'The same holds for any two irreducible words. So the limit is complete, and it refutes false equations too. [Run] ends with this proof.',
          },
        },
      ],
    },
  ],
} satisfies Lesson;
