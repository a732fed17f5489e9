import { scaleLinear } from 'd3-scale';
import type { Drawing, Shape, Tone } from '../../core/formats/print/drawing.ts';
import type { Folded, LifetimeChart, LifetimeRow } from '../../worker/features/infinite/lifetimes.calls.ts';
import { NOTE_SIZE } from '../diagram/measure.ts';
import { segment, text } from '../diagram/shapes.ts';
import { startingAt, widest } from './columns.ts';

const ROW = 23;
const HAIR = 2.5;
const GAP = 10;
const WIDTH = 440;
const NARROWEST_AXIS = 170;
const RULE_SIZE = 18;
const NOTE = { size: NOTE_SIZE, tone: 'muted' } as const;

/** A bar for each rule along the steps of the run: first the rules that are still there, then those that went. */
export function drawLifetimes({ steps, present, gone }: LifetimeChart): Drawing {
  const rows = [...present.rows, ...gone.rows];
  const labels = new Map(
    rows.map((row) => [row, text(row.rule, undefined, { size: RULE_SIZE, title: row.story })]),
  );
  const number = (row: LifetimeRow): ReturnType<typeof text> => text([String(row.id)], undefined, NOTE);
  const ruleX = widest(rows.map(number)) + GAP;
  const start = Math.max(150, ruleX + widest([...labels.values()]) + 2 * GAP);
  const end = Math.max(WIDTH, start + NARROWEST_AXIS);
  const x = scaleLinear([0, Math.max(1, steps)], [start, end]);
  const shapes: Shape[] = [];
  let y = 0;

  function drawFolded({ count, bars }: Folded, tone: Tone): void {
    if (count === 0) return;
    const height = Math.max(ROW, bars.length * HAIR);
    shapes.push(
      startingAt(
        text([`${count.toLocaleString('en')} more`], undefined, NOTE),
        ruleX,
        y + (height - ROW) / 2,
      ),
    );
    for (const [i, { from, to }] of bars.entries()) {
      const level = y - ROW / 2 + ((i + 0.5) * height) / bars.length;
      shapes.push(segment([x(from), level], [to === undefined ? end + GAP : x(to), level], { tone }));
    }
    y += height;
  }

  function drawRow(row: LifetimeRow): void {
    const { from, to, cause, willCollapse, story: title } = row;
    const tone = cause === 'displace' || willCollapse ? 'bad' : cause ? 'muted' : 'accent';
    const item = to === undefined ? row.id : undefined;
    const own = number(row);
    shapes.push(
      startingAt(own, ruleX - GAP - own.width, y),
      startingAt({ ...labels.get(row)!, item }, ruleX, y),
    );
    shapes.push(
      to === undefined
        ? segment([x(from), y], [end + 1.5 * GAP, y], {
            tone,
            title,
            item,
            stroke: willCollapse ? 'dashed' : 'bold',
            arrow: 'step',
          })
        : segment([x(from), y], [x(to), y], { tone, title, stroke: 'bold' }),
    );
    if (to !== undefined)
      for (const slant of cause === 'compose' ? [0] : [-4, 4])
        shapes.push(segment([x(to) - slant, y - 4.5], [x(to) + slant, y + 4.5], { tone, title }));
    y += ROW;
  }

  for (const [name, group, tone] of [
    ['Persist so far', present, 'accent'],
    ['Came and went', gone, 'muted'],
  ] as const) {
    const count = group.count === 0 ? 'none' : group.count.toLocaleString('en');
    shapes.push(startingAt(text([`${name}: ${count}`], undefined, { size: NOTE_SIZE + 1, tone }), 0, y));
    y += ROW;
    drawFolded(group.before, tone);
    group.rows.forEach(drawRow);
    drawFolded(group.after, tone);
    y += GAP / 2;
  }
  y -= GAP;
  const ticks = x.ticks(steps < 10_000 ? 4 : 2).filter(Number.isInteger);
  const title = text(['step'], undefined, NOTE);
  return [
    segment([start, y], [end, y], { tone: 'muted' }),
    startingAt(title, start - 1.5 * GAP - title.width, y + 16),
    ...ticks.flatMap((tick) => [
      segment([x(tick), y], [x(tick), y + 4], { tone: 'muted' }),
      text([tick.toLocaleString('en')], [x(tick), y + 16], NOTE),
    ]),
    ...shapes,
  ];
}
