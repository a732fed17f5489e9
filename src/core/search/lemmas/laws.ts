// Between proofs modulo AC and proofs that cite its laws.
import { isLemma, type Lemma } from '../../kernel/proof.ts';
import { linked } from '../../rewriting/conversion.ts';
import { reading, type Item } from '../../rewriting/item.ts';

/** Each step by an input equation past the first `own` ones becomes a step ∼. */
export function withLawsAsRearrangements(lemmas: readonly Lemma[], own: number): Lemma[] {
  const made = new Map<Item, Lemma>();
  for (const lemma of lemmas) {
    const steps = lemma.steps
      .filter(({ by }) => isLemma(by.item) || by.item.id <= own)
      .map((step) => ({ ...step, by: reading(made.get(step.by.item) ?? step.by.item, step.by.reversed) }));
    made.set(lemma, { ...lemma, steps: linked(lemma.left, steps, lemma.right) });
  }
  return [...made.values()];
}
