import type { Drawing } from '../../core/formats/drawing.ts';
import { writeTikz } from '../../core/formats/tikz.ts';
import type { Session } from '../session.ts';

export function tikz(_session: Session, drawing: Drawing): string {
  return writeTikz(drawing);
}
