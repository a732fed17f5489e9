import type { Lesson } from '../lesson.ts';

export default {
  id: 'failure',
  title: 'Failure and strategy',
  about: 'The same input and order can succeed or fail. What a failed run does and does not show.',
  scenes: [
    {
      source: ['vars', 'order lpo: a > b > d, a > c > d', '', 'a = b', 'a = c', 'f(b) = b', 'f(a) = d'],
      pages: [
        {
          title: 'A gap in the order',
          text: `The inferences say what may be done, not what to do next. That is left to a _strategy_, and it can
            matter.

            Here the precedence has $a > b > d$ and $a > c > d$, and says no more.`,
          guided: true,
          tab: 'order',
          task: {
            ask: 'Which equation could not be oriented, should it ever turn up?',
            options: [
              ['$a = d$', 'A precedence is transitive, so $a > d$.'],
              ['$f(c) = d$', 'The argument $c$ is already greater than $d$, and so the whole term is.'],
              ['$b = c$'],
            ],
            hint: 'Type two terms into the [Order] tab to compare them.',
            moral: 'And $b = c$ does follow from equations 1 and 2.',
          },
        },
        {
          title: 'A run that fails',
          text: 'Two equations could give a rule for $a$. Start with the second.',
          guided: true,
          tab: 'origin',
          task: {
            ask: 'Orient equation 2 first. Then orient whatever you can.',
            goal: { status: 'failed' },
            solution: [{ orient: 'a -> c' }, { orient: 'f(b) -> b' }, { orient: 'f(c) -> d' }],
            detours: [
              {
                when: { status: 'complete' },
                say: 'You have found a run that succeeds, which comes later. For one that fails, equation 2 has to be oriented first.',
              },
            ],
            hint: 'Select equation 2 and press [Orient]. Then press [Orient] twice more.',
            moral:
              'The equation $c = b$ can be neither oriented nor simplified, and the rules have no overlap. The run has _failed_.',
          },
        },
        {
          title: 'What has failed?',
          text: 'Every inference keeps the theory: at each moment the equations and rules together prove just what the input proves.',
          guided: true,
          task: {
            ask: 'What does this failure show?',
            options: [
              [
                'The input is contradictory.',
                'Equations alone never are: they all hold if every term has the same value.',
              ],
              [
                'No complete system fits this order.',
                'That is too much. The next page finds one, under this very order.',
              ],
              ['Only that this run is stuck.'],
            ],
            hint: 'Press [Why?] beside the verdict.',
            moral:
              'The fact that would help is $b = d$. It follows by $b = f(b) = f(c) = d$, but the middle step needs the very equation that is stuck.',
          },
        },
        {
          title: 'A run that succeeds',
          text: `Nothing is lost by going back. The run at the foot of the page is a tree, and another step from an
            earlier state starts a new branch.`,
          guided: true,
          task: {
            ask: 'Go back to the start: press the Home key, or the first node of the tree. Orient equation 1 first, and complete the run.',
            goal: { status: 'complete', calculus: 'finite' },
            solution: [
              'restart',
              { orient: 'a -> b' },
              { orient: 'f(b) -> b' },
              { orient: 'b -> d' },
              { orient: 'c -> d' },
              { orient: 'f(d) -> d' },
            ],
            hint: 'Click the first node of the tree. Select equation 1, and press [Orient] until no equation is left.',
            moral:
              'The tree now has two branches. Its nodes, and the up and down arrow keys, switch between them.',
          },
        },
        {
          title: 'What made the difference',
          text: 'The bad equation $b = c$ turned up on this branch too. Step back through the run to see what became of it.',
          guided: true,
          tab: 'origin',
          task: {
            ask: 'Why did it do no harm this time?',
            options: [
              [
                'It was deleted.',
                'Delete needs two identical sides. An equation is never dropped for being awkward.',
              ],
              ['It was simplified with $b -> d$.'],
              ['The order was extended.', 'The order is the same on both branches.'],
            ],
            hint: 'Select the rule $c -> d$ and read its history in the [Origin] tab.',
            moral: `With $a -> b$, equations 3 and 4 both spoke of $f(b)$, and so gave $b = d$. A good strategy puts an awkward
              equation aside: a later rule may dissolve it.`,
          },
        },
        {
          title: 'Fair play',
          text: `A strategy is free to choose, but it must not overlook anything. A finished run is _fair_ if no
            equation is left, and each prime critical pair of its last rules is joinable or is one step of an
            equation that was once on the board.`,
          guided: true,
          task: {
            ask: 'A pair was deduced, simplified and deleted long ago. Must a fair run deduce it again?',
            options: [
              [
                'Yes, after every change to the rules.',
                'Once is enough: whatever is done to an equation afterwards keeps a proof of it.',
              ],
              [
                'Yes, unless it joins at this moment.',
                'Being joinable is one of two ways to be covered. Read the other again.',
              ],
              ['No, once is enough.'],
            ],
            hint: 'The definition speaks of all states of the run, not only the last.',
            moral:
              'Valley’s strategy simplifies first, orients small equations next, and then deduces the smallest owed pair. So no pair waits for ever.',
          },
        },
      ],
    },
    {
      source: ['vars x y', 'order lpo: f > g > h', '', 'f(x, y) = g(x)', 'f(x, y) = h(y)'],
      pages: [
        {
          title: 'A deeper failure',
          text: 'Here $f$ depends on its first argument alone, and also on its second alone.',
          guided: true,
          tab: 'origin',
          task: {
            ask: 'Take this run as far as it goes.',
            goal: { status: 'failed' },
            solution: [{ orient: 'f(x, y) -> g(x)' }],
            hint: 'Orient either equation, and try to orient what is left.',
            moral: `No reduction order orients $g(x) = h(y)$: each side has a variable of its own. Nor would another strategy help.
              The terms $g(x)$ and $g(y)$ are equal, so their common normal form could contain no variable, and there is no such term.`,
          },
        },
      ],
    },
    {
      source: ['vars x y', 'order lpo: f > g > h > c', '', 'f(x, y) = g(x)', 'f(x, y) = h(y)', 'g(x) = c'],
      pages: [
        {
          title: 'Give it a name',
          text: `All three functions are constant, and what was missing is a name for their value. Equation 3
            supplies one. It proves nothing new about the old symbols.`,
          guided: true,
          task: {
            ask: 'Complete the new input.',
            goal: { status: 'complete' },
            solution: ['complete'],
            hint: 'Orient the equations in any sequence.',
            moral: `So after a failure, try other choices, another order or a new symbol. The lesson on ordered completion
              has a fourth way: keep the equation, and work with it as it is.`,
          },
        },
      ],
    },
  ],
} satisfies Lesson;
