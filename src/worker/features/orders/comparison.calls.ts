import type { PrintedTerm } from '../../../core/formats/print/printed.ts';
import { readTerm } from '../../../core/formats/read.ts';
import { orderPhrase } from '../../../core/formats/syntax/order-phrase.ts';
import { compare, type Comparison } from '../../../core/orders/order.ts';
import { FAMILIES } from '../../../core/orders/spec.ts';
import type { Item } from '../../../core/rewriting/item.ts';
import { settingWith } from '../../../core/search/orders/orienting.ts';
import type { Task } from '../../../core/support/task.ts';
import { mirror, type Pair } from '../../../core/terms/term.ts';
import { nameOf } from '../../../core/wording/item.ts';
import { RefusalText } from '../../../core/wording/kernel/refusal.ts';
import { msg, related } from '../../../core/wording/message.ts';
import { explainComparison } from '../../../core/wording/orders/comparison.ts';
import type { Explanation } from '../../../core/wording/orders/explanation.ts';
import { neverGreater } from '../../../core/wording/orientation.ts';
import type { Printed } from '../../session/printing.ts';
import { Refused, type Session } from '../../session/session.ts';

/** An item's id, or two typed terms. Without either, the first equation or rule. */
export type ComparedTerms = number | readonly [string, string] | undefined;

export interface ComparisonView {
  /** "rule 3", unless the terms were typed. */
  readonly item?: string;
  readonly left: PrintedTerm;
  readonly right: PrintedTerm;
  readonly result: Comparison;
  /** From left to right, and from right to left: whether a glance leaves it open that some order has it. */
  readonly conceivable: readonly [boolean, boolean];
}

export type ExplanationView = Printed<Omit<Explanation, 'premises'>> & { readonly premises: number };

function pairOf(session: Session, subject: ComparedTerms): Item | Pair | undefined {
  if (typeof subject === 'object')
    return { left: readTerm(subject[0], session.problem), right: readTerm(subject[1], session.problem) };
  const { state } = session.run;
  return (
    (subject === undefined ? undefined : state.item(subject)) ?? state.equations()[0] ?? state.rules()[0]
  );
}

function directed(session: Session, subject: ComparedTerms, reversed: boolean): Pair {
  const pair = pairOf(session, subject);
  if (!pair) throw new Refused(msg`There is nothing to compare.`);
  return reversed ? mirror(pair) : pair;
}

export function comparison(session: Session, subject: ComparedTerms): ComparisonView | undefined {
  const pair = pairOf(session, subject);
  return (
    pair && {
      item: 'id' in pair ? nameOf(pair) : undefined,
      left: session.term(pair.left),
      right: session.term(pair.right),
      result: compare(session.run.setting.order, pair.left, pair.right),
      conceivable: [!neverGreater(pair), !neverGreater(mirror(pair))],
    }
  );
}

/** The comparison that `path` leads to, through the premises, counted from 0. */
export function explanation(
  session: Session,
  subject: ComparedTerms,
  reversed: boolean,
  path: readonly number[],
): ExplanationView | undefined {
  const { left, right } = directed(session, subject, reversed);
  const found = path.reduce<Explanation | undefined>(
    (parent, i) => parent?.premises()[i],
    explainComparison(session.run.setting.order, left, right),
  );
  return found && session.print({ ...found, premises: found.premises().length });
}

/** Changes the order as little as it takes to make the comparison hold. A family of terms that the user chose is kept. */
export function* makeGreater(session: Session, subject: ComparedTerms, reversed: boolean): Task<void> {
  const { run } = session;
  const { autoOrder, order } = run.setting;
  const pair = directed(session, subject, reversed);
  const family = FAMILIES.find((kind) => kind === order.spec.kind);
  const setting = yield* settingWith(run, pair, autoOrder ?? { kind: 'auto', family });
  if (setting instanceof RefusalText) throw new Refused(setting);
  const refusal = run.change({ ...setting, autoOrder });
  if (refusal) throw new Refused(refusal);
  session.say(
    'info',
    msg`The order is now ${orderPhrase(setting.order.spec)}, which has ${related(pair.left, '>', pair.right)}.`,
  );
}
