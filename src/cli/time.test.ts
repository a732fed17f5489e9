import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { afterEach, expect, test } from 'vitest';
import { LimitError } from '../core/support/limit.ts';
import { punctually, startClock } from './time.ts';

afterEach(() => startClock(undefined, 0));

test('work that never pauses is broken off, as a limit', () => {
  startClock(1, 0);
  expect(() =>
    punctually('reading', () => {
      for (;;);
    }),
  ).toThrow(new LimitError('the time ran out while reading (1 s)'));
});

test('late work that is short still gives its result, or its own error', () => {
  startClock(1, 0);
  expect(punctually('printing', () => 'text')).toBe('text');
  expect(() => punctually('printing', () => JSON.parse('{'))).toThrow(SyntaxError);
});

test('a search that fills the heap is told so, and the process lives', () => {
  const [time, asking] = ['time.ts', '../core/questions/asking.ts'].map((file) =>
    JSON.stringify(join(import.meta.dirname, file)),
  );
  const script = `Promise.all([import(${time}), import(${asking})]).then(([{ answerOf }, { resultOrLimit }]) => {
    function* hoard() { for (const kept = []; ; yield) kept.push(Array(200).fill(0)); }
    console.log(answerOf({ timeout: Infinity }, () => resultOrLimit(hoard(), Infinity)).limit);
  })`;
  const said = execFileSync(
    process.execPath,
    ['--max-old-space-size=400', '--import', 'tsx', '--eval', script],
    { encoding: 'utf8' },
  );
  expect(said).toBe('the memory ran out\n');
});
