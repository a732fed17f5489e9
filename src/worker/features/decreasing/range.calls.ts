import { goesDown } from '../../../core/explain/decreasing/ground.ts';
import { greatestLabels, type Label, type Labelling } from '../../../core/explain/decreasing/labels.ts';
import { rangePicture } from '../../../core/explain/decreasing/picture.ts';
import { conversionThrough } from '../../../core/explain/decreasing/proof.ts';
import { explainReplacement, explainShape } from '../../../core/explain/decreasing/range-text.ts';
import { Range } from '../../../core/explain/decreasing/range.ts';
import { suggestConversion } from '../../../core/explain/decreasing/suggest.ts';
import { PICTURE_LIMIT, type Drawn } from '../../../core/explain/peaks/pictures.ts';
import type { PrintedMessage } from '../../../core/formats/print/printed.ts';
import { readChain } from '../../../core/formats/read.ts';
import { writeTerm } from '../../../core/formats/write.ts';
import type { Conversion } from '../../../core/rewriting/conversion.ts';
import { tidyPeak } from '../../../core/rewriting/peak-lists.ts';
import type { Task } from '../../../core/support/task.ts';
import { equal, type Term } from '../../../core/terms/term.ts';
import { msg, type Message } from '../../../core/wording/message.ts';
import { Refused, type Session } from '../../session/session.ts';
import { firstPeaks, remembered, timelineOf } from '../peaks/subjects.ts';

export interface RangeView {
  readonly drawn: Drawn;
  /** The greatest labels first, with those that the last replacement took out and put in. */
  readonly labels: readonly { readonly label: PrintedMessage; readonly change?: 'gone' | 'new' }[];
  readonly moreLabels: number;
  readonly labelling: Labelling;
  readonly event: PrintedMessage;
  readonly shape: PrintedMessage;
  readonly isValley: boolean;
  /** The highest peak that can be replaced. */
  readonly next?: number;
}

/** The conversion after some moves, and what the last of them did. */
interface Stage {
  readonly move?: number;
  readonly conversion: Conversion;
  readonly fresh: { readonly from: number; readonly count: number };
  readonly gone: readonly Label[];
  readonly event: Message;
}

const LABELS_SHOWN = 16;
const UNCHANGED = { fresh: { from: 0, count: 0 }, gone: [], event: [] };

export function* suggestion(session: Session): Task<string | undefined> {
  const { problem } = session;
  const range = yield* rangeOf(session);
  const peaks = (yield* firstPeaks(session)).filter(({ left, right }) => !equal(left, right));
  const peak = peaks.find((candidate) => goesDown(candidate, range.limit)) ?? peaks.at(0);
  const goals = problem.goals.filter(({ existential }) => existential.length === 0);
  const terms = yield* suggestConversion(
    range,
    yield* timelineOf(session),
    { goals: goals.slice(0, 1), input: problem.axioms },
    peak && tidyPeak(peak, problem.signature),
  );
  return terms?.map((term) => writeTerm(term, problem)).join(' = ');
}

/** The conversion through the typed terms, after the peaks with these numbers were replaced in turn. */
export function* view(session: Session, text: string, moves: readonly number[]): Task<RangeView> {
  const range = yield* rangeOf(session);
  const terms = readChain(text, session.problem);
  const { conversion, fresh, gone, event } = yield* stageAfter(session, text, terms, moves);
  const entries = [
    ...gone.map((label) => ({ label, change: 'gone' as const })),
    ...conversion.map((step, i) => ({
      label: range.label(step),
      change: fresh.from <= i && i < fresh.from + fresh.count ? ('new' as const) : undefined,
    })),
  ];
  const print = (label: Label): PrintedMessage => {
    const members = label.flatMap((term, i) => [
      ...(i > 0 ? [{ math: ', ' }] : []),
      session.term(term, { limit: PICTURE_LIMIT }),
    ]);
    return range.labelling === 'source' && label.length === 1
      ? members
      : [{ math: '{' }, ...members, { math: '}' }];
  };
  const next = yield* range.next(conversion);
  const labels = yield* greatestLabels(range.limit.setting.order, entries, LABELS_SHOWN);
  return {
    drawn: yield* rangePicture(range, terms[0], conversion, fresh, session.problem.notation),
    labels: labels.map(({ label, change }) => ({ label: print(label), change })),
    labelling: range.labelling,
    moreLabels: entries.length - labels.length,
    event: session.message(event),
    shape: session.message(explainShape(range, conversion, next === undefined)),
    isValley: range.isValley(conversion),
    next,
  };
}

function* rangeOf(session: Session): Task<Range> {
  return new Range(yield* session.fairness.indexed(), yield* timelineOf(session));
}

/** The stages of the last call are kept, so that each further move costs one replacement. */
function* stageAfter(
  session: Session,
  text: string,
  terms: readonly Term[],
  moves: readonly number[],
): Task<Stage> {
  const range = yield* rangeOf(session);
  const last = yield* remembered(session, 'range', text, (): { stages: Stage[] } => ({ stages: [] }));
  const stages = [...last.stages];
  if (stages.length === 0) {
    const found = yield* conversionThrough(terms, range.limit, yield* timelineOf(session));
    if ('left' in found)
      throw new Refused(
        msg`No conversion between ${found.left} and ${found.right} was found: no join, and no step of an equation.`,
      );
    stages.push({ ...UNCHANGED, conversion: found });
  }
  for (const [i, move] of moves.entries()) {
    if (stages[i + 1]?.move === move) continue;
    const { conversion } = stages[i];
    const replacement = range.peaks(conversion).includes(move)
      ? yield* range.replace(conversion, move)
      : undefined;
    const event = replacement ? explainReplacement(replacement, session.run.signature) : [];
    const change = replacement?.conversion && {
      conversion: replacement.conversion,
      fresh: { from: move - 1, count: replacement.conversion.length - conversion.length + 2 },
      gone: replacement.diagram.peakLabels,
    };
    stages.splice(i + 1, Infinity, { ...UNCHANGED, conversion, ...change, move, event });
  }
  last.stages = stages;
  return stages[moves.length];
}
