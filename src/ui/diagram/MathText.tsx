import type { ReactNode } from 'react';
import { BASELINE, HALF_LINE, MARK_RULES } from '../../core/formats/print/geometry.ts';
import type { Mark, PrintedMessage } from '../../core/formats/print/printed.ts';
import { EXPONENT_SCALE, runsOf, TERM_SIZE, type TextRun, useFonts } from './measure.ts';

interface Props {
  readonly label: PrintedMessage;
  readonly x?: number;
  /** The middle of the line, not its baseline. */
  readonly y?: number;
  readonly size?: number;
  readonly anchor?: 'start' | 'middle' | 'end';
}

const RAISE = 0.38;

/** A label as SVG text. Each run is placed where it was measured, so the marks behind it fit. */
export function MathText({ label, x = 0, y = 0, size = TERM_SIZE, anchor = 'middle' }: Props): ReactNode {
  useFonts();
  const runs = runsOf(label);
  const width = runs.reduce((sum, run) => sum + run.width, 0);
  const left = x - size * width * { start: 0, middle: 0.5, end: 1 }[anchor];
  const at = (offset: number): string => (left + offset * size).toFixed(1);
  const level = (side: number): string => (y + side * HALF_LINE * size).toFixed(1);
  return (
    <>
      {stretches(runs, ({ mark }) => mark).map(({ mark, from, to }) => (
        <path
          key={from}
          className={`shape-tint tone-${mark}`}
          d={`M${at(from)},${level(-1)}H${at(to)}V${level(1)}H${at(from)}Z`}
        />
      ))}
      {MARK_RULES.flatMap(({ tone, side, within }) =>
        stretches(runs, (run) => (run.within && within.includes(run.within) ? tone : undefined)).map(
          ({ from, to }) => (
            <path
              key={`${tone} ${from}`}
              className={`shape-rule tone-${tone}${tone === 'changed' ? ' shape-dotted' : ''}`}
              d={`M${at(from)},${level(side)}H${at(to)}`}
            />
          ),
        ),
      )}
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

/** Neighbouring runs with the same mark, taken together. */
function stretches(
  runs: readonly TextRun[],
  markOf: (run: TextRun) => Mark | undefined,
): { mark: Mark; from: number; to: number }[] {
  const found: { mark: Mark; from: number; to: number }[] = [];
  for (const [i, run] of runs.entries()) {
    const mark = markOf(run);
    if (!mark) continue;
    if (i > 0 && markOf(runs[i - 1]) === mark) found.at(-1)!.to = run.x + run.width;
    else found.push({ mark, from: run.x, to: run.x + run.width });
  }
  return found;
}
