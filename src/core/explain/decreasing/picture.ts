import type { PictureStep } from '../../formats/print/conversion-picture.ts';
import type { Landscape } from '../../formats/print/landscape.ts';
import { printTerm } from '../../formats/print/print.ts';
import type { PrintedMessage } from '../../formats/print/printed.ts';
import type { Notation } from '../../formats/syntax/problem.ts';
import type { Limit } from '../../kernel/limit.ts';
import { inverse } from '../../rewriting/conversion.ts';
import { BY_AC, isRearrangement, type Item } from '../../rewriting/item.ts';
import type { RewriteStep } from '../../rewriting/step.ts';
import type { Task } from '../../support/task.ts';
import { equal, type Term } from '../../terms/term.ts';
import type { Names } from '../peaks/names.ts';
import { arrowOf, peakArrowsOf, PICTURE_LIMIT, REARRANGING, topsOf } from '../peaks/pictures.ts';
import { isOpen } from './closing.ts';
import type { DecreasingDiagram } from './diagram.ts';
import type { Label, Labelling } from './labels.ts';
import { landscapeOf, type Leg } from './landscape.ts';
import { slopeOf } from './slopes.ts';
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

/** A peak and its diagrams at several times, as one scene. Its first frame is the peak alone. */
export function* diagramLandscape(
  diagrams: readonly DecreasingDiagram[],
  scene: ClosingScene,
): Task<Landscape> {
  const { limit, timeline, names, notation } = scene;
  const { closing, peakLabels } = diagrams[0];
  const { order } = limit.setting;
  const top = closing.left.source;
  // An equation that leaves the run is level, even where ordered rewriting could use it.
  const arrowFor = (step: RewriteStep): PictureStep =>
    stepArrow(
      step,
      step.by.item.kind === 'rule' || (limit.calculus.orderedRewriting && timeline.persists(step.by.item))
        ? slopeOf(step, limit.setting)
        : 0,
    );

  const tones = peakArrowsOf(closing);
  const peak = (['left', 'right'] as const).map((side, i): Leg => {
    const step = side === 'left' ? inverse(closing.left) : closing.right;
    const label = [`${shortName(step.by.item)}: `, { math: labelText(peakLabels[i], scene) }];
    return {
      identity: side,
      target: step.target,
      step: { ...arrowFor(step), label, tone: tones[side].tone },
    };
  });
  const legsOf = ({ stretches, time }: DecreasingDiagram): Leg[] =>
    stretches.flatMap(({ link, steps, cut }): Leg[] => [
      ...steps.map((step): Leg => {
        const { item } = step.by;
        const isLater = step.since > time;
        return {
          identity: isLater ? 'later' : item,
          target: step.target,
          step: {
            ...arrowFor(step),
            label: [`${shortName(item)}: `, { math: labelText(step.label, scene) }],
            ...(!timeline.persists(item) && { item: undefined }),
            ...(isLater && { tone: 'muted', stroke: 'dotted', item: undefined }),
          },
        };
      }),
      ...(cut ? [{ identity: 'cut', target: link.right, step: MORE }] : []),
      ...(isOpen(link) ? [{ identity: 'gap', target: link.right, step: gapArrow(link.by === 'gap') }] : []),
    ]);
  const [topLabel, twinLabel] = topsOf(closing, notation, timeline.theory);
  if (twinLabel) peak.splice(1, 0, { identity: 'top', target: closing.right.source, step: REARRANGING });
  const same: Leg = { identity: 'same', target: closing.right.target, step: SAME };
  const paths = diagrams.map(legsOf).map((legs) => (legs.length > 0 ? legs : [same]));

  const label = (term: Term): PrintedMessage => {
    const printed = equal(term, top)
      ? topLabel
      : twinLabel && equal(term, closing.right.source)
        ? twinLabel
        : printTerm(term, notation, { limit: PICTURE_LIMIT });
    return names.has(term) ? [{ math: `${names.text(term)} = ` }, printed] : [printed];
  };
  const landscape = yield* landscapeOf(closing.left.target, [peak, ...paths], {
    order,
    label,
    top,
    theory: timeline.theory,
  });
  return { ...landscape, lasting: landscape.frames[0].path };
}

export function stepArrow(step: RewriteStep, slope: number): PictureStep {
  return isRearrangement(step.by.item)
    ? REARRANGING
    : { ...arrowOf(step), arrow: slope === 0 ? 'equation' : 'step', backwards: slope < 0 };
}

const MORE: PictureStep = { arrow: 'conversion', label: ['more steps'], tone: 'muted' };
const SAME: PictureStep = { arrow: 'line', stroke: 'dotted', label: ['the same term'], tone: 'muted' };

function gapArrow(certain: boolean): PictureStep {
  return { arrow: 'line', stroke: 'dotted', tone: 'bad', label: [certain ? 'gap' : 'gap?'] };
}

function shortName({ kind, id }: Item): string {
  return id === BY_AC ? '∼' : `${kind === 'rule' ? 'rule' : 'eq.'} ${id}`;
}
