import { Reducts } from '../../rewriting/reducts.ts';
import type { RewriteSystem } from '../../rewriting/system.ts';
import type { Task } from '../../support/task.ts';
import { TermMap } from '../../terms/term-map.ts';
import type { Term } from '../../terms/term.ts';

/** The reducts of a term after exactly 0, 1, 2, … steps. */
export interface ReductLevels {
  /** A term that sequences of two lengths reach stands on two levels. */
  readonly levels: readonly (readonly LevelTerm[])[];
  /** How many sequences end in a normal form, for each length that occurs. */
  readonly sequences: ReadonlyMap<number, bigint>;
  /** Every sequence was followed to its end. */
  readonly exhaustive: boolean;
}

export interface LevelTerm {
  readonly term: Term;
  /** For each step, its target's place on the next level. */
  readonly steps: { readonly to: number }[];
}

/** Follows all rewrite sequences at once, until their steps hold `limit` symbols. It assumes nothing of the system. */
export function* reductLevelsOf(system: RewriteSystem, term: Term, limit = 300_000): Task<ReductLevels> {
  const reducts = new Reducts(system, term);
  const levels: LevelTerm[][] = [];
  const sequences = new Map<number, bigint>();
  let followed = 0;
  for (let level: LevelTerm[] = [{ term, steps: [] }], ways = [1n]; level.length > 0;) {
    const length = levels.push(level) - 1;
    const below: LevelTerm[] = [];
    const waysBelow: bigint[] = [];
    const places = new TermMap<number>();
    for (const [i, { term: source, steps: edges }] of level.entries()) {
      const steps = followed > limit ? undefined : reducts.expand(reducts.get(source)!);
      if (!steps) return { levels, sequences, exhaustive: false };
      if (steps.length === 0) sequences.set(length, (sequences.get(length) ?? 0n) + ways[i]);
      for (const { target } of steps) {
        followed += target.size;
        const to = places.get(target) ?? below.push({ term: target, steps: [] }) - 1;
        places.set(target, to);
        waysBelow[to] = (waysBelow[to] ?? 0n) + ways[i];
        edges.push({ to });
      }
      yield;
    }
    [level, ways] = [below, waysBelow];
  }
  return { levels, sequences, exhaustive: true };
}
