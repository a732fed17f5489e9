// Between the kernel's inferences, steps and refusals, and their published form in text.
import { jsonTerm } from '../core/formats/json.ts';
import { messageText } from '../core/formats/print/print.ts';
import type { Notation, Problem } from '../core/formats/syntax/problem.ts';
import { INFERENCE_RULES, type Inference, type Rewrite, type Step } from '../core/kernel/inference.ts';
import type { Refusal } from '../core/kernel/refusal.ts';
import { BY_AC, type Item } from '../core/rewriting/item.ts';
import type { Message } from '../core/wording/message.ts';
import { wordRefusal } from '../core/wording/kernel/refusal.ts';
import { requireAmong, requireObject, requireThat, requireWhole } from './arguments.ts';
import { termIn } from './reading.ts';
import type * as Public from './types.ts';

export function inferenceIn(given: Public.Inference, problem: Problem): Inference {
  requireObject(given, 'An inference');
  requireAmong(INFERENCE_RULES, given.rule, 'inference rule', 'rules');
  if (given.rule === 'deduce') {
    requireThat(typeof given.source === 'string', 'source', 'a string');
    const [left, right] = [rewriteIn(given.left, 'left', problem), rewriteIn(given.right, 'right', problem)];
    return { rule: 'deduce', source: termIn(given.source, problem), left, right };
  }
  const { item } = given;
  requireWhole(item, 'item');
  if (given.rule === 'delete') return { rule: 'delete', item };
  if (given.rule === 'orient') return { rule: 'orient', item, reversed: isReversed(given) };
  const rewrite = rewriteIn(given.rewrite, 'rewrite', problem);
  if (given.rule !== 'simplify') return { rule: given.rule, item, rewrite };
  requireAmong(['left', 'right'], given.side, 'side', 'sides');
  return { rule: 'simplify', item, side: given.side, rewrite };
}

function rewriteIn(given: Public.Rewrite, name: string, problem: Problem): Rewrite {
  requireObject(given, name);
  const { from, by, position, contractum } = given;
  if (by !== BY_AC) requireWhole(by, `${name}.by`);
  const isPosition = Array.isArray(position) && [...position].every((i) => Number.isInteger(i) && i > 0);
  requireThat(isPosition, `${name}.position`, 'a list of numbers from 1');
  return {
    ...(from !== undefined && { from: termIn(from, problem) }),
    by,
    position: [...position],
    reversed: isReversed(given),
    contractum: contractum === undefined ? undefined : termIn(contractum, problem),
  };
}

function isReversed({ reversed = false }: { readonly reversed?: boolean }): boolean {
  requireThat(typeof reversed === 'boolean', 'reversed', 'a boolean');
  return reversed;
}

export function publicInference(inference: Inference, notation: Notation): Public.Inference {
  const spelled = ({ from, by, position, reversed, contractum }: Rewrite): Public.Rewrite => ({
    ...(from && { from: jsonTerm(from, notation) }),
    by,
    position: [...position],
    ...(reversed && { reversed }),
    ...(contractum && { contractum: jsonTerm(contractum, notation) }),
  });
  if (inference.rule === 'deduce') {
    const { rule, source, left, right } = inference;
    return { rule, source: jsonTerm(source, notation), left: spelled(left), right: spelled(right) };
  }
  return 'rewrite' in inference ? { ...inference, rewrite: spelled(inference.rewrite) } : { ...inference };
}

export function publicItem({ id, kind, left, right }: Item, notation: Notation): Public.Item {
  return { id, kind, left: jsonTerm(left, notation), right: jsonTerm(right, notation) };
}

export function publicStep(step: Step, description: Message, notation: Notation): Public.Step {
  const after = step.mergedWith ?? step.after;
  return {
    ok: true,
    inference: publicInference(step.inference, notation),
    description: messageText(description, notation),
    ...(step.before && { before: publicItem(step.before, notation) }),
    ...(after && { after: publicItem(after, notation) }),
  };
}

export function publicRefusal(refusal: Refusal, notation: Notation): Public.Refusal {
  const { objection } = refusal;
  const { message, allowedIn } = wordRefusal(refusal);
  const code = objection.kind === 'side-condition' ? objection.violation : objection.kind;
  return { ok: false, code, message: messageText(message, notation), allowedIn: [...allowedIn] };
}
