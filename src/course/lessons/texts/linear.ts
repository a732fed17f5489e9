import type { Lesson } from '../lesson.ts';

export default {
  id: 'linear',
  title: 'Linear completion',
  about:
    'If no variable repeats, the order need not be total. A run can even rule out every complete system.',
  scenes: [
    {
      source: [
        'vars x y z',
        'symbols g/2',
        'order lpo: a > b > d, a > c > d',
        'calculus finite',
        '',
        'a = b',
        'a = c',
        'f(b) = b',
        'f(a) = d',
      ],
      pages: [
        {
          title: 'Linear equations',
          text: `Ordered completion finds the canonical system that fits a ground-total order, if there is one. But
            some systems fit no such order. For _linear_ equations, in which no side contains a variable twice, there is a calculus that
            works with any reduction order: KBl.`,
          setup: [
            { orient: 'a -> c' },
            { rewrite: ['a = b', 'c = b'] },
            { rewrite: ['f(a) = d', 'f(c) = d'] },
            { orient: 'f(b) -> b' },
            { orient: 'f(c) -> d' },
          ],
          tab: 'reference',
          task: {
            ask: 'Which of these equations is not linear?',
            options: [
              ['$g(x, y) = g(y, x)$', 'Each side is taken by itself, and has each variable once.'],
              ['$g(a, a) = a$', 'Constants may repeat. Every ground equation is linear.'],
              ['$f(x) = g(x, x)$'],
            ],
            hint: 'Count each variable on each side separately.',
            moral:
              'Associativity and commutativity are linear, and so is every equation between words. Distributivity and the law of inverses are not.',
          },
        },
        {
          title: 'An old failure',
          text: `On the board is the failed run from the lesson on strategy. The order cannot compare $b$ and $c$.

            KBl rewrites with rules only, as KBi does. But it also deduces from peaks in which an equation takes
            part, read in either direction.`,
          guided: true,
          tab: 'peaks',
          task: {
            ask: 'Choose [KBl] at the top, and deduce one of the owed pairs.',
            goal: { calculus: 'linear', made: ['b = d'] },
            solution: [{ calculus: 'linear' }, { deduce: 'f(c) = b' }],
            hint: 'In $f(b)$, rule 3 applies at the root and equation 1 below it. Press [Deduce this pair].',
            moral: 'Simplified, it is $b = d$: the very fact that KBf could not reach.',
          },
        },
        {
          title: 'No wrong turns',
          text: `Let the input be linear, and let some canonical system for it fit the order. Then every fair KBl
            run that orients and simplifies all that it can has this system as its limit. The order need not be
            total.`,
          guided: true,
          tab: 'origin',
          task: {
            ask: 'Finish the run.',
            goal: { status: 'complete' },
            solution: ['complete'],
            hint: 'Press [Orient] until no equation is left.',
            moral: 'The same four rules as on the lucky branch in KBf, reached from the unlucky one.',
          },
        },
      ],
    },
    {
      source: ['vars x y', 'order lpo: f > a > b', 'calculus linear', '', 'f(x) = f(a)', 'f(b) = b'],
      pages: [
        {
          title: 'Which pairs are owed',
          text: `A _linear critical pair_ comes from an overlap in which one equation or rule goes down and the other
            does not go up. Their sides are compared as they stand, before the unifier is applied.

            That matters here: $f(x) = f(a)$ goes neither way, although its instance from $f(b)$ to $f(a)$ goes up.`,
          setup: [{ orient: 'f(b) -> b' }],
          guided: true,
          tab: 'peaks',
          task: {
            ask: 'Deduce the owed pair, and complete the run.',
            goal: { status: 'complete' },
            solution: [{ deduce: 'f(a) = b' }, 'complete'],
            hint: 'The peak starts from $f(b)$. After deducing its pair, orient until no equation is left.',
            moral:
              'Had that peak been skipped for going up, the run would have stopped short of $f(x) -> b$.',
          },
        },
      ],
    },
    {
      source: [
        'vars x y',
        'symbols h/2',
        'order lpo: g > f > h',
        'calculus ordered',
        '',
        'f(x) = f(y)',
        'g(x) = f(f(x))',
      ],
      pages: [
        {
          title: 'Why equations do not rewrite',
          text: `The theory behind KBl needs every state to stay linear. Rewriting with linear rules keeps it so.

            Now see what KBo may do. Equation 1 leaves $y$ open, and any value will do for which the step goes
            down. This problem also has a symbol $h$ with two arguments.`,
          setup: [{ orient: 'g(x) -> f(f(x))' }],
          tab: 'reference',
          task: {
            ask: 'Compose rule 2 with equation 1, so that it becomes $g(x) -> f(h(x, x))$.',
            goal: { made: ['g(x) -> f(h(x, x))'] },
            solution: [{ rewrite: ['g(x) -> f(f(x))', 'g(x) -> f(h(x, x))'] }],
            detours: [
              {
                when: { has: ['g(x) -> f(x)'] },
                say: 'The step chose $x$ for $y$. Type your own term beside the step before you take it.',
              },
            ],
            hint: 'Select rule 2 and press [Compose]. Type «f(h(x, x))» into the field beside the step, and press Enter.',
            moral:
              'A rule that is not linear, from input that is. Choose [KBl] now, and it will object to this step.',
          },
        },
      ],
    },
    {
      source: ['vars x y', 'order lpo: + > 0', 'calculus linear', '', '0 + x = x', 'x + y = y + x'],
      pages: [
        {
          title: 'A run that keeps an equation',
          text: 'A commutative operation with a unit. Both equations are linear.',
          guided: true,
          tab: 'peaks',
          task: {
            ask: 'Orient and deduce until nothing more can be done.',
            goal: { status: 'saturated', is: ['0 + x -> x', 'x + 0 -> x', 'x + y = y + x'] },
            solution: [{ orient: '0 + x -> x' }, { deduce: 'x + 0 = x' }, { orient: 'x + 0 -> x' }],
            hint: 'Orient equation 1. It overlaps with commutativity at the root: deduce that pair, and orient it.',
            moral: 'The run is fair and simplified, and commutativity is still there.',
          },
        },
        {
          title: 'A proof of impossibility',
          text: `A failed KBf run proved nothing. This run does, if you read the theorem backwards: had a canonical
            system fitted the order, no equation would be left.

            And the run hardly used its order. It needed only $0 + x > x$ and $x + 0 > x$.`,
          guided: true,
          tab: 'origin',
          task: {
            ask: 'What does the run show about these two equations?',
            options: [
              [
                'Another strategy might complete them.',
                'All fair and simplifying KBl runs find the canonical system if one fits.',
              ],
              [
                'Another order might complete them.',
                'A complete system must rewrite $0 + x$ and $x + 0$ to $x$. So its own rewriting is an order under which this very run is legal.',
              ],
              ['They have no complete system at all.'],
            ],
            hint: 'Suppose there were a complete system, and take its rewrite relation as the order.',
            moral: `Under that order this same run would have had to end without equations. For a system that needs KBl’s freedom,
              since it fits no LPO or KBO, open Devie’s under [Examples].`,
          },
        },
      ],
    },
  ],
} satisfies Lesson;
