import type { Lesson } from '../lesson.ts';

export default {
  id: 'canonical',
  title: 'Canonical systems',
  about: 'Reduce a complete system, and the order alone decides what is left.',
  scenes: [
    {
      source: ['vars x', 'order lpo: f > g > h', '', 'h(x) = x', 'f(x) = g(h(x))', 'f(h(x)) = g(x)'],
      pages: [
        {
          title: 'Complete, but wasteful',
          text: `These three rules are complete, yet they do needless work. Rules are _right-reduced_ if every right
            side is a normal form, and _left-reduced_ if no rule rewrites the left side of another. A complete system
            that is both is _canonical_.`,
          setup: [{ orient: 'h(x) -> x' }, { orient: 'f(x) -> g(h(x))' }, { orient: 'f(h(x)) -> g(x)' }],
          tab: 'origin',
          task: {
            ask: 'Which rule keeps the system from being right-reduced?',
            options: [
              ['Rule 1', 'Its right side is a variable, and no rule rewrites a variable.'],
              ['Rule 2'],
              ['Rule 3', 'Its right side $g(x)$ is a normal form. Its fault is on the left.'],
            ],
            hint: 'Look for a redex in each right side. The [Canonical] tab, under [Result], names the offenders.',
            moral: 'Each time rule 2 is used, it makes a redex for rule 1.',
          },
        },
        {
          title: 'Compose',
          text: '[Compose] rewrites the right side of a rule. That side only gets smaller, so the rule stays a rule.',
          tab: 'canonical',
          task: {
            ask: 'Make the system right-reduced.',
            goal: { has: ['f(x) -> g(x)'] },
            solution: [{ rewrite: ['f(x) -> g(h(x))', 'f(x) -> g(x)'] }],
            hint: 'Select rule 2 and press [Compose].',
            moral: 'Two steps have become one, and every term keeps its normal form.',
          },
        },
        {
          title: 'Collapse',
          text: `[Collapse] rewrites the left side of a rule. Now the sides may compare either way, so the result
            is an equation.`,
          tab: 'canonical',
          task: {
            ask: 'Collapse rule 3, and get rid of the equation that results.',
            goal: { is: ['h(x) -> x', 'f(x) -> g(x)'] },
            solution: [
              { rewrite: ['f(h(x)) -> g(x)', 'f(x) = g(x)', 'g(x) = g(x)'] },
              { delete: 'g(x) = g(x)' },
            ],
            hint: 'Select rule 3, press [Collapse] and take either step. Then [Simplify] and [Delete].',
            moral:
              'Canonical. In a complete and right-reduced system, a rule whose left side another rewrites is never needed.',
          },
        },
      ],
    },
    {
      source: ['vars x y', 'order lpo: f > a > b > c', '', 'f(x) = a', 'f(y) = b', 'a = c', 'b = c'],
      pages: [
        {
          title: 'Two sweeps, and a trap',
          text: `Métivier's recipe makes any complete system canonical without a run. First normalise all right
            sides. Then drop, all at once, each rule whose left side another rule rewrites.

            Between the sweeps one must keep only one of any _variants_: rules that differ just in the names of
            their variables.`,
          setup: [
            { orient: 'f(x) -> a' },
            { orient: 'f(y) -> b' },
            { orient: 'a -> c' },
            { orient: 'b -> c' },
          ],
          tab: 'canonical',
          task: {
            ask: 'Go through the stages in the [Canonical] tab. What would happen if variants were kept?',
            options: [
              ['The rules would loop.', 'Copies of rules that go down still go down.'],
              [
                'One rule too many would remain.',
                'It is worse than that. Which rules does the second sweep drop?',
              ],
              ['Both rules for $f$ would be dropped.'],
            ],
            hint: 'The first sweep gives $f(x) -> c$ and $f(y) -> c$. Does another rule rewrite $f(x)$? And $f(y)$?',
            moral: 'Each would count as made needless by the other, and $f(x) = c$ would be lost.',
          },
        },
        {
          title: 'The same on the board',
          text: 'On the board the trap cannot spring. Inferences come one at a time, and a variant of a rule that is there merges with it.',
          tab: 'origin',
          task: {
            ask: 'Make this system canonical.',
            goal: { is: ['f(x) -> c', 'a -> c', 'b -> c'] },
            solution: [{ rewrite: ['f(x) -> a', 'f(x) -> c'] }, { rewrite: ['f(y) -> b', 'f(y) -> c'] }],
            hint: 'Compose rules 1 and 2.',
            moral: 'Three rules, the same as after the two sweeps. That is no accident.',
          },
        },
      ],
    },
    {
      source: ['vars x', 'order lpo: f > g', '', 'f(f(x)) = g(x)'],
      pages: [
        {
          title: 'One order, one system',
          text: `Take a canonical system whose rules go down in some order. Then the normal form of a term is the
            least of all the terms equal to it. The left sides are the smallest patterns that are not least, and
            each right side is the normal form of its left side.

            None of this mentions how the system was found.`,
          setup: ['complete'],
          tab: 'canonical',
          task: {
            ask: 'Two students complete one input under one order. Both reach a canonical system. How can these differ?',
            options: [
              [
                'In the number of rules',
                'The theory and the order fix which terms are reducible, and so the left sides.',
              ],
              [
                'In their right sides',
                'A right side is the least term equal to the left side, and there is only one.',
              ],
              ['In the names of variables'],
            ],
            hint: 'Both systems give every term the same normal form.',
            moral: 'Strategy decides whether you arrive, and how soon. It does not decide where.',
          },
        },
        {
          title: 'Another order, another system',
          text: 'The order does matter. To turn rule 1 round, you need a new branch from the start.',
          guided: true,
          editsOrder: true,
          task: {
            ask: 'Go back to the start, put $g$ above $f$, and complete the equation.',
            goal: { is: ['g(x) -> f(f(x))'] },
            solution: ['restart', { order: 'lpo: g > f' }, { orient: 'g(x) -> f(f(x))' }],
            hint: 'Press the Home key or the first node of the run, type «lpo: g > f» below, and press [Orient].',
            moral: 'One rule, without any overlap. The [Compare] tab sets the two branches side by side.',
          },
        },
        {
          title: 'What they share',
          text: 'You now have two canonical systems for one equation. The up and down arrow keys switch between them.',
          guided: true,
          tab: 'compare',
          task: {
            ask: 'On what do they agree?',
            options: [
              [
                'On which terms are normal forms',
                '$g(x)$ is a normal form of the first, and not of the second.',
              ],
              ['On which terms are joinable'],
              [
                'On the number of steps to a normal form',
                '$f(f(x))$ takes one step in the first, and none in the second.',
              ],
            ],
            hint: 'In a complete system, when are two terms joinable?',
            moral:
              'Both divide the terms into the same classes. The order only picks which member stands for each class.',
          },
        },
      ],
    },
  ],
} satisfies Lesson;
