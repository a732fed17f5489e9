import type { ClosedPeak } from '../../kernel/properties/confluent.ts';
import { valleyOf, type Conversion } from '../../rewriting/conversion.ts';
import type { CriticalPeak } from '../../rewriting/peaks.ts';
import { Reducts } from '../../rewriting/reducts.ts';
import type { RewriteSystem } from '../../rewriting/system.ts';
import type { Task } from '../../support/task.ts';
import type { Term } from '../../terms/term.ts';

/** Looks for the valleys that strong closedness asks for: one with at most one step on the left, one on the right. */
export function* stronglyClosed(
  system: RewriteSystem,
  peaks: readonly CriticalPeak[],
  limit: number,
): Task<ClosedPeak[] | undefined> {
  /** From `near` in at most one step, and from `far` in any number. */
  function* meet(near: Term, far: Term): Task<[Conversion, Conversion] | undefined> {
    const [few, many] = [new Reducts(system, near), new Reducts(system, far)];
    few.advance();
    yield* many.explore(limit);
    const common = many.found.find(({ term }) => few.get(term))?.term;
    return common && [few.pathTo(common), many.pathTo(common)];
  }

  const closed: ClosedPeak[] = [];
  for (const peak of peaks) {
    const first = yield* meet(peak.left, peak.right);
    if (!first) return undefined;
    const valleys = [valleyOf(...first)];
    if (first[1].length > 1) {
      const second = yield* meet(peak.right, peak.left);
      if (!second) return undefined;
      if (second[1].length <= 1) valleys.pop();
      valleys.push(valleyOf(second[1], second[0]));
    }
    closed.push({ peak, valleys });
  }
  return closed;
}
