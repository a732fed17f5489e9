import { basename } from 'node:path';
import { messageText } from '../core/formats/print/print.ts';
import type { Attempt } from '../core/formats/run/document.ts';
import type { Notation } from '../core/formats/syntax/problem.ts';
import {
  answerComplete,
  type Completed,
  completionJson,
  type CompletionRequest,
  stoppedAtHead,
} from '../core/questions/complete.ts';
import type { FamilyJson } from '../core/questions/json.ts';
import type { Solved } from '../core/questions/solve.ts';
import { orLimit, reasonOf } from '../core/support/limit.ts';
import { inputWarning } from '../core/wording/kernel/verdict.ts';
import type { TimeoutOptions } from './command.ts';
import { writeFile } from './files.ts';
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
export function solutionLines(
  { completed, note }: Solved,
  notation: Notation,
  options: CompletionOptions,
): string[] {
  return [
    `${completed.summary} Order ${completionJson(completed).order}. ${assuranceOf(completed, options)}`,
    ...(note ? [messageText(note, notation)] : []),
  ];
}

function assuranceOf({ checked }: Completed, { check }: CompletionOptions): string {
  if (checked) return 'Checked by the kernel.';
  return `Unchecked: ${check ? 'the time ran out while checking fairness' : '--check has the kernel confirm it'}.`;
}

export async function saveRun(path: string, file: string, current: Attempt): Promise<void> {
  const { writeRunFile } = await import('../core/formats/run/write.ts');
  await writeFile(
    path,
    writeRunFile({ title: file === '-' ? 'Untitled' : basename(file), current, earlier: [] }),
  );
}

export function conjectureLine({ text, range }: FamilyJson): string {
  return `Conjecture: ${text}, checked for ${range}`;
}
