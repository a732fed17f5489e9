// Says which way answered a question about a monoid, and what an argument rests on.
import { orderPhrase } from '../../formats/syntax/order-phrase.ts';
import { excerpt } from '../../formats/syntax/source.ts';
import { orderOfSpelling } from '../../kernel/monoids/order.ts';
import type { Distinguished, Weighting, InfiniteOrder } from '../../kernel/monoids/word-problem.ts';
import type { OrderSpec } from '../../orders/spec.ts';
import { isPermutative } from '../../search/auto/plans.ts';
import { blocksOf } from '../../search/infinite/spine.ts';
import { isLimit, type FoundWay } from '../../search/monoids/find-way.ts';
import type { RangedPattern } from '../../search/monoids/patterns.ts';
import type { Pair } from '../../terms/term.ts';
import { pairToWords } from '../../terms/word.ts';
import { counted, listed, msg, related, type Message } from '../../wording/message.ts';

const MOST_NAMED = 4;
const LONGEST_ORDER = 80;

/** "c = ab and d = ba". */
export function definitionsPhrase(definitions: readonly Pair[]): Message {
  const named = definitions.slice(0, MOST_NAMED).map(({ left, right }) => related(right, '=', left));
  const more = definitions.length - named.length;
  return listed(more > 0 ? [...named, `${more} more`] : named);
}

export function shortOrderPhrase(order: OrderSpec): string {
  return excerpt(orderPhrase(order), LONGEST_ORDER);
}

export function wordWay(found: FoundWay): Message {
  if (isLimit(found))
    return msg`The limit answered: under ${shortOrderPhrase(orderOfSpelling(found.spelling))} completion does not end, but the kernel has checked that its infinite system is complete.`;
  const order = shortOrderPhrase(found.order);
  return found.definitions.length === 0
    ? msg`Completion ended under ${order}.`
    : msg`New generators answered: with ${definitionsPhrase(found.definitions)}, completion ends under ${order}. The new letters are written out again.`;
}

export function wordDistinction({ distinction }: Distinguished): Message {
  switch (distinction.kind) {
    case 'class': {
      const [word, ...others] = distinction.words;
      if (others.length === 0) return msg`No relation applies to ${word}, so it equals no other word.`;
      const which = others.length <= MOST_NAMED ? listed(others) : counted(others.length, 'other word');
      return msg`The relations lead from ${word} only to ${which}, and not to the other side.`;
    }
    case 'invariant': {
      const [left, right] = distinction.values.map(String);
      return msg`Every relation keeps ${invariantPhrase(distinction.weighting)}. That is ${left} on the left, and ${right} on the right.`;
    }
    default:
      return msg`Equal words have the same normal form, and these two differ.`;
  }
}

export function wordInfiniteOrder({ word, weighting }: InfiniteOrder): Message {
  return weighting
    ? msg`Every relation keeps ${invariantPhrase(weighting)}, so the powers of ${word} are all different.`
    : msg`No relation applies to a power of ${word}, so these are all different.`;
}

function invariantPhrase({ weights, modulus }: Weighting): Message {
  const counting = [...weights].filter(([, weight]) => weight !== 0n);
  const isPlain = counting.every(([, weight]) => weight === 1n);
  const each = counting.map(
    ([symbol, weight]) => msg`${{ symbol }} counts ${String(weight).replace('-', '−')}`,
  );
  const modulo = modulus === 0n ? '' : ` modulo ${modulus}`;
  if (isPlain && counting.length === weights.size) return msg`the length of a word${modulo}`;
  return isPlain
    ? msg`the number of letters ${listed(counting.map(([symbol]) => ({ symbol })))}${modulo}`
    : msg`the weight of a word${modulo}, where ${each.flatMap((part, i) => (i > 0 ? [', ', ...part] : part))}`;
}

/** Says so if commutativity is why a run does not end, or fails. */
export function commutativityNote(
  input: readonly Pair[],
  families: readonly RangedPattern[],
): Message | undefined {
  const law = input.find(isPermutative);
  if (law)
    return msg`The cause is ${related(law.left, '=', law.right)}, which only permutes its variables, as commutativity does. No order can orient it, so no other order or new symbol will help: it has to stay an equation.`;
  const repeated = new Set(
    families.flatMap(({ pattern }) =>
      blocksOf(pattern.sides[0]).flatMap(({ frames }) => frames.map(({ name }) => name)),
    ),
  );
  const swap = input.find((pair) => {
    const { left = [], right = [] } = pairToWords(pair) ?? {};
    const isSwap =
      left.length === 2 &&
      right.length === 2 &&
      left[0] !== left[1] &&
      left[0] === right[1] &&
      left[1] === right[0];
    return isSwap && left.some((letter) => repeated.has(letter));
  });
  return (
    swap &&
    msg`The cause is commutativity, such as ${related(swap.left, '=', swap.right)}. As a rule it sorts letters, and so pushes any number of them between two that belong together. Each number needs a rule of its own. An order that keeps those two side by side avoids that, if there is one.`
  );
}
