import { itemsAsWritten } from '../../../core/search/peaks/subject.ts';
import type { OrderSpec } from '../../../core/orders/spec.ts';
import type { Item } from '../../../core/rewriting/item.ts';
import { counted, msg, type Message } from '../../../core/wording/message.ts';
import type { Source } from './view.ts';
import type { Session } from '../../session/session.ts';

export const BUDGETS = { quick: { effort: 2, seconds: 4 }, hard: { effort: 4, seconds: 60 } };

/** What termination and confluence are asked of. */
interface Rules {
  readonly rules: readonly Item[];
  /** How many equations stand beside the rules, and take no part. */
  readonly equations: number;
  /** An order that may orient the rules. */
  readonly hint?: OrderSpec;
}

export function rulesOf({ problem, run }: Session, source: Source): Rules {
  const items = source === 'input' ? itemsAsWritten(problem) : run.state.items();
  const spec = source === 'input' ? problem.order : run.setting.order.spec;
  const rules = items.filter(({ kind }) => kind === 'rule');
  return { rules, equations: items.length - rules.length, hint: spec?.kind === 'auto' ? undefined : spec };
}

export function outOfTime(seconds: number): Message {
  return msg`Neither a proof nor a counterexample was found in ${counted(seconds, 'second')}. Either may still exist.`;
}
