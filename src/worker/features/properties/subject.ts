import { askedRules, type AskedRules, rulesAsWritten } from '../../../core/questions/properties.ts';
import type { Session } from '../../session/session.ts';
import type { RuleSource } from './view.ts';

export const BUDGETS = { quick: { effort: 2, timeout: 4 }, hard: { effort: 4, timeout: 60 } };

export function askedRulesOf({ problem, run }: Session, source: RuleSource): AskedRules {
  return source === 'input' ? rulesAsWritten(problem) : askedRules(run.state.items(), run.setting.order.spec);
}
