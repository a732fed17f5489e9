import type { CheckedProof } from '../../kernel/termination/check.ts';
import type { BaseOrder, PairStep } from '../../orders/termination-proof.ts';
import { counted, listed, msg, type Message } from '../../wording/message.ts';

const ORDER_NAMES: Readonly<Record<BaseOrder['kind'], string>> = {
  lpo: 'a lexicographic path order',
  rpo: 'a recursive path order',
  kbo: 'a Knuth-Bendix order',
  poly: 'a polynomial interpretation',
  matrix: 'a matrix interpretation',
};

export function orderName({ kind }: BaseOrder): string {
  return ORDER_NAMES[kind];
}

export function methodName(step: PairStep): string {
  return step.kind === 'subterm' ? 'the subterm criterion' : orderName(step.order);
}

/** A proof in a sentence or two. */
export function summaryOf({ proof, systems, graph, components }: CheckedProof): Message {
  const { rules, reversed, removals, steps } = proof;
  if (rules.length === 0) return msg`There are no rules.`;
  const left = systems.at(-1)!.length;
  const start = reversed ? 'Read each word backwards. ' : '';
  if (left === 0 && removals.length === 1)
    return msg`${start}Every rule goes down in ${orderName(removals[0].order)}.`;
  const by = (names: string[], conjunction?: string): Message => listed([...new Set(names)], conjunction);
  const orders = removals.map(({ order }) => orderName(order));
  if (left === 0)
    return msg`${start}The rules can be removed in ${removals.length} rounds, each by ${by(orders, 'or')}.`;
  const removal =
    removals.length === 0
      ? []
      : msg`${counted(rules.length - left, 'rule')} can be removed by ${by(orders)}. `;
  const whose = removals.length === 0 ? '' : ' of the rest';
  if (graph.pairs.length === 0) return msg`${start}${removal}There are no dependency pairs${whose}.`;
  const subject = `The graph of the ${graph.pairs.length === 1 ? 'one dependency pair' : `${graph.pairs.length} dependency pairs`}${whose}`;
  return components.length === 0
    ? msg`${start}${removal}${subject} has no cycle.`
    : msg`${start}${removal}${subject} has cycles, but none can be followed for ever, by ${by(steps.map(methodName))}.`;
}
