import { scaleLinear } from 'd3-scale';
import type { Drawing, LineStyle, Shape, Tone } from '../../core/formats/print/drawing.ts';
import { boundsOf } from '../../core/formats/print/geometry.ts';
import type { RunChart } from '../../worker/features/overview/overview.calls.ts';
import { startingAt, widest } from '../diagram/columns.ts';
import type { FixedScene } from '../diagram/Diagram.tsx';
import { NOTE_SIZE } from '../diagram/measure.ts';
import { rectangle, segment, text } from '../diagram/shapes.ts';

const ROW = 21;
const GAP = 8;
const AXIS = { least: 200, step: 26, most: 520 };
const NOTE = { size: NOTE_SIZE, tone: 'muted' } as const;

/** A line for each rule along the run, drawn as far as the head. The scene is that of the whole branch. */
export function drawRunChart(chart: RunChart): FixedScene {
  const drawing = shapesOf(chart);
  const reached = chart.rows.findLastIndex(({ arrival, oriented = arrival }) => oriented <= chart.now);
  return {
    drawing,
    box: boundsOf(shapesOf({ ...chart, now: chart.end })),
    follow: [0, ROW * Math.max(0, reached)],
  };
}

function shapesOf({ rows, from, to, now, end }: RunChart): Drawing {
  const labels = rows.map(({ label }) => text(label));
  const numbers = rows.map(({ id }) => text([String(id)], undefined, NOTE));
  const ruleX = widest(numbers) + GAP;
  const left = ruleX + widest(labels) + 2 * GAP;
  const right = left + Math.max(AXIS.least, Math.min(AXIS.most, AXIS.step * (to - from)));
  const x = scaleLinear([from, Math.max(from + 1, to)], [left, right]).clamp(true);
  const dot = (time: number, row: number, tone: Tone, weight: number): Shape =>
    segment([x(time), row * ROW], [x(time) + 0.1, row * ROW], { tone, weight });

  const links = rows.flatMap(({ arrival, removal = Infinity, parents, remover }, row): Shape[] => {
    const down = (time: number, start: number, style: LineStyle): Shape[] => [
      segment([x(time), start * ROW], [x(time), row * ROW - 5 * Math.sign(row - start)], {
        arrow: 'step',
        weight: 1.1,
        ...style,
      }),
      dot(time, start, style.tone!, 7),
    ];
    return [
      ...(arrival <= now && arrival >= from
        ? parents.flatMap((parent) => down(arrival, parent, { tone: 'ink' }))
        : []),
      ...(remover !== undefined && removal <= now
        ? down(removal, remover, { tone: 'bad', stroke: 'dashed' })
        : []),
    ];
  });
  const lines = rows.flatMap(
    (
      { id, arrival, oriented = Infinity, removal = Infinity, steps, node, elsewhere, willCollapse },
      row,
    ): Shape[] => {
      if (arrival > now) return [];
      const y = row * ROW;
      const isGone = removal <= now;
      const isFinal = removal === Infinity && oriented <= now && !willCollapse;
      const tone = isGone || oriented > now ? 'muted' : willCollapse ? 'bad' : isFinal ? 'accent' : 'ink';
      const label = startingAt(
        { ...labels[row], tone, pick: String(node), title: `Go to where ${id} was made` },
        ruleX,
        y,
      );
      const marks = steps.filter((time) => from <= time && time <= Math.min(now, to));
      return [
        ...(isFinal
          ? [rectangle([-GAP / 2, y - ROW / 2 + 0.5], [left - GAP, y + ROW / 2 - 0.5], { tone })]
          : []),
        startingAt(numbers[row], ruleX - GAP - numbers[row].width, y),
        label,

        segment(
          [x(arrival), y],
          [x(Math.min(now, removal === Infinity ? now : Math.max(removal, steps.at(-1) ?? 0))), y],
          { tone: 'muted', stroke: 'dotted', weight: 1.2 },
        ),
        ...(oriented <= now
          ? [
              segment([x(oriented), y], [x(Math.min(now, removal)), y], {
                tone,
                weight: isFinal ? 4 : 1.6,
                item: isGone ? undefined : id,
              }),
            ]
          : []),
        ...marks.map((time) => dot(time, row, time >= removal ? 'bad' : tone, 5)),
        ...(elsewhere ? [startingAt(text([elsewhere], undefined, NOTE), right + 2 * GAP, y)] : []),
      ];
    },
  );
  const floor = (rows.length - 0.3) * ROW;
  const title = text(['step'], undefined, NOTE);
  return [
    segment([left, floor], [right, floor], { tone: 'muted', weight: 1 }),
    startingAt(title, left - 2 * GAP - title.width, floor + 12),
    ...x
      .ticks(to < 1000 && end > 20 ? 6 : 3)
      .filter(Number.isInteger)
      .map((tick) => text([tick.toLocaleString('en')], [x(tick), floor + 12], NOTE)),
    ...lines,
    ...links,
  ];
}
