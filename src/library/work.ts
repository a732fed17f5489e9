// Each function of the library is one task. Here it is run to its end at once, or in slices between other events.
import { InputError } from '../core/formats/syntax/input-error.ts';
import { type Asking, askingFor } from '../core/questions/asking.ts';
import type { NotesJson } from '../core/questions/json.ts';
import { finish, runUntil, type Task } from '../core/support/task.ts';
import { type OptionName, requireOptions } from './arguments.ts';
import { ValleyInputError } from './errors.ts';
import { noting } from './reading.ts';
import type { AsyncOptions, TimeoutOptions } from './types.ts';

/** A task, with the options that it takes. */
export interface Work<T> {
  readonly takes: readonly OptionName[];
  readonly lenient?: boolean;
  /** The seconds that it has unless a `timeout` is given. */
  readonly timeout?: number;
  readonly task: (asking: Asking) => Task<T>;
}

const DEFAULT_TIMEOUT = 60;
const SLICE_MS = 10;
const PROGRESS_MS = 100;

// Node has the first, and browsers the second. A timer would be slowed down in a background tab.
declare const setImmediate: ((callback: () => void) => void) | undefined;
declare const MessageChannel: new () => Record<
  'port1' | 'port2',
  { onmessage: () => void; postMessage(message: null): void; close(): void }
>;

export function blocking<T>(work: Work<T>, options: object): T {
  requireOptions(options, work.takes, work.lenient);
  return located(() => finish(work.task(askingOf(work, options))));
}

export async function promised<T>(work: Work<T>, options: AsyncOptions): Promise<T> {
  requireOptions(options, [...work.takes, 'signal', 'onProgress']);
  const { signal, onProgress } = options;
  const start = Date.now();
  const asking = askingOf(work, options);
  const task = work.task(asking);
  try {
    for (let due = start; ; await nextTurn()) {
      if (signal?.aborted) throw signal.reason;
      const result = located(() => runUntil(task, Date.now() + SLICE_MS));
      if (result.done) return result.value;
      if (Date.now() < due) continue;
      onProgress?.({ message: asking.progress(), seconds: (Date.now() - start) / 1000 });
      due = Date.now() + PROGRESS_MS;
    }
  } finally {
    // A task that is dropped still runs its `finally` blocks.
    task.return(undefined as T);
  }
}

/** Turns the core's error for bad input into the published one. */
export function located<T>(read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new ValleyInputError(error.message, error.line, error.column, error.diagnostic.file);
  }
}

function askingOf(work: Work<unknown>, options: object): Asking {
  const { timeout = work.timeout ?? DEFAULT_TIMEOUT }: TimeoutOptions = options;
  return askingFor(Number(timeout));
}

function nextTurn(): Promise<void> {
  return new Promise((resolve) => {
    if (typeof setImmediate === 'function') return setImmediate(resolve);
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

/** The work, with the warnings about its input in its result. */
export function noted<Options extends object, T>(
  work: (options: Options) => Work<T>,
  options: Options,
): Work<T & NotesJson> {
  return {
    ...work(options),
    *task(asking) {
      const given = noting(options);
      return { ...(yield* work(given).task(asking)), ...given.notes.json() };
    },
  };
}
