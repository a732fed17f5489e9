import type { Calculus } from '../../../core/kernel/calculus.ts';
import type { InferenceRule } from '../../../core/kernel/inference.ts';
import type { Run, RunNode } from '../../../core/kernel/run.ts';
import type { State } from '../../../core/kernel/state.ts';
import type { Session } from '../../session/session.ts';
import { previewOf, progressOf } from '../../storage/preview.ts';

export interface Dot {
  readonly id: number;
  readonly depth: number;
  readonly lane: number;
  readonly parentLane: number | undefined;
  /** An inference, or a change of order or to a calculus. */
  readonly kind: InferenceRule | 'start' | 'order' | Calculus;
  readonly inferences: number;
  /** The equation or rule that the inference works on. */
  readonly item?: number;
  /** It is a rule at the end of the current branch. */
  readonly isFinal: boolean;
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

interface Lanes {
  readonly lanes: Int32Array;
  readonly count: number;
  readonly depth: number;
}

/** Both are kept, since a step back in a long run changes neither. */
const layouts = new WeakMap<Run, Lanes>();
const ends = new WeakMap<Run, { readonly branch: readonly RunNode[]; readonly state: State }>();

/** A first child keeps its parent's lane, and each later one opens a new lane. */
function lanesOf(run: Run): Lanes {
  if (layouts.get(run)?.lanes.length === run.nodes.length) return layouts.get(run)!;
  const lanes = new Int32Array(run.nodes.length);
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
  return layouts.set(run, { lanes, count, depth }).get(run)!;
}

/** The nodes between two depths. */
export function tree({ run }: Session, from: number, to: number): TreeView {
  const { nodes, head } = run;
  const tip = run.tip();
  if (ends.get(run)?.branch.at(-1) !== tip) ends.set(run, { branch: run.path(tip), state: run.stateAt(tip) });
  const { branch, state } = ends.get(run)!;
  const { lanes, count, depth } = lanesOf(run);
  const dots = nodes
    .filter((node) => from <= node.depth && node.depth < to)
    .map((node): Dot => ({
      id: node.id,
      depth: node.depth,
      lane: lanes[node.id],
      parentLane: node.parent && lanes[node.parent.id],
      item: (node.step?.before ?? node.step?.after)?.id,
      isFinal: branch[node.depth] === node && state.item(node.step?.after?.id ?? 0)?.kind === 'rule',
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
