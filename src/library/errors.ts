/** Bad input. Lines and columns count from 1. */
export class ValleyInputError extends Error {
  override readonly name = 'ValleyInputError';
  /** The included file in which the place lies, if it is not in the text itself. */
  declare readonly file?: string;

  constructor(
    message: string,
    readonly line: number,
    readonly column: number,
    file?: string,
  ) {
    super(message);
    if (file !== undefined) this.file = file;
  }
}
