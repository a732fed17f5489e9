import { pairText } from '../../core/formats/print/print.ts';
import type { Attempt } from '../../core/formats/run/document.ts';
import { excerpt } from '../../core/formats/syntax/source.ts';
import { counted } from '../../core/wording/message.ts';
import { readTaskLine } from '../../course/exercises/kinds/task-line.ts';

// How lists tell documents and earlier runs apart.

const SHOWN = 2;
const TOKENS = 30;

/** The first equations, or the start of a text that has none that can be read. */
export function previewOf({ problem: { axioms, notation }, draft }: Attempt): string {
  const typed = draft?.replace(/^\s*#.*/gm, '').trim();
  if (typed && axioms.length === 0) return excerpt(typed.replace(/\s*\n\s*/g, ', '), 120);
  const shown = axioms
    .slice(0, SHOWN)
    .map((axiom) => excerpt(pairText(axiom, axiom.directed ? '→' : '≈', notation, TOKENS), 60));
  const more = axioms.length - shown.length;
  return `${shown.join(', ') || 'No equations'}${more > 0 ? ` and ${more.toLocaleString('en')} more` : ''}`;
}

/** How far the current branch goes, or what kind of document it is if it has no run. */
export function progressOf({ problem: { task, ars }, run }: Attempt): string {
  const line = task === undefined ? '' : readTaskLine(task);
  if (typeof line !== 'string' && line.kind !== 'complete') return `Written exercise: ${line.kind}`;
  if (ars) return `Abstract system, ${counted(ars.elements.length, 'element')}`;
  const { inferences, ruleCount } = run.tip();
  return `${counted(inferences, 'step')}, ${counted(ruleCount, 'rule')}`;
}
