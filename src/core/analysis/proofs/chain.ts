import type { Lemma } from '../../kernel/proof.ts';
import { reading } from '../../rewriting/item.ts';
import { instanceOf, type RewriteStep } from '../../rewriting/step.ts';
import { matchPair } from '../../terms/match.ts';
import { replaceAt } from '../../terms/position.ts';
import { substitute } from '../../terms/substitution.ts';
import { TermMap } from '../../terms/term-map.ts';
import { mirror, type Term } from '../../terms/term.ts';

/** Steps of which each starts where the last one ended. Rules too may be used from right to left. */
export type Chain = readonly RewriteStep[];

export function termsOf({ left, steps }: Lemma): Term[] {
  return [left, ...steps.map(({ target }) => target)];
}

export function inverse({ source, target, position, by }: RewriteStep): RewriteStep {
  return { source: target, target: source, position, by: reading(by.item, !by.reversed) };
}

export function backwards(chain: Chain): RewriteStep[] {
  return chain.map(inverse).reverse();
}

/** The same steps between the images of the terms. The map must commute with rewriting, as substitutions do. */
export function mapChain(chain: Chain, map: (term: Term) => Term): RewriteStep[] {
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
  const inner = by.reversed ? backwards(lemma.steps) : lemma.steps;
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

/** A chain between the same ends that visits no term twice. */
export function withoutLoops(chain: Chain): RewriteStep[] {
  const lastExit = new TermMap<number>();
  for (const [i, { source }] of chain.entries()) lastExit.set(source, i);
  if (chain.length > 0) lastExit.set(chain.at(-1)!.target, chain.length);
  const kept: RewriteStep[] = [];
  for (let i = 0; i < chain.length; i++) {
    i = lastExit.get(chain[i].source)!;
    if (i < chain.length) kept.push(chain[i]);
  }
  return kept;
}
