import { pairText } from '../../../core/formats/print/print.ts';
import { CALCULUS } from '../../../core/kernel/calculi.ts';
import { msg } from '../../../core/wording/message.ts';
import { documentOf } from '../../../course/example.ts';
import { problemIn } from '../../../course/read-source.ts';
import { Refused, type Session } from '../../session/session.ts';
import { allExamples, findExample } from './examples.ts';

export interface Card {
  readonly id: string;
  readonly topic: string;
  readonly title: string;
  readonly point: string;
  readonly calculus: string | undefined;
  /** Its first equations. */
  readonly preview: string;
}

export async function cards(): Promise<Card[]> {
  return (await allExamples()).map(({ id, topic, title, point, source }) => {
    const { axioms, notation, calculus } = problemIn(source);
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

export async function open(session: Session, id: string): Promise<void> {
  const example = await findExample(id);
  if (!example) throw new Refused(msg`There is no example called “${id}”. Examples lists them all.`);
  session.open(documentOf(example), id);
}
