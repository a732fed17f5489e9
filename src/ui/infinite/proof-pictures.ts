import type { Obligation } from '../../core/explain/infinite/induction.ts';
import type { TextShape, Shape, Point, Drawing } from '../../core/formats/print/drawing.ts';
import type { ActionView } from '../../worker/features/infinite/limit.calls.ts';
import { startingAt, widest } from '../diagram/columns.ts';
import { NOTE_SIZE } from '../diagram/measure.ts';
import { arrow, text } from '../diagram/shapes.ts';

const ROW = 40;
const GAP = 14;
const NOTE = { size: NOTE_SIZE + 1, tone: 'muted' } as const;

/** The hypotheses, and under them the chain of equal words, each with its reason. */
export function drawObligation({ hypotheses, lines }: Obligation): Drawing {
  const assumed = hypotheses.map((hypothesis) => text(hypothesis, undefined, { tone: 'accent' }));
  const words = lines.map(({ word }) => text([word]));
  const top = assumed.length > 0 ? (assumed.length + 0.3) * ROW : 0;
  const label = (name: string, y: number): Shape => {
    const shape = text([name], undefined, NOTE);
    return startingAt(shape, -GAP - shape.width, y);
  };
  return [
    ...assumed.flatMap((shape, i) => [
      label(i === 0 ? 'Suppose' : 'and', i * ROW),
      startingAt(shape, 0, i * ROW),
    ]),
    ...(assumed.length > 0 ? [label('Then', top)] : []),
    ...lines.flatMap(({ reason }, i) => {
      const y = top + i * ROW;
      const word = startingAt(words[i], 0, y);
      if (i === 0) return [word];
      return [
        text([{ math: '=' }], [-1.4 * GAP, y]),
        word,
        startingAt(text(reason, undefined, NOTE), widest(words) + 2 * GAP, y),
      ];
    }),
  ];
}

const PER_ROW = 8;
const RISE = 22;
const BAND = 110;

/** The states on the way in rows, with what is read above each arrow and what is written below it. */
export function drawAction({ edges }: ActionView): Drawing {
  const labels = edges.map(({ input, output }) => ({
    read: input ? text([input]) : text(['end'], undefined, NOTE),
    written: text(output ? [output] : [], undefined, {
      tone: input?.text === output?.text ? 'ink' : 'accent',
    }),
  }));
  const pitch = 42 + widest(labels.flatMap(({ read, written }) => [read, written]));
  const state = (number: number | undefined, at: Point): TextShape =>
    text([String(number ?? '')], at, {
      size: NOTE_SIZE,
      frame: number === undefined ? 'double' : 'round',
    });
  return edges.flatMap(({ to }, i): Shape[] => {
    const [x, y] = [(i % PER_ROW) * pitch, Math.floor(i / PER_ROW) * BAND];
    const [source, target] = [state(i === 0 ? 1 : edges[i - 1].to, [x, y]), state(to, [x + pitch, y])];
    const headings = ['reads', 'writes'].map((name, below) =>
      text([name], [-38, y + (below ? RISE : -RISE)], NOTE),
    );
    return [
      ...(i % PER_ROW === 0 ? [...headings, source] : []),
      arrow(source, target),
      target,
      { ...labels[i].read, at: [x + pitch / 2, y - RISE] },
      { ...labels[i].written, at: [x + pitch / 2, y + RISE] },
    ];
  });
}
