/** Long work that yields every millisecond or so, and can therefore be paused, resumed or dropped. */
export type Task<T> = Generator<void, T, void>;

/** Runs a task until it returns or `Date.now()` passes the deadline. A paused task can be run again. */
export function runUntil<T>(task: Task<T>, deadline: number): IteratorResult<void, T> {
  for (;;) {
    const result = task.next();
    if (result.done || Date.now() >= deadline) return result;
  }
}

/** Runs a task to its end. */
export function finish<T>(task: Task<T>): T {
  for (;;) {
    const result = task.next();
    if (result.done) return result.value;
  }
}
