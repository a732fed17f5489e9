import type { CheckedProof } from '../../kernel/termination/check.ts';
import type { Item } from '../../rewriting/item.ts';
import { normalForms, reduction } from '../../rewriting/normal-form.ts';
import { tidyPeak } from '../../rewriting/peak-lists.ts';
import { scanPeaks, stepBelow, stepsOf } from '../../rewriting/peaks.ts';
import type { RewriteStep } from '../../rewriting/step.ts';
import { RewriteSystem } from '../../rewriting/system.ts';
import { orGiveUp, within } from '../../support/budget.ts';
import type { Task } from '../../support/task.ts';
import { TermMap } from '../../terms/term-map.ts';
import { equal, signatureOf, type Term } from '../../terms/term.ts';
import { counted, msg } from '../../wording/message.ts';
import { reductionOf, type ClosedPeak, type Confluence, type Join } from './evidence.ts';
import { refutation } from './refutation.ts';

/** The first peaks are kept with their joins, as long as they are few and small. */
const MAX_PEAKS = 100;
const MAX_SIZE = 1_000;
const MAX_STEPS = 200;
/** A few million rewrite steps. */
const MAX_SLICES = 4_000;

/**
 * A terminating system is confluent exactly when the ends of each prime critical peak have the same normal form.
 * There is no answer if a normal form is out of reach.
 */
export function* byNormalForms(
  rules: readonly Item[],
  termination: CheckedProof,
): Task<Confluence | undefined> {
  const system = new RewriteSystem(rules);
  const signature = signatureOf(rules);
  const peaks: ClosedPeak[] = [];
  let total = 0;
  for (const found of scanPeaks(rules)) {
    yield;
    if (!found || stepBelow(system, found)) continue;
    const peak = tidyPeak(found, signature);
    const forms = yield* orGiveUp(within(normalForms(system, peak), { slices: MAX_SLICES }));
    if (!forms) return undefined;
    const { left: s, right: t } = forms;
    if (!equal(s, t)) {
      const [left, right] = stepsOf(peak).map((step, i) => ({
        steps: [step, ...firstSteps(system, step.target)],
        end: i === 0 ? s : t,
      }));
      return refutation({ source: peak.source, left, right, separation: { kind: 'normal-forms' } });
    }
    if (total++ === peaks.length && total <= MAX_PEAKS && peak.source.size <= MAX_SIZE)
      peaks.push({ peak, joins: [joinOf(system, peak.left, peak.right, s)] });
  }
  const outcome =
    total === 0
      ? 'has no prime critical pair'
      : total === 1
        ? 'its one prime critical pair is joinable'
        : `its ${counted(total, 'prime critical pair')} are all joinable`;
  const reason = msg`The system terminates, and ${outcome}.`;
  return { answer: 'yes', criterion: { kind: 'terminating', termination }, peaks, total, reason };
}

function firstSteps(system: RewriteSystem, term: Term): RewriteStep[] {
  const steps: RewriteStep[] = [];
  for (const step of reduction(system, term)) if (steps.push(step) === MAX_STEPS) break;
  return steps;
}

/** Both ways to the normal form, as far as the first term that they share. */
function joinOf(system: RewriteSystem, s: Term, t: Term, end: Term): Join {
  const [left, right] = [firstSteps(system, s), firstSteps(system, t)];
  const lengths = new TermMap<number>();
  for (const [length, term] of [t, ...right.map(({ target }) => target)].entries()) lengths.set(term, length);
  for (const [length, term] of [s, ...left.map(({ target }) => target)].entries())
    if (lengths.has(term))
      return {
        left: reductionOf(s, left.slice(0, length)),
        right: reductionOf(t, right.slice(0, lengths.get(term))),
      };
  return { left: { steps: left, end }, right: { steps: right, end } };
}
