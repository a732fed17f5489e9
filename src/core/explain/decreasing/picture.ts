import type { PictureStep, PictureTerm } from '../../formats/print/conversion-picture.ts';
import { printTerm } from '../../formats/print/print.ts';
import type { PrintedMessage } from '../../formats/print/printed.ts';
import type { Notation } from '../../formats/syntax/problem.ts';
import { CALCULUS } from '../../kernel/calculi.ts';
import type { Limit } from '../../kernel/limit.ts';
import type { Conversion } from '../../rewriting/conversion.ts';
import type { RewriteStep } from '../../rewriting/step.ts';
import type { Task } from '../../support/task.ts';
import type { Term } from '../../terms/term.ts';
import { counted } from '../../wording/message.ts';
import type { Names } from '../peaks/names.ts';
import {
  arrowOf,
  hasFold,
  PICTURE_LIMIT,
  peakArrowsOf,
  markedSourceOf,
  type Drawn,
} from '../peaks/pictures.ts';
import { isOpen, type ClosingStep } from './closing.ts';
import type { DecreasingDiagram, LabelledStep } from './diagram.ts';
import { depthsOf } from './heights.ts';
import type { Label, Labelling } from './labels.ts';
import type { Range } from './range.ts';
import type { Timeline } from './timeline.ts';

/** What a diagram is drawn and explained with. */
export interface ClosingScene {
  readonly limit: Limit;
  readonly timeline: Timeline;
  readonly labelling: Labelling;
  readonly names: Names;
  readonly notation: Notation;
}

/** {t, u}; a source label is a term, not a multiset. */
export function labelText(label: Label, { names, labelling }: ClosingScene): string {
  const members = label.map((term) => names.text(term)).join(', ');
  return labelling === 'source' && label.length === 1 ? members : `{${members}}`;
}

/** Steps lie between terms, so each leg of a drawn conversion is a step and the term after it. */
interface Leg {
  readonly step: PictureStep;
  readonly target: Term;
}

export function* diagramPicture(
  { closing, time, peakLabels, stretches }: DecreasingDiagram,
  scene: ClosingScene,
): Task<Drawn> {
  const { limit, timeline, names, notation } = scene;
  const { order, calculus } = limit.setting;
  // Ordered rewriting uses the equations that stay as rules, wherever their instance decreases.
  const slopeOf = ({ by, source, target }: RewriteStep): number => {
    if (by.item.kind === 'rule') return by.reversed ? -1 : 1;
    if (!CALCULUS[calculus].orderedRewriting || !timeline.persists(by.item)) return 0;
    return order.greater(source, target) ? 1 : order.greater(target, source) ? -1 : 0;
  };
  const labelled = (step: RewriteStep, label: Label): PictureStep => ({
    ...stepArrow(step, slopeOf(step)),
    label: [{ math: labelText(label, scene) }],
    counterLabel: itemLabel(step),
  });
  const legOf = (step: LabelledStep, link: ClosingStep): Leg => {
    const later = step.since > time && ({ tone: 'muted', stroke: 'dotted', item: undefined } as const);
    const fresh = step.since === time && link.by === 'equation';
    const gone = !timeline.persists(step.by.item) && { item: undefined };
    return {
      target: step.target,
      step: {
        ...labelled(step, step.label),
        ...(fresh && { tone: 'changed', stroke: 'bold' }),
        ...gone,
        ...later,
      },
    };
  };
  const legs = stretches.map(({ link, steps, cut }): Leg[] => [
    ...steps.map((step) => legOf(step, link)),
    ...(cut
      ? [{ target: link.right, step: { arrow: 'conversion', label: ['more steps'], tone: 'muted' } } as const]
      : []),
    ...(isOpen(link) ? [{ target: link.right, step: gapArrow(link.by === 'gap') }] : []),
  ]);

  const top = closing.left.source;
  const shown = [closing.left.target, ...legs.flat().map(({ target }) => target)];
  const depths = yield* depthsOf(order, [top, ...shown], top);
  const named = (
    term: Term,
    printed = printTerm(term, notation, { limit: PICTURE_LIMIT }),
  ): PrintedMessage => (names.has(term) ? [{ math: `${names.text(term)} = ` }, printed] : [printed]);
  const peakArrows = peakArrowsOf(closing);
  const [left, right] = (['left', 'right'] as const).map((side, i) => ({
    ...stepArrow(closing[side], slopeOf(closing[side])),
    label: [
      `${closing[side].by.item.kind === 'rule' ? 'rule' : 'eq.'} ${closing[side].by.item.id}: `,
      { math: labelText(peakLabels[i], scene) },
    ],
    tone: peakArrows[side].tone,
  }));
  const peakSource = markedSourceOf(closing, notation);
  const terms = keyed(shown.map((term) => ({ label: named(term), depth: depths.get(term)! })));
  const to = legs[0].length;
  // A split whose term is an end of the peak has its arrow already.
  const middle =
    closing.split && to > 0 && to < terms.length - 1
      ? ({ ...arrowOf(closing.split), tone: 'muted', to } as const)
      : undefined;
  return {
    picture: {
      terms,
      steps: legs.flat().map(({ step }, i) => ({ ...step, key: `${terms[i].key} ${terms[i + 1].key}` })),
      peak: {
        top: { label: named(top, peakSource), depth: depths.get(top)!, key: 'top' },
        left: { ...left, key: 'left' },
        right: { ...right, key: 'right' },
        middle,
      },
    },
    folded: stretches.some(({ cut }) => cut) || hasFold([[peakSource], ...terms.map(({ label }) => label)]),
  };
}

/** Up to this many steps of a range are drawn, around the place where it last changed. */
const MAX_DRAWN = 28;

/** `fresh` holds the steps that the last replacement put in. Peaks can be picked, by their number. */
export function* rangePicture(
  range: Range,
  start: Term,
  conversion: Conversion,
  fresh: { readonly from: number; readonly count: number },
  notation: Notation,
): Task<Drawn> {
  const from = Math.max(0, Math.min(fresh.from - MAX_DRAWN / 4, conversion.length - MAX_DRAWN));
  const to = Math.min(conversion.length, from + MAX_DRAWN);
  const numbers = [
    ...new Set([0, ...Array.from({ length: to - from + 1 }, (_, i) => from + i), conversion.length]),
  ];
  const termAt = (i: number): Term => (i === 0 ? start : conversion[i - 1].target);
  const depths = yield* depthsOf(range.limit.setting.order, numbers.map(termAt));
  const peaks = new Set(range.peaks(conversion));
  const terms = keyed(
    numbers.map((i): PictureTerm => {
      const printed = printTerm(termAt(i), notation, { limit: PICTURE_LIMIT });
      const peak =
        peaks.has(i) &&
        ({
          frame: 'box',
          tone: 'accent',
          pick: String(i),
          title: `Replace the peak at ${printed.text}`,
        } as const);
      return { label: [printed], depth: depths.get(termAt(i))!, ...peak };
    }),
  );
  const steps = numbers.slice(1).map((end, k): PictureStep => {
    const i = numbers[k];
    if (end > i + 1) return { arrow: 'conversion', tone: 'muted', label: [counted(end - i, 'step')] };
    const isFresh = fresh.from <= i && i < fresh.from + fresh.count;
    return {
      ...stepArrow(conversion[i], range.slope(conversion[i])),
      label: itemLabel(conversion[i]),
      key: `${terms[k].key} ${terms[k + 1].key}`,
      ...(isFresh && { tone: 'changed', stroke: 'bold' }),
    };
  });
  return {
    picture: { terms, steps },
    folded: numbers.length <= conversion.length || hasFold(terms.map(({ label }) => label)),
  };
}

function stepArrow(step: RewriteStep, slope: number): PictureStep {
  return { ...arrowOf(step), arrow: slope === 0 ? 'equation' : 'step', backwards: slope < 0 };
}

function gapArrow(certain: boolean): PictureStep {
  return { arrow: 'line', stroke: 'dotted', tone: 'bad', label: [certain ? 'gap' : 'gap?'] };
}

function itemLabel({ by: { item } }: RewriteStep): PrintedMessage {
  return [item.kind === 'rule' ? String(item.id) : `eq. ${item.id}`];
}

/** A term keeps its key from one picture to the next, however its neighbours change. */
function keyed(terms: readonly PictureTerm[]): PictureTerm[] {
  const counts = new Map<string, number>();
  return terms.map((term) => {
    const { text } = term.label.at(-1) as { text: string };
    counts.set(text, (counts.get(text) ?? 0) + 1);
    return { ...term, key: `${counts.get(text)}:${text}` };
  });
}
