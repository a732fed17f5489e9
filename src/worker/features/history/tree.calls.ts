import type { Calculus } from '../../../core/kernel/calculus.ts';
import type { InferenceRule } from '../../../core/kernel/inference.ts';
import type { RunNode } from '../../../core/kernel/run.ts';
import { previewOf, progressOf } from '../../storage/preview.ts';
import type { Session } from '../../session/session.ts';

export interface Dot {
  readonly id: number;
  readonly depth: number;
  readonly lane: number;
  readonly parentLane: number | undefined;
  /** An inference, or a change of order or to a calculus. */
  readonly kind: InferenceRule | 'start' | 'order' | Calculus;
  readonly inferences: number;
  /** On the way from the start to the head, further along where redo leads, or on another branch. */
  readonly place: 'past' | 'future' | 'aside';
}

export interface TreeView {
  readonly dots: readonly Dot[];
  readonly lanes: number;
  /** The greatest depth in the tree. */
  readonly depth: number;
  readonly headDepth: number;
  readonly headLane: number;
  /** The number of inferences at the end of the current branch. */
  readonly tipInferences: number;
}

/** The nodes between two depths. A first child keeps its parent's lane, and each later one opens a new lane. */
export function tree({ run }: Session, from: number, to: number): TreeView {
  const { nodes, head } = run;
  const tip = run.tip();
  const branch = run.path(tip);
  const lanes = new Int32Array(nodes.length);
  const forks: RunNode[] = [run.root];
  let count = 0;
  let depth = 0;
  // Taking the deepest fork first keeps lines from crossing.
  for (let first = forks.pop(); first; first = forks.pop(), count++)
    for (let node: RunNode | undefined = first; node; node = node.children[0]) {
      lanes[node.id] = count;
      depth = Math.max(depth, node.depth);
      for (let i = node.children.length - 1; i > 0; i--) forks.push(node.children[i]);
    }
  const dots = nodes
    .filter((node) => from <= node.depth && node.depth < to)
    .map((node): Dot => ({
      id: node.id,
      depth: node.depth,
      lane: lanes[node.id],
      parentLane: node.parent && lanes[node.parent.id],
      kind:
        node.step?.inference.rule ??
        (!node.parent
          ? 'start'
          : node.parent.setting.calculus === node.setting.calculus
            ? 'order'
            : node.setting.calculus),
      inferences: node.inferences,
      place: branch[node.depth] !== node ? 'aside' : node.depth <= head.depth ? 'past' : 'future',
    }));
  return {
    dots,
    lanes: count,
    depth,
    headDepth: head.depth,
    headLane: lanes[head.id],

    tipInferences: tip.inferences,
  };
}

/** A line for each earlier run. */
export function earlierRuns({ document }: Session): string[] {
  return document.earlier.map((attempt) => `${previewOf(attempt)}: ${progressOf(attempt)}`);
}
