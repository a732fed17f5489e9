import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { startAttempt } from '../core/formats/run/document.ts';
import { problem } from '../testing/notation.ts';
import { completeAttempt, type CompletionOptions } from './completion.ts';

beforeEach(() => void vi.spyOn(Date, 'now').mockReturnValue(0));
afterEach(() => void vi.restoreAllMocks());

/** Once even the grace is over, a task gets one slice: enough for these searches, and too little for the check of fairness. */
const OVER = -1;

const completed = (source: string, options: CompletionOptions) =>
  completeAttempt(startAttempt('', problem(`order lpo: f > g\n${source}`)), options);

test('an unchecked result says why it is unchecked', async () => {
  expect(await completed('f(x, y) = g(x)', { timeout: Infinity })).toMatchObject({
    status: 'complete',
    checked: false,
    assurance: 'Unchecked: --check has the kernel confirm it.',
  });
  expect(await completed('f(x, y) = g(x)', { timeout: OVER, check: true })).toMatchObject({
    status: 'complete',
    checked: false,
    assurance: 'Unchecked: the time ran out while checking fairness.',
  });
});

test('KBg on input with variables is never complete on the word of the search', async () => {
  const source = 'calculus ground\nf(f(x)) = g(x)';
  const warn = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  expect(await completed(source, { timeout: Infinity })).toMatchObject({
    status: 'failed',
    checked: true,
    summary: 'Failed: the pair f(g(x)) ≈ g(f(x)) is owed, and KBg has no deduce.',
  });
  expect(await completed(source, { timeout: OVER })).toMatchObject({ status: 'stopped', reason: 'timeout' });
  expect(warn).toHaveBeenCalledWith(expect.stringContaining('warning: KBg is made for ground equations'));
});
