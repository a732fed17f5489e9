import { AcSystem } from '../../rewriting/ac-system.ts';
import { placesBelow } from '../../rewriting/flat-places.ts';
import { linked, valleyOf, type Conversion } from '../../rewriting/conversion.ts';
import { reading } from '../../rewriting/item.ts';
import { normalForms, reduction } from '../../rewriting/normal-form.ts';
import { differences, stepWithin, type RewriteStep } from '../../rewriting/step.ts';
import type { RewriteSystem } from '../../rewriting/system.ts';
import type { Task } from '../../support/task.ts';
import { positionOf, subtermAt } from '../../terms/position.ts';
import { equal, pairSize, type Pair, type Term } from '../../terms/term.ts';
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
    for (const step of system instanceof AcSystem ? byParts(system, side) : reduction(system, side)) {
      slopes[i].push(step);
      if ((size += depth + step.position.length + step.by.right.size) > MAX_RECORDED) return undefined;
      yield;
    }
  const steps = valleyOf(slopes[0], slopes[1]);
  return system instanceof AcSystem ? linked(left, steps, right) : steps;
}

/** The steps behind the quick normal form modulo AC: each summand goes all the way before its sum is looked at again. */
function* byParts(system: AcSystem, start: Term): Generator<RewriteStep> {
  const { ac, flat } = system;
  for (let term = start; flat.isReducible(ac.flat(term));) {
    for (const position of placesBelow(term, 0, ac).map(({ index }) => positionOf(term, index)))
      for (const inner of byParts(system, subtermAt(term, position)!)) {
        const step = stepWithin(term, position, inner);
        term = step.target;
        yield step;
      }
    const step = system.firstStep(term);
    if (!step) return;
    term = step.target;
    yield step;
  }
}

/** A valley between the parts in which the sides differ, which leaves what they share as it is. */
export function* withinContext(system: RewriteSystem, pair: Pair): Task<Conversion | undefined> {
  const { pairs, position } = differences(pair);
  const core = withoutCommonEnd(pairs.at(-1)!);
  if (pairSize(core) === pairSize(pair)) return undefined;
  const forms = yield* normalForms(system, core);
  const steps =
    system.theory.equal(forms.left, forms.right) && (yield* valley(system, core, position.length));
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
