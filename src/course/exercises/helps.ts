import type { Problem } from '../../core/formats/problem.ts';

/** What an exercise withholds. */
export interface Withheld {
  /** The ids of the commands and tabs that the page hides. */
  readonly controls: readonly string[];
  /** The worker calls that are refused: a whole module, or `module.name`. */
  readonly calls: readonly string[];
}

const HELPS: ReadonlyMap<string, Withheld> = new Map([
  ['run', { controls: ['run'], calls: ['search.run'] }],
  ['hint', { controls: ['hint', 'step'], calls: ['strategy'] }],
  ['peaks', { controls: ['peaks'], calls: ['peaks'] }],
]);

/** The helps named after `without` in the `task` line. */
export function helpsOff({ task = '' }: Problem): Withheld {
  const off = (/\bwithout\b(.*)/.exec(task)?.[1].match(/\w+/g) ?? []).flatMap(
    (name) => HELPS.get(name) ?? [],
  );
  return { controls: off.flatMap(({ controls }) => controls), calls: off.flatMap(({ calls }) => calls) };
}
