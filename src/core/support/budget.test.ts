import { afterEach, expect, it, vi } from 'vitest';
import { orGiveUp, within } from './budget.ts';
import { LimitError } from './limit.ts';
import { finish } from './task.ts';

afterEach(() => void vi.useRealTimers());

/** Takes so many slices of 100 ms each. */
function* work(slices: number) {
  for (let slice = 1; slice < slices; slice++) yield void vi.advanceTimersByTime(100);
  return 'done';
}

it('stops a task at its last slice, and lets it go on later', () => {
  vi.useFakeTimers();
  const task = work(5);
  expect(finish(within(task, { slices: 4 }))).toBeUndefined();
  expect(finish(within(task, { slices: 1 }))).toBe('done');
});

it('counts pauses against a deadline, and not against seconds', () => {
  vi.useFakeTimers();
  const paused = (budget) => {
    const task = within(work(5), budget);
    task.next();
    vi.advanceTimersByTime(5000);
    return finish(task);
  };
  expect(paused({ seconds: 1 })).toBe('done');
  expect(paused({ seconds: 0.3 })).toBeUndefined();
  expect(paused({ deadline: Date.now() + 1000 })).toBeUndefined();
});

it('gives up on a stated limit, and on no other error', () => {
  function* failing(error) {
    yield;
    throw error;
  }
  expect(finish(orGiveUp(failing(new LimitError('too large'))))).toBeUndefined();
  expect(() => finish(orGiveUp(failing(new TypeError('a fault'))))).toThrow('a fault');
});
