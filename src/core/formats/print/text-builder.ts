import { LimitError } from '../../support/limit.ts';

/** Less than any engine allows a string, and little enough for a heap of 2 GB. */
const MAX_TEXT_LENGTH = 250_000_000;
const PIECES_A_CHUNK = 8192;

/** Joins millions of small pieces without keeping them, as they take many times the room of their text. */
export class TextBuilder {
  #text = '';
  #pieces: string[] = [];
  #length = 0;

  add(piece: string): void {
    if ((this.#length += piece.length) > MAX_TEXT_LENGTH)
      throw new LimitError(`the text of a term grew beyond ${MAX_TEXT_LENGTH / 1e6} million characters`);
    if (this.#pieces.push(piece) < PIECES_A_CHUNK) return;
    this.#text += this.#pieces.join('');
    this.#pieces = [];
  }

  text(): string {
    return this.#text + this.#pieces.join('');
  }
}
