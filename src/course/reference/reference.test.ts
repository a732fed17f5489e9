import { FREE_CALCULI } from '../../core/kernel/calculus.ts';
import { expect, test } from 'vitest';
import { pairText } from '../../core/formats/print/print.ts';
import { CALCULUS } from '../../core/kernel/calculi.ts';
import { Fairness } from '../../core/kernel/fairness.ts';
import { finish } from '../../core/support/task.ts';
import { byHand } from '../../testing/runs.ts';
import { exampleOf } from './example.ts';
import { differencesOfCalculi, schemaOf } from './schemas.ts';

const condition = (rule, calculus) => schemaOf(rule, calculus)?.conditions.join(' ').replace(/[~{}]/g, '');

test.each([
  ['collapse', 'finite', 'if s →_R u'],
  ['collapse', 'infinite', 'if s →_R u with s ⊳ ℓ'],
  ['collapse', 'ordered', 'if s →_R ∪ E^> u with s ⊳ ℓ'],
  ['simplify', 'ordered', 'if s →_R u or s →_E^> u with s ⊳ ℓ'],
  ['compose', 'ordered', 'if t →_R ∪ E^> u'],
  ['deduce', 'ground', undefined],
  ['deduce', 'linear', 'if s ←_R ∪ E^± u →_R ∪ E^± t and s ≈ t is linear'],
])('%s in the calculus %s', (rule, calculus, text) => expect(condition(rule, CALCULUS[calculus])).toBe(text));

test('the schemas follow the table of side conditions', () => {
  const invented = { ...CALCULUS.finite, compose: { rule: 'never', equation: 'proper' } };
  expect(condition('compose', invented)).toBe('if t →_E^> u with t ⊳ ℓ');
});

test('KBg and KBi each differ from KBf in one place', () => {
  const { columns, rows } = differencesOfCalculi(FREE_CALCULI);
  const differing = rows.map(({ cells }) => columns.filter((_, i) => cells[i].differs).join());
  expect(differing.slice(0, 3)).toEqual(['', 'deduce from', 'collapse with']);
});

function example({ run, problem, told }, rule, ...selection) {
  const found = finish(
    exampleOf(
      rule,
      new Fairness(run),
      selection.map((id) => run.state.item(id)),
    ),
  );
  return found && [pairText(found.step.after, '~', problem.notation), told(found.refusal) ?? found.taken];
}

test('an example comes from the selection, the board or the past, and leaves the run alone', () => {
  const board = byHand('order lpo: f > g', 'f(f(x)) = g(x)', 'x = g(g(x))');
  expect(example(board, 'orient')).toEqual(['f(f(x)) ~ g(x)', undefined]);
  expect(example(board, 'orient', 2)).toEqual(['g(g(x)) ~ x', undefined]);
  expect(example(board, 'collapse')).toBeUndefined();
  board.orient(1);
  board.orient(2, true);
  expect(example(board, 'orient')).toEqual(['g(g(x)) ~ x', 2]);
  expect(example(board, 'deduce')).toEqual(['f(g(x)) ~ g(f(x))', undefined]);
  expect(board.run.nodes).toHaveLength(3);
});

test('a step that the calculus forbids comes with the reason', () => {
  const board = byHand('calculus infinite', 'order lpo: f > a, f > b', 'f(x) = a', 'f(x) = b');
  board.orient(1);
  board.orient(2);
  expect(example(board, 'collapse', 1)).toEqual(['b ~ a', expect.stringMatching(/properly encompass/)]);
});
