import type { Lesson } from '../lesson.ts';

const ONE_PEAK = { choices: { decreasingness: 'peak' } };
const PROOF = {
  choices: { decreasingness: 'proof' },
  equation: 'f(g(g(x))) = f(f(f(g(x)))) = g(f(g(x))) = g(f(f(f(x)))) = g(g(f(x)))',
};

export default {
  id: 'decreasing',
  title: 'Why it is correct',
  about: 'Decreasingness: label the steps, and every proof sinks to a valley.',
  scenes: [
    {
      source: ['vars x', 'order lpo: f > g', '', 'f(f(x)) = g(x)'],
      pages: [
        {
          title: 'Three promises',
          text: `The verdict “Complete” promises that the rules terminate, that they prove what the input proves,
            and that they are confluent. Two of these can be checked one inference at a time.`,
          setup: [{ orient: 'f(f(x)) -> g(x)' }],
          tab: 'origin',
          task: {
            ask: 'No equation is left on this board. Which promise does not hold yet?',
            options: [
              [
                'Termination',
                'Orient and compose only ever make rules that go down in the order, so the rules terminate at every moment.',
              ],
              [
                'The same theory',
                'Each inference adds only what follows, and removes only what still follows without it.',
              ],
              ['Confluence'],
            ],
            hint: 'Press [Which?] beside the verdict.',
            moral:
              'Confluence comes from fairness, a property of the whole run. The rest of this lesson shows how.',
          },
        },
        {
          title: 'A peak with a gap',
          text: `Fairness does not promise a valley. It may only say that the pair was an equation once, long ago.
            So we ask for less: a _conversion_ between the ends of the peak, with steps in any direction, as long as
            they are all smaller than the peak.`,
          tab: 'decreasing',
          view: ONE_PEAK,
          task: {
            ask: 'The [Decreasingness] tab shows a peak whose ends are not connected. Close the gap.',
            goal: { made: ['f(g(x)) = g(f(x))'] },
            solution: [{ deduce: 'f(g(x)) = g(f(x))' }],
            hint: 'Press [Deduce the owed pair] under the picture.',
            moral: 'One step of the new equation now links the two ends.',
          },
        },
        {
          title: 'What “smaller” means',
          text: `Each step gets a _multiset_ of terms as its label. A multiset becomes smaller when one of its terms
            is replaced by any number of smaller terms. Like the order on terms, this cannot go on for ever.

            In the picture, each step is labelled with its two ends.`,
          tab: 'decreasing',
          view: ONE_PEAK,
          task: {
            ask: 'Why is ~{t, u}~, the label of the new link, smaller than ~{s, t}~?',
            options: [
              [
                'It has fewer symbols.',
                'It has, but that is chance. Only the order on terms counts, and a smaller term may be longer.',
              ],
              ['~s~ has been replaced by ~u~, and ~s > u~.'],
              ['It is not: both contain ~t~.', 'What both contain cancels out. Compare what is left.'],
            ],
            hint: 'Each end comes from the top by a rewrite step, and rewrite steps go down.',
            moral:
              'If every peak has such a conversion with smaller labels, the rules are _peak decreasing_.',
          },
        },
        {
          title: 'Follow the link through the run',
          text: `The link must end up as steps of the final rules. So follow it through each later inference.
            Orient makes it a rule step, and delete removes it. Simplify, compose and collapse put two steps in
            its place, through a smaller term. None of them needs a greater label.`,
          tab: 'decreasing',
          view: ONE_PEAK,
          task: {
            ask: 'Orient the equation. Then move the slider under the picture back and forth.',
            goal: { status: 'complete' },
            solution: [{ orient: 'f(g(x)) -> g(f(x))' }],
            hint: 'Press [Orient]. If the tab moves on to another peak, pick the one from $f(f(f(x)))$ at its top.',
            moral:
              'The link is now a rule step, with the label it had before. In any fair run, every peak of the last rules is closed in this way.',
          },
        },
        {
          title: 'A proof that sinks',
          text: `Draw any conversion with greater terms higher, and it looks like a landscape. Each inference replaces
            some of its steps by lower ones, and each peak is replaced by the conversion that closes it. What was
            taken away stays as a tile.`,
          tab: 'decreasing',
          view: PROOF,
          task: {
            ask: 'Press [Enlarge] above the picture, and then [Play]. Which term lies at the bottom in the end?',
            wanted: { normalFormOf: 'f(g(g(x)))' },
            answer: 'g(g(f(x)))',
            hint: 'Move the slider to its right end, and type the lowest term.',
            moral:
              'A conversion without a peak is a valley. So any two terms that are equal are joinable, and that is confluence.',
          },
        },
        {
          title: 'Why the sinking ends',
          text: 'With the picture enlarged, press [Play] once more, and this time watch the bars. Each stands for the label of one step, and the greatest comes first.',
          tab: 'decreasing',
          view: PROOF,
          task: {
            ask: 'What gets smaller with every replacement?',
            options: [
              ['The number of steps', 'Two steps may be replaced by many, so a conversion can get longer.'],
              ['The number of peaks', 'Replacing one peak can make new ones at both its ends.'],
              ['The multiset of all labels'],
            ],
            hint: 'The dashed outlines are the bars of the frame before. Look at the first bar that differs.',
            moral:
              'Some labels go, and only smaller ones come. No multiset can shrink for ever, so the valley is reached.',
          },
        },
      ],
    },
    {
      source: ['ars', 'a -> b', 'b -> a', 'a -> c', 'b -> d'],
      pages: [
        {
          title: 'Valleys alone are not enough',
          text: `The argument never looked inside a term, so it holds for any system of dots and arrows. This one has two peaks, $c <- a -> b$ and $a <- b -> d$, and each has a valley.`,
          task: {
            ask: 'Yet $a$ has two normal forms. Why does that not refute Newman’s lemma?',
            options: [
              [
                'The lemma is about terms, not dots.',
                'It holds for any relation, and its proof never looks inside a term either.',
              ],
              [
                'The lemma needs valleys of one step a side.',
                'A valley may have any length. Something else is missing.',
              ],
              ['This system does not terminate.'],
            ],
            hint: 'Click each of the first three properties to light up its witness.',
            moral:
              'The valley of the first peak, $b -> a -> c$, leads back through the top of that very peak.',
          },
        },
        {
          title: 'Where the labels object',
          text: `Label each step with its source, and try to order the four elements so that each peak closes by
            steps with smaller labels. If that can be done, the system is _source decreasing_, and so confluent.`,
          task: {
            ask: 'What stops you?',
            options: [
              [
                'Source decreasingness needs termination.',
                'It does not. Only the order on labels must be well-founded, and steps may go up in it.',
              ],
              [
                'The elements $c$ and $d$ cannot be compared.',
                'You may order them as you like. No step starts there, so they label nothing.',
              ],
              ['Every link to $c$ uses a step from $a$.'],
            ],
            hint: 'To close $c <- a -> b$, you must connect $c$ with $b$ by steps whose source is below $a$.',
            moral:
              'That would need $a > a$. Replacing peaks by their valleys would go round in circles here, and decreasingness rules out just that.',
          },
        },
      ],
    },
  ],
} satisfies Lesson;
