// An action is all the steps that one click or call made. Undo and redo move by actions.

import type { Attempt } from '../formats/run/document.ts';

/** Call it before an action, and its result after. That marks the new steps as belonging together. */
export function beginAction({ run, continued }: Attempt): () => void {
  const [head, known] = [run.head, run.nodes.length];
  return () => {
    for (const node of run.nodes.slice(known)) if (node.parent !== head) continued.add(node);
  };
}

/** False at the start of the run. */
export function undoAction({ run, continued }: Attempt): boolean {
  let node = run.head;
  while (node.parent && continued.has(node)) node = node.parent;
  if (node.parent) run.goTo(node.parent);
  return node.parent !== undefined;
}

/** False at the end of the branch. */
export function redoAction({ run, continued }: Attempt): boolean {
  let node = run.next();
  if (!node) return false;
  for (let next; (next = run.next(node)) && continued.has(next);) node = next;
  run.goTo(node);
  return true;
}
