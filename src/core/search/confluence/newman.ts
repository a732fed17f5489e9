import { checkPrimePairs } from '../../kernel/properties/confluent.ts';
import type { Fork } from '../../kernel/properties/fork.ts';
import type { CheckedProof } from '../../kernel/termination/check.ts';
import { valleyOf } from '../../rewriting/conversion.ts';
import { itemsOf, type Item } from '../../rewriting/item.ts';
import { reduction } from '../../rewriting/normal-form.ts';
import { tidyPeak } from '../../rewriting/peak-lists.ts';
import { stepsOf, type CriticalPeak } from '../../rewriting/peaks.ts';
import { meeting } from '../../rewriting/reshape.ts';
import type { RewriteStep } from '../../rewriting/step.ts';
import { RewriteSystem } from '../../rewriting/system.ts';
import { orGiveUp } from '../../support/budget.ts';
import type { Task } from '../../support/task.ts';
import { substitute, substitutePair, tidyRenaming } from '../../terms/substitution.ts';
import { signatureOf, type Pair, type Term } from '../../terms/term.ts';
import { counted, msg } from '../../wording/message.ts';
import type { Confluence, ShownPeak } from './evidence.ts';
import { refutation } from './refutation.ts';

/** The first peaks are kept with their joins, as long as they are few and small. */
const MAX_PEAKS = 100;
const MAX_SIZE = 1_000;
const MAX_STEPS = 200;
/** A few million rewrite steps. */
const MAX_SLICES = 4_000;

/** Decides a terminating system by its prime critical pairs. There is no answer if a normal form is out of reach. */
export function* byNormalForms(
  rules: readonly Item[],
  termination: CheckedProof,
): Task<Confluence | undefined> {
  const system = new RewriteSystem(rules);
  const signature = signatureOf(rules);
  const peaks: ShownPeak[] = [];
  let total = 0;
  const keep = (found: CriticalPeak, form: Term): void => {
    if (total++ > peaks.length || total > MAX_PEAKS || found.source.size > MAX_SIZE) return;
    const peak = tidyPeak(found, signature);
    const [left, right] = [firstSteps(system, peak.left), firstSteps(system, peak.right)];
    const valley = meeting(peak, left, right);
    const open = {
      valleys: [valleyOf(left, right)],
      form: substitute(form, tidyRenaming([found.source], signature)),
    };
    peaks.push(valley ? { peak, valleys: [valley] } : { peak, ...open });
  };
  const result = yield* orGiveUp(checkPrimePairs(rules, termination.proof, MAX_SLICES, keep));
  if (!result || 'peak' in result)
    return result && (yield* refutation(rules, forkAt(rules, result.peak, result.forms)));
  const outcome =
    total === 0
      ? 'has no prime critical pair'
      : total === 1
        ? 'its one prime critical pair is joinable'
        : `its ${counted(total, 'prime critical pair')} are all joinable`;
  const reason = msg`The system terminates, and ${outcome}.`;
  return Object.assign(
    { criterion: { kind: 'terminating', termination } as const, peaks, total, reason },
    result,
  );
}

/** The counterexample that a peak with two normal forms gives. */
export function forkAt(rules: readonly Pair[], found: CriticalPeak, forms: Pair): Fork {
  const system = new RewriteSystem(itemsOf('rule', rules));
  const signature = signatureOf(rules);
  const peak = tidyPeak(found, signature);
  const [left, right] = stepsOf(peak).map((step) => [step, ...firstSteps(system, step.target)]);
  const ends = substitutePair(forms, tidyRenaming([found.source], signature));
  return { source: peak.source, left, right, ends, separation: { kind: 'normal-forms' } };
}

function firstSteps(system: RewriteSystem, term: Term): RewriteStep[] {
  const steps: RewriteStep[] = [];
  for (const step of reduction(system, term)) if (steps.push(step) === MAX_STEPS) break;
  return steps;
}
