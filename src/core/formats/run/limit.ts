import * as v from 'valibot';
import { checkLimit, type ProvedLimit } from '../../kernel/monoids/complete.ts';
import { spellingOf } from '../../kernel/monoids/order.ts';
import { WordRejection } from '../../kernel/monoids/spelling.ts';
import { Rejection } from '../../kernel/rejection.ts';
import type { RunNode } from '../../kernel/run.ts';
import type { Task } from '../../support/task.ts';
import { wordLimitFault } from '../../wording/kernel/limit.ts';
import { messageText } from '../print/print.ts';
import { Damage, parseStored } from './damage.ts';
import type { Attempt } from './document.ts';
import { Natural } from './schema.ts';

const TransducerSchema = v.array(v.array(v.object({ input: v.string(), output: v.string(), to: Natural })));
const Chains = v.array(v.pipe(v.array(v.string()), v.nonEmpty()));

const LimitSchema = v.object({
  node: Natural,
  letters: v.array(v.string()),
  mirrored: v.boolean(),
  lemmas: Chains,
  sets: v.array(
    v.object({
      rules: TransducerSchema,
      backwards: v.boolean(),
      invariants: v.array(v.array(v.tuple([v.string(), v.string()]))),
      chains: v.array(Chains),
    }),
  ),
  actions: v.array(TransducerSchema),
});

/** Has the kernel check a stored limit again. Nothing if the node that it was proved at is lost. */
export function* readLimit(
  stored: unknown,
  { run, problem }: Attempt,
  nodes: readonly RunNode[],
): Task<{ node: RunNode; limit: ProvedLimit } | undefined> {
  const { node: id, ...evidence } = parseStored(LimitSchema, stored);
  const node = nodes[id];
  if (!node) return undefined;
  const spelling = spellingOf(node.setting.order, run.signature);
  if (
    !spelling ||
    spelling.mirrored !== evidence.mirrored ||
    !spelling.letters.every((letter, i) => letter === evidence.letters[i])
  )
    throw new Damage('It is not about the order of the run.');
  try {
    return { node, limit: yield* checkLimit(run.signature, run.input, evidence) };
  } catch (error) {
    if (error instanceof WordRejection)
      throw new Damage(messageText(wordLimitFault(error, spelling), problem.notation));
    throw error instanceof Rejection ? new Damage('The equations are not between words.') : error;
  }
}
