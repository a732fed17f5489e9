import { redexMark } from '../../core/analysis/peaks/pictures.ts';
import type { PrintedMessage, PrintedTerm } from '../../core/formats/printed.ts';
import { readTerm } from '../../core/formats/read.ts';
import { isDerived, sideOf, type Side } from '../../core/kernel/inference.ts';
import { nameOf, type Item } from '../../core/rewriting/item.ts';
import { normalForm, reduction } from '../../core/rewriting/normal-form.ts';
import type { RewriteStep } from '../../core/rewriting/step.ts';
import { choicesFor } from '../../core/search/choices.ts';
import type { Task } from '../../core/support/task.ts';
import { listed, msg } from '../../core/terms/message.ts';
import { indexOf, positionOf } from '../../core/terms/position.ts';
import { subterms } from '../../core/terms/term.ts';
import type { Session } from '../session.ts';

export interface Row {
  readonly id: number;
  readonly kind: Item['kind'];
  readonly left: PrintedTerm;
  readonly right: PrintedTerm;
  /** Where it came from, in a word or two. */
  readonly origin: string;
  /** The last action made or changed it. */
  readonly fresh: boolean;
}

export interface List {
  readonly count: number;
  /** The index of the first of `rows`. */
  readonly from: number;
  readonly rows: readonly Row[];
  /** The index of the item to keep in sight. */
  readonly focus: number;
}

type Window = readonly [from: number, to: number];

/** Both lists at once, so that an item is never seen in both or in neither; and what is left of a selection. */
export function lists(
  session: Session,
  windows: Record<Item['kind'], Window>,
  selection: readonly number[],
): Record<Item['kind'], List> & { selection: number[] } {
  const { step } = session.run.head;
  const made = (step?.mergedWith ?? step?.after)?.id;
  const fresh = new Set([made, ...(session.notice?.tone === 'step' ? session.notice.items : [])]);
  const items = session.run.state.items();
  const list = (kind: Item['kind']): List => {
    const all = items.filter((item) => item.kind === kind);
    const [start, end] = windows[kind];
    const from = Math.max(0, Math.min(start, all.length - (end - start)));
    const rows = all.slice(from, end).map((item) => rowOf(session, item, fresh.has(item.id)));
    return { count: all.length, from, rows, focus: all.findLastIndex(({ id }) => fresh.has(id)) };
  };
  return {
    equation: list('equation'),
    rule: list('rule'),
    selection: selection.filter((id) => session.run.state.item(id)),
  };
}

/** The ids of one list, for selecting by keyboard beyond the rows in sight. */
export function ids({ run }: Session, kind: Item['kind']): number[] {
  return run.state.items().flatMap((item) => (item.kind === kind ? item.id : []));
}

/** The position of a subterm of an item, and what rewrites it. */
export function subterm(session: Session, id: number, side: Side, node: number): PrintedMessage {
  const item = session.item(id);
  const term = subterms(item[side])[node];
  if (!term) return [];
  const here = choicesFor(session.run, item, [side]).filter(
    ({ step, refusal }) => !refusal && indexOf(item[side], step.position) === node,
  );
  const names = [...new Set(here.map(({ step }) => nameOf(step.by.item)))];
  const fate = term.isVariable
    ? msg`a variable`
    : names.length > 0
      ? msg`rewritten by ${listed(names.slice(0, 4))}`
      : msg`nothing rewrites it here`;
  return session.message(msg`Position ${{ position: positionOf(item[side], node) }}: ${fate}`);
}

export interface Normalization {
  readonly start: PrintedTerm;
  /** The first steps. The redex of the next step is marked in each term. */
  readonly steps: readonly { readonly by: number; readonly term: PrintedTerm }[];
  /** Present if `steps` does not get there. */
  readonly normalForm?: PrintedTerm;
}

const STEPS_SHOWN = 12;

export function* normalize(session: Session, text: string): Task<Normalization> {
  const term = readTerm(text, session.problem);
  const { system } = session.fairness.limit;
  const steps: RewriteStep[] = [];
  for (const step of reduction(system, term)) if (steps.push(step) > STEPS_SHOWN) break;
  const print = (i: number): PrintedTerm => {
    const next = steps[i];
    const marks = next ? [redexMark(next, 'inner', session.problem.notation)] : [];
    return session.term(i === 0 ? term : steps[i - 1].target, { marks });
  };
  return {
    start: print(0),
    steps: steps.slice(0, STEPS_SHOWN).map((step, i) => ({ by: step.by.item.id, term: print(i + 1) })),
    normalForm: steps.length > STEPS_SHOWN ? session.term(yield* normalForm(system, term)) : undefined,
  };
}

function rowOf(session: Session, item: Item, fresh: boolean): Row {
  const { step } = session.run.head;
  const side = (which: Side): PrintedTerm => {
    const rewrite = step?.after === item && sideOf(step.inference) === which ? step.rewrites[0] : undefined;
    const pattern = session.problem.notation.words ? rewrite?.by.right : undefined;
    return session.term(item[which], {
      marks: rewrite && [{ position: rewrite.position, mark: 'changed', pattern }],
    });
  };
  return {
    id: item.id,
    kind: item.kind,
    left: side('left'),
    right: side('right'),
    origin: originOf(item),
    fresh,
  };
}

function originOf(item: Item): string {
  let first = item;
  let rewritten = false;
  for (; isDerived(first) && first.origin.before; first = first.origin.before)
    rewritten ||= first.origin.rewrites.length > 0;
  if (!isDerived(first)) return rewritten ? 'given, rewritten' : 'given';
  const [inner, outer] = first.origin.rewrites.map(({ by }) => by.item.id);
  return inner === outer ? `from ${inner} with itself` : `from ${inner} and ${outer}`;
}
