import { deducing, rewriting, sideOf, type Inference, type Step } from '../../kernel/inference.ts';
import type { State } from '../../kernel/state.ts';
import { reading, type Item } from '../../rewriting/item.ts';
import type { RewriteStep } from '../../rewriting/step.ts';
import { isVariantPair, matchPair } from '../../terms/match.ts';
import { substitute, renamingApart } from '../../terms/substitution.ts';
import { mirror, variables, type Signature } from '../../terms/term.ts';

/** The inference that does the same as a step of another run, whose items may be numbered, named and turned differently. */
export function correspondingInference(
  { inference, before, rewrites }: Step,
  state: State,
  signature: Signature,
): Inference | undefined {
  const moved = rewrites.flatMap((step): RewriteStep[] => {
    const twin = variantOf(step.by.item, state);
    return twin ? [{ ...step, by: reading(twin.item, step.by.reversed !== twin.mirrored) }] : [];
  });
  if (moved.length < rewrites.length) return undefined;
  if (inference.rule === 'deduce') {
    // A variable's name may have become that of a symbol.
    const apart = renamingApart(variables(inference.source, moved[0].target, moved[1].target), signature);
    const [left, right] = moved.map((step) => ({
      ...step,
      source: substitute(step.source, apart),
      target: substitute(step.target, apart),
    }));
    return deducing(left, right);
  }
  const twin = variantOf(before!, state);
  if (!twin) return undefined;
  const { item, mirrored } = twin;
  if (inference.rule === 'delete') return { rule: 'delete', item: item.id };
  if (inference.rule === 'orient')
    return { rule: 'orient', item: item.id, reversed: inference.reversed !== mirrored };
  const side = (sideOf(inference) === 'left') !== mirrored ? 'left' : 'right';
  const renaming = matchPair(before!, mirrored ? mirror(item) : item)!;
  return rewriting(item, side, {
    ...moved[0],
    source: item[side],
    target: substitute(moved[0].target, renaming),
  });
}

function variantOf(original: Item, state: State): { item: Item; mirrored: boolean } | undefined {
  const item = state.find(original.kind, original);
  return item && { item, mirrored: !isVariantPair(item, original) };
}
