import type { Step } from '../../kernel/inference.ts';
import { isRearrangement } from '../../rewriting/item.ts';
import type { RewriteStep } from '../../rewriting/step.ts';
import { equal } from '../../terms/term.ts';
import { nameOf, shown } from '../../wording/item.ts';
import { counted, listed, msg, type Message } from '../../wording/message.ts';

/** What a step did, in a sentence or two. */
export function describeStep(step: Step): Message {
  const { mergedWith } = step;
  const merged = mergedWith ? msg` That is ${nameOf(mergedWith)} again, so the two merge.` : [];
  return [...effectOf(step), ...merged];
}

/** "2 simplify steps and 1 delete step" */
export function describeSteps(steps: readonly Step[]): Message {
  const counts = new Map<string, number>();
  for (const { inference } of steps) counts.set(inference.rule, (counts.get(inference.rule) ?? 0) + 1);
  return listed([...counts].map(([rule, count]) => counted(count, `${rule} step`)));
}

/** A step not yet taken, and why it is a good one. */
export function describeHint({ inference, before, after, rewrites }: Step): Message {
  switch (inference.rule) {
    case 'orient':
      return msg`Orient equation ${before!.id} as ${shown(after!)}. No rule simplifies it, and small rules first keep the later ones small.`;
    case 'delete':
      return msg`Delete equation ${before!.id}. Its two sides are the same${equal(before!.left, before!.right) ? '' : ' modulo AC'}, so it says nothing.`;
    case 'simplify':
      return msg`Simplify equation ${before!.id}: ${rewrote(rewrites[0])}. Simplifying before orienting may make the sides meet, and spares later work.`;
    case 'compose':
      return msg`Compose rule ${before!.id}: ${rewrote(rewrites[0])}. In a canonical system every right side is a normal form.`;
    case 'collapse':
      return msg`Collapse rule ${before!.id}: ${rewrote(rewrites[0])}. The rule may then vanish, and its overlaps with it.`;
    case 'deduce':
      if (isRearrangement(rewrites[0].by.item))
        return msg`Deduce the rule ${shown(after!)} from a cliff: ${nameOf(rewrites[1].by.item)} rewrites ${rewrites[1].source}, and ordinary steps do not take its rearrangement to the same result.`;
      return msg`Deduce ${shown(after!)} from ${rewrites[0].source}, where ${nameOf(rewrites[0].by.item)} overlaps ${rewrites[0].by.item === rewrites[1].by.item ? 'itself' : nameOf(rewrites[1].by.item)}. Its sides do not rewrite to one normal form, and small pairs go first.`;
  }
}

function effectOf({ inference, before, after, rewrites }: Step): Message {
  switch (inference.rule) {
    case 'orient':
      return msg`Orient: equation ${before!.id} becomes the rule ${shown(after!)}, since its left side is the greater.`;
    case 'delete':
      return msg`Delete: equation ${before!.id}, ${shown(before!)}, says nothing${equal(before!.left, before!.right) ? '' : ' beyond AC'}.`;
    case 'simplify':
      return msg`Simplify: ${rewrote(rewrites[0])} in equation ${before!.id}.`;
    case 'compose':
      return msg`Compose: ${rewrote(rewrites[0])} on the right of rule ${before!.id}.`;
    case 'collapse':
      return msg`Collapse: ${rewrote(rewrites[0])} on the left of rule ${before!.id}, which is therefore an equation again.`;
    case 'deduce': {
      const [left, right] = rewrites;
      if (isRearrangement(left.by.item))
        return msg`Deduce: ${nameOf(right.by.item)} rewrites ${right.source}, which rearranges to ${left.target}. This cliff gives the rule ${shown(after!)}.`;
      const by =
        left.by.item === right.by.item
          ? `${nameOf(left.by.item)} in two ways`
          : `${nameOf(left.by.item)} and by ${nameOf(right.by.item)}`;
      return msg`Deduce: ${left.source} is rewritten by ${by}, which gives ${shown(after!)}.`;
    }
  }
}

function rewrote({ by, source, target }: RewriteStep): Message {
  return msg`${nameOf(by.item)} rewrites ${source} to ${target}`;
}
