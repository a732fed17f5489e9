import { isDerived } from '../../kernel/inference.ts';
import { reading, type Item } from '../../rewriting/item.ts';
import type { RewriteStep } from '../../rewriting/step.ts';
import { ROOT } from '../../terms/position.ts';
import type { Term } from '../../terms/term.ts';
import type { Family } from '../../search/infinite/families.ts';
import type { ParameterValues } from '../../search/infinite/pattern.ts';

/** The peak whose ends became a rule. A collapse is one too: the old rule rewrites its own left side. */
interface Origin {
  readonly source: Term;
  readonly outer: Pick<RewriteStep, 'position' | 'by'>;
  readonly inner: Pick<RewriteStep, 'position' | 'by'>;
}

/** Where one member of a family came from, read off the run. An input equation has no origin. */
export interface OverlapLink {
  readonly rule: Item;
  readonly point: ParameterValues;
  readonly origin?: Origin;
}

export function overlapChainOf({ members }: Family<Item>): OverlapLink[] {
  return members.map(({ rule, point }) => ({ rule, point, origin: originOf(rule) }));
}

function originOf(rule: Item): Origin | undefined {
  for (let item = rule; isDerived(item); item = item.origin.before!) {
    const { inference, before, rewrites } = item.origin;
    const [first, second] = rewrites.toSorted((a, b) => a.position.length - b.position.length);
    if (inference.rule === 'deduce') return { source: first.source, outer: first, inner: second };
    if (inference.rule === 'collapse')
      return { source: first.source, outer: { position: ROOT, by: reading(before!) }, inner: first };
  }
  return undefined;
}

/** The one rule with which every member was overlapped to give the next, if there is such a rule. */
export function feederOf(chain: readonly OverlapLink[]): Item | undefined {
  const feeders = chain.slice(1).map(({ origin }, i) => {
    const parents = origin ? [origin.outer.by.item, origin.inner.by.item] : [];
    const previous = parents.findIndex(({ id }) => id === chain[i].rule.id);
    return previous < 0 ? undefined : parents[1 - previous];
  });
  return feeders.every((item) => item?.id === feeders[0]?.id) ? feeders[0] : undefined;
}
