import type { PictureStep } from '../../formats/print/conversion-picture.ts';
import type { Notation } from '../../formats/syntax/problem.ts';
import { decreasingParts } from '../../kernel/properties/confluent.ts';
import type { Fork } from '../../kernel/properties/fork.ts';
import { slopesOf, valleyOf, type Conversion } from '../../rewriting/conversion.ts';
import { reading, type Item } from '../../rewriting/item.ts';
import { stepsOf } from '../../rewriting/peaks.ts';
import type { RewriteStep } from '../../rewriting/step.ts';
import { stopsShort, type Criterion, type ShownPeak } from '../../search/confluence/evidence.ts';
import { msg, type Message } from '../../wording/message.ts';
import { peakPicture, type Drawn } from '../peaks/pictures.ts';

/** The rules that an answer is about, under the numbers that the reader knows. */
export interface PeakScene {
  readonly rules: readonly Item[];
  readonly notation: Notation;
}

export interface Captioned extends Drawn {
  readonly caption: Message;
}

/** The searches number rules from 1. */
export function renumbered(steps: readonly RewriteStep[], { rules }: PeakScene): RewriteStep[] {
  return steps.map((step) => ({ ...step, by: reading(rules[step.by.item.id - 1]) }));
}

export function forkPicture({ left, right, ends }: Fork, scene: PeakScene): Captioned {
  const [[first, ...lefts], [second, ...rights]] = [left, right].map((steps) => renumbered(steps, scene));
  const between: PictureStep = { arrow: 'line', stroke: 'dotted', tone: 'bad', label: ['never meet'] };
  const { picture, folded } = peakPicture(
    { left: first, right: second },
    valleyOf(lefts, rights),
    scene.notation,
    { between },
  );
  return {
    picture,
    folded,
    caption: stopsShort(left, ends.left) || stopsShort(right, ends.right) ? CUT : [],
  };
}

export function joinPicture(
  { peak, form }: ShownPeak,
  valley: Conversion,
  criterion: Criterion,
  scene: PeakScene,
): Captioned {
  const [inner, outer] = renumbered(stepsOf(peak), scene);
  const cut = form !== undefined;
  const [down, up] = slopesOf(valley).map((steps) => renumbered(steps, scene));
  const between = cut ? ({ arrow: 'conversion', label: ['same normal form'] } as const) : undefined;
  const { picture, folded } = peakPicture({ left: inner, right: outer }, valleyOf(down, up), scene.notation, {
    between,
  });
  if (criterion.kind !== 'rule-labelling') return { picture, folded, caption: cut ? CUT : [] };

  const labels = new Map(scene.rules.map(({ id }, i) => [id, criterion.labels.get(i + 1)!]));
  const labelled = (step: PictureStep): PictureStep =>
    step.item === undefined
      ? step
      : { ...step, label: [{ math: `[${labels.get(step.item)}]` }, ` rule ${step.item}`] };
  const [[alpha, beta], left, right] = [[inner, outer], down, up].map((steps) =>
    steps.map(({ by }) => labels.get(by.item.id)!),
  );
  const peakArrows = picture.peak!;
  return {
    folded,
    picture: {
      ...picture,
      steps: picture.steps.map(labelled),
      peak: { ...peakArrows, left: labelled(peakArrows.left), right: labelled(peakArrows.right) },
    },
    caption: msg`The peak has the labels ${alpha} and ${beta}. On the left, ${side(left, alpha, beta)}. On the right, ${side(right, beta, alpha)}.`,
  };
}

const CUT = msg`The way to a normal form is long, and only its start is drawn.`;

/** Why one side of a diagram is decreasing. */
function side(labels: readonly number[], own: number, other: number): string {
  if (labels.length === 0) return 'no step is needed';
  const [first, second] = decreasingParts(labels, own, other)!;
  const below = (part: readonly number[], bound: number): string[] =>
    part.length === 0
      ? []
      : [`${part.length === 1 ? 'one step is' : `${part.length} steps are`} labelled below ${bound}`];
  return [
    ...below(labels.slice(0, first), own),
    ...(second > first ? [`one step repeats the opposite label ${other}`] : []),
    ...below(labels.slice(second), Math.max(own, other)),
  ].join(', then ');
}
