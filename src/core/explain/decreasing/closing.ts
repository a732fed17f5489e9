import type { Limit } from '../../kernel/limit.ts';
import type { Conversion } from '../../rewriting/conversion.ts';
import type { CriticalPeak } from '../../rewriting/peaks.ts';
import type { RewriteStep } from '../../rewriting/step.ts';
import { joining } from '../../search/peaks/joining.ts';
import type { Task } from '../../support/task.ts';
import { equal, type Pair } from '../../terms/term.ts';
import { endsOf, lemmaCase, splitOf, type Peak } from '../peaks/lemma.ts';

/** One link v ∇ w, and what fairness offers for it. */
export interface ClosingStep extends Pair {
  /**
   * `lemma`: the redexes do not overlap. `equation`: one step of an equation from some state. `valley`: a join in
   * the last state. `gap`: none of these. `unknown`: no equation, and the search for a join gave up.
   */
  readonly by: 'lemma' | 'equation' | 'valley' | 'gap' | 'unknown';
  /** From `left` to `right`, before any inference has rewritten it. Empty for a gap. */
  readonly conversion: Conversion;
  /** The critical peak that the link is an instance of. */
  readonly critical?: CriticalPeak;
}

export interface Closing extends Peak {
  /** The step to v in t ∇ v ∇ u, if the peak is split. */
  readonly split: RewriteStep | undefined;
  readonly links: readonly ClosingStep[];
}

/** What a peak may be closed with: the rules of a state, and the equations of all states up to it. */
export interface Means extends Pick<Limit, 'calculus' | 'system'> {
  readonly history: Pick<Limit['history'], 'connect'>;
}

export function isOpen({ by }: ClosingStep): boolean {
  return by === 'gap' || by === 'unknown';
}

/** The first half of the correctness proof: any peak of the last state falls into links that fairness covers. */
export function* closingOf(peak: Peak, limit: Means): Task<Closing> {
  const { left, right } = peak;
  const whole = !limit.calculus.primeOnly || equal(left.target, right.target);
  const split = whole ? undefined : splitOf(limit.system, peak);
  const links: ClosingStep[] = [];
  for (const half of split
    ? [
        { left, right: split },
        { left: split, right },
      ]
    : [peak])
    links.push(yield* linkOf(half, limit));
  return { left, right, split, links };
}

function* linkOf(peak: Peak, { system, history }: Means): Task<ClosingStep> {
  const ends = endsOf(peak);
  if (equal(ends.left, ends.right)) return { ...ends, by: 'lemma', conversion: [] };
  const found = lemmaCase(peak);
  if (found.kind !== 'critical') return { ...ends, by: 'lemma', conversion: found.valley };
  const link = { ...ends, critical: found.peak };
  // The equation comes first: that the last rules join the pair is what the proof sets out to show.
  const step = yield* history.connect(ends);
  if (step) return { ...link, by: 'equation', conversion: [step] };
  const valley = yield* joining(system, ends);
  return typeof valley === 'object'
    ? { ...link, by: 'valley', conversion: valley }
    : { ...link, by: valley === 'apart' ? 'gap' : valley, conversion: [] };
}
