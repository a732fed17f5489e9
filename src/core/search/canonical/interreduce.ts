import { orientationOf } from '../../kernel/applicable.ts';
import { isSameItem, type Item } from '../../rewriting/item.ts';
import { normalForm } from '../../rewriting/normal-form.ts';
import { RewriteSystem, type Ordering } from '../../rewriting/system.ts';
import { orGiveUp, within } from '../../support/budget.ts';
import type { Task } from '../../support/task.ts';
import { equal, mirror, type Term } from '../../terms/term.ts';
import { VariantSet } from '../../terms/variant-set.ts';
import { offencesOf } from './reduced.ts';
import { strictStep, type StrictStep } from './strict.ts';

/** What a stage does to one item. An item without `after` is dropped. */
export type Change = { readonly before: Item; readonly after?: Item } & (
  | { readonly kind: 'kept' | 'oriented' }
  /** Kept because the search for a strict step gave up, which is always safe. */
  | { readonly kind: 'undecided' }
  | { readonly kind: 'normalised'; readonly used: readonly Item[] }
  | { readonly kind: 'variant'; readonly normalised: Item; readonly of: Item }
  | { readonly kind: 'trivial'; readonly normalised: Item }
  | ({ readonly kind: 'reducible' } & StrictStep)
);

export interface Stage {
  /** Q, Ṙ or Q̇, R̈, R′ and E′ of the paper. */
  readonly name: 'orient' | 'dot' | 'ddot' | 'strict' | 'equations';
  readonly changes: readonly Change[];
}

export interface Interreduction {
  readonly stages: readonly Stage[];
  readonly equations: readonly Item[];
  readonly rules: readonly Item[];
}

/** A side did not reach a normal form within the budget. */
export interface Endless {
  readonly endless: Term;
}

/** Slices of `normalForm` for one term; about two thousand symbols are visited in each. */
const MAX_SLICES = 250;

/** Métivier's transformation. If the rules are complete, the result is canonical and has the same normal forms. */
export function* metivier(rules: readonly Item[], slices = MAX_SLICES): Task<Interreduction | Endless> {
  const dot = yield* normalise('dot', rules, rules, slices);
  if ('endless' in dot) return dot;
  const { left } = yield* offencesOf(resultOf(dot));
  const reducible = new Map(left.map(({ rule, step }) => [rule, step]));
  const changes = resultOf(dot).map((before): Change => {
    const step = reducible.get(before);
    return step ? { kind: 'reducible', before, step, instance: step.by } : kept(before);
  });
  const ddot: Stage = { name: 'ddot', changes };
  return { stages: [dot, ddot], equations: [], rules: resultOf(ddot) };
}

/** If E^> ∪ R is ground-complete, so is the result, with the same ground normal forms. */
export function* interreduceOrdered(
  items: readonly Item[],
  ordering: Ordering,
  slices = MAX_SLICES,
): Task<Interreduction | Endless> {
  const orient: Stage = { name: 'orient', changes: items.map((item) => oriented(item, ordering)) };
  const q = resultOf(orient).filter(({ kind }) => kind === 'rule');
  const dot = yield* normalise('dot', q, q, slices);
  if ('endless' in dot) return dot;
  const system = new RewriteSystem(items, ordering);
  const changes: Change[] = [];
  for (const before of resultOf(dot)) {
    const found = yield* strictStep(system, before.left);
    if (found === 'none') changes.push(kept(before));
    else if (found === 'unknown') changes.push({ kind: 'undecided', before, after: before });
    else changes.push({ kind: 'reducible', before, ...found });
    yield;
  }
  const strict: Stage = { name: 'strict', changes };
  const rules = resultOf(strict);
  const equations = items.filter(({ kind }) => kind === 'equation');
  const last = yield* normalise('equations', equations, rules, slices);
  if ('endless' in last) return last;
  return { stages: [orient, dot, strict, last], equations: resultOf(last), rules };
}

export function resultOf({ changes }: Stage): Item[] {
  return changes.flatMap(({ after }) => after ?? []);
}

/** The normal form, unless it takes more slices of work than these. */
export function boundedNormalForm(
  system: RewriteSystem,
  term: Term,
  slices = MAX_SLICES,
  used?: Set<Item>,
): Task<Term | undefined> {
  return orGiveUp(within(normalForm(system, term, used), { slices }));
}

function kept(before: Item): Change {
  return { kind: 'kept', before, after: before };
}

function oriented(before: Item, { order }: Ordering): Change {
  const inference = orientationOf(before, order);
  if (inference?.rule !== 'orient') return kept(before);
  const { left, right } = inference.reversed ? mirror(before) : before;
  return { kind: 'oriented', before, after: { id: before.id, kind: 'rule', left, right } };
}

/** Normalises right sides of rules and both sides of equations, then drops variants and trivial equations. */
function* normalise(
  name: Stage['name'],
  items: readonly Item[],
  rules: readonly Item[],
  slices: number,
): Task<Stage | Endless> {
  const system = new RewriteSystem(rules);
  const seen = new VariantSet<Item>([], isSameItem);
  const changes: Change[] = [];
  for (const before of items) {
    const used = new Set<Item>();
    const { id, kind } = before;
    const left = kind === 'rule' ? before.left : yield* boundedNormalForm(system, before.left, slices, used);
    if (!left) return { endless: before.left };
    const right = yield* boundedNormalForm(system, before.right, slices, used);
    if (!right) return { endless: before.right };
    const normalised = used.size === 0 ? before : { id, kind, left, right };
    const of = seen.find(normalised);
    if (kind === 'equation' && equal(left, right)) changes.push({ kind: 'trivial', before, normalised });
    else if (of) changes.push({ kind: 'variant', before, normalised, of });
    else {
      seen.add(normalised);
      changes.push(
        used.size === 0 ? kept(before) : { kind: 'normalised', before, after: normalised, used: [...used] },
      );
    }
    yield;
  }
  return { name, changes };
}
