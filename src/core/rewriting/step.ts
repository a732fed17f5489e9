import { match, matchPair } from '../terms/match.ts';
import { positionOf, replaceAt, subtermAt, type Position } from '../terms/position.ts';
import { substitute, type Substitution } from '../terms/substitution.ts';
import { equal, sameRoot, subterms, type Pair, type Term } from '../terms/term.ts';
import type { Reading } from './item.ts';

/** source = C[lσ] and target = C[rσ], where `by` is l → r and the hole of C is at `position`. */
export interface RewriteStep {
  readonly source: Term;
  readonly target: Term;
  readonly position: Position;
  readonly by: Reading;
  /** Set by `inverse`: the step was taken from `target` to `source`, and a conversion walks it the other way. */
  readonly backward?: boolean;
}

export function contract(source: Term, position: Position, by: Reading, sigma: Substitution): RewriteStep {
  return { source, target: replaceAt(source, position, substitute(by.right, sigma)), position, by };
}

/** The redex lσ and its contractum rσ. */
export function instanceOf({ source, target, position }: RewriteStep): Pair {
  return { left: subtermAt(source, position)!, right: subtermAt(target, position)! };
}

/** The σ of a step. Long runs hold many steps, so it is matched again and not stored. */
export function substitutionOf(step: RewriteStep): Substitution {
  return matchPair(step.by, instanceOf(step))!;
}

/** Every step from a term, by trying each reading at each position, whatever the order says. The index's slow twin. */
export function stepsBy(readings: readonly Reading[], source: Term): RewriteStep[] {
  return subterms(source).flatMap((redex, index) =>
    readings.flatMap((by) => {
      const sigma = match(by.left, redex);
      return sigma ? [contract(source, positionOf(source, index), by, sigma)] : [];
    }),
  );
}

/**
 * The ways to write two different terms as C[s] and C[t], from the root down: `pairs[i]` is (s, t) for the hole
 * at the first i numbers of `position`. A single step between the terms takes place at one of these holes.
 */
export function differences({ left, right }: Pair): { pairs: Pair[]; position: number[] } {
  const pairs: Pair[] = [{ left, right }];
  const position: number[] = [];
  for (let s = left, t = right; sameRoot(s, t);) {
    const { args } = t;
    const differing =
      s.args.length === 1 ? [0] : s.args.flatMap((arg, i) => (equal(arg, args[i]) ? [] : [i]));
    if (differing.length !== 1) break;
    [s, t] = [s.args[differing[0]], args[differing[0]]];
    pairs.push({ left: s, right: t });
    position.push(differing[0] + 1);
  }
  return { pairs, position };
}

/** A single step from one term to a different one, with any of the readings that `candidates` offers for an instance. */
export function stepBetween(
  source: Term,
  target: Term,
  candidates: (instance: Pair) => readonly Reading[],
): RewriteStep | undefined {
  const { pairs, position } = differences({ left: source, right: target });
  for (let depth = pairs.length - 1; depth >= 0; depth--) {
    const by = candidates(pairs[depth]).find((candidate) => matchPair(candidate, pairs[depth]));
    if (by) return { source, target, position: position.slice(0, depth), by };
  }
  return undefined;
}

/** Whether source = C[lσ] and target = C[rσ] for the pair l → r, with the hole of C at the position. */
export function isStep(by: Pair, source: Term, target: Term, position: Position): boolean {
  const [left, right] = [subtermAt(source, position), subtermAt(target, position)];
  return (
    !!left && !!right && !!matchPair(by, { left, right }) && equal(replaceAt(source, position, right), target)
  );
}

/** A step on a subterm, as a step on the whole term. */
export function stepWithin(term: Term, position: Position, step: RewriteStep): RewriteStep {
  return {
    source: step.source === subtermAt(term, position) ? term : replaceAt(term, position, step.source),
    target: replaceAt(term, position, step.target),
    position: [...position, ...step.position],
    by: step.by,
  };
}
