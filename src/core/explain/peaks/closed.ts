import type { Notation } from '../../formats/syntax/problem.ts';
import { AcSystem } from '../../rewriting/ac-system.ts';
import { slopesOf, valleyOf, type Conversion } from '../../rewriting/conversion.ts';
import { isRearrangement, type Item } from '../../rewriting/item.ts';
import type { Joinability } from '../../rewriting/join.ts';
import { tidyPeak } from '../../rewriting/peak-lists.ts';
import type { RewriteStep } from '../../rewriting/step.ts';
import type { RewriteSystem } from '../../rewriting/system.ts';
import { descent, joining } from '../../search/peaks/joining.ts';
import type { PeakSubject } from '../../search/peaks/subject.ts';
import type { Task } from '../../support/task.ts';
import { equal, variableCounts, type Pair, type Term } from '../../terms/term.ts';
import { nameOf } from '../../wording/item.ts';
import { counted, listed, msg, related, type Message } from '../../wording/message.ts';
import { endsOf, innerAndOuter, lemmaCase, type LemmaCase, type Peak } from './lemma.ts';
import { peakPicture, type Drawn, type ValleyStyle } from './pictures.ts';
import { ReductionGraph } from './reducts.ts';

/** A peak drawn over its valley, or over the reductions that fail to make one. */
export interface Closed extends Drawn {
  readonly outcome: Message;
  /** The rules and equations of its steps. */
  readonly items: readonly Item[];
}

/** Up to this many reducts of a side are listed. */
const MAX_LISTED = 8;
/** Where the search gave up, each side is followed this far. */
const SAMPLE_STEPS = 2;
const GAPS: Readonly<Record<'apart' | 'unknown', ValleyStyle['between']>> = {
  apart: { arrow: 'line', stroke: 'dotted', tone: 'bad', label: ['not joinable'] },
  unknown: { arrow: 'line', stroke: 'dotted', tone: 'muted', label: ['unknown'] },
};

export function* closedBySearch(system: RewriteSystem, peak: Peak, notation: Notation): Task<Closed> {
  const { theory } = system;
  const ends = endsOf(peak);
  const found = yield* joining(system, ends);
  const outcome = yield* outcomeOf(system, ends, found);
  if (typeof found === 'object') return closedOver(peak, found, outcome, notation, { theory });
  const most = found === 'apart' ? Infinity : SAMPLE_STEPS;
  const open = valleyOf(yield* descent(system, ends.left, most), yield* descent(system, ends.right, most));
  return closedOver(peak, open, outcome, notation, { between: GAPS[found], theory });
}

/** Any two steps from one term: their case of the critical pair lemma, and the diagram that the case gives. */
export function* closedByLemma(
  { system, signature }: PeakSubject,
  peak: Peak,
  notation: Notation,
): Task<Closed & { readonly found?: LemmaCase }> {
  // The cases of the lemma are about positions in one term.
  if (system instanceof AcSystem) return yield* closedBySearch(system, peak, notation);
  const found = lemmaCase(peak);
  if (found.kind !== 'critical') {
    const { valley } = found;
    // The inner step changes the instance of the outer equation, which then need not decrease.
    const isLevel = ({ by, source, target }: RewriteStep): boolean =>
      by.item.kind === 'equation' && !system.ordering!.order.greater(source, target);
    const level = slopesOf(valley).flat().find(isLevel);
    const caveat = level
      ? msg` But ${level.source} is not greater than ${level.target}, so that step by ${nameOf(level.by.item)} is no ordered rewriting, and the peak closes as a conversion.`
      : [];
    const outcome = [...harmless(peak, found, notation), ...caveat];
    return { ...closedOver(peak, valley, outcome, notation, { isLevel }), found };
  }
  const closed = yield* closedBySearch(system, peak, notation);
  const { source, left, right } = tidyPeak(found.peak, signature);
  const outcome = msg`The two left sides share a function symbol. So this is an instance of the critical peak of ${source}, and the two results are one step apart by its critical pair ${related(left, '≈', right)}. ${closed.outcome}`;
  return { ...closed, outcome, found };
}

function closedOver(
  peak: Peak,
  below: Conversion,
  outcome: Message,
  notation: Notation,
  style?: ValleyStyle,
): Closed {
  const steps = [peak.left, peak.right, ...slopesOf(below).flat()];
  const items = [...new Set(steps.map(({ by }) => by.item))].filter((item) => !isRearrangement(item));
  return { ...peakPicture(peak, below, notation, style), outcome, items };
}

function harmless(peak: Peak, found: Exclude<LemmaCase, { kind: 'critical' }>, { words }: Notation): Message {
  const [inner, outer] = innerAndOuter(peak);
  if (found.kind !== 'variable')
    return found.kind === 'same'
      ? msg`The same rule contracts the same redex, so both steps give the same term.`
      : msg`Positions ${{ position: peak.left.position }} and ${{ position: peak.right.position }} are parallel: neither redex touches the other. Each side takes the other's step, and they meet.`;
  const x = found.variable;
  const [before, after] = [outer.by.left, outer.by.right].map(
    (side) => variableCounts(side).get(x.name) ?? 0,
  );
  const name = nameOf(outer.by.item);
  const balance =
    before > 1
      ? msg`The left side has ${x} ${before} times, so the other copies must take the inner step too before ${name} applies again.`
      : msg`So ${name} still applies after the inner step.`;
  const copies =
    after === 0
      ? msg`Its right side drops that part, and the inner redex with it.`
      : msg`Its right side ${after === 1 ? 'keeps that part, where' : `has ${after} copies of that part, in each of which`} ${nameOf(inner.by.item)} is applied.`;
  return words
    ? msg`The two redexes share no letter, so the steps can be taken in either order. With words as terms, the later redex lies inside what the variable of ${name} stands for.`
    : msg`The inner redex lies inside what the variable ${x} of ${name} stands for. ${balance} ${copies}`;
}

function* outcomeOf(system: RewriteSystem, ends: Pair, found: Joinability): Task<Message> {
  if (found === 'unknown')
    return msg`The search did not see every reduct, and found no common one. So it is unknown whether the two sides join.`;
  if (found === 'apart' && !system.firstStep(ends.left) && !system.firstStep(ends.right))
    return msg`They do not join: ${ends.left} and ${ends.right} are different normal forms.`;
  if (found === 'apart')
    return msg`They do not join: ${yield* reductsOf(system, ends.left)}, and ${yield* reductsOf(system, ends.right)}.`;
  if (equal(ends.left, ends.right)) return msg`Both steps give ${ends.left}, so there is nothing to join.`;
  const steps = slopesOf(found).flat();
  if (steps.length === 0) return msg`The two ends are equal modulo AC, so there is nothing to join.`;
  return msg`They join in ${steps.at(-1)!.target}, after ${counted(steps.length, 'step')}.`;
}

function* reductsOf(system: RewriteSystem, term: Term): Task<Message> {
  const graph = new ReductionGraph(system, term);
  if (graph.isNormal(0)) return msg`${term} is a normal form`;
  yield* graph.grow(MAX_LISTED + 1);
  if (graph.terms.some((_, node) => graph.isOpen(node)))
    return msg`none of the many reducts of ${term} is shared`;
  return msg`${term} rewrites only to ${graph.terms.length === 1 ? 'itself' : listed(graph.terms.slice(1))}`;
}
