/** A computation outgrew a stated limit. Whoever catches it says "gave up", never "no". */
export class LimitError extends Error {
  override readonly name = 'LimitError';
}
