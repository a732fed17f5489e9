import type { GroundOrder } from '../../orders/ground.ts';
import { equal, type Term } from '../../terms/term.ts';
import { counted, msg } from '../message.ts';
import { type Explanation, numberRow, plainly } from './explanation.ts';
import { explainPathOrder } from './path-order.ts';

export function explainGround({ normalized, tieBreak }: GroundOrder, s: Term, t: Term): Explanation {
  const [a, b] = [normalized(s), normalized(t)];
  if (!equal(a.normalForm, b.normalForm)) {
    const because = msg`The order compares only terms with the same normal form, but these have ${a.normalForm} and ${b.normalForm}.`;
    return plainly(s, t, false, because);
  }
  const table = [numberRow(msg`steps to ${a.normalForm}`, a.steps, b.steps)];
  if (a.steps !== b.steps) {
    const because = msg`${s} reaches the normal form ${a.normalForm} in ${counted(a.steps, 'step')} and ${t} in ${b.steps}, and the term that needs more is the greater.`;
    return plainly(s, t, a.steps > b.steps, because, table);
  }
  const tie = explainPathOrder(tieBreak, s, t);
  const because = msg`Both reach ${a.normalForm} in ${counted(a.steps, 'step')}, so LPO breaks the tie. ${tie.because}`;
  return { ...tie, because, table };
}
