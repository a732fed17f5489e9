import { writeEqs } from './eqs/write.ts';
import { writeJson } from './json.ts';
import type { Problem } from './problem.ts';

export { writeTerm } from './eqs/write.ts';

const WRITERS = { eqs: writeEqs, json: writeJson };

export type Target = keyof typeof WRITERS;

export function writeProblem(problem: Problem, target: Target): string {
  return WRITERS[target](problem);
}
