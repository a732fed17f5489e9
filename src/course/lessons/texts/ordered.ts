import type { Lesson } from '../lesson.ts';

export default {
  id: 'ordered',
  title: 'Ordered completion',
  about: 'Keep what cannot be oriented. Under a ground-total order, no canonical system is missed.',
  scenes: [
    {
      source: [
        'vars x y',
        'order lpo: * > c > b > a',
        'calculus finite',
        '',
        'x * y = y * x',
        '(b * a) * c = c * (a * b)',
      ],
      pages: [
        {
          title: 'Instances can be oriented',
          text: `No order orients commutativity. But this LPO, with $c > b > a$, is _ground-total_: it compares any
            two different ground terms. So each ground instance of the equation goes down one way or the other, or
            is trivial.

            _Ordered rewriting_ uses an equation wherever the instance at hand goes down.`,
          tab: 'order',
          task: {
            ask: 'Which is a step of ordered rewriting with equation 1?',
            options: [
              [
                '$a * b -> b * a$',
                'The first arguments decide, and $a$ is less than $b$. This step goes up.',
              ],
              ['$c * a -> a * c$'],
              [
                '$x * a -> a * x$',
                'LPO cannot compare $x$ with $a$. If $x$ is $a$, the step does not go down.',
              ],
            ],
            hint: 'Type both terms into the [Order] tab.',
            moral: 'Commutativity now sorts the two arguments, and cannot swap them back.',
          },
        },
        {
          title: 'Rewriting with an equation',
          text: 'KBo, ordered completion, may simplify, compose and collapse by ordered rewriting. The [Reference] tab shows how the inferences change.',
          tab: 'reference',
          task: {
            ask: 'Choose [KBo] at the top. Then simplify equation 2 with commutativity, and delete it.',
            goal: { calculus: 'ordered', is: ['x * y = y * x'] },
            solution: [
              { calculus: 'ordered' },
              {
                rewrite: [
                  '(b * a) * c = c * (a * b)',
                  '(a * b) * c = c * (a * b)',
                  'c * (a * b) = c * (a * b)',
                ],
              },
              { delete: 'c * (a * b) = c * (a * b)' },
            ],
            hint: 'Select equation 2 and press [Simplify]. Steps that would go up are listed too, marked as not allowed.',
            moral:
              'An equation is left, and yet the run has not failed. It is _ground-complete_: equal ground terms have the same normal form.',
          },
        },
        {
          title: 'Ground terms only',
          text: 'In this order any product is greater than any constant. Terms with variables are less lucky: $x * y$ and $y * x$ are equal, and both are normal forms.',
          tab: 'term',
          view: { term: '(b * a) * c' },
          task: {
            ask: 'What is the normal form of $(c * b) * a$? Type the product as «*».',
            wanted: { normalFormOf: '(c * b) * a' },
            answer: 'a * (b * c)',
            hint: 'In each product, put the smaller argument first. There is no associativity here.',
            moral:
              'Here that is enough to decide equations with variables too: replace the variables by new constants, add these to the precedence, and compare normal forms.',
          },
        },
      ],
    },
    {
      source: [
        'vars x y',
        'order kbo: * > + > - > 1 > 0',
        'calculus finite',
        '',
        '1 * (-x + x) = 0',
        '1 * (x + -x) = x + -x',
        '-x + x = y + -y',
      ],
      pages: [
        {
          title: 'Equations overlap too',
          text: `This KBf run has failed: equation 3 has a variable of its own on each side, and the rules do not
            overlap.

            KBo also overlaps equations, read in either direction, unless a step of the peak would certainly go up.
            The results are _extended critical pairs_.`,
          setup: [{ orient: '1 * (-x + x) -> 0' }, { orient: '1 * (x + -x) -> x + -x' }],
          tab: 'peaks',
          task: {
            ask: 'Choose [KBo], and deduce the pair of equation 3 inside rule 1.',
            goal: { made: ['1 * (y + -y) = 0'] },
            solution: [{ calculus: 'ordered' }, { deduce: '1 * (y + -y) = 0' }],
            hint: 'The peak starts from $1 * (-x + x)$. Drag equation 3 onto rule 1, or type «1 3» above the list, to see only their peaks.',
            moral: 'Rule 2 applies to the new equation. KBf could never have seen this pair.',
          },
        },
        {
          title: 'The obstacle dissolves',
          text: 'KBo never fails, since an equation that cannot be oriented simply stays and takes part. Sometimes it does not even stay.',
          guided: true,
          tab: 'origin',
          task: {
            ask: 'Simplify the new equation, and go on until the run is complete.',
            goal: { status: 'complete' },
            solution: [
              { rewrite: ['1 * (y + -y) = 0', 'y + -y = 0'] },
              { orient: 'y + -y -> 0' },
              { orient: '1 * 0 -> 0' },
              { orient: '-x + x -> 0' },
            ],
            hint: 'Press [Simplify], then [Orient] until no equation is left.',
            moral:
              'No equation is left, so the rules are complete on all terms, not only on ground ones. Was that luck? The next pages show that it was not.',
          },
        },
        {
          title: 'Normal forms are least',
          text: `Suppose that some canonical system ~R~ for the input fits the order, which is ground-total. Let ~S~
            be the limit of any fair KBo run. Both are complete on ground terms, and both rewrite downwards in the
            same order.`,
          guided: true,
          tab: 'order',
          task: {
            ask: 'What is the normal form of a ground term ~t~, in either of them?',
            options: [
              [
                'The shortest term equal to ~t~',
                'That depends on the order: under LPO, a normal form can be longer than the term.',
              ],
              ['The least term equal to ~t~'],
              [
                'It depends on the run.',
                'Let ~m~ be the least term equal to ~t~. Can ~m~ be rewritten? And ~t~ must join with it.',
              ],
            ],
            hint: 'The order is total and well-founded, so each class of equal ground terms has a least member.',
            moral:
              'The least term cannot be rewritten, and all the others must join with it. So ~R~ and ~S~ have the same ground normal forms.',
          },
        },
        {
          title: 'So nothing is missed',
          text: `Take a rule ~ℓ → r~ of ~R~, and freeze its variables as new constants; the order extends to them.
            Now ~S~ must rewrite ~ℓ~, and can do so only at the root, since the proper subterms are least.

            If the run also simplifies all that it can, this step turns out to be the rule ~ℓ → r~ itself. So the
            limit contains ~R~.`,
          guided: true,
          tab: 'canonical',
          task: {
            ask: 'What else can such a simplified limit contain?',
            options: [
              [
                'Equations that cannot be oriented',
                'Their sides are equal, so the rules of ~R~ join them. They would have been simplified and deleted.',
              ],
              [
                'Further rules',
                'A further left side is not least, so a rule of ~R~ rewrites it. The further rule would have been collapsed or composed away.',
              ],
              ['Nothing'],
            ],
            hint: '~R~ is complete. What does it do to any other true equation or rule on the board?',
            moral:
              'Under a ground-total order, every fair and simplifying KBo run has the canonical system as its limit, if one fits. Unlike in KBf, no choice can spoil it.',
          },
        },
      ],
    },
    {
      source: ['vars', 'order lpo: a > b, a > c', 'calculus ordered', '', 'a = b', 'a = c'],
      pages: [
        {
          title: 'Totality is needed',
          text: 'This run is fair, but the order cannot compare $b$ with $c$. The verdict is only “Saturated”.',
          setup: [{ orient: 'a -> b' }, { orient: 'a -> c' }, { deduce: 'b = c' }],
          tab: 'term',
          view: { term: 'b' },
          task: {
            ask: 'Find a ground term with two normal forms.',
            wanted: 'two normal forms',
            answer: 'a',
            hint: 'The equation $b = c$ rewrites in neither direction.',
            moral:
              'The class of $a$ has no least member, and the argument breaks at its first step. Any total extension of the precedence mends it.',
          },
        },
      ],
    },
  ],
} satisfies Lesson;
