import type { Limit } from '../../kernel/limit.ts';
import { AcSystem } from '../../rewriting/ac-system.ts';
import type { Conversion } from '../../rewriting/conversion.ts';
import type { CriticalPeak } from '../../rewriting/peaks.ts';
import type { RewriteStep } from '../../rewriting/step.ts';
import { joining } from '../../search/peaks/joining.ts';
import type { PeakSubject } from '../../search/peaks/subject.ts';
import type { Task } from '../../support/task.ts';
import { equal, type Pair } from '../../terms/term.ts';
import { FREE } from '../../terms/ac/theory.ts';
import { endsOf, lemmaCase, splitOf, type Peak } from '../peaks/lemma.ts';
import { overlapsOf } from '../peaks/overlaps.ts';
import { bridgesFor } from './bridges.ts';

/** One link v ∇ w, and what fairness offers for it. */
export interface ClosingStep extends Pair {
  /**
   * `lemma`: the redexes do not overlap. `own`: modulo AC, the two rules of the peak close it. `equation`: one step of an equation from some state. `valley`: a join in
   * the last state. `gap`: none of these. `unknown`: no equation, and the search for a join gave up.
   */
  readonly by: 'lemma' | 'own' | 'equation' | 'valley' | 'gap' | 'unknown';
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
  if (limit.system instanceof AcSystem)
    return { left, right, split: undefined, links: [yield* linkModulo(peak, limit, limit.system)] };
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

/** Modulo AC, redexes have no fixed positions. So the peak's own two rules are tried in the place of the lemma. */
function* linkModulo(peak: Peak, { history }: Means, system: AcSystem): Task<ClosingStep> {
  const ends = endsOf(peak);
  const own = yield* joining(new AcSystem(new Set([peak.left.by.item, peak.right.by.item]), system.ac), ends);
  if (typeof own === 'object') return { ...ends, by: 'own', conversion: own };
  const step = yield* history.connect(ends);
  if (step) return { ...ends, by: 'equation', conversion: [step] };
  const valley = yield* joining(system, ends);
  return typeof valley === 'object'
    ? { ...ends, by: 'valley', conversion: valley }
    : { ...ends, by: valley === 'apart' ? 'gap' : valley, conversion: [] };
}

/** The critical peak of the subject behind an open link of a peak, if it has one. */
export function* criticalPeakOf(
  link: ClosingStep,
  { left, right }: Peak,
  subject: PeakSubject,
): Task<CriticalPeak | undefined> {
  if (link.critical || !subject.signature.ac) return link.critical;
  for (const peak of overlapsOf(subject, [left.by.item.id, right.by.item.id])) {
    const pair = peak && { id: 0, kind: 'equation' as const, left: peak.left, right: peak.right };
    if (pair && bridgesFor(subject.signature, [pair]).connect(link)) return peak;
    yield;
  }
  return undefined;
}

function* linkOf(peak: Peak, { system, history }: Means): Task<ClosingStep> {
  const ends = endsOf(peak);
  if (equal(ends.left, ends.right)) return { ...ends, by: 'lemma', conversion: [] };
  const found = lemmaCase(peak);
  if (found.kind !== 'critical') return { ...ends, by: 'lemma', conversion: found.valley };
  const link = { ...ends, critical: found.peak };
  // The equation comes first: that the last rules join the pair is what the proof sets out to show. With AC symbols,
  // only a join counts.
  const step = system.theory === FREE ? yield* history.connect(ends) : undefined;
  if (step) return { ...link, by: 'equation', conversion: [step] };
  const valley = yield* joining(system, ends);
  return typeof valley === 'object'
    ? { ...link, by: 'valley', conversion: valley }
    : { ...link, by: valley === 'apart' ? 'gap' : valley, conversion: [] };
}
