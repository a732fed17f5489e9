// What is particular to a peak modulo AC: shared summands, extensions, and cliffs.
import type { Marking } from '../../formats/print/print.ts';
import { enclosingSum, placesBelow } from '../../rewriting/flat-places.ts';
import { isRearrangement } from '../../rewriting/item.ts';
import { stepBelow, stepsOf, type CriticalPeak } from '../../rewriting/peaks.ts';
import { instanceOf, type RewriteStep } from '../../rewriting/step.ts';
import type { PeakSubject } from '../../search/peaks/subject.ts';
import type { AcTheory } from '../../terms/ac/ac-theory.ts';
import { placeAmong, bagDifference, type Bag } from '../../terms/ac/flat.ts';
import { positionOf, subtermAt } from '../../terms/position.ts';
import type { Term } from '../../terms/term.ts';
import { acOf } from '../../terms/ac/theory.ts';
import { nameOf } from '../../wording/item.ts';
import { capitalized, listed, msg, related, type Message } from '../../wording/message.ts';

/** The summands that both redexes have, if they are parts of one sum. */
function sharedSummands(left: RewriteStep, right: RewriteStep, ac: AcTheory): Bag | undefined {
  const [s, t] = [left, right].map((step) => instanceOf(step).left);
  const [p, q] = [left, right].map(({ source, position }) => enclosingSum(source, position, ac));
  if (!ac.isSum(s) || s.name !== t.name || p.join() !== q.join()) return undefined;
  const [first, second] = [ac.flat(s), ac.flat(t)] as Bag[];
  return bagDifference(first, bagDifference(first, second));
}

/** The marks on the two arrangements at the top of a peak: each has its own redex, and the other's mark on what they share. */
export function marksModulo(left: RewriteStep, right: RewriteStep, ac: AcTheory): Marking[][] {
  const { args, counts } = sharedSummands(left, right, ac) ?? { args: [], counts: [] };
  return [left, right].map((step, i): Marking[] => {
    const redex = instanceOf(step).left;
    const open = [...counts];
    const shared =
      args.length > 0
        ? placesBelow(redex, 0, ac).filter(({ term }) => open[placeAmong(args, ac.flat(term))]-- > 0)
        : [];
    const [own, other] = i === 0 ? (['inner', 'outer'] as const) : (['outer', 'inner'] as const);
    return [
      { mark: own, position: step.position },
      ...shared.map(({ index }) => ({
        mark: other,
        position: [...step.position, ...positionOf(redex, index)],
      })),
    ];
  });
}

/** How the rules meet, in sentences that each end with a space. */
export function overlapNote(peak: CriticalPeak, { signature, system }: PeakSubject): Message {
  const [left, right] = stepsOf(peak);
  const law = [left, right].find(({ by }) => isRearrangement(by.item));
  if (law)
    return msg`A cliff: ${law.by.left.size === 3 ? 'commutativity' : 'associativity'} takes the redex of ${nameOf((law === left ? right : left).by.item)} apart. `;
  if (!peak.modulo) return [];
  const ac = acOf(signature)!;
  const shared = sharedSummands(left, right, ac);
  const summands = shared?.args.flatMap((arg, i) => Array<Term>(shared.counts[i]).fill(ac.term(arg))) ?? [];
  const { sides } = peak.modulo.overlap;
  const extensions = (
    [
      [sides.inner, left],
      [sides.outer, right],
    ] as const
  ).flatMap(([side, { source, position, by }], i) =>
    side.extension
      ? msg`${i > 0 && peak.inner.item === by.item && sides.inner.extension ? 'Its copy' : capitalized(nameOf(by.item))} is extended to ${related(side.left, '→', side.right)}, and ${side.extension} stands for ${subtermAt(source, position.with(-1, 2))!}. `
      : [],
  );
  const below = stepBelow(system, peak);
  return [
    ...(summands.length > 0 ? msg`The redexes share ${listed(summands)}. ` : []),
    ...extensions,
    ...(below
      ? msg`It is not prime: ${nameOf(below.by.item)} rewrites ${instanceOf(below).left} inside a redex. `
      : []),
  ];
}
