import type { ReactNode } from 'react';
import type { Mark, PrintedMessage } from '../../core/formats/printed.ts';
import { EXPONENT_SCALE, runsOf, TERM_SIZE, useFonts, type Run } from './measure.ts';

interface Props {
  readonly label: PrintedMessage;
  readonly x?: number;
  /** The middle of the line, not its baseline. */
  readonly y?: number;
  readonly size?: number;
  readonly anchor?: 'start' | 'middle' | 'end';
}

const BASELINE = 0.27;
const RAISE = 0.38;
const HALF_LINE = 0.6;

/** A label as SVG text. Each run is placed where it was measured, so the marks behind it fit. */
export function MathText({ label, x = 0, y = 0, size = TERM_SIZE, anchor = 'middle' }: Props): ReactNode {
  useFonts();
  const runs = runsOf(label);
  const width = runs.reduce((sum, run) => sum + run.width, 0);
  const left = x - size * width * { start: 0, middle: 0.5, end: 1 }[anchor];
  const at = (offset: number): string => (left + offset * size).toFixed(1);
  const [top, bottom] = [y - HALF_LINE * size, y + HALF_LINE * size];
  return (
    <>
      {markedStretches(runs).map(({ mark, from, to }) => (
        <g key={from} className={`tone-${mark}`}>
          <path className="shape-tint" d={`M${at(from)},${top}H${at(to)}V${bottom}H${at(from)}Z`} />
          <path
            className={mark === 'changed' ? 'shape-rule shape-dotted' : 'shape-rule'}
            d={[mark !== 'outer' && bottom, (mark === 'outer' || mark === 'overlap') && top]
              .map((level) => (level === false ? '' : `M${at(from)},${level}H${at(to)}`))
              .join('')}
          />
        </g>
      ))}
      <text className="shape-text" fontSize={size}>
        {runs.map((run, i) => (
          <tspan
            key={i}
            className={run.mark && run.mark !== 'changed' ? `tone-${run.mark}` : undefined}
            x={at(run.x)}
            y={(y + (run.raised ? BASELINE - RAISE : BASELINE) * size).toFixed(1)}
            fontStyle={run.italic ? 'italic' : undefined}
            fontSize={run.raised ? size * EXPONENT_SCALE : undefined}
          >
            {/* SVG would drop the spaces around an operator. */}
            {run.text.replaceAll(' ', '\u00a0')}
          </tspan>
        ))}
      </text>
    </>
  );
}

function markedStretches(runs: readonly Run[]): { mark: Mark; from: number; to: number }[] {
  const stretches: { mark: Mark; from: number; to: number }[] = [];
  for (const [i, { mark, x, width }] of runs.entries()) {
    if (!mark) continue;
    if (runs[i - 1]?.mark === mark) stretches.at(-1)!.to = x + width;
    else stretches.push({ mark, from: x, to: x + width });
  }
  return stretches;
}
