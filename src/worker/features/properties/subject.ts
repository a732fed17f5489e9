import type { RuleSource } from './view.ts';
import { type AskedRules, askedRules } from '../../../core/questions/properties.ts';
import { itemsAsWritten } from '../../../core/search/peaks/subject.ts';
import type { Session } from '../../session/session.ts';

export const BUDGETS = { quick: { effort: 2, timeout: 4 }, hard: { effort: 4, timeout: 60 } };

export function askedRulesOf({ problem, run }: Session, source: RuleSource): AskedRules {
  return source === 'input'
    ? askedRules(itemsAsWritten(problem), problem.order)
    : askedRules(run.state.items(), run.setting.order.spec);
}
