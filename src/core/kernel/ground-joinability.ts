import type { Order } from '../orders/order.ts';
import { Precedence } from '../orders/precedence.ts';
import { rpo } from '../orders/rpo.ts';
import type { KboSpec, LpoSpec } from '../orders/spec.ts';
import type { Item } from '../rewriting/item.ts';
import { normalForms } from '../rewriting/normal-form.ts';
import type { Greater, RewriteSystem } from '../rewriting/system.ts';
import type { Task } from '../support/task.ts';
import { freshNames, rebuild, renamingApart, substitute, substitutePair } from '../terms/substitution.ts';
import { TermMap } from '../terms/term-map.ts';
import {
  app,
  equal,
  fold,
  sameRoot,
  subterms,
  variable,
  variableCounts,
  variables,
  type Pair,
  type Signature,
  type Term,
} from '../terms/term.ts';
import type { History } from './history.ts';

/** Seven variables can be ordered in 47,293 ways. */
const MAX_CASE_VARIABLES = 7;

/** The test needs an order that is total on ground terms once its precedence is, and that can compare under a case. */
export function splitsCases(order: Order): order is Order & { spec: LpoSpec | KboSpec } {
  return order.spec.kind === 'lpo' || order.spec.kind === 'kbo';
}

/**
 * Martin and Nipkow's test: in whichever way the values of the variables compare, ordered rewriting takes the
 * sides to the same term, or to terms that are one step of an equation apart. `used` collects the items applied.
 */
export function* isGroundJoinable(
  pair: Pair,
  system: RewriteSystem,
  history: History,
  used: Set<Item>,
): Task<boolean> {
  const { order, signature } = system.ordering!;
  if (!splitsCases(order)) return false;
  const { spec } = order;

  /** The case in which the values of the chain's variables decrease. One more variable falls between them or on one. */
  function* joins(sides: Pair, assumed: readonly string[]): Task<boolean> {
    yield;
    const under = system.under(greaterGiven(spec, signature, assumed));
    const { left, right } = yield* normalForms(under, sides, used);
    if (equal(left, right) || (yield* history.connect({ left, right }))) return true;
    const names = variables(left, right);
    const chain = assumed.filter((name) => names.includes(name));
    const next = names.find((name) => !chain.includes(name));
    if (next === undefined) return false;
    for (let place = 0; place <= chain.length; place++)
      if (!(yield* joins({ left, right }, chain.toSpliced(place, 0, next)))) return false;
    for (const name of chain)
      if (!(yield* joins(substitutePair({ left, right }, new Map([[next, variable(name)]])), chain)))
        return false;
    return true;
  }

  for (const general of generalizationsToTry(yield* normalForms(system, pair, used)))
    if (yield* joins(general, [])) return true;
  return false;
}

/**
 * Pairs of which this one is an instance, with few enough variables. No case says how x compares with g(y), so first
 * comes the pair with a new variable for each subterm that both sides have.
 */
export function generalizationsToTry(pair: Pair): Pair[] {
  const onLeft = new TermMap<true>();
  for (const term of subterms(pair.left)) if (!term.isVariable) onLeft.set(term, true);
  const taken = new Set(variables(pair.left, pair.right));
  const replaced = new TermMap<Term>();
  const right = fold(pair.right, rebuild, (term) => {
    if (onLeft.has(term) && !replaced.has(term) && replaced.size <= MAX_CASE_VARIABLES)
      replaced.set(term, variable(freshNames(replaced.size + 1, taken)[replaced.size]));
    return replaced.get(term);
  });
  const left = fold(pair.left, rebuild, (term) => replaced.get(term));
  return (replaced.size > 0 ? [{ left, right }, pair] : [pair]).filter(
    (general) => variables(general.left, general.right).length <= MAX_CASE_VARIABLES,
  );
}

/** Law: if it holds of s and t, then sσ > tσ for every ground σ whose values decrease along the chain. */
export function greaterGiven(
  spec: LpoSpec | KboSpec,
  signature: Signature,
  chain: readonly string[],
): Greater {
  return spec.kind === 'lpo' ? lpoGiven(spec, signature, chain) : kboGiven(spec, chain);
}

/** The chain's variables become constants, which the precedence relates to each other and to nothing else. */
function lpoGiven(spec: LpoSpec, signature: Signature, chain: readonly string[]): Greater {
  const renaming = renamingApart(chain, new Set([...signature.keys(), ...spec.precedence.flat()]));
  const constants = new Map(chain.map((name) => [name, app(renaming.get(name)?.name ?? name)]));
  const precedence = [...spec.precedence, [...constants.values()].map(({ name }) => name)];
  const order = rpo({ ...spec, precedence }, signature);
  return (s, t) => order.greater(substitute(s, constants), substitute(t, constants));
}

/** KBO, except that an occurrence of a variable may make up for one of a variable that is later in the chain. */
function kboGiven({ precedence: chains, weights, w0 }: KboSpec, chain: readonly string[]): Greater {
  const precedence = new Precedence(chains);
  const weightOf = (term: Term): number =>
    subterms(term).reduce((sum, t) => sum + (t.isVariable ? w0 : (weights.get(t.name) ?? 1)), 0);
  const hasEnoughVariables = (s: Term, t: Term): boolean => {
    const [have, need] = [variableCounts(s), variableCounts(t)];
    const spare = (name: string): number => (have.get(name) ?? 0) - (need.get(name) ?? 0);
    let surplus = 0;
    return (
      chain.every((name) => (surplus += spare(name)) >= 0) &&
      [...need.keys()].every((name) => chain.includes(name) || spare(name) >= 0)
    );
  };
  return (left, right) => {
    if (equal(left, right)) return false;
    for (let s = left, t = right; hasEnoughVariables(s, t);) {
      const excess = weightOf(s) - weightOf(t);
      if (excess !== 0) return excess > 0;
      // Here s differs from the variable t, and holds it or a greater one.
      if (t.isVariable) return true;
      if (!sameRoot(s, t)) return !s.isVariable && precedence.greater(s.name, t.name);
      const { args } = t;
      const i = s.args.findIndex((arg, k) => !equal(arg, args[k]));
      [s, t] = [s.args[i], args[i]];
    }
    return false;
  };
}
