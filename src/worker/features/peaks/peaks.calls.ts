import { type Admission, admissionOf } from '../../../core/explain/peaks/admission.ts';
import { closedBySearch } from '../../../core/explain/peaks/closed.ts';
import { factsOf, type PeakFacts, standingOf } from '../../../core/explain/peaks/facts.ts';
import { peakOfSteps } from '../../../core/explain/peaks/lemma.ts';
import { overlapNote } from '../../../core/explain/peaks/modulo.ts';
import {
  isAdmitted,
  isNamedBy,
  keyOf,
  peakBehind,
  type PeakKey,
} from '../../../core/explain/peaks/overlaps.ts';
import type { Drawn } from '../../../core/explain/peaks/pictures.ts';
import { type Split, splitPeak } from '../../../core/explain/peaks/split.ts';
import { type PeakFilter, PeakTable } from '../../../core/explain/peaks/table.ts';
import { type Unification, unificationOf } from '../../../core/explain/peaks/unification.ts';
import { peakAnimation, stepsAnimation } from '../../../core/explain/trees/peak.ts';
import type { Animation } from '../../../core/formats/print/animation.ts';
import { positionText } from '../../../core/formats/print/print.ts';
import type { PrintedMessage, PrintedTerm } from '../../../core/formats/print/printed.ts';
import { excerpt } from '../../../core/formats/syntax/source.ts';
import { deducingPeak, type Step } from '../../../core/kernel/inference.ts';
import { Refusal } from '../../../core/kernel/refusal.ts';
import { tidyPeak } from '../../../core/rewriting/peak-lists.ts';
import { stepsOf, type PeakKind } from '../../../core/rewriting/peaks.ts';
import { runUntil, type Task } from '../../../core/support/task.ts';
import type { Pair } from '../../../core/terms/term.ts';
import { acOf } from '../../../core/terms/ac/theory.ts';
import { pairOf } from '../../../core/wording/item.ts';
import { wordRefusal } from '../../../core/wording/kernel/refusal.ts';
import { counted, msg } from '../../../core/wording/message.ts';
import { printAll, type Printed } from '../../session/printing.ts';
import type { Grain } from '../../session/protocol.ts';
import { Refused, type Session } from '../../session/session.ts';
import { itemView, type ItemView } from '../board/item-view.ts';
import { apply, conclude, refused } from '../board/perform.ts';
import { type Of, peakOf, subjectOf, tableOf } from './subjects.ts';

export interface Listing {
  readonly of: Of;
  readonly among: readonly number[];
  readonly filter: PeakFilter;
}

export interface PeakRow {
  readonly key: PeakKey;
  /** The position of the overlap or, in a word, the number of its first letter. */
  readonly at: string;
  readonly left: PrintedTerm;
  readonly right: PrintedTerm;
  /** An overlap that the order excludes has none. */
  readonly facts?: PeakFacts;
}

export interface Survey {
  readonly kind: PeakKind['kind'];
  /** So far, unless `stage` is `done`. */
  readonly counts: Readonly<Record<PeakFilter, number>>;
  readonly stage: PeakTable['stage'];
  readonly cutShort: boolean;
  /** Whether any item takes part in peaks of this kind. */
  readonly hasRules: boolean;
  /** The peak asked for if the list has it; otherwise the first that is owed or does not join, or has two ends, best a prime one. */
  readonly selected?: { readonly key: PeakKey; readonly index: number };
}

const SURVEY_MS = 25;
const ROW_LIMIT = 36;
const MAX_LEGEND = 8;

/** Takes the survey a little further. The page asks again until it is done; `_round` makes each call a new one. */
export function* survey(
  session: Session,
  { of, among, filter }: Listing,
  wanted?: PeakKey,
  _round = 0,
): Task<Survey> {
  const table = yield* tableOf(session, of, among);
  runUntil(table.survey, Date.now() + SURVEY_MS);
  const { lists, stage, cutShort, subject } = table;
  const list = lists[filter];
  const asked = wanted ? list.findIndex((peak) => isNamedBy(peak, wanted)) : -1;
  const hasTwoEnds = ({ left, right }: Pair): boolean => !subject.system.theory.equal(left, right);
  const telling = list.indexOf(lists.owed[0] ?? lists.apart[0] ?? lists.prime.find(hasTwoEnds));
  const index = [asked, telling, list.findIndex(hasTwoEnds)].find((i) => i >= 0) ?? 0;
  return {
    kind: subject.peaks.kind,
    counts: Object.fromEntries(
      Object.entries(lists).map(([name, { length }]) => [name, length]),
    ) as Survey['counts'],
    stage,
    cutShort,
    hasRules: subject.items.some(({ kind }) => kind === 'rule' || 'order' in subject.peaks),
    selected: list[index] && { key: keyOf(list[index]), index },
  };
}

/** The peak that the last step deduced from, if it was a deduce. */
export function* justDeduced(session: Session): Task<PeakKey | undefined> {
  const { step } = session.run.head;
  return step?.inference.rule === 'deduce'
    ? yield* peakBehind(step, yield* subjectOf(session, 'run'))
    : undefined;
}

export function* rows(
  session: Session,
  { of, among, filter }: Listing,
  from: number,
  to: number,
): Task<{ from: number; rows: PeakRow[] }> {
  const table = yield* tableOf(session, of, among);
  while (table.stage !== 'done' && table.lists[filter].length < to) yield void table.survey.next();
  const found: PeakRow[] = [];
  for (const peak of table.lists[filter].slice(from, to)) {
    const { left, right } = tidyPeak(peak, table.subject.signature);
    found.push({
      key: keyOf(peak),
      at: session.problem.notation.words
        ? `letter ${peak.position.length + 1}`
        : excerpt(positionText(peak.position), 9),
      left: session.term(left, { limit: ROW_LIMIT }),
      right: session.term(right, { limit: ROW_LIMIT }),
      facts: filter === 'excluded' ? undefined : yield* table.facts(peak),
    });
  }
  return { from, rows: found };
}

export interface PeakDetail {
  readonly key: PeakKey;
  readonly pair: PrintedMessage;
  readonly facts?: PeakFacts;
  readonly drawn: Drawn;
  /** What the numbers in the picture stand for. */
  readonly legend: readonly ItemView[];
  readonly outcome: PrintedMessage;
  readonly standing: PrintedMessage;

  readonly unification: Printed<Unification>;
  readonly admission?: Printed<Admission>;
  readonly split?: Printed<Split>;
}

/** Nothing, if the state no longer has the peak. */
export function* detail(session: Session, of: Of, key: PeakKey): Task<PeakDetail | undefined> {
  const { notation } = session.problem;
  const subject = yield* subjectOf(session, of);
  const peak = peakOf(subject, key);
  if (!peak) return undefined;
  const facts = isAdmitted(subject, peak) ? yield* factsOf(subject, peak) : undefined;
  const { picture, folded, outcome, items } = yield* closedBySearch(
    subject.system,
    peakOfSteps(peak),
    notation,
  );

  const split =
    facts?.prime === false && subject.peaks.kind !== 'linear' && !peak.modulo
      ? splitPeak(subject, peakOfSteps(peak), notation)
      : undefined;
  return {
    key,
    pair: session.message([pairOf(peak)]),
    facts,
    drawn: { picture, folded },
    legend: items.slice(0, MAX_LEGEND).map((item) => itemView(session, item)),
    outcome: session.message([...overlapNote(peak, subject), ...outcome]),
    standing: session.message(facts ? yield* standingOf(subject, peak, facts) : []),

    // A word hides its variable, and that is what unification binds.
    unification: printAll(unificationOf(peak, subject.signature), { ...notation, words: false }),
    admission: session.print(admissionOf(subject.peaks, peak)),
    split: session.print(split),
  };
}

export function* animation(session: Session, of: Of, key: PeakKey): Task<Animation | undefined> {
  const peak = peakOf(yield* subjectOf(session, of), key);
  const { notation } = session.problem;
  return peak && (peak.modulo ? stepsAnimation(stepsOf(peak), notation) : peakAnimation(peak, notation));
}

export function* deduce(session: Session, key: PeakKey, grain: Grain): Task<void> {
  const peak = peakOf(yield* subjectOf(session, 'run'), key);
  if (!peak) throw new Refused(msg`This state no longer has that peak.`);
  yield* conclude(session, [apply(session, deducingPeak(peak))], grain);
}

/** Each owed pair once, as far as the calculus can deduce it. */
export function* deduceOwed(session: Session, among: readonly number[], grain: Grain): Task<void> {
  const { run } = session;
  const table = new PeakTable(yield* subjectOf(session, 'run'), among);
  yield* table.survey;
  const steps: Step[] = [];
  const refusals: Refusal[] = [];
  const ac = table.subject.peaks.kind === 'ac' ? acOf(run.signature) : undefined;
  for (const peak of table.lists.owed) {
    const isThere = ({ after }: Step): boolean => ac!.isSameEquation(after!, peak);
    if (run.state.find('equation', peak) || (ac && steps.some(isThere))) continue;
    const step = run.apply(deducingPeak(tidyPeak(peak, run.signature)));
    if (step instanceof Refusal) refusals.push(step);
    else steps.push(step);
    yield;
  }
  if (steps.length === 0)
    throw refusals.length > 0
      ? refused(session, wordRefusal(refusals[0]))
      : new Refused(msg`None of the listed pairs is owed.`);
  const more = table.cutShort
    ? msg` There were too many peaks to look at them all, so more may be owed.`
    : [];
  const left =
    refusals.length > 0
      ? msg` That leaves ${counted(refusals.length, 'peak')}. ${wordRefusal(refusals[0]).reason}`
      : [];
  yield* conclude(session, steps, grain, [...left, ...more]);
}
