/** A computation outgrew a stated limit. Whoever catches it says "gave up", never "no". */
export class LimitError extends Error {
  override readonly name = 'LimitError';
}

/** The most symbols in a problem that is searched. With its copies in an engine, a run and the answer, it fits a heap of 2 GB. */
export const MAX_SEARCHED_SYMBOLS = 4_000_000;
/** The same for one that is only written in another format. */
export const MAX_CONVERTED_SYMBOLS = 6_000_000;

/** The result of some work or, if it outgrows a limit, what `otherwise` makes of that limit in words. */
export function orLimit<T, U>(work: () => T, otherwise: (limit: string) => U): T | U {
  try {
    return work();
  } catch (error) {
    if (error instanceof LimitError) return otherwise(error.message);
    throw error;
  }
}

export const TIME_RAN_OUT = 'the time ran out';

/** A limit as the JSON of a completion names it. */
export function reasonOf(limit: string): string {
  return limit.startsWith(TIME_RAN_OUT) ? 'timeout' : limit;
}
