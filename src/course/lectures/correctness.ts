import { COURSE_WORK } from '../course-work.ts';
import type { Lecture } from './lecture.ts';

const PROOF = { view: 'decreasingness', state: { equation: 'x * i(x) = i(x) * x' } };
const PEAK = {
  view: 'decreasingness',
  state: { choices: { decreasingness: 'peak' }, peak: { inner: 2, outer: 3, position: [1] } },
};

export const CORRECTNESS_LECTURE: Lecture = {
  id: 'lecture-correctness',
  title: 'Why completion is correct',
  point: 'Every inference lowers every proof that it touches. In a fair run, each proof ends as a valley.',
  source: COURSE_WORK.find(({ id }) => id === 'groups')!.source,
  steps: 47,
  moments: [
    {
      node: 0,
      view: 'origin',
      note: 'When completion ends, it claims that whatever the axioms prove, the rules prove by rewriting both sides to one term. Why should that be true of every proof?',
    },
    {
      node: 3,
      view: 'term',
      state: { term: 'i(e * x) * (e * y)', figure: 'Parallel redexes' },
      note: 'What keeps a proof from being a valley is a peak: two steps down from one term. Most peaks are harmless. If the redexes are apart, the steps swap.',
    },
    {
      node: 3,
      view: 'term',
      state: { term: 'e * (i(x) * x)', figure: 'Variable overlap' },
      note: 'If one redex lies under a variable of the other rule, the peak closes by itself too.',
    },
    {
      node: 3,
      view: 'peaks',
      state: { peak: { inner: 2, outer: 3, position: [1] } },
      note: 'That leaves the critical peaks, where left sides overlap. A run is fair if it deals with each one that lasts. Let us see what that does to a proof.',
    },
    {
      node: 0,
      ...PROOF,
      frame: 0,
      note: 'Here is a proof that an inverse commutes with its element. Each step uses an axiom. An equation has no direction, so its steps are drawn level.',
    },
    {
      node: 1,
      ...PROOF,
      frame: 1,
      note: 'Orient gives the steps a direction. In the bold step, the redex is blue and its result is dotted. As the steps tilt, peaks appear.',
    },
    {
      node: 4,
      ...PROOF,
      frame: 4,
      note: 'Both high peaks are instances of one critical peak. Deduce adds its pair as an equation, and one step with it passes under each summit.',
    },
    {
      node: 5,
      ...PROOF,
      frame: 6,
      note: 'When an equation is simplified, each of its steps takes a way through a smaller term. What was cut away stays in the picture as a tile.',
    },
    {
      node: 22,
      ...PROOF,
      frame: 8,
      note: 'The next fifteen inferences do not touch this proof. But the last peak cannot be put off for ever, because the run is fair.',
    },
    {
      node: 29,
      ...PROOF,
      frame: 10,
      note: 'A rule may be removed, since its steps can be replaced. Watch the bars, one for each step. A bar only ever gives way to lower ones.',
    },
    {
      node: 31,
      ...PROOF,
      frame: 11,
      note: 'A multiset cannot go down for ever, so the sinking stops. And it cannot stop while there is a peak or a level step.',
    },
    {
      node: 32,
      ...PROOF,
      frame: 12,
      note: 'So it stops at a valley. The tiles fill the space between the first proof and the last. Nothing here was special to this proof.',
    },
    {
      node: 47,
      ...PEAK,
      frame: 0,
      note: 'The formal proof needs just one tile. Take any peak of the final rules, and label each step with the multiset of its two ends.',
    },
    {
      node: 47,
      ...PEAK,
      frame: 1,
      note: 'By fairness its ends were once an equation, with a smaller label. Later inferences replace that step, and the new steps keep its label.',
    },
    {
      node: 47,
      view: 'origin',
      note: 'So every peak closes below itself. Such a system is peak decreasing, and that implies confluence. With termination, the rules are complete.',
    },
  ],
};
