import { CALCULUS } from '../../kernel/calculi.ts';
import type { Setting } from '../../kernel/setting.ts';
import type { Conversion } from '../../rewriting/conversion.ts';
import type { RewriteStep } from '../../rewriting/step.ts';

/** 1 for a step that rewrites from left to right, −1 from right to left, and 0 for an equation that does neither. */
export function slopeOf({ source, target, by }: RewriteStep, { calculus, order }: Setting): number {
  if (by.item.kind === 'rule') return by.reversed ? -1 : 1;
  if (!CALCULUS[calculus].keepsEquations) return 0;
  const [s, t] = CALCULUS[calculus].orderedRewriting ? [source, target] : [by.left, by.right];
  return order.greater(s, t) ? 1 : order.greater(t, s) ? -1 : 0;
}

/** The numbers of the terms that are peaks. Modulo equations, so is a rule step against an equation step. */
export function peaksIn(conversion: Conversion, setting: Setting): number[] {
  const slopes = conversion.map((step) => slopeOf(step, setting));
  const least = isModuloEquations(setting) ? 1 : 2;
  return [...slopes.keys()].filter((i) => i > 0 && slopes[i] - slopes[i - 1] >= least);
}

/** Only modulo equations may a valley have a level floor. */
export function isValley(conversion: Conversion, setting: Setting): boolean {
  return (
    peaksIn(conversion, setting).length === 0 &&
    (isModuloEquations(setting) || conversion.every((step) => slopeOf(step, setting) !== 0))
  );
}

function isModuloEquations({ calculus }: Setting): boolean {
  return CALCULUS[calculus].keepsEquations && CALCULUS[calculus].labelling === 'modulo';
}
