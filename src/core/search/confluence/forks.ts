import { frozen, type Fork, type ForkSeparation } from '../../kernel/properties/fork.ts';
import { Cap } from '../../kernel/termination/cap.ts';
import { reading, type Item } from '../../rewriting/item.ts';
import { Reducts, type Reduct } from '../../rewriting/reducts.ts';
import { scanPeaks } from '../../rewriting/scan.ts';
import { contract } from '../../rewriting/step.ts';
import { RewriteSystem } from '../../rewriting/system.ts';
import { stronglyConnected } from '../../support/components.ts';
import type { Task } from '../../support/task.ts';
import { ROOT } from '../../terms/position.ts';
import { freshNames, renamingApart, substitute, tidyRenaming } from '../../terms/substitution.ts';
import {
  extraVariables,
  signatureOf,
  variable,
  variableCounts,
  variables,
  type Pair,
  type Term,
} from '../../terms/term.ts';
import { mayUnify } from '../../terms/unify.ts';
import { VariantSet } from '../../terms/variant-set.ts';
import { discriminate } from './discrimination.ts';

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
  readonly term: Term;
  readonly shapes: readonly Term[];
}

const MAX_CAPS = 300;

/** Rewrites likely terms in every way, and looks for two reducts that can be kept apart. */
export function* findFork(rules: readonly Item[], effort: ForkEffort): Task<Fork | undefined> {
  const system = new RewriteSystem(rules);
  const cap = new Cap(rules);
  const explored: Reducts[] = [];
  for (const source of sourcesOf(rules)) {
    yield;
    if (!source) continue;
    const reducts = new Reducts(system, source);
    yield* reducts.explore(effort.reducts);
    const seen: Enclosed[] = [];
    for (const right of enclosures(reducts, cap)) {
      const left = seen.find(({ shapes }) => !shapes.some((s) => right.shapes.some((t) => mayUnify(s, t))));
      if (left) {
        const normal = [left, right].every(({ term }) => system.firstStep(term) === undefined);
        const shapes = { kind: 'shapes', left: left.shapes, right: right.shapes } as const;
        return forkOf(
          reducts,
          { left: left.term, right: right.term },
          normal ? { kind: 'normal-forms' } : shapes,
        );
      }
      seen.push(right);
      yield;
    }
    if (explored.push(reducts) >= effort.sources) break;
  }

  let budget = effort.interpretations;
  for (const [reducts, left, right] of unjoined(explored)) {
    if (budget-- <= 0) break;
    for (const [s, t] of [
      [left, right],
      [right, left],
    ]) {
      const separation = yield* discriminate(rules, frozen(s), frozen(t));
      if (separation) return forkOf(reducts, { left: s, right: t }, separation);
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
      return contract(rule.left, ROOT, reading(rule), sigma);
    });
    const [s, t] = [left, right].map(({ target }) => cap.of(frozen(target)));
    if (mayUnify(s, t)) continue;
    const separation: ForkSeparation =
      s.ground && t.ground ? { kind: 'normal-forms' } : { kind: 'shapes', left: [s], right: [t] };
    const ends = { left: left.target, right: right.target };
    return { source: rule.left, left: [left], right: [right], ends, separation };
  }
  return undefined;
}

/**
 * The tops of the critical peaks; then left sides with another left side for a repeated variable, where steps can
 * diverge too. There are gaps at which to yield.
 */
function* sourcesOf(rules: readonly Item[]): Generator<Term | undefined, void, void> {
  const signature = signatureOf(rules);
  const seen = new VariantSet();
  const once = (term: Term): Term | undefined =>
    seen.add({ left: term, right: term }) ? substitute(term, tidyRenaming([term], signature)) : undefined;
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
function* enclosures(reducts: Reducts, cap: Cap): Generator<Enclosed, void, void> {
  const { found } = reducts;
  const rank = new Map(found.map((reduct, i) => [reduct, i]));
  const closed = stronglyConnected(found, (reduct) => successors(reducts, reduct)).filter((component) => {
    const members = new Set(component);
    return component.every(
      (reduct) => reduct.steps && successors(reducts, reduct).every((next) => members.has(next)),
    );
  });
  for (const component of closed) component.sort((a, b) => rank.get(a)! - rank.get(b)!);
  for (const component of closed.sort(([a], [b]) => rank.get(a)! - rank.get(b)!))
    yield { term: component[0].term, shapes: component.map(({ term }) => frozen(term)) };
  const caps = new VariantSet();
  for (const { term } of found.slice(0, MAX_CAPS * 4)) {
    const shape = cap.of(frozen(term));
    if (caps.add({ left: shape, right: shape }) && !shape.isVariable) yield { term, shapes: [shape] };
    if (caps.members.length > MAX_CAPS) return;
  }
}

function successors(reducts: Reducts, { steps = [] }: Reduct): Reduct[] {
  return steps.map(({ target }) => reducts.get(target)!);
}

/** Pairs of near reducts of one source that were not seen to meet, the nearest first. */
function* unjoined(explored: readonly Reducts[]): Generator<[Reducts, Term, Term], void, void> {
  const below = (reducts: Reducts, start: Reduct): Set<Reduct> => {
    const reached = new Set([start]);
    for (const reduct of reached) for (const next of successors(reducts, reduct)) reached.add(next);
    return reached;
  };
  for (let j = 2; j < 12; j++)
    for (const reducts of explored) {
      const { found } = reducts;
      if (!found[j]?.steps) continue;
      const reached = below(reducts, found[j]);
      for (const other of found.slice(1, j))
        if (![...below(reducts, other)].some((reduct) => reached.has(reduct)))
          yield [reducts, other.term, found[j].term];
    }
}

/** The ways to two reducts, from the last term that they share. */
function forkOf(reducts: Reducts, ends: Pair, separation: ForkSeparation): Fork {
  const [left, right] = [reducts.pathTo(ends.left), reducts.pathTo(ends.right)];
  const shared = left.findIndex((step, i) => step !== right[i]);
  return {
    source: left[shared].source,
    left: left.slice(shared),
    right: right.slice(shared),
    ends,
    separation,
  };
}
