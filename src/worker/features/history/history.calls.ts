import type { RunNode } from '../../../core/kernel/run.ts';
import { redoAction, undoAction } from '../../../core/questions/actions.ts';
import type { Session } from '../../session/session.ts';

/** Takes back the last action, with all the steps it made. */
export function undo({ document }: Session): void {
  undoAction(document.current);
}

export function redo({ document }: Session): void {
  redoAction(document.current);
}

export function goTo({ run }: Session, node: number): void {
  if (run.nodes[node]) run.goTo(run.nodes[node]);
}

/** To the node at a depth of the current branch. */
export function goToDepth({ run }: Session, depth: number): void {
  let node = run.head;
  while (node.depth > depth && node.parent) node = node.parent;
  while (node.depth < depth && node.children.length > 0) node = run.next(node)!;
  run.goTo(node);
}

/** By single nodes along the current branch. */
export function move(session: Session, distance: number): void {
  goToDepth(session, session.run.head.depth + distance);
}

/** To the neighbouring branch of the nearest fork that has one, at the same depth if it is long enough. */
export function switchBranch(session: Session, direction: 1 | -1): void {
  const { run } = session;
  const { depth } = run.head;
  for (let node: RunNode = run.head; node.parent; node = node.parent) {
    const sibling = node.parent.children[node.parent.children.indexOf(node) + direction];
    if (!sibling) continue;
    run.goTo(sibling);
    goToDepth(session, depth);
    return;
  }
}
