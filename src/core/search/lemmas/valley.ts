import { valleyOf, type Conversion } from '../../rewriting/conversion.ts';
import { reading } from '../../rewriting/item.ts';
import { normalForms, reduction } from '../../rewriting/normal-form.ts';
import { differences, type RewriteStep } from '../../rewriting/step.ts';
import type { RewriteSystem } from '../../rewriting/system.ts';
import type { Task } from '../../support/task.ts';
import { equal, pairSize, type Pair } from '../../terms/term.ts';
import { termToWord, wordToTerm } from '../../terms/word.ts';
import { lemmaOf, unfolded } from './chain.ts';

/** Each recorded step holds the path to its redex. Their lengths may add up to this. */
const MAX_RECORDED = 1_500_000;

/** From one side down to the common normal form and up to the other, unless that is too long to record at this depth. */
export function* valley(
  system: RewriteSystem,
  { left, right }: Pair,
  depth = 0,
): Task<Conversion | undefined> {
  const slopes: RewriteStep[][] = [[], []];
  let size = 0;
  for (const [i, side] of [left, right].entries())
    for (const step of reduction(system, side)) {
      slopes[i].push(step);
      if ((size += depth + step.position.length + step.by.right.size) > MAX_RECORDED) return undefined;
      yield;
    }
  return valleyOf(slopes[0], slopes[1]);
}

/** A valley between the parts in which the sides differ, which leaves what they share as it is. */
export function* withinContext(system: RewriteSystem, pair: Pair): Task<Conversion | undefined> {
  const { pairs, position } = differences(pair);
  const core = withoutCommonEnd(pairs.at(-1)!);
  if (pairSize(core) === pairSize(pair)) return undefined;
  const forms = yield* normalForms(system, core);
  const steps = equal(forms.left, forms.right) && (yield* valley(system, core, position.length));
  if (!steps) return undefined;
  const lemma = lemmaOf(core, steps);
  return unfolded({ source: pair.left, target: pair.right, position, by: reading(lemma) }, lemma);
}

function withoutCommonEnd(pair: Pair): Pair {
  const [u, v] = [termToWord(pair.left), termToWord(pair.right)];
  if (!equal(u.tail, v.tail)) return pair;
  while (u.letters.length > 0 && u.letters.at(-1) === v.letters.at(-1)) {
    u.letters.pop();
    v.letters.pop();
  }
  return { left: wordToTerm(u.letters), right: wordToTerm(v.letters) };
}
