import type { Task } from '../support/task.ts';
import { rebuild, substitute, type Substitution } from '../terms/substitution.ts';
import type { Pair, Term } from '../terms/term.ts';
import { FREE } from '../terms/ac/theory.ts';
import type { Item } from './item.ts';
import type { RewriteStep } from './step.ts';
import { type Contractor, EFFORT_PER_SLICE, type RewriteSystem } from './system.ts';

/** A pattern whose variables stand for normal forms, and those of its arguments that are normalised already. */
interface Frame {
  readonly pattern: Term;
  readonly sigma: Substitution | undefined;
  readonly args: Term[];
}

const WORK_PER_SLICE = 2048;

/** The innermost normal form, without building the terms on the way. `used` collects the items applied, except modulo AC. */
export function* normalForm(system: Contractor, term: Term, used?: Set<Item>): Task<Term> {
  if (system.normalForm) return yield* system.normalForm(term);
  const frames: Frame[] = [{ pattern: term, sigma: undefined, args: [] }];
  for (let work = 1, paused = system.effort ?? 0; ; work++) {
    if (work % WORK_PER_SLICE === 0 || (system.effort ?? 0) > paused + EFFORT_PER_SLICE) {
      yield;
      paused = system.effort ?? 0;
    }
    const { pattern, sigma, args } = frames[frames.length - 1];
    if (args.length < pattern.args.length) {
      const arg = pattern.args[args.length];
      if (arg.isVariable) args.push(sigma?.get(arg.name) ?? arg);
      else frames.push({ pattern: arg, sigma, args: [] });
      continue;
    }
    frames.pop();
    const value = pattern.isVariable ? (sigma?.get(pattern.name) ?? pattern) : rebuild(pattern, args);
    const found = pattern.isVariable ? undefined : system.contraction(value);
    if (found) {
      const { by } = found;
      used?.add(by.item);
      // An equation's variables may stand for the whole redex, or for a constant that is not normal.
      if (by.item.kind === 'rule') frames.push({ pattern: by.right, sigma: found.sigma, args: [] });
      else frames.push({ pattern: substitute(by.right, found.sigma), sigma: undefined, args: [] });
    } else if (frames.length > 0) frames[frames.length - 1].args.push(value);
    else return value;
  }
}

export function* normalForms(system: Contractor, { left, right }: Pair, used?: Set<Item>): Task<Pair> {
  return { left: yield* normalForm(system, left, used), right: yield* normalForm(system, right, used) };
}

export function* haveSameNormalForm(
  system: Contractor,
  { left, right }: Pair,
  used?: Set<Item>,
): Task<boolean> {
  return (system.theory ?? FREE).equal(
    yield* normalForm(system, left, used),
    yield* normalForm(system, right, used),
  );
}

/** The leftmost innermost steps from a term, one at a time. The slow twin of `normalForm`, and what people read. */
export function* reduction(system: RewriteSystem, term: Term): Generator<RewriteStep, void, void> {
  for (let step = system.firstStep(term); step; step = system.firstStep(step.target)) yield step;
}
