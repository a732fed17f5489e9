import { Cap } from '../../kernel/termination/cap.ts';
import { keyOf } from '../../kernel/termination/pairs.ts';
import { reading, type Item } from '../../rewriting/item.ts';
import { scanPeaks } from '../../rewriting/peaks.ts';
import { contract } from '../../rewriting/step.ts';
import { RewriteSystem } from '../../rewriting/system.ts';
import { stronglyConnected } from '../../support/components.ts';
import type { Task } from '../../support/task.ts';
import { ROOT } from '../../terms/position.ts';
import { freshNames, renamingApart, substitute, tidyRenaming } from '../../terms/substitution.ts';
import {
  app,
  extraVariables,
  signatureOf,
  variable,
  variableCounts,
  variables,
  type Term,
} from '../../terms/term.ts';
import { mayUnify } from '../../terms/unify.ts';
import { discriminate } from './discrimination.ts';
import { reductionOf, type Fork, type ForkSeparation } from './evidence.ts';
import { reductsOf, stepsTo, type ReachedTerm } from './reducts.ts';

/** How hard to look for a counterexample. */
export interface ForkEffort {
  readonly sources: number;
  /** The symbols in the reducts of one source. */
  readonly reducts: number;
  /** How many pairs of reducts an interpretation is sought for. */
  readonly interpretations: number;
}

/** A reduct, and shapes one of which each of its own reducts has. */
interface Enclosed {
  readonly reduct: ReachedTerm;
  readonly shapes: readonly Term[];
}

const MAX_CAPS = 300;

/** Rewrites likely terms in every way, and looks for two reducts that can be kept apart. */
export function* findFork(rules: readonly Item[], effort: ForkEffort): Task<Fork | undefined> {
  const system = new RewriteSystem(rules);
  const cap = new Cap(rules);
  const explored: ReachedTerm[][] = [];
  for (const source of sourcesOf(rules)) {
    yield;
    if (!source) continue;
    const reducts = yield* reductsOf(system, source, effort.reducts);
    const seen: Enclosed[] = [];
    for (const right of enclosures(reducts, cap)) {
      const left = seen.find(({ shapes }) => !shapes.some((s) => right.shapes.some((t) => mayUnify(s, t))));
      if (left) {
        const normal = [left, right].every(({ reduct }) => system.firstStep(reduct.term) === undefined);
        const shapes = { kind: 'shapes', left: left.shapes, right: right.shapes } as const;
        return forkOf(left.reduct, right.reduct, normal ? { kind: 'normal-forms' } : shapes);
      }
      seen.push(right);
      yield;
    }
    if (explored.push(reducts) >= effort.sources) break;
  }

  let budget = effort.interpretations;
  for (const [left, right] of unjoined(explored)) {
    if (budget-- <= 0) break;
    for (const [s, t] of [
      [left, right],
      [right, left],
    ]) {
      const separation = yield* discriminate(rules, frozen(s.term), frozen(t.term));
      if (separation) return forkOf(s, t, separation);
    }
  }
  return undefined;
}

/** A variable on the right side only may become anything, so the rule alone makes a fork. */
export function forkOfFreshVariable(rules: readonly Item[]): Fork | undefined {
  const cap = new Cap(rules);
  const signature = signatureOf(rules);
  for (const rule of rules) {
    const extra = extraVariables(rule);
    const taken = new Set([...signature.keys(), ...variables(rule.left, rule.right)]);
    const fresh = freshNames(extra.length, taken);
    const [left, right] = [extra, fresh].map((names) => {
      const sigma = new Map(extra.map((name, i) => [name, variable(names[i])]));
      return reductionOf(rule.left, [contract(rule.left, ROOT, reading(rule), sigma)]);
    });
    const [s, t] = [left, right].map(({ end }) => cap.of(frozen(end)));
    if (mayUnify(s, t)) continue;
    const separation: ForkSeparation =
      s.ground && t.ground ? { kind: 'normal-forms' } : { kind: 'shapes', left: [s], right: [t] };
    return { source: rule.left, left, right, separation };
  }
  return undefined;
}

/**
 * The tops of the critical peaks; then left sides with another left side for a repeated variable, where steps can
 * diverge too. There are gaps at which to yield.
 */
function* sourcesOf(rules: readonly Item[]): Generator<Term | undefined, void, void> {
  const signature = signatureOf(rules);
  const seen = new Set<string>();
  function once(term: Term): Term | undefined {
    const key = keyOf({ left: term, right: term });
    if (seen.has(key)) return undefined;
    seen.add(key);
    return substitute(term, tidyRenaming([term], signature));
  }
  for (const peak of scanPeaks(rules)) yield peak && once(peak.source);
  for (const { left } of rules) {
    const counts = variableCounts(left);
    for (const [name, count] of counts)
      for (const inner of count > 1 ? rules : []) {
        const redex = substitute(inner.left, renamingApart(variables(inner.left), counts));
        yield once(substitute(left, new Map([[name, redex]])));
      }
  }
}

/** First the sets of reducts that no step leaves, then the caps of the others. */
function* enclosures(reducts: readonly ReachedTerm[], cap: Cap): Generator<Enclosed, void, void> {
  const rank = new Map(reducts.map((reduct, i) => [reduct, i]));
  const closed = stronglyConnected(reducts, ({ next }) => next ?? []).filter((component) => {
    const members = new Set(component);
    return component.every(({ next }) => next?.every((reduct) => members.has(reduct)));
  });
  for (const component of closed) component.sort((a, b) => rank.get(a)! - rank.get(b)!);
  for (const component of closed.sort(([a], [b]) => rank.get(a)! - rank.get(b)!))
    yield { reduct: component[0], shapes: component.map(({ term }) => frozen(term)) };
  const seen = new Set<string>();
  for (const reduct of reducts.slice(0, MAX_CAPS * 4)) {
    const shape = cap.of(frozen(reduct.term));
    const key = keyOf({ left: shape, right: shape });
    if (!shape.isVariable && !seen.has(key)) yield { reduct, shapes: [shape] };
    if (seen.add(key).size > MAX_CAPS) return;
  }
}

/** Pairs of near reducts of one source that were not seen to meet, the nearest first. */
function* unjoined(explored: readonly ReachedTerm[][]): Generator<[ReachedTerm, ReachedTerm], void, void> {
  const below = (reduct: ReachedTerm): Set<ReachedTerm> => {
    const reached = new Set([reduct]);
    for (const { next } of reached) for (const other of next ?? []) reached.add(other);
    return reached;
  };
  for (let j = 2; j < 12; j++)
    for (const reducts of explored) {
      if (!reducts[j]?.next) continue;
      const reached = below(reducts[j]);
      for (const other of reducts.slice(1, j))
        if (![...below(other)].some((reduct) => reached.has(reduct))) yield [other, reducts[j]];
    }
}

/** The two ways from the last term that they share. */
function forkOf(a: ReachedTerm, b: ReachedTerm, separation: ForkSeparation): Fork {
  const [left, right] = [stepsTo(a), stepsTo(b)];
  const shared = left.findIndex((step, i) => step !== right[i]);
  const { source } = left[shared];
  return {
    source,
    left: reductionOf(source, left.slice(shared)),
    right: reductionOf(source, right.slice(shared)),
    separation,
  };
}

/** Rewriting never fills in a term's own variables. No symbol may have the name of one. */
function frozen(term: Term): Term {
  return substitute(term, new Map(variables(term).map((name) => [name, app(name)])));
}
