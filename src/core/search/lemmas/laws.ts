// Between proofs modulo AC and proofs that cite its laws.
import { isLemma, type Lemma } from '../../kernel/proof.ts';
import { linked } from '../../rewriting/conversion.ts';
import { isRearrangement, itemsOf, reading, readings, type Item } from '../../rewriting/item.ts';
import { stepBetween, type RewriteStep } from '../../rewriting/step.ts';
import type { Task } from '../../support/task.ts';
import type { AcTheory } from '../../terms/ac/ac-theory.ts';
import { replaceAt, subtermAt, type Position } from '../../terms/position.ts';
import { app, equal, type Pair, type Term } from '../../terms/term.ts';

/** Each step by an input equation past the first `own` ones becomes a step ∼. */
export function withLawsAsRearrangements(lemmas: readonly Lemma[], own: number): Lemma[] {
  const made = new Map<Item, Lemma>();
  for (const lemma of lemmas) {
    const steps = lemma.steps
      .filter(({ by }) => isLemma(by.item) || by.item.id <= own)
      .map((step) => ({ ...step, by: reading(made.get(step.by.item) ?? step.by.item, step.by.reversed) }));
    made.set(lemma, { ...lemma, steps: linked(lemma.left, steps, lemma.right) });
  }
  return [...made.values()];
}

/**
 * The other way. `input` has the laws of the AC symbols, and `own` is the rest of it, which the lemmas cite. Each step ∼ becomes
 * steps by the laws.
 */
export function* withRearrangementsAsLaws(
  lemmas: readonly Lemma[],
  input: readonly Pair[],
  own: readonly Pair[],
  ac: AcTheory,
): Task<Lemma[]> {
  const axioms = itemsOf('equation', input);
  const cited = own.map((axiom) => axioms[input.indexOf(axiom)]);
  const laws = axioms.filter((axiom) => !cited.includes(axiom)).flatMap(readings);
  const made = new Map<Item, Lemma>();
  for (const lemma of lemmas) {
    const steps: RewriteStep[] = [];
    for (const step of lemma.steps) {
      const { item, reversed } = step.by;
      if (!isRearrangement(item))
        steps.push({ ...step, by: reading(made.get(item) ?? cited[item.id - 1], reversed) });
      else
        for (const [source, target] of byLaws(step.source, step.target, ac)) {
          steps.push(stepBetween(source, target, () => laws)!);
          yield;
        }
    }
    made.set(lemma, { ...lemma, steps });
  }
  return [...made.values()];
}

/** Pairs of terms from one arrangement to another, each one law apart. */
function byLaws(start: Term, end: Term, ac: AcTheory): [Term, Term][] {
  const links: [Term, Term][] = [];
  let whole = start;
  const at = (position: Position): Term => subtermAt(whole, position)!;
  const put = (position: Position, term: Term): void => {
    if (!equal(at(position), term)) links.push([whole, (whole = replaceAt(whole, position, term))]);
  };
  const swap = (p: Position): void => put(p, app(at(p).name, at(p).args.toReversed()));
  const toRight = (p: Position): void => {
    const {
      name,
      args: [
        {
          args: [x, y],
        },
        z,
      ],
    } = at(p);
    put(p, app(name, [x, app(name, [y, z])]));
  };
  const toLeft = (p: Position): void => {
    const {
      name,
      args: [
        x,
        {
          args: [y, z],
        },
      ],
    } = at(p);
    put(p, app(name, [app(name, [x, y]), z]));
  };
  /** Sorts a sum into wanted + other summands, unless it has only one kind. It crosses off the wanted ones. */
  function split(p: Position, name: string, wanted: Term[]): 'wanted' | 'other' | 'both' {
    const term = at(p);
    if (term.name !== name || !ac.isSum(term)) {
      const i = wanted.findIndex((each) => ac.equal(each, term));
      return i >= 0 && wanted.splice(i, 1) ? 'wanted' : 'other';
    }
    const [first, second] = [
      [...p, 1],
      [...p, 2],
    ];
    const [left, right] = [split(first, name, wanted), split(second, name, wanted)];
    if (left === right && left !== 'both') return left;
    if (left === 'other' || (left === 'both' && right === 'wanted')) swap(p);
    if (left === 'both' && right === 'both') {
      // (a + b) + (c + d) becomes a + (c + (d + b)), and then (a + c) + (d + b).
      toRight(p);
      swap(second);
      toRight(second);
      toLeft(p);
    } else if (left === 'both' || right === 'both')
      (left === 'other' || right === 'other' ? toRight : toLeft)(p);
    return 'both';
  }
  function arrange(p: Position, goal: Term): void {
    if (equal(at(p), goal)) return;
    if (ac.isSum(goal))
      split(p, goal.name, goal.args[0].name === goal.name ? ac.summands(goal.args[0]) : [goal.args[0]]);
    goal.args.forEach((arg, i) => arrange([...p, i + 1], arg));
  }
  arrange([], end);
  return links;
}
