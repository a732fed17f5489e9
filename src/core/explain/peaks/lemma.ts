import { valleyOf, type Conversion } from '../../rewriting/conversion.ts';
import { overlaps, stepBelow, stepsOf, type CriticalPeak } from '../../rewriting/peaks.ts';
import { contract, instanceOf, substitutionOf, type RewriteStep } from '../../rewriting/step.ts';
import type { RewriteSystem } from '../../rewriting/system.ts';
import { isVariantPair } from '../../terms/match.ts';
import { isPrefix, positionOf, replaceAt, subtermAt, type Position } from '../../terms/position.ts';
import { equal, subterms, type Pair, type Term } from '../../terms/term.ts';

/** Two steps from one term. */
export interface Peak {
  readonly left: RewriteStep;
  readonly right: RewriteStep;
}

export function peakOfSteps(peak: CriticalPeak): Peak {
  const [left, right] = stepsOf(peak);
  return { left, right };
}

export function endsOf({ left, right }: Peak): Pair {
  return { left: left.target, right: right.target };
}

/** The cases of the critical pair lemma. All but the last close the peak with its own two rules. */
export type LemmaCase =
  | { readonly kind: 'same' | 'parallel'; readonly valley: Conversion }
  | { readonly kind: 'variable'; readonly valley: Conversion; readonly variable: Term }
  | { readonly kind: 'critical'; readonly peak: CriticalPeak };

/** The step with the lower redex first; the left one, if neither is lower. */
export function innerAndOuter({ left, right }: Peak): [RewriteStep, RewriteStep] {
  const leftIsAbove = left.position.length < right.position.length && isPrefix(left.position, right.position);
  return leftIsAbove ? [right, left] : [left, right];
}

export function lemmaCase(peak: Peak): LemmaCase {
  const { left, right } = peak;
  const [inner, outer] = innerAndOuter(peak);
  if (!isPrefix(outer.position, inner.position))
    return {
      kind: 'parallel',
      valley: valleyOf([repeated(right, left.target)], [repeated(left, right.target)]),
    };
  const below = inner.position.slice(outer.position.length);
  if (below.length === 0 && isVariantPair(inner.by, outer.by) && equal(left.target, right.target))
    return { kind: 'same', valley: [] };
  let [pattern, depth] = [outer.by.left, 0];
  while (!pattern.isVariable && depth < below.length) pattern = pattern.args[below[depth++] - 1];
  if (!pattern.isVariable) return { kind: 'critical', peak: overlaps(inner.by, outer.by, below)[0] };
  const [fromInner, fromOuter] = closeVariableOverlap(inner, outer, pattern.name, depth);
  const valley = inner === left ? valleyOf(fromInner, fromOuter) : valleyOf(fromOuter, fromInner);
  return { kind: 'variable', variable: pattern, valley };
}

/**
 * The step to v in t ∇ v ∇ u: from an innermost redex strictly inside the lower redex of a critical overlap.
 * There is none if the peak is prime, or needs no critical pair.
 */
export function splitOf(system: RewriteSystem, peak: Peak): RewriteStep | undefined {
  const found = lemmaCase(peak);
  const [{ source, position }] = innerAndOuter(peak);
  return found.kind === 'critical' ? stepBelow(system, { ...found.peak, source, position }) : undefined;
}

/** The same contraction in another term that has the redex. */
function repeated(step: RewriteStep, source: Term, position = step.position): RewriteStep {
  return { source, target: replaceAt(source, position, instanceOf(step).right), position, by: step.by };
}

/** The inner redex lies in the value of x. Both sides contract its other copies, and the outer rule applies again. */
function closeVariableOverlap(
  inner: RewriteStep,
  outer: RewriteStep,
  x: string,
  depth: number,
): RewriteStep[][] {
  const valueAt = inner.position.slice(0, outer.position.length + depth);
  const inValue = inner.position.slice(valueAt.length);
  const contractCopies = (side: Term, start: Term, done?: Position): RewriteStep[] => {
    const steps: RewriteStep[] = [];
    for (const [index, { isVariable, name }] of subterms(side).entries()) {
      if (!isVariable || name !== x) continue;
      const copyAt = [...outer.position, ...positionOf(side, index)];
      if (!done || !isPrefix(copyAt, done))
        steps.push(repeated(inner, steps.at(-1)?.target ?? start, [...copyAt, ...inValue]));
    }
    return steps;
  };
  const balancing = contractCopies(outer.by.left, inner.target, valueAt);
  const sigma = new Map(substitutionOf(outer)).set(x, subtermAt(inner.target, valueAt)!);
  const again = contract(balancing.at(-1)?.target ?? inner.target, outer.position, outer.by, sigma);
  return [[...balancing, again], contractCopies(outer.by.right, outer.target)];
}
