import { isDerived, type Step } from '../../kernel/inference.ts';
import type { Item } from '../../rewriting/item.ts';
import type { Family } from './find.ts';
import type { Point } from './pattern.ts';

/** A rule that had a part in making a member, and its own place if it is a member of some family. */
export interface Parent {
  readonly item: Item;
  readonly place?: { readonly family: Family<Item>; readonly point: Point };
}

/** Where one member of a family came from, read off the run. */
export interface Link {
  readonly rule: Item;
  readonly point: Point;
  /** The deduce or collapse that gave its equation. An input equation has none. */
  readonly step?: Step;
  /** The two rules that overlapped, the outer one first; or the rule collapsed and the rule that did it. */
  readonly parents: readonly Parent[];
}

export function chainOf(family: Family<Item>, families: readonly Family<Item>[]): Link[] {
  const places = new Map(
    families.flatMap((each) => each.members.map(({ rule, point }) => [rule.id, { family: each, point }])),
  );
  return family.members.map(({ rule, point }) => {
    const step = sourceOf(rule);
    const used = (step?.rewrites ?? [])
      .toSorted((a, b) => a.position.length - b.position.length)
      .map(({ by }) => by.item);
    // A collapsed rule passes its number on, and is not the member that has it now.
    const collapsed = step?.before ? [{ item: step.before }] : [];
    return {
      rule,
      point,
      step,
      parents: [...collapsed, ...used.map((item) => ({ item, place: places.get(item.id) }))],
    };
  });
}

function sourceOf(rule: Item): Step | undefined {
  for (let item = rule; isDerived(item); item = item.origin.before!)
    if (item.origin.inference.rule === 'deduce' || item.origin.inference.rule === 'collapse')
      return item.origin;
  return undefined;
}

/** The rule with which each member, after the first two at most, was overlapped to give the next. */
export function feederOf(chain: readonly Link[]): Item | undefined {
  const feeders = chain.slice(chain.length > 3 ? 2 : 1).map(({ step, parents }, i, rest) => {
    const previous = chain[chain.length - rest.length + i - 1].rule.id;
    const at = parents.findIndex(({ item }) => item.id === previous);
    return step?.inference.rule === 'deduce' && at >= 0 ? parents[1 - at].item : undefined;
  });
  return feeders.every((item) => item?.id === feeders[0]?.id) ? feeders[0] : undefined;
}
