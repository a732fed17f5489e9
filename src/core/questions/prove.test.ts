import { expect, test } from 'vitest';
import { GROUP } from '../../testing/answers.ts';
import { problem } from '../../testing/notation.ts';
import { startAttempt } from '../formats/run/document.ts';
import { finish } from '../support/task.ts';
import { askingFor } from './asking.ts';
import { proveGoals, proveJson } from './prove.ts';

function json(goals: string[], asking = askingFor(Infinity)) {
  const attempt = startAttempt('', problem([...GROUP, ...goals.map((goal) => `goal ${goal}`)].join('\n')));
  return proveJson(finish(proveGoals(attempt, {}, asking)), {
    format: 'tptp',
    conjectured: goals.length > 0,
  });
}

test('several goals are proved if each is, and come last in their order', () => {
  const { answer, szs, lemmas } = json(['x * e = x', 'i(e) = e']);
  expect([answer, szs]).toEqual(['proved', 'Theorem']);
  expect(lemmas.slice(-2).map((terms) => terms[0])).toEqual(['*(x,e)', 'i(e)']);
});

test('one false goal disproves them, even beside one that is never settled', () => {
  expect(json(['exists y: y * x * i(y) = z', 'i(x) = x'])).toMatchObject({
    answer: 'disproved',
    lemmas: [],
    normalForms: ['i(x)', 'x'],
  });
});

test('a goal that is not settled by the deadline keeps the answer unknown', () => {
  expect(json(['x = x', 'exists y: y * x * i(y) = z'], askingFor(1, 0))).toMatchObject({
    answer: 'unknown',
    szs: 'Timeout',
  });
});

test('equations without a goal are satisfiable', () => {
  expect(json([])).toMatchObject({ answer: 'disproved', szs: 'Satisfiable' });
});
