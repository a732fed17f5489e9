import { InadmissibleOrder, type OrderFault } from '../../orders/inadmissible.ts';
import type { ReductionPair } from '../../orders/order.ts';
import type { PairStep, SubtermStep, TerminationProof } from '../../orders/termination-proof.ts';
import type { Task } from '../../support/task.ts';
import { equal, isRewriteRule, type Pair, signatureOf, subterms, type Term } from '../../terms/term.ts';
import { filteredPair, monotonePair, regardedBy } from './base-order.ts';
import { DependencyGraph } from './graph.ts';
import { dependencyPairs, isProperSubterm, reversedWords, without } from './pairs.ts';

/** What the checker worked out on its way through a proof, for those who show or translate it. */
export interface CheckedProof {
  readonly proof: TerminationProof;
  /** The rules before each removal, and after the last. */
  readonly systems: readonly (readonly Pair[])[];
  /** Of the last system. */
  readonly graph: DependencyGraph;
  /** Those with a cycle, before any step. */
  readonly components: readonly (readonly Pair[])[];
  readonly steps: readonly CheckedStep[];
}

export interface CheckedStep {
  readonly step: PairStep;
  readonly component: readonly Pair[];
  readonly usable: readonly Pair[];
  /** The components that the step leaves of its own. */
  readonly rest: readonly (readonly Pair[])[];
}

/** Confirms that the proof's rules terminate, or throws `InadmissibleOrder` with the first fault. */
export function* checkProof(proof: TerminationProof): Task<CheckedProof> {
  requireRules(proof.rules);
  let rules = proof.reversed
    ? (reversedWords(proof.rules) ?? refuse({ kind: 'not-reversible' }))
    : proof.rules;
  const systems = [rules];
  for (const { order, removed } of proof.removals) {
    const pair = monotonePair(order, signatureOf(rules));
    yield* requireDecrease(pair, rules, removed);
    systems.push((rules = without(rules, removed)));
  }

  const signature = signatureOf(rules);
  if (rules.some(({ left }) => signature.has(left.name + proof.mark))) refuse({ kind: 'old-mark' });
  const graph = new DependencyGraph(rules, dependencyPairs(rules, proof.mark));
  const components = yield* graph.components();
  const open = new Set(components);
  const steps: CheckedStep[] = [];
  for (const step of proof.steps) {
    const component = [...open].find((pairs) => without(step.removed, pairs).length === 0);
    if (!component) return refuse({ kind: 'no-component', pairs: step.removed });
    let usable: Pair[] = [];
    let pair: ReductionPair;
    if (step.kind === 'subterm') pair = projected(step.projection);
    else {
      pair = filteredPair(step.order, step.filter, [...component, ...graph.usableRules(component)]);
      usable = graph.usableRules(component, regardedBy(pair));
    }
    yield* requireDecrease(pair, [...component, ...usable], step.removed);
    const rest = yield* graph.components(without(component, step.removed));
    open.delete(component);
    for (const pairs of rest) open.add(pairs);
    steps.push({ step, component, usable, rest });
  }
  for (const [pair] of open) refuse({ kind: 'on-cycle', pair });
  return { proof, systems, graph, components, steps };
}

/** The subterm relation between the projected arguments of two marked terms. */
export function projected(projection: SubtermStep['projection']): ReductionPair {
  const argument = ({ name, args }: Term): Term =>
    args[(projection.get(name) ?? 0) - 1] ?? refuse({ kind: 'no-projection', symbol: name });
  const greater = (s: Term, t: Term): boolean => isProperSubterm(argument(t), argument(s));
  return { greater, atLeast: (s, t) => equal(argument(s), argument(t)) || greater(s, t) };
}

function requireRules(rules: readonly Pair[]): void {
  const signature = signatureOf(rules);
  for (const rule of rules) {
    if (!isRewriteRule(rule)) refuse({ kind: 'no-rule', pair: rule });
    for (const { isVariable, name, args } of [rule.left, rule.right].flatMap(subterms))
      if (!isVariable && signature.get(name) !== args.length) refuse({ kind: 'two-arities', symbol: name });
  }
}

function* requireDecrease(pair: ReductionPair, all: readonly Pair[], removed: readonly Pair[]): Task<void> {
  const [stranger] = without(removed, all);
  if (stranger) refuse({ kind: 'not-there', pair: stranger });
  const kept = new Set(without(all, removed));
  for (const rule of all) {
    const { left, right } = rule;
    if (kept.has(rule) ? !pair.atLeast(left, right) : !pair.greater(left, right))
      refuse({ kind: kept.has(rule) ? 'goes-up' : 'not-down', pair: rule });
    yield;
  }
}

function refuse(fault: OrderFault): never {
  throw new InadmissibleOrder(fault);
}
