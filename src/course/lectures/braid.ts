import type { Lecture } from './lecture.ts';

const PROOF = { view: 'decreasingness', state: { equation: 'ab^4ab = babbaaa' } };

export const BRAID_LECTURE: Lecture = {
  id: 'lecture-braid',
  title: 'The braid monoid',
  point: 'One equation, and a completion that never ends. Yet its limit is complete, and that can be proved.',
  source: 'letters a b\norder shortlex: a > b\ncalculus infinite\n\naba = bab\n',
  steps: 15,
  provesLimit: true,
  moments: [
    {
      node: 0,
      view: 'origin',
      note: 'Two letters and one equation. Its two sides have the same length, so each word equals only finitely many others. What could go wrong?',
    },
    {
      node: 1,
      view: 'elements',
      state: { choices: { elements: 'braids' }, word: 'aba' },
      note: 'The letters are crossings of three strands. The equation says that a strand can slide past the crossing of the other two.',
    },
    {
      node: 1,
      view: 'peaks',
      state: { peak: { inner: 1, outer: 1, position: [1, 1] }, trees: true },
      note: 'As a rule, it overlaps itself: its left side ends as it begins.',
    },
    {
      node: 2,
      view: 'origin',
      note: 'Neither end of the peak can be rewritten. So the pair becomes a second rule.',
    },
    {
      node: 4,
      view: 'origin',
      note: 'The second rule overlaps the first, and the new pair is one letter longer.',
    },
    {
      node: 13,
      view: 'overview',
      frame: 7,
      note: 'And so on. Each rule comes from the one before it and from rule 1. No rule is ever removed.',
    },
    {
      node: 13,
      view: 'limit',
      note: 'The rules fall into a family, and each member calls for the next. No finite part of this run is fair.',
    },
    { node: 0, ...PROOF, frame: 0, note: 'Is the run useless, then? Take any one proof, and follow it.' },
    {
      node: 3,
      ...PROOF,
      frame: 3,
      note: 'Each new rule bridges a peak and uncovers the next. A gap marks the pair that the run still owes.',
    },
    {
      node: 7,
      ...PROOF,
      frame: 7,
      note: 'Every proof sinks after finitely many steps, though no number of steps serves them all. So the limit, the infinite set of all the rules, is complete.',
    },
    {
      node: 13,
      view: 'limit',
      state: { choices: { limit: 'ways' } },
      note: 'Kapur and Narendran proved that no finite complete system on these two letters exists. With a new letter for a product, there is one.',
    },
    {
      node: 15,
      view: 'limit',
      state: { choices: { limit: 'proof', claim: 'induction' } },
      note: 'Or keep the two letters, and prove that the family is the limit. First, its rules follow from the equation: each member gives the next.',
    },
    {
      node: 15,
      view: 'limit',
      state: { choices: { limit: 'proof', claim: 'forms' } },
      note: 'Every rule goes down, so each word equals one without a left side. Five states read exactly those words.',
    },
    {
      node: 15,
      view: 'limit',
      state: { choices: { limit: 'proof', claim: 'action' } },
      note: 'Each letter acts on them, and aba acts as bab does. So no two are equal: one rule and one family decide the braid monoid.',
    },
  ],
};
