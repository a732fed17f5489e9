import { canonicity } from '../../../core/explain/canonical/canonical.ts';
import type { Marking } from '../../../core/formats/print/print.ts';
import type { PrintedMessage } from '../../../core/formats/print/printed.ts';
import { writeOrder } from '../../../core/formats/syntax/order-text.ts';
import { verdictOf } from '../../../core/kernel/verdict.ts';
import type { Item } from '../../../core/rewriting/item.ts';
import type { RewriteStep } from '../../../core/rewriting/step.ts';
import type { Change, Stage } from '../../../core/search/canonical/interreduce.ts';
import { offencesOf, type Offence } from '../../../core/search/canonical/reduced.ts';
import {
  currentSubject,
  flawOf,
  isOrdered,
  reduce,
  typedSubject,
  type CanonicalSubject,
} from '../../../core/search/canonical/subject.ts';
import type { Task } from '../../../core/support/task.ts';
import { equal } from '../../../core/terms/term.ts';
import { nameOf, shown } from '../../../core/wording/item.ts';
import { listed, msg, related, type Message } from '../../../core/wording/message.ts';
import { Refused, type Session } from '../../session/session.ts';
import { itemView, type ItemView } from '../board/item-view.ts';

/** The rules on the board, or the problem as it was typed. */
export type SystemSource = 'state' | 'typed';

export interface RuleRow {
  readonly item: ItemView;
  readonly dropped?: boolean;
  readonly note?: PrintedMessage;
}

/** The first rows of a list, and its length. */
export interface RuleRows {
  readonly rows: readonly RuleRow[];
  readonly count: number;
}

export interface StageView extends RuleRows {
  readonly name: Stage['name'] | 'start';
  readonly changed: number;
}

export interface InterreductionView {
  /** The order, if the system has equations. */
  readonly order?: string;
  /** From the system itself to the result. Only the first, if the transformation gave up. */
  readonly stages: readonly StageView[];
  readonly note: PrintedMessage;
  readonly warning: boolean;
}

const MAX_OFFENCES = 3;
const MAX_ROWS = 100;
const MAX_NAMED = 5;

export function* reducedness(
  session: Session,
  source: SystemSource,
): Task<{ left: RuleRows; right: RuleRows }> {
  const { left, right } = yield* offencesOf(rulesOf(yield* subjectOf(session, source)));
  const rows = (offences: readonly Offence[], side: 'left' | 'right'): RuleRows => ({
    count: offences.length,
    rows: offences.slice(0, MAX_OFFENCES).map(({ rule, step }) => ({
      item: itemView(session, rule, { [side]: [redexOf(step)] }),
      note: session.message(
        msg`${step.by.item === rule ? 'the rule itself' : msg`${nameOf(step.by.item)}, ${shown(step.by.item)},`} applies here`,
      ),
    })),
  });
  return { left: rows(left, 'left'), right: rows(right, 'right') };
}

export function* canonical(
  session: Session,
  source: SystemSource,
): Task<{ answer: 'yes' | 'no' | 'unknown'; reason: PrintedMessage }> {
  const subject = yield* subjectOf(session, source);
  const rules = rulesOf(subject);
  const { left, right } = yield* offencesOf(rules);
  const settled =
    source === 'state' && session.run.state.equationCount === 0 && left.length + right.length === 0;
  if (settled && (yield* verdictOf(session.fairness, { enough: 1 })).status === 'complete')
    return { answer: 'yes', reason: ['Reduced, and complete by the verdict on this run.'] };
  const { answer, reason } = yield* canonicity(rules, subject.order);
  const apart = source === 'state' ? session.run.state.equationCount > 0 : isOrdered(subject);
  return {
    answer,
    reason: session.message(
      apart ? msg`This speaks of the rules alone, without the equations. ${reason}` : reason,
    ),
  };
}

export function* interreduction(session: Session, source: SystemSource): Task<InterreductionView> {
  const subject = yield* subjectOf(session, source);
  const result = yield* reduce(subject);
  const start = subject.items.map((item): Change => ({ kind: 'kept', before: item, after: item }));
  const stages = [{ name: 'start' as const, changes: start }, ...('gaveUp' in result ? [] : result.stages)];
  return {
    order: isOrdered(subject) ? writeOrder(subject.order!.spec) : undefined,
    stages: stages.map(({ name, changes }) => {
      const changed = changes.filter(({ kind }) => kind !== 'kept');
      const all =
        changes.length <= MAX_ROWS ? changes : [...changed, ...changes.filter(({ kind }) => kind === 'kept')];
      const rows = all.slice(0, MAX_ROWS).map((change) => rowOf(session, change));
      return { name, rows, count: changes.length, changed: changed.length };
    }),
    note: session.message('gaveUp' in result ? result.gaveUp : result.note),
    warning: 'gaveUp' in result || (!result.equivalent && !isOrdered(subject)),
  };
}

function* subjectOf(session: Session, source: SystemSource): Task<CanonicalSubject> {
  const subject = source === 'state' ? currentSubject(session.run) : yield* typedSubject(session.problem);
  const flaw = flawOf(subject);
  if (flaw) throw new Refused(flaw.reason);
  return subject;
}

function rulesOf({ items }: CanonicalSubject): Item[] {
  return items.filter(({ kind }) => kind === 'rule');
}

function rowOf(session: Session, change: Change): RuleRow {
  const { before } = change;
  const row = (item: ItemView, note: Message): RuleRow => ({
    item,
    dropped: !change.after,
    note: session.message(note),
  });
  const since = (item: Item): ItemView => {
    const marks = (side: 'left' | 'right'): Marking[] =>
      equal(item[side], before[side]) ? [] : [{ position: [], mark: 'changed' }];
    return itemView(session, item, { left: marks('left'), right: marks('right') });
  };
  const was = (item: Item): Message => (item === before ? [] : msg`was ${shown(before)}; now `);
  switch (change.kind) {
    case 'kept':
      return { item: itemView(session, before) };
    case 'undecided':
      return row(
        itemView(session, before),
        msg`kept: the search for a more general oriented instance gave up`,
      );
    case 'oriented':
      return row(itemView(session, change.after!), msg`an equation that the order orients`);
    case 'normalised': {
      const ids = change.used
        .map(({ id }) => id)
        .sort((a, b) => a - b)
        .map(String);
      const named = ids.length > MAX_NAMED ? [...ids.slice(0, MAX_NAMED), 'others'] : ids;
      const old = before.kind === 'rule' ? [before.right] : shown(before);
      return row(
        since(change.after!),
        msg`from ${old}, by rule${ids.length > 1 ? 's' : ''} ${listed(named)}`,
      );
    }
    case 'variant':
      return row(since(change.normalised), msg`${was(change.normalised)}a variant of ${nameOf(change.of)}`);
    case 'trivial':
      return row(since(change.normalised), msg`${was(change.normalised)}both sides are the same`);
    case 'reducible': {
      const { step, instance } = change;
      const by = related(instance.left, '→', instance.right);
      const note =
        instance === step.by
          ? msg`${nameOf(step.by.item)}, ${by}, applies here`
          : msg`${by}, an instance of ${nameOf(step.by.item)}, applies here`;
      return row(itemView(session, before, { left: [redexOf(step)] }), note);
    }
  }
}

function redexOf({ position }: RewriteStep): Marking {
  return { position, mark: 'inner' };
}
