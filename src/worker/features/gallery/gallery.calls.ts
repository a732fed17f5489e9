import { pairText } from '../../../core/formats/print/print.ts';
import { readProblem } from '../../../core/formats/read.ts';
import { CALCULUS } from '../../../core/kernel/calculi.ts';
import { msg } from '../../../core/wording/message.ts';
import { documentOf, exampleById, GALLERY } from '../../../course/gallery.ts';
import { Refused, type Session } from '../../session/session.ts';

export interface Card {
  readonly id: string;
  readonly topic: string;
  readonly title: string;
  readonly point: string;
  readonly calculus: string | undefined;
  /** Its first equations. */
  readonly preview: string;
}

export function cards(): Card[] {
  return GALLERY.map(({ id, topic, title, point, source }) => {
    const { axioms, notation, calculus } = readProblem(source).problem;
    const preview = axioms
      .slice(0, 4)
      .map((axiom) => pairText(axiom, axiom.directed ? '→' : '≈', notation))
      .join(',  ');
    return {
      id,
      topic,
      title,
      point,
      calculus: calculus && CALCULUS[calculus].name,
      preview,
    };
  });
}

export function open(session: Session, id: string): void {
  const example = exampleById(id);
  if (!example) throw new Refused(msg`There is no example called “${id}”. Examples lists them all.`);
  session.open(documentOf(example), id);
}
