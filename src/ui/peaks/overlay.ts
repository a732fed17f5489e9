import { hierarchy, tree } from 'd3-hierarchy';
import type { Column, Tree } from '../../core/explain/peaks/overlay.ts';
import type { Drawing, Shape, TextShape, Traits } from '../../core/formats/print/drawing.ts';
import { boundsOf } from '../../core/formats/print/geometry.ts';
import type { Mark } from '../../core/formats/print/printed.ts';
import type { PeakDetail } from '../../worker/features/peaks/peaks.calls.ts';
import { plainText } from '../common/Math.tsx';
import { labelWidth, NOTE_SIZE } from '../diagram/measure.ts';
import { arrow, moved, rectangle, segment, text } from '../diagram/shapes.ts';

const LEVEL = 50;
const BETWEEN_NODES = 20;
const BETWEEN_TREES = 26;
const ROW = 34;
const DOT_SIZE = 34;

/** Shapes tell the three roles apart without colour: outer is square, inner is round, and both is doubled. */
const FRAMES = { outer: 'box', inner: 'round', overlap: 'double', changed: undefined } as const;

export function drawOverlay({ overlay, key }: PeakDetail): Drawing {
  const [outer, inner] = (['outer', 'inner'] as const).map((tone) => ({ tone, item: Math.abs(key[tone]) }));
  if (overlay.kind === 'words') return drawLetters(overlay.columns, outer, inner);
  const parts = [
    [...drawTree(overlay.outer), heading(`outer: ${outer.item}`, outer)],
    [...moved(drawTree(overlay.inner), 0, overlay.depth * LEVEL), heading(`inner: ${inner.item}`, inner)],
    [...drawTree(overlay.both), heading('laid over each other', { tone: 'overlap' })],
  ];
  let right = 0;
  return parts.flatMap((part) => {
    const { x, width } = boundsOf(part);
    const placed = moved(part, right - x, 0);
    right += width + BETWEEN_TREES;
    return placed;
  });
}

function heading(words: string, traits: Traits): TextShape {
  return text([words], [0, -36], { ...traits, size: NOTE_SIZE });
}

/** With its root at the origin. An edge has the colour of the left side that both its ends belong to. */
function drawTree(nodes: Tree): Shape[] {
  const labels = nodes.map(({ label, mark }) =>
    text(label, undefined, { tone: mark, frame: mark && FRAMES[mark] }),
  );
  // Alone in a frame, a dot needs to be larger.
  for (const [i, label] of labels.entries())
    if (plainText(label.label) === '·') labels[i] = { ...label, size: DOT_SIZE };
  const root = hierarchy(0, (parent) => [...nodes.keys()].filter((i) => nodes[i].parent === parent));
  const laid = tree<number>()
    .nodeSize([1, LEVEL])
    .separation((a, b) => Math.max(22, (labels[a.data].width + labels[b.data].width) / 2) + BETWEEN_NODES)(
    root,
  );
  for (const { data, x, y } of laid.descendants()) labels[data] = { ...labels[data], at: [x, y] };
  const edges = nodes.flatMap(({ parent, mark }, i) =>
    parent === undefined
      ? []
      : arrow(labels[parent], labels[i], { arrow: 'line', tone: edgeTone(nodes[parent].mark, mark) }),
  );
  return [...edges, ...labels];
}

function edgeTone(above: Mark | undefined, below: Mark | undefined): Traits['tone'] {
  if (above === 'overlap') return below ?? above;
  return above ?? 'muted';
}

/** The two left sides as rows of aligned letters, over the word that they make. */
function drawLetters(columns: readonly Column[], outer: Traits, inner: Traits): Shape[] {
  const cell = Math.max(24, ...columns.map(({ letter }) => labelWidth([letter]) + 10));
  const row = (number: number, name: string, traits: Traits, has: (mark: Mark) => boolean): Shape[] => {
    const y = number * ROW + (number === 2 ? 8 : 0);
    const own = [...columns.entries()].filter(([, { mark }]) => has(mark));
    const label = text([name], undefined, { ...traits, size: NOTE_SIZE });
    // The empty word is a left side too, in an overlap that the order excludes.
    const [from, to] = own.length > 0 ? [own[0][0] * cell, (own.at(-1)![0] + 1) * cell] : [0, 0];
    const edge = number === 0 ? y - 13 : y + 13;
    return [
      ...(number < 2
        ? [rectangle([from, y - 13], [to, y + 13], traits), segment([from, edge], [to, edge], traits)]
        : []),
      { ...label, at: [-12 - label.width / 2, y] },
      ...own.map(([i, { letter, mark }]) =>
        text([letter], [(i + 0.5) * cell, y], number < 2 ? traits : { tone: mark }),
      ),
    ];
  };
  const shared = [...columns.keys()].filter((i) => columns[i].mark === 'overlap');
  const guides = shared.length === 0 ? [] : [shared[0], shared.at(-1)! + 1];
  return [
    ...row(0, `outer: ${outer.item}`, outer, (mark) => mark !== 'inner'),
    ...row(1, `inner: ${inner.item}`, inner, (mark) => mark !== 'outer'),
    ...row(2, 'overlap', { tone: 'overlap' }, () => true),
    ...guides.map((i) =>
      segment([i * cell, -18], [i * cell, 2 * ROW + 24], { tone: 'overlap', stroke: 'dotted' }),
    ),
  ];
}
