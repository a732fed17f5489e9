import fc from 'fast-check';
import { expect, test } from 'vitest';
import { finish } from '../../support/task.ts';
import { bitsOf, Circuit } from './circuit.ts';
import { Solver } from './sat.ts';

const VARIABLES = 8;
const literal = fc
  .tuple(fc.integer({ min: 2, max: VARIABLES + 1 }), fc.constantFrom(1, -1))
  .map(([v, sign]) => v * sign);
const clauses = fc.array(fc.array(literal, { minLength: 2, maxLength: 4 }), { minLength: 8, maxLength: 16 });

function satisfiable(formula: number[][], units: number[]) {
  const all = [...formula, ...units.map((p) => [p])];
  return Array.from({ length: 1 << VARIABLES }).some((_, bits) =>
    all.every((clause) => clause.some((p) => ((bits >> (Math.abs(p) - 2)) & 1) === Number(p > 0))),
  );
}

test('answers, models and cores agree with trying everything, as clauses are added', () => {
  fc.assert(
    fc.property(
      fc.array(fc.tuple(clauses, fc.array(literal, { maxLength: 4 })), { maxLength: 5 }),
      (rounds) => {
        const solver = new Solver();
        for (let i = 0; i < VARIABLES; i++) solver.variable();
        const formula: number[][] = [];
        for (const [added, assumptions] of rounds) {
          formula.push(...added);
          for (const clause of added) solver.add(clause);
          if (finish(solver.solve(assumptions)) === 'sat')
            expect(
              [...formula, ...assumptions.map((p) => [p])].every((clause) =>
                clause.some((p) => solver.value(p)),
              ),
            ).toBe(true);
          else {
            expect(assumptions).toEqual(expect.arrayContaining(solver.core));
            expect(satisfiable(formula, solver.core)).toBe(false);
          }
        }
      },
    ),
  );
});

test('gives up within its budget, and goes on to refute the pigeons', () => {
  const solver = new Solver();
  const holes = Array.from({ length: 8 }, () => Array.from({ length: 7 }, () => solver.variable()));
  holes.forEach((row, i) => {
    solver.add(row);
    for (const other of holes.slice(0, i)) row.forEach((p, k) => solver.add([-p, -other[k]]));
  });
  expect(finish(solver.solve([], 10))).toBe('unknown');
  expect(finish(solver.solve())).toBe('unsat');
});

test('a model that a check refutes does not outlive the search', () => {
  const circuit = new Circuit();
  const wish = circuit.variable(false);
  circuit.checks.push(() => (circuit.value(wish) ? [[-wish]] : []));
  expect(finish(circuit.grant([], [wish]))).toEqual([]);
  expect(circuit.value(wish)).toBe(false);
});

test('circuits do arithmetic', () => {
  fc.assert(
    fc.property(fc.nat(31), fc.nat(31), (m, n) => {
      const circuit = new Circuit();
      const [a, b] = [circuit.natural(5), circuit.natural(5)];
      const [value, greater] = [circuit.plus(circuit.times(a, b), a), circuit.exceeds(a, b)];
      finish(circuit.solve([circuit.equals(a, bitsOf(m)), circuit.equals(b, bitsOf(n))]));
      expect([circuit.number(value), circuit.value(greater)]).toEqual([m * n + m, m > n]);
    }),
  );
});
