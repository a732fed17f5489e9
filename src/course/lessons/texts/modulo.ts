import type { Lesson } from '../lesson.ts';

export default {
  id: 'modulo',
  title: 'Completion modulo AC',
  about: 'No order orients commutativity. So build it in, with associativity, and complete the rest.',
  scenes: [
    {
      source: [
        'ac +',
        'vars x y z',
        'order acrpo: i > + > a > b > 0',
        '',
        'x + 0 = x',
        'x + i(x) = 0',
        'a + b + i(a) = b',
      ],
      pages: [
        {
          title: 'Sums without brackets',
          text: `The line «ac +» makes $x + y$ and $y + x$ the same term, and drops the brackets of a longer sum.
            A sum is then a multiset of _summands_.

            A rule applies if its left side matches _some_ of the summands. They need not stand together.`,
          setup: [{ orient: 'x + 0 -> x' }, { orient: 'x + i(x) -> 0' }],
          tab: 'origin',
          task: {
            ask: 'Simplify equation 3 with rule 2.',
            goal: { made: ['0 + b = b'] },
            solution: [{ rewrite: ['a + b + i(a) = b', '0 + b = b'] }],
            hint: 'Select equation 3 and click on $a$. Pick $i(a)$ too, and take the step that appears.',
            moral:
              'The kernel checked two things: that the summands were only rearranged, and then one ordinary step.',
          },
        },
      ],
    },
    {
      source: ['ac +', 'order ackbo: e > d > c > b > a > +', '', 'a + b = c', 'a + d = e'],
      pages: [
        {
          title: 'Rules that share a summand',
          text: `The left sides $a + b$ and $a + d$ do not unify, even modulo AC. Yet both rules apply to a longer sum.`,
          setup: [{ orient: 'a + b -> c' }, { orient: 'a + d -> e' }],
          tab: 'origin',
          task: {
            ask: 'Type a term that has two normal forms.',
            wanted: 'two normal forms',
            answer: 'a + b + d',
            hint: 'Let both rules compete for one $a$.',
            moral:
              'So completion also overlaps the _extension_ of each rule, which has one more variable for the other summands.',
          },
        },
        {
          title: 'Extended rules',
          text: `The extensions are $a + b + z -> c + z$ and $a + d + w -> e + w$, and these do unify.

            The picture shows the sum in two arrangements, one for each step, with the shared summand marked.`,
          guided: true,
          tab: 'peaks',
          task: {
            ask: 'Deduce the owed pair, and orient it.',
            goal: { status: 'complete' },
            solution: [{ deduce: 'c + d = b + e' }, { orient: 'b + e -> c + d' }],
            hint: 'Press [Deduce this pair], and then [Orient].',
            moral: 'Extensions never stand on the board. They come and go with their rules.',
          },
        },
      ],
    },
    {
      source: ['ac +', 'vars x y z', 'order acrpo: i > + > 0', '', 'x + 0 = x', 'x + i(x) = 0'],
      pages: [
        {
          title: 'Many unifiers',
          text: `Modulo AC, two terms may have several most general unifiers, and each gives a peak.

            Below the picture, a table shows how the summands of one side are shared out among those of the other.`,
          setup: [{ orient: 'x + 0 -> x' }, { orient: 'x + i(x) -> 0' }],
          guided: true,
          tab: 'peaks',
          task: {
            ask: 'Complete the abelian groups.',
            goal: { status: 'complete' },
            solution: ['complete'],
            hint: 'Deduce the smallest owed pair and orient it, three or four times over. Or press [Run].',
            moral:
              'Five rules. Two terms are equal in all abelian groups exactly if their normal forms have the same summands.',
          },
        },
      ],
    },
    {
      source: ['ac +', 'vars x y z', 'calculus left-linear', 'order acrpo: + > 0', '', 'x + 0 = x'],
      pages: [
        {
          title: 'Cliffs',
          text: `Matching modulo AC is costly. If no variable repeats in a left side, ordinary rewriting can do instead.

            Then a rule must also be overlapped with the laws themselves. Such a peak, with one level side, is a _cliff_.`,
          setup: [{ orient: 'x + 0 -> x' }],
          guided: true,
          tab: 'peaks',
          task: {
            ask: 'Deduce the cliff of rule 1 with commutativity.',
            goal: { has: ['0 + x -> x'] },
            solution: [{ deduce: '0 + x = x' }],
            hint: 'Pick the row that shows $0 + x$, and press [Deduce this pair].',
            moral:
              'A cliff gives a rule at once. As an equation it would be simplified modulo AC, deleted, and owed again.',
          },
        },
      ],
    },
  ],
} satisfies Lesson;
