import type { Lesson } from '../lesson.ts';

const KEEP_THE_CLAIM = {
  when: { made: ['s(s(0)) + s(0) -> s(0) + s(s(0))'] },
  say: 'Equation 3 was oriented. It is a claim that we want to prove, so it has to stay an equation.',
};

export default {
  id: 'terms',
  title: 'Terms and rewriting',
  about: 'Positions, matching, rewrite steps and normal forms, by adding small numbers.',
  scenes: [
    {
      source: [
        'vars x y',
        'order lpo: + > s > 0',
        '',
        '0 + y = y',
        's(x) + y = s(x + y)',
        's(s(0)) + s(0) = s(0) + s(s(0))',
      ],
      pages: [
        {
          title: 'Terms are trees',
          text: `A _term_ is a variable, or a symbol applied to terms. Read $s$ as “one more”, so that
            $s(s(0))$ is two.

            A _position_ is a path into a term: ~ε~ is the root, 1 its first argument, 1.2 the second argument of
            that. To see the position of a symbol on the board, point at it, or tap its row and then the symbol.`,
          tab: 'origin',
          task: {
            ask: 'In $s(s(0)) + s(0)$, the left side of equation 3, where is the first $0$?',
            options: [
              ['1.1', 'That is the position of the inner $s$, whose argument is one level further down.'],
              ['1.1.1'],
              ['2.1', 'That is the other $0$: the path starts into the second argument of $+$.'],
              [
                '3',
                'A position is a path from the root, not a count of symbols. The root has two arguments only.',
              ],
            ],
            hint: 'Start at $+$, and write down which argument you enter at each symbol.',
            moral:
              'Into the first argument three times. The term that starts at a position is the _subterm_ there.',
          },
        },
        {
          title: 'From equations to rules',
          text: `Equations 1 and 2 define addition. An equation may be used in both directions, which leaves much
            to try. A _rule_ is used from left to right only, so that it computes.`,
          task: {
            ask: 'Turn equations 1 and 2 into rules: click one, then press [Orient]. Leave equation 3 alone.',
            goal: { has: ['0 + y -> y', 's(x) + y -> s(x + y)', 's(s(0)) + s(0) = s(0) + s(s(0))'] },
            solution: [{ orient: '0 + y -> y' }, { orient: 's(x) + y -> s(x + y)' }],
            detours: [
              KEEP_THE_CLAIM,
              ...['s(s(0) + s(0)) = s(0) + s(s(0))', 's(s(0)) + s(0) = s(0 + s(s(0)))'].map((simplified) => ({
                when: { made: [simplified] },
                say: 'Equation 3 has been simplified, which comes on a later page. For now it has to stay as it is.',
              })),
            ],
            hint: 'Click the number of equation 1 and press [Orient]. Then do the same for equation 2.',
            moral: 'Equations stand above, rules below. Each keeps its number for life.',
          },
        },
        {
          title: 'Matching',
          text: `A rule applies to every _instance_ of its left side: every term that results from putting terms in
            place of its variables. Such an instance is called a _redex_.

            Only the rule's variables are filled in. The term that is being rewritten stays as it is.`,
          task: {
            ask: 'Which of these is an instance of $s(x) + y$?',
            options: [
              [
                '$0 + s(0)$',
                'The first argument of $+$ must start with $s$. The arguments cannot change places.',
              ],
              [
                '$x + s(0)$',
                'That would need a value for the term’s own $x$, and matching never supplies one.',
              ],
              ['$s(0 + x) + s(y)$'],
              ['$s(s(0) + 0)$', 'It contains an instance, at position 1. But its own root is $s$, not $+$.'],
            ],
            hint: 'Lay $s(x) + y$ over the term, root on root. Its symbols must agree; its variables cover anything.',
            moral: 'The _substitution_ is $x ↦ 0 + x$ and $y ↦ s(y)$, both at once.',
          },
        },
        {
          title: 'One rewrite step',
          text: `A _rewrite step_ replaces a redex, anywhere in a term, by the same instance of the rule's right
            side. [Simplify] takes such a step on one side of an equation.`,
          tab: 'origin',
          task: {
            ask: 'Select equation 3, press [Simplify], and pick the step on its left side.',
            goal: { made: ['s(s(0) + s(0)) = s(0) + s(s(0))'] },
            solution: [{ rewrite: ['s(s(0)) + s(0) = s(0) + s(s(0))', 's(s(0) + s(0)) = s(0) + s(s(0))'] }],
            detours: [
              {
                when: { made: ['s(s(0)) + s(0) = s(0 + s(s(0)))'] },
                say: 'You rewrote the right side first. That is a good step, but the task asks for the one on the left.',
              },
              KEEP_THE_CLAIM,
            ],
            hint: 'Two steps are offered under the board. Take the one that starts from $s(s(0)) + s(0)$.',
            moral:
              'Rule 2 applied at the root, with $x ↦ s(0)$ and $y ↦ s(0)$. The [Origin] tab marks what changed.',
          },
        },
        {
          title: 'A proof by rewriting',
          text: `Equation 3 claims that two plus one is one plus two. If its sides rewrite to the same term, it
            follows from the rules. An equation between identical terms says nothing, and [Delete] removes it.`,
          task: {
            ask: 'Simplify equation 3 until its sides are the same, and delete it.',
            goal: { is: ['0 + y -> y', 's(x) + y -> s(x + y)'] },
            solution: [
              {
                rewrite: [
                  's(s(0) + s(0)) = s(0) + s(s(0))',
                  's(s(0 + s(0))) = s(0) + s(s(0))',
                  's(s(s(0))) = s(0) + s(s(0))',
                  's(s(s(0))) = s(0 + s(s(0)))',
                  's(s(s(0))) = s(s(s(0)))',
                ],
              },
              { delete: 's(s(s(0))) = s(s(s(0)))' },
            ],
            hint: 'Four more steps remove every $+$. Then press [Delete].',
            moral: 'Both sides are three. Two terms that rewrite to a common term are _joinable_.',
          },
        },
        {
          title: 'Normal forms',
          text: `A term to which no rule applies is a _normal form_: the computation has ended. Terms with variables
            have normal forms too.

            Work this one out in your head. The field under the board can check you.`,
          task: {
            ask: 'What is the normal form of $s(0) + (x + 0)$?',
            wanted: { normalFormOf: 's(0) + (x + 0)' },
            answer: 's(x + 0)',
            slips: [
              [
                's(x)',
                'That has the same value for every number, but no rule applies to $x + 0$: both look at the first argument.',
              ],
            ],
            hint: 'Apply rule 2 at the root, then rule 1 at position 1. Is any redex left?',
            moral:
              'The equation $x + 0 = x$ is true of each number, but it takes induction: it does not follow from the two rules alone.',
          },
        },
        {
          title: 'Many ways down',
          text: `A term may have several redexes. The [Term] tab draws all the ways to rewrite one, and puts a box
            around each normal form.`,
          tab: 'term',
          view: { term: '(0 + 0) + (0 + s(0))' },
          task: {
            ask: 'How many normal forms has $(0 + 0) + (0 + s(0))$?',
            options: [
              ['None', 'Each step here removes one $+$, so every path ends. Look for a box.'],
              ['One'],
              ['One for each path', 'The paths part, but they meet again. Count the boxes.'],
            ],
            hint: 'If some terms are dashed, grow the graph until none is.',
            moral:
              'These rules are _confluent_: whenever two paths part, they can meet again. So the choice of redex never changes the result.',
          },
        },
      ],
    },
    {
      source: ['vars x y', 'order lpo: - > + > 0', '', '0 + y = y', '(x + y) - y = x'],
      pages: [
        {
          title: 'When the choice matters',
          text: `Here rule 2 is another one. Both rules are true of the integers, and both make a term smaller. Yet
            together they are not confluent. Try terms of your own in the [Term] tab.`,
          setup: [{ orient: '0 + y -> y' }, { orient: '(x + y) - y -> x' }],
          tab: 'term',
          view: { term: '(y + 0) - 0' },
          task: {
            ask: 'Find a term with two different normal forms.',
            wanted: 'two normal forms',
            answer: '(0 + y) - y',
            hint: 'Take the left side of rule 2, and choose $x$ so that rule 1 applies inside it.',
            moral: `For instance, $(0 + y) - y$ rewrites to $0$ and to $y - y$. So $y - y = 0$ follows from the equations,
              but the rules cannot show it. _Completion_ looks for the rules that are missing.`,
          },
        },
      ],
    },
  ],
} satisfies Lesson;
