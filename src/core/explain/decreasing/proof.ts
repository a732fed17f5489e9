import type { Limit } from '../../kernel/limit.ts';
import { reversed, type Conversion } from '../../rewriting/conversion.ts';
import { withoutLoops } from '../../rewriting/reshape.ts';
import type { RewriteStep } from '../../rewriting/step.ts';
import { descent, joining } from '../../search/peaks/joining.ts';
import { LimitError } from '../../support/limit.ts';
import type { Task } from '../../support/task.ts';
import { equal, subterms, type Pair, type Term } from '../../terms/term.ts';
import { pulled, type Timeline } from './timeline.ts';

/** A proof is traced back towards the input only while it has so few steps, and terms so little larger. */
const MAX_TRACED = 12;
const MAX_GROWTH = 8;
const MAX_PULLS = 2000;
export const MAX_CONVERSION = 2000;

/**
 * A conversion of the last state through the given terms, or the first two neighbours that nothing was found for.
 * Neighbours may be one step apart. Others are joined, and the join is traced back through the run, which turns
 * the valley into the rugged proof that it stands for.
 */
export function* conversionThrough(
  terms: readonly Term[],
  limit: Limit,
  timeline: Timeline,
): Task<Conversion | Pair> {
  const steps: RewriteStep[] = [];
  for (const [i, right] of terms.slice(1).entries()) {
    const ends = { left: terms[i], right };
    if (equal(ends.left, ends.right)) continue;
    const single = terms.length > 2 ? yield* singleStep(ends, limit) : undefined;
    const found = single ? [single] : yield* connection(ends, limit);
    if (!found) return ends;
    const pushed = yield* timeline.push(
      single ? found : yield* tracedBack(found, timeline),
      timeline.end,
      MAX_CONVERSION,
    );
    if (pushed.cut) throw new LimitError(`the conversion has more than ${MAX_CONVERSION} steps`);
    steps.push(...withoutLoops(pushed.steps));
  }
  return steps;
}

function* singleStep({ left, right }: Pair, { system, history }: Limit): Task<RewriteStep | undefined> {
  const down = (from: Term, to: Term): RewriteStep[] =>
    system.steps(from).filter(({ target }) => equal(target, to));
  return down(left, right)[0] ?? reversed(down(right, left))[0] ?? (yield* history.connect({ left, right }));
}

/** A valley; or one step of an equation of the run, between the terms or between their normal forms. */
function* connection(ends: Pair, { system, history }: Limit): Task<Conversion | undefined> {
  const valley = yield* joining(system, ends);
  if (typeof valley === 'object') return valley;
  const direct = yield* history.connect(ends);
  if (direct) return [direct];
  const [left, right] = [yield* descent(system, ends.left), yield* descent(system, ends.right)];
  const across = yield* history.connect({
    left: left.at(-1)?.target ?? ends.left,
    right: right.at(-1)?.target ?? ends.right,
  });
  return across && [...left, across, ...reversed(right)];
}

/** Undoes the latest inference that the conversion depends on, again and again. */
function* tracedBack(start: Conversion, timeline: Timeline): Task<Conversion> {
  const { source } = start[0];
  const filler = source.ground ? subterms(source).at(-1) : undefined;
  let conversion = start;
  for (let pulls = 0; pulls < MAX_PULLS; pulls++) {
    const latest = conversion.reduce((time, { by }) => Math.max(time, timeline.arrival(by.item)), 0);
    if (latest === 0) break;
    const earlier = withoutLoops(
      conversion.flatMap((step) =>
        timeline.arrival(step.by.item) === latest ? pulled(step, filler)! : [step],
      ),
    );
    if (earlier.length > Math.max(MAX_TRACED, start.length) || largest(earlier) > largest(start) + MAX_GROWTH)
      break;
    conversion = earlier;
    yield;
  }
  return conversion;
}

function largest(conversion: Conversion): number {
  return conversion.reduce((size, { source, target }) => Math.max(size, source.size, target.size), 0);
}
