import type { Lesson } from '../lesson.ts';

export default {
  id: 'ground',
  title: 'Ground completion',
  about: 'Without variables, collapse replaces deduce and every run ends.',
  scenes: [
    {
      source: ['vars', 'order lpo: f > a', 'calculus ground', '', 'f^3(a) = a', 'f^5(a) = a'],
      pages: [
        {
          title: 'No variables',
          text: `A term without variables is _ground_. These two equations say that $f$, started at $a$, is back
            after three steps and also after five.

            The calculus is now KBg, which has only five inferences. The [Reference] tab shows them.`,
          tab: 'reference',
          task: {
            ask: 'Orient both equations, without simplifying. Then press [Deduce], and read the answer.',
            goal: { has: ['f^3(a) -> a', 'f^5(a) -> a'] },
            solution: [{ orient: 'f^3(a) -> a' }, { orient: 'f^5(a) -> a' }],
            detours: [
              {
                when: { made: ['f^2(a) = a'] },
                say: 'Equation 2 has been rewritten, which comes on the next page. Here both have to become rules as they are.',
              },
            ],
            hint: 'Press [Orient] twice.',
            moral: 'The rules overlap, and their pair does not join. But KBg has no deduce.',
          },
        },
        {
          title: 'Collapse finds the pair',
          text: `Ground terms unify only if they are the same. So two ground rules overlap only where one left side
            is a subterm of the other, and then one rule rewrites the other's left side.`,
          tab: 'peaks',
          task: {
            ask: 'Note the critical pair in the [Peaks] tab. Get it onto the board without deduce.',
            goal: { made: ['f^2(a) = a'], calculus: 'ground' },
            solution: [{ rewrite: ['f^5(a) -> a', 'f^2(a) = a'] }],
            hint: 'Select rule 2 and press [Collapse].',
            moral: 'The same equation that deduce would give, and the longer rule has gone as well.',
          },
        },
        {
          title: 'An old algorithm',
          text: 'From 5 and 3 you have come to 3 and 2. Go on, and keep an eye on the numbers.',
          tab: 'origin',
          task: {
            ask: 'Continue until no inference applies.',
            goal: { is: ['f(a) -> a'] },
            solution: [
              { orient: 'f^2(a) -> a' },
              { rewrite: ['f^3(a) -> a', 'f(a) = a'] },
              { orient: 'f(a) -> a' },
              { rewrite: ['f^2(a) -> a', 'f(a) = a', 'a = a'] },
              { delete: 'a = a' },
            ],
            hint: 'Orient, then collapse the longer rule, and again. At the end, simplify and delete.',
            moral: 'One rule remains: $a$ is a fixed point of $f$.',
          },
        },
        {
          title: 'Predict the result',
          text: 'Each collapse took the smaller number from the greater.',
          task: {
            ask: 'Twelve and eighteen steps in place of three and five would also end in one rule. Type its left side; «f^2(a)» is short for $f(f(a))$.',
            wanted: 'term',
            answer: 'f^6(a)',
            slips: [
              ['f(a)', 'That was so for 3 and 5, which have no common divisor but 1.'],
              ['f^12(a)', 'After 18 − 12 you have a shorter rule, which collapses this one.'],
              ['f^3(a)', 'A cycle of length 6 obeys both equations, and is not back after three steps.'],
              ['f^2(a)', 'A cycle of length 6 obeys both equations, and is not back after two steps.'],
            ],
            hint: 'Subtract the smaller number from the greater until they are the same.',
            moral: 'The greatest common divisor: on this input, ground completion is Euclid’s algorithm.',
          },
        },
        {
          title: 'Every run ends',
          text: `Simplify, compose and collapse each replace a term on the board by a smaller one. Delete removes
            two terms. Orient keeps the terms, but leaves one equation fewer. So no KBg run is infinite, whatever the
            strategy.`,
          tab: 'reference',
          task: {
            ask: 'Why does this argument fail for KBf, even on ground input?',
            options: [
              ['Deduce adds terms to the board.'],
              [
                'KBf can orient in both directions.',
                'Orient is the same in all five calculi, and follows the order.',
              ],
              [
                'Its collapse can make a term greater.',
                'Collapse is a rewrite step, and those go down in every calculus.',
              ],
            ],
            hint: 'Compare the two under [The calculi].',
            moral: 'One step taken twice is a peak too. So KBf may deduce $a = a$ and delete it, for ever.',
          },
        },
      ],
    },
    {
      source: ['vars', 'order lpo: f > a > b, a > c', 'calculus ground', '', 'f(a) = b', 'f(a) = c'],
      pages: [
        {
          title: 'Ending well',
          text: 'A run that ends may still have failed. It cannot if the order is _total_ on ground terms, as LPO is when its precedence is total.',
          setup: [{ orient: 'f(a) -> b' }, { rewrite: ['f(a) = c', 'b = c'] }],
          guided: true,
          editsOrder: true,
          task: {
            ask: 'This run has failed. Extend the precedence and finish it.',
            goal: { status: 'complete' },
            solution: [{ order: 'lpo: f > a > b > c' }, { orient: 'b -> c' }],
            hint: 'Put $b$ above $c$, or below it. Then press [Orient].',
            moral:
              'Under a total order, every KBg run that is taken to its end gives a canonical system. So it is decidable whether a ground equation follows from finitely many others.',
          },
        },
      ],
    },
    {
      source: ['vars', 'order lpo: f > a > b > c', 'calculus ground', '', 'a = b', 'f(a) = c'],
      pages: [
        {
          title: 'All the answers',
          text: `Different orders may give different canonical systems, but ~k~ ground equations have at most ~2^{k}~
            of them. Each picks one normal form for every class of equal terms.`,
          setup: ['complete'],
          guided: true,
          tab: 'canonical',
          task: {
            ask: 'Choose [Presentations] in the [Canonical] tab. Bring the one with $c -> f(a)$ onto the board.',
            goal: { is: ['b -> a', 'c -> f(a)'] },
            solution: ['restart', { order: 'ground: b -> a, c -> f(a)' }, 'complete'],
            hint: 'Click it in the list, and press [Replay a KBg run that ends in it].',
            moral:
              'None is out of reach: for every reduced ground system there is an order under which KBg finds it.',
          },
        },
        {
          title: 'No short cuts',
          text: `A reduced ground system has _random descent_: all the ways from a term to its normal form have the
            same length. Two redexes can neither overlap nor nest, so their steps can simply be swapped.`,
          guided: true,
          tab: 'canonical',
          task: {
            ask: 'With variables this fails. Under ~d(x) → p(x, x)~ and ~b → a~, where only ~x~ is a variable, how many steps lead from ~d(b)~ to ~p(a, a)~?',
            options: [
              ['Always two', 'Apply the rule for ~d~ first. How many ~b~ are there then?'],
              ['Always three', 'Rewrite ~b~ first, before it is copied.'],
              ['Two or three'],
            ],
            hint: 'Try both redexes of ~d(b)~.',
            moral:
              'A rule that copies a variable copies the work below it. Reduced ground rules neither copy nor overlap, so no strategy is faster than another.',
          },
        },
      ],
    },
  ],
} satisfies Lesson;
