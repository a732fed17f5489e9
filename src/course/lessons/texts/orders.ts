import type { Lesson } from '../lesson.ts';

export default {
  id: 'orders',
  title: 'Orders',
  about: 'Why rules must go downhill, and how LPO and KBO say which way that is.',
  scenes: [
    {
      source: [
        'vars x y z',
        'order lpo: s > +',
        '',
        's(x) + y = s(x + y)',
        'x * (y + z) = (x * y) + (x * z)',
        'x + y = y + x',
        'x * 0 = 0 * y',
      ],
      pages: [
        {
          title: 'Rewriting must end',
          text: `Rules _terminate_ if no term can be rewritten for ever. That is undecidable in general, so Valley
            accepts ~ℓ → r~ only if ~ℓ > r~ in a _reduction order_. Such an order has no infinite descending chain,
            and ~s > t~ survives filling in variables and putting both terms into the same context. So every
            rewrite step goes down.`,
          tab: 'order',
          task: {
            ask: 'Select equation 3 and press [Orient]. Why is it refused?',
            options: [
              [
                'Its sides have the same size.',
                'Size is not all that counts: the two sides of associativity have the same size, and it can be oriented.',
              ],
              [
                'This order is too weak, and another would do.',
                'None would. Suppose $x + y > y + x$, and swap the variables.',
              ],
              ['As a rule it would swap the arguments for ever.'],
            ],
            hint: 'Apply $x + y -> y + x$ to some sum, and then to the result.',
            moral:
              'From $x + y > y + x$ we would get $y + x > x + y$ by substitution. No reduction order has such a cycle.',
          },
        },
        {
          title: 'No new variables',
          text: 'Equation 4 is true of numbers, but it cannot be oriented either, in any reduction order. Select it to see what this order objects to.',
          task: {
            ask: 'The rule $x * 0 -> 0 * y$ leaves $y$ open. Which value for $y$ lets it apply again and again?',
            options: [
              ['$x$', 'That gives $0 * x$, which contains no redex.'],
              ['$x * 0$'],
              ['$s(x)$', 'That gives $0 * s(x)$, which contains no redex.'],
            ],
            hint: 'Make the result contain the term that you started from.',
            moral:
              'The same trick works for any rule with a variable on the right only. The other direction has the same fault, with $x$.',
          },
        },
        {
          title: 'The lexicographic path order',
          text: `LPO extends a _precedence_, an order on symbols, to terms. It has ~s > t~ if an argument of ~s~ is
            ~t~ or is greater than ~t~.

            Failing that, ~s~ must be greater than every argument of ~t~, and win at the top: by a greater root
            symbol or, if the roots are the same, at the first argument that differs.`,
          tab: 'origin',
          task: {
            ask: 'The precedence is $s > +$. Which side of equation 1 is greater?',
            options: [
              ['$s(x) + y$', 'Neither of its arguments is large enough, and its root $+$ is below $s$.'],
              ['$s(x + y)$'],
              [
                'Neither',
                'One direction holds. The root $s$ beats $+$; now compare $s(x + y)$ with $s(x)$ and with $y$.',
              ],
            ],
            hint: 'Select the equation and open the [Order] tab. It unfolds the comparison, one case of the definition a line.',
            moral: 'That rule would terminate, but it runs the definition of addition backwards.',
          },
        },
        {
          title: 'Choose the precedence',
          text: 'As a rule of thumb, a function stands above the symbols that it is defined by.',
          tab: 'order',
          editsOrder: true,
          task: {
            ask: 'Change the precedence below, then orient equation 1 as $s(x) + y -> s(x + y)$.',
            goal: { has: ['s(x) + y -> s(x + y)'] },
            solution: [{ order: 'lpo: + > s' }, { orient: 's(x) + y -> s(x + y)' }],
            detours: [
              {
                when: { has: ['s(x + y) -> s(x) + y'] },
                say: 'Equation 1 was oriented the other way. The precedence has to change first.',
              },
            ],
            hint: 'Drag $+$ above $s$, or type «lpo: + > s» and press Enter.',
            moral: 'The greater symbol moves inwards, towards the leaves.',
          },
        },
        {
          title: 'Smaller, though longer',
          text: `The verdict says “Failed”, since nothing else can be oriented. But the precedence can still grow.

            A step down in LPO may make a term longer, and may copy a variable. The product is typed as «*».`,
          editsOrder: true,
          task: {
            ask: 'Extend the precedence, and orient equation 2 so that it multiplies out.',
            goal: { has: ['s(x) + y -> s(x + y)', 'x * (y + z) -> (x * y) + (x * z)'] },
            solution: [{ order: 'lpo: * > + > s' }, { orient: 'x * (y + z) -> (x * y) + (x * z)' }],
            detours: [
              {
                when: { has: ['(x * y) + (x * z) -> x * (y + z)'] },
                say: 'Your rule factors out. To multiply out, $*$ has to be above $+$ before you orient.',
              },
            ],
            hint: 'Which symbol moves inwards? Type «lpo: * > + > s».',
            moral:
              'An order may change in the middle of a run, provided that it still allows every step taken so far.',
          },
        },
      ],
    },
    {
      source: ['vars x', 'order kbo: f > g > h', '', 'f(f(x)) = g(x)', 'g(g(x)) = f(x)', 'h(x) = f(g(x))'],
      pages: [
        {
          title: 'Where LPO gives up',
          text: 'Read from left to right, equations 1 and 2 both remove a symbol. As rules they plainly terminate.',
          tab: 'origin',
          task: {
            ask: 'Why does no LPO orient both of them that way?',
            options: [
              ['One needs $f > g$, and the other $g > f$.'],
              [
                'LPO never lets a term get shorter.',
                'It often does: every term is greater than its proper subterms.',
              ],
              [
                'LPO cannot compare terms with different roots.',
                'It can: that is what the precedence is for.',
              ],
            ],
            hint: 'To be greater than $g(x)$ in LPO, a term needs $g$ or a greater symbol somewhere in it.',
            moral:
              'A reduction order proves termination. That one family has no fitting order disproves nothing.',
          },
        },
        {
          title: 'The Knuth-Bendix order',
          text: `KBO weighs terms: it adds up a weight for each symbol and variable, here always 1. The heavier term
            is greater. At equal weight the precedence decides, and then the arguments.

            There is one proviso: no variable may occur more often in the smaller term.`,
          tab: 'order',
          task: {
            ask: 'The order is now a KBO. Orient equations 1 and 2.',
            goal: { has: ['f(f(x)) -> g(x)', 'g(g(x)) -> f(x)'] },
            solution: [{ orient: 'f(f(x)) -> g(x)' }, { orient: 'g(g(x)) -> f(x)' }],
            hint: 'Select an equation to see its weights in the [Order] tab, then press [Orient].',
            moral: 'Weight 3 against weight 2, both times. The precedence was never asked.',
          },
        },
        {
          title: 'Choose the weights',
          text: 'Equation 3 defines $h$, and we would like to expand the definition.',
          editsOrder: true,
          task: {
            ask: 'Change a weight, and orient equation 3 as $h(x) -> f(g(x))$.',
            goal: { has: ['h(x) -> f(g(x))'] },
            solution: [{ order: 'kbo: f > g > h; h = 3' }, { orient: 'h(x) -> f(g(x))' }],
            detours: [
              {
                when: { has: ['f(g(x)) -> h(x)'] },
                say: 'Equation 3 was oriented the other way. Make $h$ heavier before you orient it.',
              },
            ],
            hint: 'Type a weight beside $h$. It must outweigh $f$ and $g$ together.',
            moral:
              'Weight 3 is enough. Weight 2 makes a tie, which $h$ wins only if it is above $f$ in the precedence.',
          },
        },
        {
          title: 'Neither is stronger',
          text: 'KBO has oriented two rules that LPO could not. Now think back to the rule that multiplies out, ~x·(y + z) → (x·y) + (x·z)~.',
          task: {
            ask: 'Can some KBO orient it in this direction?',
            options: [
              [
                'Yes, if the product is heavy enough.',
                'The right side has two products, so that only makes it heavier.',
              ],
              [
                'Yes, with the product above the sum.',
                'The precedence only breaks ties in weight, and comes after the proviso on variables.',
              ],
              ['No: it copies a variable.'],
            ],
            hint: 'Put a very heavy term in place of ~x~.',
            moral:
              'So each family orients rules that the other cannot. If you give no order, Valley searches these two and several more.',
          },
        },
      ],
    },
  ],
} satisfies Lesson;
