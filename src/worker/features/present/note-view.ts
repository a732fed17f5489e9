import { InputError } from '../../../core/formats/syntax/input-error.ts';
import type { PrintedMessage } from '../../../core/formats/print/printed.ts';
import { readTerm } from '../../../core/formats/eqs/fragments.ts';
import type { Session } from '../../session/session.ts';

const SIGNS: ReadonlyMap<string, string> = new Map([
  ['=', '≈'],
  ['->', '→'],
  ['<-', '←'],
]);

/** What the lecturer has noted on a node, in all its moments. */
export function notesOn(session: Session, node: number): PrintedMessage | undefined {
  const notes = (session.document.current.moments ?? []).flatMap(
    (moment) => (moment.node === node && moment.note) || [],
  );
  return notes.length > 0 ? noteView(session, notes.join('\n')) : undefined;
}

/** Between dollar signs, terms are set as on the board, and anything else as typed. */
export function noteView(session: Session, note: string): PrintedMessage {
  const term = (text: string): PrintedMessage[number] => {
    try {
      return session.term(readTerm(text, session.problem));
    } catch (error) {
      if (error instanceof InputError) return { math: text.trim() };
      throw error;
    }
  };
  const formula = (text: string): PrintedMessage =>
    text
      .split(/(->|<-|[=≈→←><])/)
      .flatMap((piece, i) =>
        i % 2 === 1 ? [{ math: ` ${SIGNS.get(piece) ?? piece} ` }] : piece.trim() === '' ? [] : [term(piece)],
      );
  // As in Markdown, "$5 and $6" is prose.
  return note
    .split(/\$([^\s$](?:[^$\n]*[^\s$])?)\$/)
    .flatMap((piece, i) => (i % 2 === 1 ? formula(piece) : [piece]));
}
