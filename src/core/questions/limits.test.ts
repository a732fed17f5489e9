import { expect, test } from 'vitest';
import { problem } from '../../testing/notation.ts';
import { readProblem } from '../formats/read.ts';
import { startAttempt } from '../formats/run/document.ts';
import { writeRunFile } from '../formats/run/write.ts';
import { finish } from '../support/task.ts';
import { type Asking, askingFor } from './asking.ts';
import { answerCheck } from './check.ts';
import { answerComplete } from './complete.ts';
import { answerCount, countJson } from './count.ts';
import { answerPeaks } from './peaks.ts';

/** The time is up at once, and each task gets a single slice. */
const late = (): Asking => askingFor(1, 0);

test.each([0.01, 1, 4, 60])('everything ends within the grace of %d s, in order', (timeout) => {
  const { deadline, overtime, closing } = askingFor(timeout, 0);
  expect(deadline).toBe(1000 * timeout);
  expect(overtime).toBeGreaterThan(deadline);
  expect(closing).toBeGreaterThan(overtime);
  expect(closing).toBeLessThan(deadline + Math.max(1000, 250 * timeout));
});

test('no limit stays no limit, and a long reserve is taken from the search', () => {
  expect(askingFor(Infinity, 0, 500)).toMatchObject({
    deadline: Infinity,
    overtime: Infinity,
    closing: Infinity,
  });
  expect(askingFor(4, 0, 100).deadline).toBe(4000);
  expect(askingFor(4, 0, 1250).deadline).toBe(3000);
});

test('counting that runs out of time claims no size', () => {
  const given = problem('vars x\ncalculus ordered\norder lpo: g > a > f\nf(f(x)) = f(a)\nf(x) = g(g(a))');
  const counted = finish(answerCount(startAttempt('', given), {}, late()));
  expect(countJson(counted, given.notation)).toMatchObject({
    size: 'unknown',
    exact: false,
    reason: 'the time ran out',
  });
});

test('a list of peaks that is cut short says so', () => {
  const given = readProblem('vars x\nf^100000(x) -> g(x)');
  expect(finish(answerPeaks(given, late()))).toMatchObject({ exhaustive: false, limit: 'the time ran out' });
});

test('a run that there is no time to replay is neither valid nor invalid', () => {
  const attempt = startAttempt('', problem('<a, b | aba = bab>'));
  finish(answerComplete(attempt, { check: true, maxRules: 40 }, askingFor(Infinity)));
  const file = writeRunFile({
    title: '',
    current: { ...attempt, source: '<a, b | aba = bab>' },
    earlier: [],
  });
  expect(() => finish(answerCheck(file, {}, late()))).toThrow(
    'the time ran out before every step was checked',
  );
});
