import { expect, test } from 'vitest';
import { finish } from '../../../core/support/task.ts';
import { readExercise } from '../exercise.ts';
import type { WrittenAssignment } from './assignment.ts';

/** The score of a line once it is respelt, and as it stands. */
function scores(source: string, line: string) {
  const assignment = readExercise(source).assignment as WrittenAssignment;
  return [assignment.respell!(line), line].map((text) => finish(assignment.judge([text])).score);
}

const SOLVABLE = 'task unify\nf(x, y) = f(g(a), z)';
const CYCLIC = 'task unify\nf(x) = f(g(x))';
const SUM = 'task normalize s(0) + 0\n0 + y -> y\ns(x) + y -> s(x + y)';

test.each([
  [CYCLIC, 'no unifier (occurs check)'],
  [CYCLIC, '⊥'],
  [CYCLIC, 'Not unifiable: x occurs in g(x)'],
  [CYCLIC, 'fails because of the occurs check'],
  [SOLVABLE, '{x |-> g(a); y |-> z}'],
  [SOLVABLE, '{g(a)/x, z/y}'],
  [SOLVABLE, 'σ = [g(a) / x, y/z]'],
  [SOLVABLE, 'mgu: {x ← g(a), y <- z}'],
  ['task unify\nf(x) = f(x)', 'id'],
  [SUM, 's(0) + 0 ->* s(0)'],
  [SUM, '→₂ s(0 + 0) →^! s(0)'],
  [SUM, 's(0) + 0 ->_R^+ s(0)'],
  ['task peaks\nf(a) -> b', 'no critical pairs'],
  ['task orient\norder auto kbo\nf(x) -> g(x, x)', 'There is no such order.'],
])('other spellings are put into Valley’s own: %j, %s', (source, line) =>
  expect(scores(source, line)).toEqual([1, 0]),
);

test.each([
  [SOLVABLE, 'x/g(a), y/z', 1],
  ['task unify\nf(x, y) = f(z, z)', '{x/z, y/z}', 1],
  ['task unify\nf(x) = f(a / y)', 'x/a/y', 1],
  ['task unify\nf(x) = f(a / y)', 'x -> a/y', 1],
  ['task normalize f(a)\nf(a) -> !a', 'f(a) ->!a', 1],
  [SOLVABLE, '{g(a)/x, y/a}', 0],
  ['task peaks\nf(a) -> b\nf(a) -> ⊥ - b', '⊥ - b = b; prime', 1],
  [SOLVABLE, '⊥', 0],
  [CYCLIC, 'no idea', 0],
])('and the rest stays as it was: %j, %s', (source, line, score) =>
  expect(scores(source, line)).toEqual([score, score]),
);
