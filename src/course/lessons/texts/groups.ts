import type { Lesson } from '../lesson.ts';

export default {
  id: 'groups',
  title: 'Completing groups',
  about: 'From three axioms to ten rules that decide every equation of group theory.',
  scenes: [
    {
      source: [
        'vars x y z w',
        'order lpo: i > * > e',
        '',
        'e * x = x',
        'i(x) * x = e',
        '(x * y) * z = x * (y * z)',
      ],
      pages: [
        {
          title: 'Three axioms',
          text: `A group has a unit $e$, an inverse $i$ and an associative product. The axioms promise only a left
            unit and a left inverse. That $x * e = x$ holds too is a well-known puzzle, and completion will solve it
            by routine.

            The board is now [Guided]: you orient and deduce, and Valley does the simplifying.`,
          guided: true,
          tab: 'origin',
          task: {
            ask: 'Orient all three axioms.',
            goal: { has: ['e * x -> x', 'i(x) * x -> e', '(x * y) * z -> x * (y * z)'] },
            solution: [
              { orient: 'e * x -> x' },
              { orient: 'i(x) * x -> e' },
              { orient: '(x * y) * z -> x * (y * z)' },
            ],
            hint: 'Press [Orient] three times.',
            moral: 'No equation is left, but the verdict says that a pair is owed.',
          },
        },
        {
          title: 'What is owed',
          text: 'Each of the three left sides unifies with the subterm $x * y$ of associativity. That makes three critical peaks.',
          guided: true,
          tab: 'peaks',
          task: {
            ask: 'From which term does the peak start that has no valley?',
            options: [
              ['$(e * x) * y$', 'Its ends are $x * y$ and $e * (x * y)$, and rule 1 joins them.'],
              ['$(i(x) * x) * y$'],
              [
                '$((x * y) * z) * w$',
                'Associativity only moves brackets to the right, and both ends arrive at the same term.',
              ],
            ],
            hint: 'Click each peak in the [Peaks] tab, and see whether its picture closes.',
            moral:
              'One end rewrites to $y$. The other, $i(x) * (x * y)$, is stuck: the brackets now keep $i(x)$ and $x$ apart.',
          },
        },
        {
          title: 'The first new rule',
          text: 'Deduce the pair. Valley simplifies it at once, and the arrow keys take you back and forth through what it did.',
          guided: true,
          tab: 'peaks',
          task: {
            ask: 'Deduce the owed pair, and orient the result.',
            goal: { made: ['i(x) * (x * y) -> y'] },
            solution: [{ deduce: 'e * y = i(x) * (x * y)' }, { orient: 'i(x) * (x * y) -> y' }],
            hint: 'Press [Deduce this pair], then [Orient].',
            moral: 'Rule 4 cancels on the left. It overlaps with every rule, itself included.',
          },
        },
        {
          title: 'A rule against itself',
          text: `Several pairs are owed now, and you may take them in any sequence. A good choice saves work.

            Look at $i(i(x)) * (i(x) * (x * y))$: rule 4 applies to the whole term, and to its second argument.
            The [Peaks] tab lists this peak as “4 in 4”.`,
          guided: true,
          tab: 'peaks',
          task: {
            ask: 'Deduce the pair of rule 4 with itself, and orient it.',
            goal: { made: ['i(i(x)) * y -> x * y'] },
            solution: [{ deduce: 'i(i(x)) * y = x * y' }, { orient: 'i(i(x)) * y -> x * y' }],
            hint: 'Type «4 4» into the field [Any rule] above the list, which then holds that peak alone.',
            moral: 'A double inverse cancels, so far only in front of a product.',
          },
        },
        {
          title: 'The puzzle solved',
          text: 'Now overlap rule 2 with rule 4, in $i(i(x)) * (i(x) * x)$. To list only the peaks of two rules, drag one onto the other. The rule that you have just made will simplify the pair.',
          guided: true,
          tab: 'peaks',
          task: {
            ask: 'Obtain the rule $x * e -> x$.',
            goal: { made: ['x * e -> x'] },
            solution: [{ deduce: 'i(i(x)) * e = x' }, { orient: 'x * e -> x' }],
            hint: 'Drag rule 2 onto rule 4, or type «2 4» above the list. Deduce $i(i(x)) * e = x$, and orient the result.',
            moral: 'The left unit is a right unit too. Select the rule and open [Origin] to read the proof.',
          },
        },
        {
          title: 'A better rule arrives',
          text: 'Rule 6 overlaps with rule 5, in $i(i(x)) * e$. Watch the list of rules when you orient the result.',
          guided: true,
          tab: 'peaks',
          task: {
            ask: 'Obtain the rule $i(i(x)) -> x$.',
            goal: { made: ['i(i(x)) -> x'] },
            solution: [{ deduce: 'i(i(x)) = x * e' }, { orient: 'i(i(x)) -> x' }],
            hint: 'Drag rule 6 onto rule 5, or type «5 6» above the list. Deduce their pair, and orient it.',
            moral: 'One rule came, and one went.',
          },
        },
        {
          title: 'Where did it go?',
          text: 'The rule $i(i(x)) * y -> x * y$ is no longer on the board. Go back with the left arrow, on the keyboard or at the foot of the page, and let the [Origin] tab tell you each step.',
          guided: true,
          tab: 'origin',
          task: {
            ask: 'Which inferences removed it?',
            options: [
              [
                'Compose, then delete',
                'Compose rewrites a right side, and $x * y$ is a normal form. The new rule applies on the left.',
              ],
              ['Collapse, then delete'],
              ['Simplify, then delete', 'Simplify acts on equations only, and this was a rule.'],
            ],
            hint: 'Which side of the old rule contains $i(i(x))$?',
            moral:
              'With its left side rewritten, a rule need not go downhill any more, so collapse makes it an equation again. Here that was $x * y = x * y$.',
          },
        },
        {
          title: 'To the end',
          text: `The rest is more of the same. [Hint] names a good next inference, [Step] takes it, and [Run] takes
            them all. Every one is checked just as yours were.`,
          guided: true,
          tab: 'origin',
          task: {
            ask: 'Try [Hint] and [Step] a few times. Then finish the run.',
            goal: { status: 'complete' },
            solution: ['complete'],
            hint: 'Press [Run].',
            moral:
              'Ten rules, which Knuth and Bendix published in 1970. Note how $i(x * y) -> i(y) * i(x)$ goes down in LPO although it grows.',
          },
        },
        {
          title: 'Computing in a free group',
          text: 'The ten rules push inverses inwards, move brackets to the right, drop units and cancel what can be cancelled. To type a product, use «*».',
          guided: true,
          task: {
            ask: 'What is the normal form of $i(x * i(y)) * (x * z)$?',
            wanted: { normalFormOf: 'i(x * i(y)) * (x * z)' },
            answer: 'y * z',
            hint: 'The inverse of a product reverses it. To see each step, type the term under the board.',
            moral:
              'Two terms are equal in all groups exactly if they have the same normal form. No search is needed any more.',
          },
        },
        {
          title: 'Complete rules also say no',
          text: 'A search for a proof can fail because it has not tried hard enough. A complete system cannot.',
          guided: true,
          task: {
            ask: 'Both $x * y$ and $y * x$ are normal forms. What follows?',
            options: [
              [
                'Nothing: a longer proof may exist.',
                'By confluence, any proof, however long, could be turned into a valley. Two different normal forms have none.',
              ],
              [
                'No group is commutative.',
                'The rules speak of what holds in all groups. Some groups obey further laws.',
              ],
              ['Some group is not commutative.'],
            ],
            hint: 'What follows from the axioms is what holds in every group.',
            moral:
              'The normal forms themselves make up such a group. Completion has turned the axioms into a decision procedure.',
          },
        },
      ],
    },
  ],
} satisfies Lesson;
