import type { Session } from '../../session/session.ts';

/** The lecturer's note on a node. An empty one removes it. */
export function setNote(session: Session, node: number, text: string): void {
  const { current } = session.document;
  const notes = new Map(current.notes);
  if (text.trim() === '') notes.delete(node);
  else notes.set(node, text);
  session.document = { ...session.document, current: { ...current, notes } };
}
