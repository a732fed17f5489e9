import { PICTURE_LIMIT, redexMark } from '../../../core/explain/peaks/pictures.ts';
import { ReductionGraph } from '../../../core/explain/peaks/reducts.ts';
import { wordRewritten } from '../../../core/explain/peaks/rewritten.ts';
import { readTerm } from '../../../core/formats/eqs/fragments.ts';
import type { PrintedTerm } from '../../../core/formats/print/printed.ts';
import type { RewriteStep } from '../../../core/rewriting/step.ts';
import {
  rewriteUnder,
  type ParallelStep,
  type ReductionStrategy,
} from '../../../core/rewriting/strategies.ts';
import type { Task } from '../../../core/support/task.ts';
import { replaceAt, ROOT } from '../../../core/terms/position.ts';
import type { Term } from '../../../core/terms/term.ts';
import type { Session } from '../../session/session.ts';
import { itemView, type ItemView } from '../board/item-view.ts';
import { subjectOf, type Of } from '../peaks/subjects.ts';

/** A strategy, or the steps picked so far, each by its place among those of its term. */
type Choice = ReductionStrategy | readonly number[];

export interface StepsView {
  /** Each term with the redexes that come next marked, and the rules that led to it. */
  readonly rows: readonly { readonly term: PrintedTerm; readonly by: readonly number[] }[];
  readonly outcome: string;
  readonly isNormal: boolean;
  /** It was stopped only by the number of steps. */
  readonly hasMore: boolean;
  /** By hand: the steps from the last term. */
  readonly next: readonly { readonly source: PrintedTerm; readonly by: number }[];
}

const MAX_OFFERED = 30;
const MAX_RULES = 12;

/** The rules that the numbers on the arrows stand for, unless they are too many to list. */
export function* rules(session: Session, of: Of): Task<ItemView[]> {
  const { items } = yield* subjectOf(session, of);
  return items.length > MAX_RULES ? [] : items.map((item) => itemView(session, item));
}

export function* reduction(
  session: Session,
  of: Of,
  text: string,
  way: Choice,
  most: number,
): Task<StepsView> {
  const { system } = yield* subjectOf(session, of);
  const { notation } = session.problem;
  const start = readTerm(text, session.problem);
  const marked = (term: Term, redexes: ParallelStep['redexes'] = []): PrintedTerm =>
    session.term(
      redexes.reduce((whole, { position, step }) => replaceAt(whole, position, step.source), term),
      {
        limit: 2 * PICTURE_LIMIT,
        marks: redexes.map(({ position, step }) =>
          redexMark({ ...step, position: [...position, ...step.position] }, 'inner', notation),
        ),
      },
    );
  const rowsOf = (steps: readonly ParallelStep[]): StepsView['rows'] =>
    [start, ...steps.map(({ target }) => target)].map((term, i) => ({
      term: marked(term, steps[i]?.redexes),
      by: [...new Set(steps[i - 1]?.redexes.map(({ step }) => step.by.item.id))],
    }));
  if (typeof way === 'string') {
    const found = yield* rewriteUnder(system, start, way, most);
    return {
      rows: rowsOf(found.steps),
      outcome: wordRewritten(found),
      isNormal: found.end === 'normal',
      hasMore: found.end === 'steps',
      next: [],
    };
  }
  const stepsFrom = (term: Term): readonly RewriteStep[] => new ReductionGraph(system, term).stepsFrom(0);
  const steps: ParallelStep[] = [];
  let next = stepsFrom(start);
  for (const i of way) {
    const taken = next.at(i);
    if (!taken) break;
    steps.push({ target: taken.target, redexes: [{ position: ROOT, step: taken }] });
    next = stepsFrom(taken.target);
    yield;
  }
  return {
    rows: rowsOf(steps),
    outcome: next.length === 0 ? wordRewritten({ steps, end: 'normal' }) : 'Pick the next redex:',
    isNormal: next.length === 0,
    hasMore: false,
    next: next
      .slice(0, MAX_OFFERED)
      .map((step) => ({ source: marked(step.source, [{ position: ROOT, step }]), by: step.by.item.id })),
  };
}
