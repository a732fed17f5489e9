import { sameRoot, type Signature, type Term } from '../terms/term.ts';
import { InadmissibleOrder, requireNatural } from './inadmissible.ts';
import type { Order } from './order.ts';
import { Precedence } from './precedence.ts';
import type { KboSpec } from './spec.ts';

/** The Knuth-Bendix order. */
export function kbo(spec: KboSpec, signature: Signature): Order {
  const precedence = new Precedence(spec.precedence);
  requireAdmissible(spec, precedence, signature);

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
        weight += sign * weightOfRoot(spec, next);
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

  return {
    spec,
    totality: precedence.isTotalOn(signature.keys()) ? 'total' : 'extensible',
    greater,
  };
}

export function weightOfRoot({ w0, weights }: KboSpec, t: Term): number {
  return t.isVariable ? w0 : (weights.get(t.name) ?? 1);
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

function requireAdmissible(spec: KboSpec, precedence: Precedence, signature: Signature): void {
  const { w0, weights } = spec;
  requireNatural('w0', undefined, w0, 1);
  for (const [symbol, weight] of weights) requireNatural('weight', symbol, weight);
  for (const [symbol, arity] of signature) {
    const weight = weights.get(symbol) ?? 1;
    if (arity === 0 && weight < w0)
      throw new InadmissibleOrder({ kind: 'light-constant', symbol, weight, w0 });
    if (arity !== 1 || weight > 0) continue;
    const rival = [...signature.keys()].find(
      (other) => other !== symbol && !precedence.greater(symbol, other),
    );
    if (rival !== undefined)
      throw new InadmissibleOrder({ kind: 'zero-weight', symbol, rival, precedence: spec.precedence });
  }
}
