// The searches are about rewriting at every position. A strategy allows fewer steps, so only some answers carry over.

import type { RewriteStrategy } from '../formats/syntax/problem.ts';
import type { Item } from '../rewriting/item.ts';
import { scanPeaks } from '../rewriting/scan.ts';
import type { Confluence } from '../search/confluence/evidence.ts';
import { notARule } from '../search/peaks/subject.ts';
import { proveTermination, type Termination } from '../search/termination/prover.ts';
import type { Task } from '../support/task.ts';
import { type Message, msg } from '../wording/message.ts';

type Unknown = { readonly answer: 'unknown'; readonly reason: Message };

export function* terminationUnder(
  strategy: RewriteStrategy | undefined,
  rules: readonly Item[],
  search: Task<Termination>,
): Task<Termination> {
  const result = yield* search;
  if (!strategy || result.answer === 'unknown') return result;
  if (result.answer === 'yes')
    return { ...result, reason: msg`${result.reason} So ${strategy} rewriting terminates too.` };
  const { steps, position } = result.loop;
  if (strategy === 'outermost' && position.length === 0 && steps.every((step) => step.position.length === 0))
    return { ...result, reason: msg`${result.reason} Every step is at the root, and so is outermost.` };
  // Gramlich (1995): without overlaps, innermost termination implies termination.
  if (strategy === 'innermost' && !rules.some(notARule) && (yield* isNonOverlapping(rules)))
    return {
      ...result,
      reason: msg`${result.reason} No rules overlap, so innermost rewriting does not terminate either.`,
    };
  return undecided(strategy, 'does not terminate', result.reason);
}

export function* confluenceUnder(
  strategy: RewriteStrategy | undefined,
  rules: readonly Item[],
  search: Task<Confluence>,
): Task<Confluence> {
  const result = yield* search;
  if (!strategy || result.answer === 'unknown') return result;
  if (result.answer === 'no') return undecided(strategy, 'is not confluent', result.reason);
  const because = (why: string): Confluence =>
    Object.assign(result, {
      reason: msg`${result.reason} ${why}, so ${strategy} rewriting is confluent too.`,
    });
  if (strategy === 'innermost' && (yield* isNonOverlapping(rules)))
    return because('No rules overlap, and innermost redexes lie side by side');
  if (
    result.criterion.kind === 'terminating' ||
    (yield* proveTermination(rules, { effort: 2 })).answer === 'yes'
  )
    return because('The rules terminate, and every sequence ends in the one normal form');
  return undecided(strategy, 'is confluent', result.reason);
}

function undecided(strategy: RewriteStrategy, finding: string, reason: Message): Unknown {
  return {
    answer: 'unknown',
    reason: msg`The question is about ${strategy} rewriting. Rewriting at every position ${finding}, which does not settle it. ${reason}`,
  };
}

function* isNonOverlapping(rules: readonly Item[]): Task<boolean> {
  for (const peak of scanPeaks(rules)) {
    if (peak) return false;
    yield;
  }
  return true;
}
