import type { MatrixSpec, PolySpec } from '../../orders/spec.ts';
import type { Conversion } from '../../rewriting/conversion.ts';
import { itemsOf } from '../../rewriting/item.ts';
import { normalForm } from '../../rewriting/normal-form.ts';
import { RewriteSystem } from '../../rewriting/system.ts';
import type { Task } from '../../support/task.ts';
import { match } from '../../terms/match.ts';
import { substitute } from '../../terms/substitution.ts';
import { TermMap } from '../../terms/term-map.ts';
import { app, equal, isRewriteRule, mirror, type Pair, type Term, variables } from '../../terms/term.ts';
import { mayUnify } from '../../terms/unify.ts';
import { VariantSet } from '../../terms/variant-set.ts';
import type { CheckedAnswer } from '../proof.ts';
import { Rejection } from '../rejection.ts';
import { filteredPair } from '../termination/base-order.ts';
import { Cap } from '../termination/cap.ts';
import { DependencyGraph } from '../termination/graph.ts';
import { checkSequence } from './sequence.ts';

// The checker of non-confluence: one term has two reducts that have no common reduct. An instance of a valley is a
// valley, so the reducts may be kept apart with constants in place of their variables.

/** Why two terms have no common reduct. Their variables count as constants. */
export type ForkSeparation =
  | { readonly kind: 'normal-forms' }
  /** Every reduct of a side fits one of its shapes, where a variable stands for anything, and no term fits both sides. */
  | { readonly kind: 'shapes'; readonly left: readonly Term[]; readonly right: readonly Term[] }
  /** The right end is greater. Rules that can apply on the left never go up, and those on the right never down. */
  | {
      readonly kind: 'interpretation';
      readonly order: PolySpec | MatrixSpec;
      readonly falling: readonly Pair[];
      readonly rising: readonly Pair[];
    };

/** Two rewrite sequences from one term. One that stops short of its end goes on by normalising. */
export interface Fork {
  readonly source: Term;
  readonly left: Conversion;
  readonly right: Conversion;
  readonly ends: Pair;
  readonly separation: ForkSeparation;
}

export interface NotConfluent extends CheckedAnswer {
  readonly answer: 'no';
  readonly fork: Fork;
}

export function* checkFork(rules: readonly Pair[], fork: Fork): Task<NotConfluent> {
  const system = new RewriteSystem(itemsOf('rule', rules));
  const { source, ends, separation } = fork;
  for (const side of ['left', 'right'] as const) {
    const last = checkSequence(rules, source, fork[side]);
    if (!equal(last, ends[side]) && !equal(yield* normalForm(system, last), ends[side]))
      throw new Rejection('wrong-end');
  }
  const [s, t] = [frozen(ends.left), frozen(ends.right)];
  let apart: boolean;
  if (separation.kind === 'normal-forms')
    apart = !equal(ends.left, ends.right) && !system.firstStep(ends.left) && !system.firstStep(ends.right);
  else if (separation.kind === 'interpretation') apart = discriminates(rules, s, t, separation);
  else
    apart =
      !separation.left.some((u) => separation.right.some((v) => mayUnify(u, v))) &&
      (yield* encloses(rules, system, separation.left, s)) &&
      (yield* encloses(rules, system, separation.right, t));
  if (!apart) throw new Rejection('not-apart');
  return { answer: 'no', fork } as NotConfluent;
}

/** The term with a constant of the same name for each variable. */
export function frozen(term: Term): Term {
  return substitute(term, new Map(variables(term).map((name) => [name, app(name)])));
}

/** Every reduct of the term fits a shape: one of them generalises its cap, or they hold it and no step leaves them. */
function* encloses(
  rules: readonly Pair[],
  system: RewriteSystem,
  shapes: readonly Term[],
  term: Term,
): Task<boolean> {
  const cap = new Cap(rules).of(term);
  if (shapes.some((shape) => match(shape, cap))) return true;
  const members = new TermMap<true>();
  for (const shape of shapes) members.set(shape, true);
  // A rule with a variable of its own has more steps than can be listed.
  if (!members.has(term) || !rules.every(isRewriteRule)) return false;
  for (const shape of shapes) {
    if (!system.steps(shape).every(({ target }) => members.has(target))) return false;
    yield;
  }
  return true;
}

/** The ground term t is greater than s, although s →* u ←* t would give s ≥ u ≥ t (Aoto). */
export function discriminates(
  rules: readonly Pair[],
  s: Term,
  t: Term,
  { order, falling, rising }: ForkSeparation & { kind: 'interpretation' },
): boolean {
  const graph = new DependencyGraph(rules, []);
  const holdsUsable = (given: readonly Pair[], term: Term): boolean => {
    const held = new VariantSet(given);
    return graph.usableRules([{ left: term, right: term }]).every((rule) => held.find(rule));
  };
  const level = [...falling, ...rising.map(mirror)];
  const pair = filteredPair(order, new Map(), [{ left: t, right: s }, ...level]);
  return (
    rules.every(isRewriteRule) &&
    holdsUsable(falling, s) &&
    holdsUsable(rising, t) &&
    pair.greater(t, s) &&
    level.every(({ left, right }) => pair.atLeast(left, right))
  );
}
