import type { Lemma } from '../../kernel/proof.ts';
import { type Conversion, reversed } from '../../rewriting/conversion.ts';
import { termsAlong } from '../../rewriting/reshape.ts';
import { instanceOf, type RewriteStep } from '../../rewriting/step.ts';
import { matchPair } from '../../terms/match.ts';
import { replaceAt } from '../../terms/position.ts';
import { substitute } from '../../terms/substitution.ts';
import { mirror, type Pair, type Term } from '../../terms/term.ts';

/** A lemma that states no item of the board. */
export function lemmaOf({ left, right }: Pair, steps: Conversion): Lemma {
  return { id: 0, kind: 'equation', left, right, steps };
}

export function termsOf({ left, steps }: Lemma): Term[] {
  return termsAlong(left, steps);
}

/** The same steps between the images of the terms. The map must commute with rewriting, as substitutions do. */
export function mapChain(chain: Conversion, map: (term: Term) => Term): RewriteStep[] {
  let last: Term | undefined;
  return chain.map((step) => ({
    ...step,
    source: last ?? map(step.source),
    target: (last = map(step.target)),
  }));
}

/** The lemma's own steps, in the place of a step that uses it. */
export function unfolded(step: RewriteStep, lemma: Lemma): RewriteStep[] {
  const { source, target, position, by } = step;
  const inner = by.reversed ? reversed(lemma.steps) : lemma.steps;
  const sigma = inner.length > 1 && matchPair(by.reversed ? mirror(lemma) : lemma, instanceOf(step));
  let last = source;
  return inner.map((next, i) => ({
    source: last,
    target: (last =
      sigma && i < inner.length - 1 ? replaceAt(source, position, substitute(next.target, sigma)) : target),
    position: next.position.length === 0 ? position : [...position, ...next.position],
    by: next.by,
  }));
}
