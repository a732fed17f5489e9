import type { RewriteStep } from '../../rewriting/step.ts';
import type { RewriteSystem } from '../../rewriting/system.ts';
import type { Task } from '../../support/task.ts';
import { TermMap } from '../../terms/term-map.ts';
import type { Term } from '../../terms/term.ts';

/** The reducts of a term after exactly 0, 1, 2, … steps. */
export interface Descent {
  /** A term that sequences of two lengths reach stands on two levels. */
  readonly levels: readonly (readonly LevelTerm[])[];
  /** How many sequences end in a normal form, for each length that occurs. */
  readonly sequences: ReadonlyMap<number, bigint>;
  /** Every sequence was followed to its end. */
  readonly exhaustive: boolean;
}

export interface LevelTerm {
  readonly term: Term;
  /** Each step, with its target's place on the next level. */
  readonly steps: { readonly step: RewriteStep; readonly to: number }[];
}

/** Follows all rewrite sequences at once, until the terms built hold `limit` symbols. It assumes nothing of the system. */
export function* descentOf(system: RewriteSystem, term: Term, limit = 300_000): Task<Descent> {
  const levels: LevelTerm[][] = [];
  const sequences = new Map<number, bigint>();
  let built = 0;
  for (let level: LevelTerm[] = [{ term, steps: [] }], ways = [1n]; level.length > 0;) {
    const length = levels.push(level) - 1;
    const next: LevelTerm[] = [];
    const nextWays: bigint[] = [];
    const places = new TermMap<number>();
    for (const [i, reduct] of level.entries()) {
      if (built > limit) return { levels, sequences, exhaustive: false };
      const steps = system.steps(reduct.term);
      if (steps.length === 0) sequences.set(length, (sequences.get(length) ?? 0n) + ways[i]);
      for (const step of steps) {
        built += step.target.size;
        const to = places.get(step.target) ?? next.push({ term: step.target, steps: [] }) - 1;
        places.set(step.target, to);
        nextWays[to] = (nextWays[to] ?? 0n) + ways[i];
        reduct.steps.push({ step, to });
      }
      yield;
    }
    [level, ways] = [next, nextWays];
  }
  return { levels, sequences, exhaustive: true };
}
