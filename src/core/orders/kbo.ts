import { msg, related } from '../wording/message.ts';
import {
  equal,
  sameRoot,
  subterms,
  variable,
  variableCounts,
  type Signature,
  type Term,
} from '../terms/term.ts';
import { hopeless, numberRow, times, withCause, type Case } from './explanation.ts';
import { InadmissibleOrder, requireNatural } from './inadmissible.ts';
import type { Explanation, Order } from './order.ts';
import { Precedence } from './precedence.ts';
import type { KboSpec } from './spec.ts';

/** The Knuth-Bendix order. */
export function kbo(spec: KboSpec, signature: Signature): Order {
  const precedence = new Precedence(spec.precedence);
  requireAdmissible(spec, precedence, signature);
  const weightOfRoot = (t: Term): number => (t.isVariable ? spec.w0 : (spec.weights.get(t.name) ?? 1));
  const weightOf = (term: Term): number => subterms(term).reduce((sum, t) => sum + weightOfRoot(t), 0);

  /** Linear time: the balances are kept up from the first difference back to the root. */
  function greater(s: Term, t: Term): boolean {
    const path = pathToDifference(s, t);
    if (!path) return false;
    const balances = new Map<string, number>();
    let weight = 0;
    let lacking = 0;
    const add = (term: Term, sign: number): void => {
      for (const stack = [term]; stack.length > 0;) {
        const next = stack.pop()!;
        weight += sign * weightOfRoot(next);
        for (const arg of next.args) stack.push(arg);
        if (!next.isVariable) continue;
        const before = balances.get(next.name) ?? 0;
        balances.set(next.name, before + sign);
        lacking += Number(before + sign < 0) - Number(before < 0);
      }
    };
    const { a, b } = path[path.length - 1];
    let holds = !a.isVariable && (b.isVariable || precedence.greater(a.name, b.name));
    add(a, 1);
    add(b, -1);
    for (let depth = path.length - 2; ; depth--) {
      holds = lacking === 0 && (weight > 0 || (weight === 0 && holds));
      if (depth < 0) return holds;
      const fork = path[depth];
      for (let i = fork.next; i < fork.a.args.length; i++) {
        add(fork.a.args[i], 1);
        add(fork.b.args[i], -1);
      }
    }
  }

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
      return { because: msg`${tie}, so their first symbols decide: ${precedence.describe(s.name, t.name)}.` };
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

  return {
    spec,
    totality: precedence.isTotalOn(signature.keys()) ? 'total' : 'extensible',
    greater,
    explain,
  };
}

interface Fork {
  readonly a: Term;
  readonly b: Term;
  /** The first argument that has not been entered. */
  next: number;
}

/** The pairs of subterms from the roots down to the first pair in preorder whose roots differ. */
function pathToDifference(s: Term, t: Term): Fork[] | undefined {
  const path: Fork[] = [{ a: s, b: t, next: 0 }];
  while (path.length > 0) {
    const fork = path[path.length - 1];
    const { a, b, next } = fork;
    if (next === 0 && !sameRoot(a, b)) return path;
    if (a === b || next === a.args.length) path.pop();
    else path.push({ a: a.args[next], b: b.args[fork.next++], next: 0 });
  }
  return undefined;
}

function requireAdmissible({ w0, weights }: KboSpec, precedence: Precedence, signature: Signature): void {
  requireNatural(msg`The weight w0 of variables`, w0, 1);
  for (const [symbol, weight] of weights) requireNatural(msg`The weight of ${{ symbol }}`, weight);
  for (const [symbol, arity] of signature) {
    const weight = weights.get(symbol) ?? 1;
    if (arity === 0 && weight < w0)
      throw new InadmissibleOrder(
        msg`The constant ${{ symbol }} weighs ${weight}, but no constant may weigh less than a variable (w0 = ${w0}).`,
      );
    if (arity !== 1 || weight > 0) continue;
    const rival = [...signature.keys()].find(
      (other) => other !== symbol && !precedence.greater(symbol, other),
    );
    if (rival !== undefined)
      throw new InadmissibleOrder(
        msg`A unary symbol of weight 0 must be above every other symbol, but ${precedence.describe(symbol, rival)}. Put ${{ symbol }} on top or give it a positive weight.`,
      );
  }
}
