import type { TerminationOrder } from '../../kernel/termination/order.ts';
import type { Term } from '../../terms/term.ts';
import { counted, msg, related } from '../message.ts';
import { type Explanation, hopeless, plainly } from './explanation.ts';

const MAX_SHOWN = 6;

export function explainTermination(
  rules: number,
  { isRule, search }: TerminationOrder,
  s: Term,
  t: Term,
): Explanation {
  const never = hopeless(s, t);
  if (never) return plainly(s, t, false, never);
  const system =
    rules === 1
      ? 'the one rule that was proved to terminate'
      : `the ${counted(rules, 'rule')} that were proved to terminate together`;
  if (isRule(s, t))
    return plainly(s, t, true, msg`${related(s, '→', t)} is ${rules === 1 ? '' : 'among '}${system}.`);
  const reducts = search(s, t);
  if (!reducts.get(t)) {
    const found = reducts.found.length - 1;
    const outcome =
      found === 0
        ? msg`${s} is a normal form`
        : msg`${s} has ${counted(found, 'reduct')}, and does not reach ${t}`;
    return plainly(s, t, false, msg`The order is rewriting with ${system}; ${outcome}.`);
  }
  const steps = reducts.pathTo(t);
  const way =
    steps.length >= MAX_SHOWN
      ? msg`${s} rewrites to ${t} in ${steps.length} steps`
      : [s, ...steps.flatMap(({ target }) => [' → ', target])];
  return plainly(s, t, true, msg`With ${system}, ${way}.`);
}
