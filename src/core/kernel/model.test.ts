import { expect, it } from 'vitest';
import { problem } from '../../testing/notation.ts';
import { orFault } from '../../testing/rejections.ts';
import { finish } from '../support/task.ts';
import { checkCountermodel } from './model.ts';

const BANDS = 'x * x = x\n(x * y) * z = x * (y * z)\ngoal x * y = y * x';
const LEFT = [0, 0, 1, 1];

function checked(text: string, size: number, tables: object, values: object) {
  const { axioms, signature, goals } = problem(text);
  const model = { size, operations: new Map(Object.entries(tables)) };
  return orFault(
    () =>
      finish(checkCountermodel(axioms, signature, goals[0], model, new Map(Object.entries(values)))).answer,
  );
}

it('accepts a band that is not commutative', () => {
  expect(checked(BANDS, 2, { '*': LEFT }, { x: 0, y: 1 })).toBe('disproved');
});

it.each([
  ['a table in which an axiom fails', 2, { '*': [1, 0, 1, 1] }, { x: 0, y: 1 }, 'no-model'],
  ['values at which the goal holds', 2, { '*': LEFT }, { x: 1, y: 1 }, 'goal-holds'],
  ['a table that is missing', 2, {}, { x: 0, y: 1 }, 'no-algebra'],
  ['a table that is too short', 2, { '*': [0, 0, 1] }, { x: 0, y: 1 }, 'no-algebra'],
  ['an entry that is no element', 2, { '*': [0, 2, 1, 1] }, { x: 0, y: 1 }, 'no-algebra'],
  ['a value that is no element', 2, { '*': LEFT }, { x: 0, y: 0.5 }, 'no-algebra'],
  ['a value that is missing', 2, { '*': LEFT }, { x: 0 }, 'no-algebra'],
  ['an empty carrier', 0, { '*': [] }, { x: 0, y: 0 }, 'no-algebra'],
])('rejects %s', (_, size, tables, values, fault) => {
  expect(checked(BANDS, size, tables, values)).toBe(fault);
});

it('holds an AC symbol to its laws', () => {
  expect(checked('ac *\nx * x = x\ngoal x * y = y', 2, { '*': LEFT }, { x: 0, y: 1 })).toBe('no-model');
  expect(checked('ac *\nx * x = x\ngoal x * y = y', 2, { '*': [0, 0, 0, 1] }, { x: 0, y: 1 })).toBe(
    'disproved',
  );
});

it('tries every value of an existential variable, whatever the evidence gives it', () => {
  const text = 'f(f(x)) = f(x)\ngoal exists y: f(y) = b';
  expect(checked(text, 2, { f: [0, 0], b: [1] }, {})).toBe('disproved');
  expect(checked(text, 2, { f: [0, 1], b: [1] }, { y: 0 })).toBe('goal-holds');
});
