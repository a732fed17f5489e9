import type { Loop } from '../../kernel/properties/loop.ts';
import { checkProof, type CheckedProof } from '../../kernel/termination/check.ts';
import type { OrderSpec } from '../../orders/spec.ts';
import type { TerminationProof } from '../../orders/termination-proof.ts';
import { LimitError } from '../../support/limit.ts';
import type { Task } from '../../support/task.ts';
import { signatureOf, totalSize, type Pair } from '../../terms/term.ts';
import { msg, type Message } from '../../wording/message.ts';
import { describeLoop, findLoop } from './loops.ts';
import { MAX_EFFORT, ProofSearch } from './proof-search.ts';
import { summaryOf } from './summary.ts';

export type Termination = { readonly reason: Message } & (
  | { readonly answer: 'yes'; readonly proof: TerminationProof; readonly checked: CheckedProof }
  | { readonly answer: 'no'; readonly loop: Loop }
  | { readonly answer: 'unknown' }
);

export interface ProverOptions {
  /** From 1, which takes milliseconds on a textbook system, to 4, which may take minutes. */
  readonly effort?: number;
  /** An order that may orient some or all of the rules. */
  readonly hint?: OrderSpec;
}

const LOOP_EFFORT = [2_000, 50_000, 300_000, 1_500_000, 5_000_000];
/** Past so many symbols, an order that needs no solver is worth more than one that is easy to read. */
const LARGE = 2_000;

/** Takes turns at looking for a proof and for a loop, with growing effort. A proof has passed the checker. */
export function* proveTermination(
  given: readonly Pair[],
  { effort: most = MAX_EFFORT, hint }: ProverOptions = {},
): Task<Termination> {
  const rules = given.map(({ left, right }) => ({ left, right }));
  const search = new ProofSearch(signatureOf(rules));
  if (hint) search.remember(hint);
  if (totalSize(rules) > LARGE) search.rememberSize();
  let suspects = new Set<Pair>(rules);
  try {
    for (let effort = 0; effort <= most; effort++) {
      for (const reversed of effort === 0 ? [] : effort === 1 ? [false] : [false, true]) {
        const proof = yield* search.prove(rules, effort, reversed);
        if ('rules' in proof) {
          const checked = yield* checkProof(proof);
          return { answer: 'yes', proof, checked, reason: summaryOf(checked) };
        }
        if (!reversed) suspects = new Set(proof.suspects);
      }
      const loop = yield* findLoop(rules, LOOP_EFFORT[effort], (rule) => suspects.has(rule));
      if (loop) return { answer: 'no', loop, reason: describeLoop(loop) };
    }
  } catch (error) {
    if (error instanceof LimitError)
      return { answer: 'unknown', reason: msg`The search gave up: ${error.message}.` };
    throw error;
  }
  return {
    answer: 'unknown',
    reason: msg`The search found neither a proof nor a loop. Either may still exist.`,
  };
}
