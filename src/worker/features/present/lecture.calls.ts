import type { PrintedMessage } from '../../../core/formats/print/printed.ts';
import type { Moment } from '../../../core/formats/run/viewpoint.ts';
import type { Session } from '../../session/session.ts';
import { noteView } from './note-view.ts';

export interface MomentView extends Moment {
  readonly shown: PrintedMessage;
  /** The number of inferences up to its node. */
  readonly inferences: number;
}

export function moments(session: Session): MomentView[] {
  const { run, moments: all = [] } = session.document.current;
  return all.map((moment) => ({
    ...moment,
    shown: noteView(session, moment.note),
    inferences: run.nodes[moment.node].inferences,
  }));
}

export function setMoments(session: Session, all: readonly Moment[]): void {
  const { current } = session.document;
  const own = all
    .filter(({ node }) => current.run.nodes[node])
    .map(({ node, view, state, frame, note }) => ({ node, view, state, frame, note }));
  session.document = { ...session.document, current: { ...current, moments: own } };
}
