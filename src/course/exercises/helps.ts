import type { Problem } from '../../core/formats/syntax/problem.ts';
import { readTaskLine, type Help } from './kinds/task-line.ts';

/** What an exercise withholds. */
interface Withheld {
  /** The ids of the commands and tabs that the page hides. */
  readonly controls: readonly string[];
  /** The worker calls that are refused: a whole module, or `module.name`. */
  readonly calls: readonly string[];
}

/** With a help go the views that would do its work. */
const WITHHELD: Readonly<Record<Help, Withheld>> = {
  run: {
    controls: ['run', 'canonical', 'compare', 'prove', 'infinite', 'structure'],
    calls: ['search.run', 'prove', 'goals', 'presentations', 'compare', 'ways-out', 'limit', 'structure'],
  },
  hint: { controls: ['hint', 'step'], calls: ['strategy'] },
  peaks: {
    // An exported proof of confluence lists the critical pairs.
    controls: ['peaks', 'decreasing', 'properties', 'export-proof', 'export-certificate'],
    calls: ['peaks', 'decreasing', 'sinking', 'properties', 'certificates'],
  },
  // `exercise.check` heeds this one itself.
  check: { controls: [], calls: [] },
};

/** A written answer has no run to save, its system is not redrawn, and the Order panel would find its order. */
const WRITTEN: Withheld = {
  controls: ['save', 'order', 'undo-drawing', 'redo-drawing'],
  calls: ['steps', 'unify'],
};

/** The helps named after `without` in the `task` line. */
export function helpsOff({ task }: Problem): Withheld {
  const line = task === undefined ? '' : readTaskLine(task);
  const off = typeof line === 'string' ? [] : line.without.map((help) => WITHHELD[help]);
  if (typeof line !== 'string' && line.kind !== 'complete') off.push(WRITTEN, ...Object.values(WITHHELD));
  return { controls: off.flatMap(({ controls }) => controls), calls: off.flatMap(({ calls }) => calls) };
}
