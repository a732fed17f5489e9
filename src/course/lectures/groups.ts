import { COURSE_WORK } from '../course-work.ts';
import type { Lecture } from './lecture.ts';

const FORK = { term: '(i(x) * x) * z' };

export const GROUPS_LECTURE: Lecture = {
  id: 'lecture-groups',
  title: 'Completing groups',
  point: 'Three axioms become ten rules, and the rules decide every equation of group theory.',
  source: COURSE_WORK.find(({ id }) => id === 'groups')!.source,
  steps: 47,
  moments: [
    {
      node: 0,
      view: 'origin',
      note: 'A group has a left unit, left inverses, and an associative product. Is a left inverse also a right inverse? We want a method that answers all such questions.',
    },
    {
      node: 0,
      view: 'order',
      state: { compared: { left: '(x * y) * z', right: 'x * (y * z)' } },
      note: 'An equation can be used in both directions, so a search for a proof wanders. We use each in one direction only: downhill in an order that has no endless descent.',
    },
    {
      node: 3,
      view: 'origin',
      note: 'Orient has made three rules. Every term now rewrites to a normal form. But $x * i(x)$ and $e$ are both normal forms, so the goal is still open.',
    },
    {
      node: 3,
      view: 'term',
      state: FORK,
      note: 'Here is what went wrong. One term rewrites in two ways, and ends in two different normal forms. They are equal in every group, yet the rules cannot see it.',
    },
    {
      node: 3,
      view: 'peaks',
      state: { peak: { inner: 2, outer: 3, position: [1] }, trees: true },
      note: 'Such forks start where two left sides overlap. Unification finds the most general term that both rules rewrite, so there are only finitely many to look at.',
    },
    {
      node: 4,
      view: 'origin',
      note: 'This is a critical peak. Deduce adds its two ends as a new equation, which follows from the axioms.',
    },
    {
      node: 5,
      view: 'origin',
      state: { trees: true },
      note: 'Simplify rewrites the new equation with the rules that we have.',
    },
    {
      node: 6,
      view: 'term',
      state: FORK,
      note: 'Orient makes it rule 4, and the same term has one normal form. The peak has become a valley. But the new rule has overlaps of its own.',
    },
    { node: 22, view: 'origin', note: 'So we go on. A few rules later, rule 4 overlaps itself.' },
    {
      node: 24,
      view: 'origin',
      state: { trees: true },
      note: 'The rule that this gives rewrites the left side of rule 6. Collapse turns rule 6 back into an equation, and it says that $e$ is a right unit too.',
    },
    {
      node: 31,
      view: 'origin',
      note: 'Once $i(i(x)) -> x$ is a rule, it overlaps the second axiom. The critical pair is our goal. Nobody looked for it: it came by itself.',
    },
    {
      node: 44,
      view: 'order',
      state: { compared: { left: 'i(x * y)', right: 'i(y) * i(x)' } },
      note: 'The last rule makes a term longer. It still goes downhill, because the order puts the inverse above the product.',
    },
    {
      node: 47,
      view: 'overview',
      frame: 16,
      note: 'After 47 inferences every critical pair joins. Ten rules stay, and the others were scaffolding.',
    },
    {
      node: 47,
      view: 'term',
      state: { term: '(x * e) * i(x)' },
      note: 'The rules are complete: whichever redex we choose, we reach the same normal form.',
    },
    {
      node: 47,
      view: 'prove',
      state: { goal: 'x * y = y * x' },
      note: 'So an equation holds in all groups exactly if its sides have one normal form. That also gives disproofs. Not every group is commutative.',
    },
  ],
};
