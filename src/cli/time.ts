import { createRequire } from 'node:module';
import { type Context, createContext, runInContext } from 'node:vm';
import { type Asking, askingFor, graceOf } from '../core/questions/asking.ts';
import { LimitError, TIME_RAN_OUT } from '../core/support/limit.ts';
import { runUntil, type Task } from '../core/support/task.ts';
import type { TimeoutOptions } from './command.ts';

/** The `--timeout` of the command that is running, and the moment from which it counts. */
let clock: { readonly timeout: number; since: number; reading: number } | undefined;
let context: Context | undefined;

const SLICE_MS = 50;
const PROGRESS_MS = 250;
/** Late work still gets this long, in which an ordinary problem is read or printed. */
const LEAST_MS = 150;
/** The share of the grace at which work is broken off. The rest is for handing over the output and ending the process. */
const LAST_SHARE = { question: 0.62, other: 0.78 };
const PRINTING_PER_READING = 1.5;
/** The longest delay of a timer. */
const MOST_MS = 2 ** 31 - 1;
/** At the first of these shares of the heap a search stops, and at the second so does what follows it. */
const HEAP_SHARES = [0.75, 0.88];

export function startClock(timeout: number | undefined, since: number): void {
  clock = timeout === undefined ? undefined : { timeout, since, reading: 0 };
}

/** Waits for input that a person or another program is still writing. That is not the command's time. */
export function offTheClock<T>(wait: () => T): T {
  const start = Date.now();
  const value = wait();
  if (clock) clock.since += Date.now() - start;
  return value;
}

/**
 * Does work that cannot be paused, such as reading or printing, and breaks it off just before the grace is over.
 * Nothing of such work may be used afterwards, so it must not write to a file.
 */
export function punctually<T>(doing: string, work: () => T, share = LAST_SHARE.other): T {
  if (!clock) return work();
  const grace = 1000 * graceOf(clock.timeout);
  // Collecting garbage cannot be broken off, and its pauses grow with the problem.
  const end =
    clock.since + 1000 * clock.timeout + share * grace - Math.min(0.15 * clock.reading, 0.2 * grace);
  const timeout = Math.max(LEAST_MS, Math.ceil(end - Date.now()));
  if (timeout > MOST_MS) return work();
  try {
    context = Object.assign(context ?? createContext(), { work });
    return runInContext('work()', context, { timeout, displayErrors: false }) as T;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    throw new LimitError(`${TIME_RAN_OUT} while ${doing} (${clock.timeout} s)`);
  }
}

/** Reads the problem. Printing it back takes somewhat longer, and the search leaves time for that. */
export function readingPunctually<T>(read: () => T): T {
  const start = Date.now();
  const value = punctually('reading the input', read);
  if (clock) clock.reading += Date.now() - start;
  return value;
}

/** Runs a question to its answer, within `--timeout` and the heap. A terminal is shown its progress. */
export function answerOf<T>(
  { timeout }: TimeoutOptions,
  question: (asking: Asking) => Task<T>,
  doing = 'searching',
): T {
  const asking = askingFor(timeout, clock?.since, reserve(timeout));
  const show = (line: string): void => {
    if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${line}`);
  };
  try {
    return punctually(
      doing,
      () => {
        const task = question(asking);
        const shares = [...HEAP_SHARES];
        for (let due = Date.now() + PROGRESS_MS; ;) {
          let result = runUntil(task, Date.now() + SLICE_MS);
          if (!result.done && heapShare() > shares[0]) {
            if (shares.length > 1) shares.shift();
            result = task.throw(new LimitError('the memory ran out'));
          }
          if (result.done) return result.value;
          if (Date.now() < due) continue;
          show(asking.progress());
          due = Date.now() + PROGRESS_MS;
        }
      },
      LAST_SHARE.question,
    );
  } finally {
    show('');
  }
}

/** The milliseconds to keep for printing. The search still gets at least half of the time that reading left. */
function reserve(timeout: number): number {
  const reading = clock?.reading ?? 0;
  return Math.min(PRINTING_PER_READING * reading, (1000 * timeout - reading) / 2 + 250 * graceOf(timeout));
}

function heapShare(): number {
  // It is slow to load, and most questions are answered before it is needed.
  const v8 = createRequire(import.meta.url)('node:v8') as typeof import('node:v8');
  const { used_heap_size: used, heap_size_limit: limit } = v8.getHeapStatistics();
  return used / limit;
}
