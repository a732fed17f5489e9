import type { ConversionPicture, PictureStep, PictureTerm } from '../../formats/print/conversion-picture.ts';
import type { RuledToken } from '../../formats/print/drawing.ts';
import { isVisible, positionText, printTerm, type Marking } from '../../formats/print/print.ts';
import type { Mark, PrintedMessage, PrintedTerm, Token } from '../../formats/print/printed.ts';
import type { Notation } from '../../formats/syntax/problem.ts';
import { linked, rearrangement, slopesOf, type Conversion } from '../../rewriting/conversion.ts';
import { isRearrangement } from '../../rewriting/item.ts';
import type { RewriteStep } from '../../rewriting/step.ts';
import { AcTheory } from '../../terms/ac/ac-theory.ts';
import { equal, type Term } from '../../terms/term.ts';
import type { Theory } from '../../terms/ac/theory.ts';
import { nameOf } from '../../wording/item.ts';
import { counted, superscript } from '../../wording/message.ts';
import { innerAndOuter, type Peak } from './lemma.ts';
import { marksModulo } from './modulo.ts';

/** A term in a picture folds past this many tokens. */
export const PICTURE_LIMIT = 44;
/** A longer reduction is drawn as its first steps, and one arrow for the rest. */
const MAX_SLOPE = 6;

/** How the steps below a peak differ from a plain valley. */
export interface ValleyStyle {
  /** Whether a step is by an equation that does not rewrite, and so has a head at both ends. */
  readonly isLevel?: (step: RewriteStep) => boolean;
  /** What lies between the two slopes, if they do not meet. */
  readonly between?: Omit<PictureStep, 'backwards'>;
  readonly theory?: Theory;
}

export interface Drawn {
  readonly picture: ConversionPicture;
  /** A term or a reduction is too large to be drawn in full. */
  readonly folded: boolean;
}

/** A word is a term that runs on to its end, so only there does a redex need its pattern to be told apart. */
export function redexMark({ position, by }: RewriteStep, mark: Mark, { words }: Notation): Marking {
  return { mark, position, pattern: words ? by.left : undefined };
}

/** The top of a peak. Lines run under and over the two redexes, and colours show which left side each symbol is in. */
function markedSourceOf(peak: Peak, notation: Notation): PrintedTerm {
  const [inner, outer] = innerAndOuter(peak);
  const print = (marks: Marking[]): PrintedTerm =>
    printTerm(inner.source, notation, { limit: PICTURE_LIMIT, marks });
  const redexes = [redexMark(outer, 'outer', notation), redexMark(inner, 'inner', notation)];
  const { tokens, text } = print(
    redexes.map((marking, i) => ({ ...marking, pattern: [outer, inner][i].by.left })),
  );
  const whole = print(redexes).tokens;
  const ruled = (token: Token, i: number): RuledToken => ({
    ...token,
    mark: token.role === 'bracket' ? undefined : token.mark,
    within: whole[i].mark,
  });
  return { tokens: tokens.map(ruled), text };
}

/** The top, or its two arrangements if the steps start from different ones. */
export function topsOf(peak: Peak, notation: Notation, theory?: Theory): PrintedTerm[] {
  const { left, right } = peak;
  if (!(theory instanceof AcTheory) || equal(left.source, right.source))
    return [markedSourceOf(peak, notation)];
  const marks =
    innerAndOuter(peak)[0] === left
      ? marksModulo(left, right, theory)
      : marksModulo(right, left, theory).reverse();
  return [left, right].map(({ source }, i) =>
    printTerm(source, notation, { limit: PICTURE_LIMIT, marks: marks[i] }),
  );
}

export const REARRANGING: PictureStep = { arrow: 'line', label: [{ math: '∼' }], title: 'equal modulo AC' };

/** An arrow with the number of its rule. */
export function arrowOf({ by, position }: RewriteStep): PictureStep {
  if (isRearrangement(by.item)) return REARRANGING;
  return {
    arrow: 'step',
    label: [String(by.item.id)],
    item: by.item.id,
    title: `${nameOf(by.item)} at position ${positionText(position)}`,
  };
}

/** The two arrows of a peak, in the colours of their redexes. */
export function peakArrowsOf(peak: Peak, notation?: Notation): { left: PictureStep; right: PictureStep } {
  const [inner] = innerAndOuter(peak);
  const [left, right] = [peak.left, peak.right].map((step): PictureStep => ({
    ...arrowOf(step),
    ...(!isRearrangement(step.by.item) && { label: [notation?.flat ? nameOf(step.by.item) : placeOf(step)] }),
    tone: step === inner ? 'inner' : 'outer',
  }));
  return { left, right };
}

/** "rule 2 at 1.1" */
export function placeOf(step: RewriteStep): string {
  return `${step.by.item.kind === 'rule' ? 'rule' : 'eq.'} ${step.by.item.id} at ${shortPosition(step)}`;
}

function shortPosition({ position }: RewriteStep): string {
  if (position.length <= 4) return positionText(position);
  return position.every((step) => step === 1)
    ? `1${superscript(position.length)}`
    : `${positionText(position.slice(0, 3))}…`;
}

export function hasFold(labels: readonly PrintedMessage[]): boolean {
  return labels
    .flat()
    .some(
      (part) =>
        typeof part === 'object' && 'tokens' in part && part.tokens.some(({ role }) => role === 'fold'),
    );
}

/** A peak over the reductions from its two ends. */
export function peakPicture(
  peak: Peak,
  valley: Conversion,
  notation: Notation,
  { isLevel, between: gap, theory }: ValleyStyle = {},
): Drawn {
  const ends = [peak.left.target, peak.right.target];
  const slopes = slopesOf(valley).map((steps, i) =>
    linked(ends[i], steps).filter((step) => isVisible(step, notation)),
  );
  const [s, t] = slopes.map((steps, i) => steps.at(-1)?.target ?? ends[i]);
  const cliff = [peak.left, peak.right].find(({ by }) => isRearrangement(by.item));
  const between = gap ?? (!equal(s, t) && isVisible(rearrangement(s, t), notation) ? REARRANGING : undefined);
  const [left, right] = slopes.map((steps) => shortened(steps, isLevel));
  const falls = (arrows: readonly DrawnStep[]): number =>
    arrows.filter(({ arrow }) => arrow !== REARRANGING).length;
  // The level end of a cliff starts one step higher.
  const floor = Math.max(
    0,
    falls(left) - Number(cliff === peak.left),
    falls(right) - Number(cliff === peak.right),
  );
  const term = (shown: Term, depth: number): PictureTerm => ({
    label: [printTerm(shown, notation, { limit: PICTURE_LIMIT })],
    depth,
  });
  // Both sides end on one level: the shorter takes longer steps.
  const slope = (step: RewriteStep, arrows: readonly DrawnStep[]): PictureTerm[] => {
    const top = step === cliff ? -1 : falls(arrows) === 0 ? floor : 0;
    return [
      term(step.target, top),
      ...arrows.map(({ target }, i) =>
        term(
          target,
          top + Math.floor((falls(arrows.slice(0, i + 1)) * (floor - top)) / (falls(arrows) || 1)),
        ),
      ),
    ];
  };
  const [leftTerms, rightTerms] = [slope(peak.left, left), slope(peak.right, right).reverse()];
  const style = ({ arrow }: DrawnStep): PictureStep => ({ ...arrow, stroke: 'dashed' });
  const [top, twin] = topsOf(peak, notation, theory);
  const terms = [...leftTerms, ...rightTerms.slice(between ? 0 : 1)];
  const steps = [
    ...left.map(style),
    ...(between ? [between] : []),
    ...right.map((drawn) => ({ ...style(drawn), backwards: true })).reverse(),
  ];
  return {
    picture: {
      terms,
      steps,
      peak: {
        top: { label: [top], depth: -1 },
        ...(twin && { twin: { label: [twin], depth: -1 } }),
        ...peakArrowsOf(peak, notation),
      },
    },
    folded:
      hasFold([[top], ...terms.map(({ label }) => label)]) || steps.some(({ arrow }) => arrow === 'steps'),
  };
}

interface DrawnStep {
  readonly target: Term;
  readonly arrow: PictureStep;
}

function shortened(steps: readonly RewriteStep[], isLevel: ValleyStyle['isLevel']): DrawnStep[] {
  const level = isLevel && steps.find(isLevel);
  const kept = steps.length > MAX_SLOPE ? steps.slice(0, MAX_SLOPE - 2) : steps;
  const arrows = kept.map((step): DrawnStep => ({
    target: step.target,
    arrow: step === level ? { ...arrowOf(step), arrow: 'equation' } : arrowOf(step),
  }));
  if (kept === steps) return arrows;
  const rest: PictureStep = { arrow: 'steps', label: [counted(steps.length - kept.length, 'step')] };
  return [...arrows, { target: steps.at(-1)!.target, arrow: rest }];
}
