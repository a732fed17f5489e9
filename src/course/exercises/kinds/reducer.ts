import { reading, type Item } from '../../../core/rewriting/item.ts';
import { Reducts } from '../../../core/rewriting/reducts.ts';
import { stepBetween, stepsBy, type RewriteStep } from '../../../core/rewriting/step.ts';
import { RewriteSystem } from '../../../core/rewriting/system.ts';
import { decideConfluence } from '../../../core/search/confluence/confluence.ts';
import type { Task } from '../../../core/support/task.ts';
import { equal, type Term } from '../../../core/terms/term.ts';
import { msg } from '../../../core/wording/message.ts';
import { undecided, wrong, type Remark } from './assignment.ts';

/** A search gives up once the terms that it has built hold so many symbols. */
const MAX_SYMBOLS = 200_000;

/** Reachability in a system that need be neither terminating nor confluent. */
export class Reducer {
  readonly system: RewriteSystem;
  readonly readings;
  private confluent: boolean | undefined;

  constructor(private readonly rules: readonly Item[]) {
    this.system = new RewriteSystem(rules);
    this.readings = rules.map((rule) => reading(rule));
  }

  /** The shorter of the innermost and the outermost reduction to a normal form. */
  *normalizing(term: Term): Task<RewriteStep[] | undefined> {
    const inner = yield* follow(term, (t) => this.system.firstStep(t));
    const outer = yield* follow(term, (t) => stepsBy(this.readings, t).at(0));
    return outer && (!inner || outer.length < inner.length) ? outer : inner;
  }

  /** Steps from the source to the target; false if there are none, and nothing if the search gave up. */
  *reaches(source: Term, target: Term): Task<RewriteStep[] | false | undefined> {
    if (equal(source, target)) return [];
    const direct = stepBetween(source, target, () => this.readings);
    if (direct) return [direct];
    const [from, to] = [yield* this.normalizing(source), yield* this.normalizing(target)];
    const length = (from ?? []).findIndex((step) => equal(step.target, target)) + 1;
    if (length > 0) return from!.slice(0, length);
    if (from && to && !equal(from.at(-1)?.target ?? source, to.at(-1)?.target ?? target)) {
      this.confluent ??= (yield* decideConfluence(this.rules, { effort: 1 })).answer === 'yes';
      if (this.confluent) return false;
    }
    const reducts = new Reducts(this.system, source);
    const all = yield* reducts.explore(MAX_SYMBOLS, target);
    return reducts.get(target) ? [...reducts.pathTo(target)] : all ? false : undefined;
  }

  /** Steps from a term back to itself, or none. */
  *cycleAt(term: Term): Task<RewriteStep[]> {
    for (const step of this.system.steps(term)) {
      const back = yield* this.reaches(step.target, term);
      if (back) return [step, ...back];
    }
    return [];
  }

  /** The steps through some terms, each of which rewrites to the next, or the remark on the first that does not. */
  *through(terms: readonly Term[]): Task<RewriteStep[] | Remark> {
    const steps: RewriteStep[] = [];
    for (const [i, target] of terms.slice(1).entries()) {
      const found = yield* this.reaches(terms[i], target);
      if (!found)
        return found === false
          ? wrong(msg`${terms[i]} does not rewrite to ${target}.`)
          : undecided(
              msg`The search for a way from ${terms[i]} to ${target} gave up. Give the single steps.`,
            );
      steps.push(...found);
    }
    return steps;
  }
}

function* follow(term: Term, next: (term: Term) => RewriteStep | undefined): Task<RewriteStep[] | undefined> {
  const steps: RewriteStep[] = [];
  for (let step = next(term), built = 0; step; step = next(step.target)) {
    if ((built += step.target.size) > MAX_SYMBOLS / 10) return undefined;
    if (steps.push(step) % 16 === 0) yield;
  }
  return steps;
}
