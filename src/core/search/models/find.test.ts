import fc from 'fast-check';
import { expect, it } from 'vitest';
import { GROUP } from '../../../testing/answers.ts';
import { pairs } from '../../../testing/arbitraries.ts';
import { problem } from '../../../testing/notation.ts';
import { valuations, valueIn } from '../../kernel/model.ts';
import { finish } from '../../support/task.ts';
import { variables } from '../../terms/term.ts';
import { findCountermodel } from './find.ts';
import { findLinearModel } from './linear.ts';
import { Tables } from './tables.ts';

const LATTICES = 'ac & |\nx & (x | y) = x\nx | (x & y) = x';

it.each([
  ['x * x = x\n(x * y) * z = x * (y * z)', 'x * y = y * x', 2],
  [LATTICES, 'x & (y | z) = (x & y) | (x & z)', 5],
  [GROUP.join('\n'), 'x * y = y * x', 6],
  ['f(f(x)) = x', 'exists y: f(y) = y', 2],
  ['vars x\nf^4900(x) = x', 'f(x) = x', 2],
  ['group <a, b | aba = bab>', 'ab = ba', 3],
])('the least model of %j in which %s fails has %d elements', (text, goal, size) => {
  const { axioms, signature, goals } = problem(`${text}\ngoal ${goal}`);
  expect(finish(findCountermodel(axioms, signature, goals[0]))?.model.size).toBe(size);
});

it.each([
  [{ f: 2, a: 0 }, 2],
  [{ g: 1, a: 0, b: 0 }, 3],
  [{ g: 1, a: 0 }, 4],
])('breaking symmetries loses no model over %j of size %d', (arities, size) => {
  const signature = new Map(Object.entries(arities));
  const cells = [...signature].map(([name, arity]) => [
    name,
    Array.from({ length: size ** arity }, (_, i) => `${name}${i}`),
  ]);
  const models = Array.from(
    valuations(
      cells.flatMap(([, names]) => names),
      size,
    ),
    (values) => ({
      size,
      operations: new Map(cells.map(([name, names]) => [name, names.map((cell) => values.get(cell))])),
    }),
  );
  const seen = new Set<boolean>();
  const some = (variables: string[]) => pairs({ signature, variables });
  fc.assert(
    fc.property(fc.array(some(['x', 'y']), { maxLength: 2 }), some(['x']), (axioms, goal) => {
      const demands = [...axioms.map((axiom) => ({ ...axiom, holds: true })), { ...goal, holds: false }];
      const meets = (model) =>
        demands.every(({ left, right, holds }) => {
          for (const values of valuations(variables(left, right), size))
            if ((valueIn(model, left, values) === valueIn(model, right, values)) !== holds) return false;
          return true;
        });
      const found = finish(new Tables(signature, demands, size).search());
      seen.add(found !== undefined);
      expect(found ? meets(found) : false).toBe(models.some(meets));
    }),
    { numRuns: 150 },
  );
  expect(seen.size).toBe(2);
});

it('finds a linear model', () => {
  const { axioms, signature, goals } = problem('x * (y * x) = y\ngoal a * b = b * a');
  const model = finish(findLinearModel(signature, axioms, goals[0], (size) => size < 10));
  const [a, b] = ['a', 'b'].map((name) => model.operations.get(name)[0]);
  const times = (x, y) => model.operations.get('*')[x * model.size + y];
  expect(times(a, b)).not.toBe(times(b, a));
  expect(times(a, times(b, a))).toBe(b);
});
