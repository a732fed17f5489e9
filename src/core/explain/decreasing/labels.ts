import type { InferenceSystem } from '../../kernel/calculus.ts';
import type { Order } from '../../orders/order.ts';
import type { RewriteStep } from '../../rewriting/step.ts';
import { equal, type Pair, type Term } from '../../terms/term.ts';
import { FREE } from '../../terms/ac/theory.ts';

/**
 * `peak`: the two ends of the link that a step came from. `source`: the term that a step starts from.
 * `modulo`: that for a rule, and both ends for an equation.
 */
export type Labelling = InferenceSystem['labelling'];

/** A multiset of terms. */
export type Label = readonly Term[];

/** A step of the peak itself is its own link. An equation that the order cannot direct starts from both ends. */
export function labelOf(step: RewriteStep, labelling: Labelling, order: Order, link?: Pair): Label {
  const { source, target, by } = step;
  if (labelling === 'peak') return link ? [link.left, link.right] : [source, target];
  if (by.item.kind === 'rule') return [by.reversed ? target : source];
  if (labelling === 'source' && order.greater(source, target)) return [source];
  return labelling === 'source' && order.greater(target, source) ? [target] : [source, target];
}

export interface MultisetComparison {
  readonly holds: boolean;
  readonly common: readonly Term[];
  /** What the greater multiset has besides. */
  readonly surplus: readonly Term[];
  /** Each other term of the smaller multiset, with one of the greater's other terms that exceeds it, if any does. */
  readonly rest: readonly { readonly term: Term; readonly below: Term | undefined }[];
}

/** M >mul N: after the common terms cancel, something of M is left, and it exceeds all that is left of N. */
export function compareMultisets(
  order: Order,
  greater: Label,
  smaller: Label,
  theory = FREE,
): MultisetComparison {
  const left = [...greater];
  const common: Term[] = [];
  const others = smaller.filter((term) => {
    const twin = left.findIndex((candidate) => theory.equal(candidate, term));
    if (twin >= 0) common.push(...left.splice(twin, 1));
    return twin < 0;
  });
  const rest = others.map((term) => ({
    term,
    below: left.find((candidate) => order.greater(candidate, term)),
  }));
  return { holds: left.length > 0 && rest.every(({ below }) => below), common, surplus: left, rest };
}

export function sameLabel(a: Label, b: Label): boolean {
  return (
    a.length === b.length &&
    (a.every((term, i) => equal(term, b[i])) || a.every((term, i) => equal(term, b.at(-1 - i)!)))
  );
}
