import type { Drawing } from '../../../core/formats/print/drawing.ts';
import { writeTikz } from '../../../core/export/tikz.ts';
import type { Session } from '../../session/session.ts';

export function tikz(_session: Session, drawing: Drawing): string {
  return writeTikz(drawing);
}
