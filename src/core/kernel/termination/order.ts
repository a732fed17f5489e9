import { LimitError } from '../../support/limit.ts';
import { finish } from '../../support/task.ts';
import { match } from '../../terms/match.ts';
import { counted, msg, related, type Message } from '../../wording/message.ts';
import { positionOf, replaceAt } from '../../terms/position.ts';
import { substitute } from '../../terms/substitution.ts';
import { TermMap } from '../../terms/term-map.ts';
import { equal, subterms, type Pair, type Term } from '../../terms/term.ts';
import { hopeless, plainly } from '../../orders/explanation.ts';
import type { Explanation, Order } from '../../orders/order.ts';
import { checkProof } from './check.ts';
import { keyOf } from './pairs.ts';
import type { TerminationSpec } from '../../orders/termination-proof.ts';

/** A comparison gives up once the reducts that it has built hold so many symbols. */
const MAX_BUILT = 2_000_000;
const MAX_SHOWN = 6;

/** s > t if s →⁺ t with the rules of a proof, which is checked first. */
export function termination(spec: TerminationSpec): Order {
  finish(checkProof(spec.proof));
  const { rules } = spec.proof;
  const own = new Set(rules.map(keyOf));
  const byRoot = new Map<string, Pair[]>(rules.map(({ left }) => [left.name, []]));
  for (const rule of rules) byRoot.get(rule.left.name)!.push(rule);

  function* reducts(source: Term): Generator<Term, void, void> {
    for (const [index, redex] of subterms(source).entries())
      for (const { left, right } of byRoot.get(redex.name) ?? []) {
        const sigma = match(left, redex);
        if (sigma) yield replaceAt(source, positionOf(source, index), substitute(right, sigma));
      }
  }

  /** A shortest reduction from s to t, or else the number of reducts of s, which termination makes finite. */
  function search(s: Term, t: Term): Term[] | number {
    if (own.has(keyOf({ left: s, right: t }))) return [s, t];
    const parents = new TermMap<Term>();
    const queue = [s];
    let built = 0;
    for (const source of queue)
      for (const target of reducts(source)) {
        if ((built += target.size) > MAX_BUILT)
          throw new LimitError('a term has too many reducts to compare');
        if (parents.has(target)) continue;
        parents.set(target, source);
        queue.push(target);
        if (!equal(target, t)) continue;
        const path: Term[] = [];
        for (let term: Term | undefined = t; term; term = parents.get(term)) path.push(term);
        return path.reverse();
      }
    return parents.size;
  }

  function explain(s: Term, t: Term): Explanation {
    const never = hopeless(s, t);
    if (never) return plainly(s, t, false, never);
    const found = search(s, t);
    const system =
      rules.length === 1
        ? 'the one rule that was proved to terminate'
        : `the ${counted(rules.length, 'rule')} that were proved to terminate together`;
    if (typeof found === 'number') {
      const outcome =
        found === 0
          ? msg`${s} is a normal form`
          : msg`${s} has ${counted(found, 'reduct')}, and does not reach ${t}`;
      return plainly(s, t, false, msg`The order is rewriting with ${system}; ${outcome}.`);
    }
    const because = own.has(keyOf({ left: s, right: t }))
      ? msg`${related(s, '→', t)} is ${rules.length === 1 ? '' : 'among '}${system}.`
      : msg`With ${system}, ${shown(found)}.`;
    return plainly(s, t, true, because);
  }

  return {
    spec,
    totality: 'partial',
    greater: (s, t) => !hopeless(s, t) && typeof search(s, t) !== 'number',
    explain,
  };
}

function shown(path: readonly Term[]): Message {
  return path.length > MAX_SHOWN
    ? msg`${path[0]} rewrites to ${path.at(-1)!} in ${path.length - 1} steps`
    : path.flatMap((term, i) => (i === 0 ? [term] : [' → ', term]));
}
