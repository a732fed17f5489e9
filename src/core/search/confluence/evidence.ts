import type { ClosedPeak, Confluent, DiagramCriterion } from '../../kernel/properties/confluent.ts';
import type { NotConfluent } from '../../kernel/properties/fork.ts';
import type { CheckedProof } from '../../kernel/termination/check.ts';
import type { Conversion } from '../../rewriting/conversion.ts';
import { equal, type Term } from '../../terms/term.ts';
import type { Message } from '../../wording/message.ts';

export type Criterion =
  DiagramCriterion | { readonly kind: 'terminating'; readonly termination: CheckedProof };

/** Of a long way to a common normal form only the first steps are kept. The valley is then open, and `form` is set. */
export interface ShownPeak extends ClosedPeak {
  readonly form?: Term;
}

/** A yes or a no can only come from a checker of the kernel. */
export type Confluence = { readonly reason: Message } & (
  | (Confluent & {
      readonly criterion: Criterion;
      /** The first of the `total` peaks that the criterion asks about. */
      readonly peaks: readonly ShownPeak[];
      readonly total: number;
    })
  | NotConfluent
  | { readonly answer: 'unknown' }
);

/** Whether the steps stop short of the term that they lead to. */
export function stopsShort(steps: Conversion, end: Term | undefined): boolean {
  return end !== undefined && steps.length > 0 && !equal(steps.at(-1)!.target, end);
}
