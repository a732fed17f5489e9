import { messageText } from '../core/formats/print/print.ts';
import type { Attempt } from '../core/formats/run/document.ts';
import {
  answerComplete,
  type Completed,
  completionJson,
  type CompletionRequest,
  stoppedAtHead,
} from '../core/questions/complete.ts';
import { orLimit, reasonOf } from '../core/support/limit.ts';
import { inputWarning } from '../core/wording/kernel/verdict.ts';
import type { TimeoutOptions } from './command.ts';
import { printWarning } from './notes.ts';
import { answerOf } from './time.ts';

export type CompletionOptions = TimeoutOptions & Pick<CompletionRequest, 'maxRules' | 'check'>;

/** Warns of input that the calculus is not made for, and adds the further cores if an order is to be found. */
export async function requestFor<T>({ run, problem }: Attempt, options: T): Promise<T & CompletionRequest> {
  const warning = inputWarning(run);
  if (warning) printWarning(messageText(warning, problem.notation));
  return { ...options, cores: run.setting.autoOrder && (await import('./cores.ts')).openCores() };
}

export async function completeAttempt(
  attempt: Attempt,
  options: CompletionOptions,
): Promise<Completed & { assurance: string }> {
  const request = await requestFor(attempt, options);
  // A search that is broken off loses its own state, but not the steps that the kernel has accepted.
  const result = orLimit(
    () => answerOf(options, (asking) => answerComplete(attempt, request, asking)),
    (limit) => stoppedAtHead(attempt.run, reasonOf(limit), options.check === true),
  );
  return { ...result, assurance: assuranceOf(result, options) };
}

/** What `count` and `normalize` say of the system that they used. */
export function completionLine(result: Completed, options: CompletionOptions): string {
  return `${result.summary} Order ${completionJson(result).order}. ${assuranceOf(result, options)}`;
}

function assuranceOf({ checked }: Completed, { check }: CompletionOptions): string {
  if (checked) return 'Checked by the kernel.';
  return `Unchecked: ${check ? 'the time ran out while checking fairness' : '--check has the kernel confirm it'}.`;
}
