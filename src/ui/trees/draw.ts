import { stratify, tree } from 'd3-hierarchy';
import type { Pose, PosedNode, PosedTree } from '../../core/formats/print/animation.ts';
import type { Drawing, Shape, TextShape } from '../../core/formats/print/drawing.ts';
import { boundsOf } from '../../core/formats/print/geometry.ts';
import { plainText } from '../common/Math.tsx';
import { NOTE_SIZE, TERM_SIZE } from '../diagram/measure.ts';
import { arrow, text } from '../diagram/shapes.ts';

const LEVEL = 46;
const SIBLINGS = 14;
const COLUMNS = 56;
/** The grid of a word's letters, and the least room for the name of its row. */
const CELL = { width: 36, height: 58 };

/** A tree with its root at the origin. */
interface Placed {
  readonly tree: PosedTree;
  readonly labels: readonly TextShape[];
}

/** Each pose as a drawing, on one grid of columns or rows. A node keeps its key, so that it travels. */
export function drawPoses(poses: readonly Pose[], words: boolean, keyed: boolean): Drawing[] {
  const all = poses.map(({ trees }) =>
    trees.map((each): Placed => ({ tree: each, labels: words ? inRow(each) : asTree(each) })),
  );
  const half = (slot: number): number =>
    Math.max(
      30,
      ...all
        .flat()
        .flatMap(({ tree: { slot: own }, labels }) => (own === slot ? boundsOf(labels).width / 2 : [])),
    );
  const column = (slot: number): number =>
    !Number.isInteger(slot)
      ? (column(Math.floor(slot)) + column(Math.ceil(slot))) / 2
      : slot === 0
        ? 0
        : column(slot - 1) + half(slot - 1) + COLUMNS + half(slot);
  const cell = Math.max(
    CELL.width,
    ...all.flat().flatMap(({ labels }) => labels.map(({ width }) => width + 4)),
  );

  return all.map((trees) => {
    const shapes = trees.flatMap(({ tree: { slot, depth, heading, nodes }, labels }): Shape[] => {
      const { x, width } = boundsOf(labels);
      const placed = labels.map((label, i): TextShape => ({
        ...label,
        at: words
          ? [(depth + i) * cell, slot * CELL.height]
          : [label.at[0] - x - width / 2 + column(slot), label.at[1] + depth * LEVEL],
      }));
      const name = heading && text(heading, undefined, { size: NOTE_SIZE, tone: 'muted' });
      return [
        ...(name
          ? [
              {
                ...name,
                at: words ? [-cell - name.width / 2, slot * CELL.height] : [column(slot), -0.8 * LEVEL],
              } as TextShape,
            ]
          : []),
        ...nodes.flatMap(({ keys, parent, tone, binds }, i) => [
          ...(keyed ? keys : [undefined]).flatMap((key): Shape[] => [
            { ...placed[i], key: key && `node ${key}` },
            ...(parent === undefined || words
              ? []
              : [
                  arrow(placed[parent], placed[i], {
                    arrow: 'line',
                    tone: tone?.startsWith('hue') && !binds ? tone : 'muted',
                    key: key && `edge ${key}`,
                  }),
                ]),
          ]),
          ...[bindingOf(nodes[i]) ?? []].flat().map((label): Shape => ({
            ...label,
            at: [placed[i].at[0] - (placed[i].width + label.width) / 2, placed[i].at[1]],
          })),
        ]),
      ];
    });
    // A shape that changed its place among the others would jump instead of gliding.
    return shapes.sort((a, b) => (a.key ?? '').localeCompare(b.key ?? ''));
  });
}

function labelOfNode({ label, tone }: PosedNode, frame: TextShape['frame']): TextShape {
  const measured = text(label, undefined, { tone, frame });
  // On its own, a product sign is lost on a projector.
  return plainText(label) === '·'
    ? { ...measured, size: 2 * TERM_SIZE, textWidth: 2 * measured.textWidth }
    : measured;
}

function inRow({ nodes }: PosedTree): TextShape[] {
  return nodes.map((node) =>
    labelOfNode(node, node.tone === 'overlap' ? 'double' : node.tone ? 'box' : 'plain'),
  );
}

/** The symbols of a rule are ringed, so that colour is not the only signal. */
function asTree({ nodes }: PosedTree): TextShape[] {
  const labels = nodes.map((node) =>
    labelOfNode(
      node,
      node.tone === 'overlap'
        ? 'double'
        : !node.tone || node.tone.startsWith('hue')
          ? 'plain'
          : node.tone === 'outer'
            ? 'box'
            : 'round',
    ),
  );
  const root = stratify<number>()
    .id((i) => String(i))
    .parentId((i) => nodes[i].parent?.toString())([...nodes.keys()]);
  const room = (i: number): number =>
    Math.max(labels[i].width, 1.55 * TERM_SIZE) / 2 + (bindingOf(nodes[i])?.width ?? 0) / 2;
  const laid = tree<number>()
    .nodeSize([1, LEVEL])
    .separation((a, b) => room(a.data) + room(b.data) + SIBLINGS)(root);
  for (const { data, x, y } of laid) labels[data] = { ...labels[data], at: [x, y] };
  return labels;
}

/** The variable that stands for a subtree, left of its root. */
function bindingOf({ binds, tone }: PosedNode): TextShape | undefined {
  return binds && text([...binds, { math: ' ↦' }], undefined, { size: NOTE_SIZE, tone });
}
