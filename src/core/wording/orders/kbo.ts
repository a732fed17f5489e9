import { weightOfRoot } from '../../orders/kbo.ts';
import type { Order } from '../../orders/order.ts';
import { Precedence } from '../../orders/precedence.ts';
import type { KboSpec } from '../../orders/spec.ts';
import { equal, sameRoot, subterms, type Term, variable, variableCounts } from '../../terms/term.ts';
import { msg, related } from '../message.ts';
import {
  type Case,
  describeSymbols,
  type Explanation,
  hopeless,
  numberRow,
  times,
  withCause,
} from './explanation.ts';

export function explainKbo(spec: KboSpec, { greater }: Order, s: Term, t: Term): Explanation {
  const precedence = new Precedence(spec.precedence);
  const weightOf = (term: Term): number => subterms(term).reduce((sum, u) => sum + weightOfRoot(spec, u), 0);

  function analyse(s: Term, t: Term): Case {
    const obvious = hopeless(s, t);
    if (obvious) return { because: obvious };
    const counts = variableCounts(s);
    for (const [name, count] of variableCounts(t))
      if (count > counts.get(name)!)
        return {
          because: msg`${variable(name)} occurs ${times(count)} in ${t} but only ${times(counts.get(name)!)} in ${s}, and KBO never lets a variable multiply.`,
        };
    const [v, w] = [weightOf(s), weightOf(t)];
    if (v < w) return { because: msg`${s} weighs only ${v}, while ${t} weighs ${w}.` };
    const variables = t.ground ? '' : ', and no variable occurs more often on the right';
    if (v > w) return { because: msg`${s} weighs ${v}, while ${t} weighs only ${w}${variables}.` };
    const tie = msg`${s} and ${t} both weigh ${v}`;
    if (t.isVariable)
      return {
        because: msg`${tie}, and the first is the second under symbols of weight 0, which makes it greater.`,
      };
    if (!sameRoot(s, t))
      return {
        because: msg`${tie}, so their first symbols decide: ${describeSymbols(precedence, s.name, t.name)}.`,
      };
    const i = s.args.findIndex((arg, k) => !equal(arg, t.args[k]));
    const [a, b] = [s.args[i], t.args[i]];
    const outcome = greater(a, b) ? related(a, '>', b) : msg`${a} is not greater than ${b}`;
    return {
      because: msg`${tie} and start with ${{ symbol: s.name }}, so the first arguments that differ decide: ${outcome}.`,
      blame: [a, b],
    };
  }

  function explain(left: Term, right: Term): Explanation {
    const holds = greater(left, right);
    const first = analyse(left, right);
    const [onLeft, onRight] = [variableCounts(left), variableCounts(right)];
    return {
      left,
      right,
      holds,
      because: holds ? first.because : withCause(first, analyse),
      table: [
        numberRow(msg`weight`, weightOf(left), weightOf(right)),
        ...[...new Set([...onLeft.keys(), ...onRight.keys()])].map((name) =>
          numberRow(msg`occurrences of ${variable(name)}`, onLeft.get(name) ?? 0, onRight.get(name) ?? 0),
        ),
      ],
      premises: () => (first.blame ? [explain(...first.blame)] : []),
    };
  }

  return explain(s, t);
}
