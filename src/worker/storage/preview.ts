import { pairText } from '../../core/formats/print/print.ts';
import type { Problem } from '../../core/formats/syntax/problem.ts';
import { excerpt } from '../../core/formats/syntax/source.ts';
import type { RunNode } from '../../core/kernel/run.ts';
import { counted } from '../../core/wording/message.ts';
import { readTaskLine } from '../../course/exercises/kinds/task-line.ts';

// How lists tell documents and earlier runs apart.

const SHOWN = 2;
const TOKENS = 30;

/** The first equations. */
export function previewOf({ axioms, notation }: Problem): string {
  const shown = axioms
    .slice(0, SHOWN)
    .map((axiom) => excerpt(pairText(axiom, axiom.directed ? '→' : '≈', notation, TOKENS), 60));
  const more = axioms.length - shown.length;
  return `${shown.join(', ') || 'No equations'}${more > 0 ? ` and ${more.toLocaleString('en')} more` : ''}`;
}

/** How far the run has come, or what kind of document it is if it has no run. */
export function progressOf({ task, ars }: Problem, head: RunNode): string {
  const line = task === undefined ? '' : readTaskLine(task);
  if (typeof line !== 'string' && line.kind !== 'complete') return `Written exercise: ${line.kind}`;
  if (ars) return `Abstract system, ${counted(ars.elements.length, 'element')}`;
  return `${counted(head.inferences, 'step')}, ${counted(head.ruleCount, 'rule')}`;
}
