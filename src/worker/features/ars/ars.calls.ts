import { type ArsEdit, editArs } from '../../../core/explain/ars/edit.ts';
import { type ElementPlace, placesIn, withPlaces } from '../../../core/explain/ars/places.ts';
import { readProblem } from '../../../core/formats/read.ts';
import type { ArsInput } from '../../../core/formats/syntax/problem.ts';
import type { Edge } from '../../../core/kernel/ars/graph.ts';
import { type ArsAnswer, edgesOf } from '../../../core/search/ars/answer.ts';
import { decideArs, propertiesOf, type Property } from '../../../core/search/ars/properties.ts';
import type { Task } from '../../../core/support/task.ts';
import { msg } from '../../../core/wording/message.ts';
import type { Printed } from '../../session/printing.ts';
import { Refused, type Session } from '../../session/session.ts';
import { edit as editProblem } from '../editor/problem.calls.ts';

export interface ArsView {
  readonly elements: readonly string[];
  readonly edges: readonly Edge[];
  /** Empty until the user draws or moves something; until then the layout is automatic. */
  readonly places: readonly ElementPlace[];
}

export interface ArsAnswerView extends Printed<ArsAnswer> {
  readonly property: Property;
}

/** The graph comes with its answers, so that a witness is never lit in another graph. */
export function* analysis(session: Session): Task<{ graph: ArsView; answers: ArsAnswerView[] }> {
  const ars = arsOf(session);
  const answers: ArsAnswerView[] = [];
  for (const property of propertiesOf(ars)) {
    answers.push({ property, ...session.print(yield* decideArs(ars, property)) });
    yield;
  }
  const places = placesIn(session.document.current.source, ars.elements);
  return { graph: { elements: ars.elements, edges: edgesOf(ars), places }, answers };
}

/** Carries the drawing over to the text: where its elements stand, and a change of the system if there is one. */
export function* edit(session: Session, places: readonly ElementPlace[], change?: ArsEdit): Task<void> {
  const ars = arsOf(session);
  if (change?.kind === 'element' && change.to !== undefined && ars.elements.includes(change.to))
    throw new Refused(msg`There is already an element ${change.to}.`);
  const { source } = session.document.current;
  const kept = places.filter(([name]) => change?.kind !== 'element' || name !== change.name);
  yield* restore(session, withPlaces(change ? editArs(source, ars, change) : source, kept));
}

/** Puts a text in the editor, unless it does not read. */
export function* restore(session: Session, source: string): Task<void> {
  readProblem(source);
  yield* editProblem(session, source, true);
}

function arsOf({ problem }: Session): ArsInput {
  if (!problem.ars) throw new Refused(msg`This problem is not an abstract rewrite system.`);
  return problem.ars;
}
