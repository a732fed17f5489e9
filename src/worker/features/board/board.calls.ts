import { asPolynomials } from '../../../core/explain/board/polynomials.ts';
import { isTypedRule } from '../../../core/explain/board/typed-rules.ts';
import type { PrintedPattern } from '../../../core/explain/infinite/print.ts';
import type { PrintedTerm } from '../../../core/formats/print/printed.ts';
import { hasGivenTheory } from '../../../core/formats/syntax/ac.ts';
import { knownTheories } from '../../../core/formats/syntax/known-theories.ts';
import { CALCULUS } from '../../../core/kernel/calculi.ts';
import { isDerived } from '../../../core/kernel/inference.ts';
import type { Run } from '../../../core/kernel/run.ts';
import { BY_AC, readings, type Item, type Reading } from '../../../core/rewriting/item.ts';
import { stepBetween } from '../../../core/rewriting/step.ts';
import { equal } from '../../../core/terms/term.ts';
import { counted } from '../../../core/wording/message.ts';
import type { Session } from '../../session/session.ts';
import { changeMarks } from './item-view.ts';

export interface BoardRow {
  readonly id: number;
  readonly kind: Item['kind'];
  readonly left: PrintedTerm;
  readonly right: PrintedTerm;
  /** Where it came from, in a word or two. */
  readonly origin: string;
  /** The last action made or changed it. */
  readonly fresh: boolean;
  /** The row stands for all members of this family, of which it is the first. */
  readonly family?: PrintedPattern;
  /** What stands in the place of the terms: two polynomials, or the name of the built-in rules that the row stands for. */
  readonly polynomials?: readonly string[];
  readonly theory?: string;
}

export interface List {
  readonly count: number;
  /** By index: those asked for, and those around the focus, to which the list is about to scroll. */
  readonly rows: ReadonlyMap<number, BoardRow>;
  /** The index of the item to keep in sight. */
  readonly focus: number;
  /** What folding gathers or abbreviates in this list, if anything. */
  readonly folds?: 'families' | 'the theory';
}

/** More rows than a screen shows. */
const NEAR = 24;
/** A list of up to so many rows is sent whole. */
const SHORT = 60;

/** So many equations are tried for making another one redundant. */
const OLDEST = 12;

/** A family's row gives the numbers of so many members. */
const NAMED = 3;

type Window = readonly [from: number, to: number];

/** Both lists at once, so that an item is never seen in both or in neither. */
export function lists(
  session: Session,
  windows: Record<Item['kind'], Window>,
  unfolded = false,
): Record<Item['kind'], List> {
  const { step } = session.run.head;
  const made = (step?.mergedWith ?? step?.after)?.id;
  const fresh = new Set([made, ...(session.notice?.tone === 'step' ? session.notice.items : [])]);
  const { items, members } = folded(session, unfolded);
  const list = (kind: Item['kind']): List => {
    const all = items.filter((item) => item.kind === kind);
    const [start, end] = windows[kind];
    const from = Math.max(0, Math.min(start, all.length - (end - start)));
    const focus = all.findLastIndex(({ id }) => fresh.has(id));
    const others =
      kind === 'equation' && CALCULUS[session.run.setting.calculus].orderedRewriting
        ? all.slice(0, OLDEST).flatMap(readings)
        : [];
    const rows = new Map<number, BoardRow>();
    for (const [i, item] of all.entries())
      if (
        all.length <= SHORT ||
        (from <= i && i < end) ||
        (focus >= 0 && Math.abs(i - focus) <= NEAR && (focus < from || focus >= end))
      )
        rows.set(i, {
          ...rowOf(session, item, fresh.has(item.id), others),
          ...familyRow(session, members.get(item)),
          ...(!unfolded && { polynomials: members.has(item) ? undefined : asPolynomials(item, session.run) }),
        });
    return {
      count: all.length,
      rows,
      focus,
      folds:
        kind === 'equation'
          ? undefined
          : all.some((rule) => session.limit?.familyOf(rule))
            ? 'families'
            : all.some((rule) => isBuiltIn(rule, session.run))
              ? 'the theory'
              : undefined,
    };
  };
  return {
    equation: list('equation'),
    rule: list('rule'),
  };
}

/** The items with only the first member of each proved family and of the built-in rules, and under each such member all that it stands for. */
function folded({ run, limit }: Session, unfolded: boolean): { items: Item[]; members: Map<Item, Item[]> } {
  const families = new Map<PrintedPattern | Run, Item[]>();
  const items = run.state.items().filter((item) => {
    const family =
      item.kind === 'rule' && !unfolded ? (isBuiltIn(item, run) ? run : limit?.familyOf(item)) : undefined;
    if (family && !families.has(family)) families.set(family, []);
    return !family || families.get(family)!.push(item) === 1;
  });
  return { items, members: new Map([...families.values()].map((all) => [all[0], all])) };
}

function isBuiltIn({ builtIn }: Item, { setting }: Run): boolean {
  return builtIn === true && CALCULUS[setting.calculus].normalizes === true;
}

function familyRow({ limit, problem }: Session, members: readonly Item[] | undefined): Partial<BoardRow> {
  if (!members) return {};
  if (!limit) {
    const names = hasGivenTheory(problem)
      ? ['the given theory']
      : knownTheories(problem.axioms, problem.signature).map(({ name }) => name);
    return {
      theory: `${counted(members.length, 'rule')} for ${[...new Set(names)].join(' and ')}`,
      origin: 'built in',
    };
  }
  const numbers = members.slice(0, NAMED).map(({ id }) => id);
  return { family: limit.familyOf(members[0]), origin: `${numbers.join(', ')}, …` };
}

/** What is left of a selection. */
export function present({ run }: Session, selection: readonly number[]): number[] {
  return selection.filter((id) => run.state.item(id));
}

/** The ids of one list, for selecting by keyboard beyond the rows in sight. */
export function ids(session: Session, kind: Item['kind'], unfolded = false): number[] {
  return folded(session, unfolded).items.flatMap((item) => (item.kind === kind ? item.id : []));
}

function rowOf(session: Session, item: Item, fresh: boolean, others: readonly Reading[]): BoardRow {
  const { step } = session.run.head;
  const marks = step?.after === item ? changeMarks(session, step) : {};
  return {
    id: item.id,
    kind: item.kind,
    left: session.term(item.left, { marks: marks.left }),
    right: session.term(item.right, { marks: marks.right }),
    origin:
      subsumed(item, others) ?? (isTypedRule(session.problem, item) ? 'typed as a rule' : originOf(item)),
    fresh,
  };
}

/** KBo has no inference that removes an instance of another equation, so the board says what it is. */
function subsumed(item: Item, others: readonly Reading[]): string | undefined {
  if (others.length === 0 || equal(item.left, item.right)) return undefined;
  const step = stepBetween(item.left, item.right, () => others.filter((by) => by.item !== item));
  return step && `one step of ${step.by.item.id}`;
}

function originOf(item: Item): string {
  let first = item;
  let rewritten = false;
  for (; isDerived(first) && first.origin.before; first = first.origin.before)
    rewritten ||= first.origin.rewrites.length > 0;
  if (!isDerived(first)) return rewritten ? 'given, rewritten' : 'given';
  const [inner, outer] = first.origin.rewrites.map(({ by }) => by.item.id);
  if (inner === BY_AC) return `cliff of ${outer}`;
  return inner === outer ? `from ${inner} with itself` : `from ${inner} and ${outer}`;
}
