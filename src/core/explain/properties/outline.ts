import type { Confluence } from '../../search/confluence/evidence.ts';
import { orderName } from '../../search/termination/summary.ts';
import type { Pair } from '../../terms/term.ts';
import { msg, related } from '../../wording/message.ts';
import { valuesNote } from '../../wording/orders/poly.ts';
import { orderLines } from './order-lines.ts';
import { type RowGroup, outlineOf, type ProofSection } from './termination.ts';

/** What an answer rests on besides its diagrams: a termination proof, or an interpretation that separates two terms. */
export function supportOf(result: Confluence, limit: number): ProofSection[] {
  if (result.answer === 'yes' && result.criterion.kind === 'terminating')
    return outlineOf(result.criterion.termination, limit);
  if (result.answer !== 'no' || result.fork.separation.kind !== 'interpretation') return [];
  const { ends, separation } = result.fork;
  const { order, falling, rising } = separation;
  const group = (label: string, rules: readonly Pair[], sign: string): RowGroup[] => {
    const rows = rules.slice(0, limit).map(({ left, right }) => ({
      pair: [related(left, '→', right)],
      note: order.kind === 'poly' ? valuesNote(order, left, sign, right) : undefined,
    }));
    return rules.length === 0 ? [] : [{ label, rows, more: rules.length - rows.length }];
  };
  return [
    {
      title: `Kept apart by ${orderName(order)}`,
      text: msg`${ends.left} has a smaller value than ${ends.right}. A common reduct would be at most the first and at least the second.`,
      formulas: orderLines(order),
      groups: [
        ...group('Rules that can apply to the first and its reducts', falling, '≥'),
        ...group('Rules that can apply to the second and its reducts', rising, '≤'),
      ],
    },
  ];
}
