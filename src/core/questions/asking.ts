/** What a question is told by whoever asks it, and what it tells them meanwhile. */
export interface Asking {
  /** In seconds. A question that runs out of time still answers, with what it has reached. */
  readonly timeout: number;
  /** The moment at which that time is up, by `Date.now()`. */
  readonly deadline: number;
  /** What the question is doing now, in one line. The question sets it, and the caller may read it between slices. */
  progress: () => string;
}

export function askingFor(timeout: number, since = Date.now()): Asking {
  return { timeout, deadline: since + timeout * 1000, progress: () => 'Searching…' };
}
