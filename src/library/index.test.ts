import { expect, test } from 'vitest';
import * as library from './index.ts';

const { check, complete, convert, ValleyInputError } = library;

test('the exports are exactly the published ones', () => {
  expect(Object.keys(library).sort()).toEqual([
    'ValleyInputError',
    'check',
    'compareTerms',
    'complete',
    'confluent',
    'convert',
    'count',
    'limit',
    'normalize',
    'openRun',
    'peaks',
    'presentations',
    'promises',
    'prove',
    'proveFamily',
    'reduce',
    'rewrite',
    'startRun',
    'terminates',
    'unify',
  ]);
});

test('the example of the docs', () => {
  const run = complete('f(f(x)) = g(x)', { order: 'lpo: f > g' });
  expect(run.status).toBe('complete');
  expect(run.rules).toEqual([
    ['f(f(x))', 'g(x)'],
    ['f(g(x))', 'g(f(x))'],
  ]);
  expect(run.normalize('f^3(x)')).toBe('g(f(x))');
  expect(check(run.save())).toMatchObject({ valid: true, status: 'complete', rules: run.rules });
  expect(convert('f(f(x)) -> g(x)', 'trs')).toContain('f(f(x)) -> g(x)');
});

test('a run that meets its limit is stopped', () => {
  expect(complete('<a, b | aba = bab>', { order: 'shortlex: a > b', maxRules: 5 })).toMatchObject({
    status: 'stopped',
    summary: expect.stringMatching(/^Stopped \(max-rules\): 5 rules/),
    rules: { length: 5 },
  });
});

test('a search that ran out of time is not followed by a check of fairness without a limit', () => {
  const run = complete('f(x) = g(x)', { order: 'lpo: f > g', timeout: 0 });
  expect(run).toMatchObject({ status: 'stopped', summary: 'Stopped (timeout): 1 rule.' });
  expect(check(run.save()).status).toBe('complete');
});

test('bad input has its place', () => {
  expect(() => complete('a = b\nf(a) = f(a, b)')).toThrow(
    expect.objectContaining({ constructor: ValleyInputError, line: 2, column: 8 }),
  );
});

test('an unknown calculus is named', () => {
  expect(() => complete('a = b', { calculus: 'KBf' })).toThrow(/no calculus "KBf".*finite, ground/);
});

test('what a format cannot hold is bad input, at its place', () => {
  expect(() => convert('g(x) = x\nf(x, y) = x', 'srs')).toThrow(
    expect.objectContaining({ constructor: ValleyInputError, line: 2, column: 1 }),
  );
});

test('an argument of the wrong kind is named', () => {
  expect(() => convert('a = b', 'toString')).toThrow(/no format "toString".*eqs, trs/);
  expect(() => complete('a = b', { timeout: NaN })).toThrow('timeout must be a number.');
  expect(() => complete('a = b', { maxRules: 'many' })).toThrow('maxRules must be a number.');
  for (const read of [complete, check, convert, (text) => complete('a = b').normalize(text)])
    expect(() => read(new Uint8Array())).toThrow('Expected a string, but got object.');
});
