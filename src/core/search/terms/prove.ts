import { buildOrder } from '../../kernel/order.ts';
import type { Conjecture } from '../../kernel/proof.ts';
import { Run } from '../../kernel/run.ts';
import type { Setting } from '../../kernel/setting.ts';
import { leastConstant } from '../../rewriting/system.ts';
import { LimitError } from '../../support/limit.ts';
import type { Task } from '../../support/task.ts';
import { substitutePair, type Substitution } from '../../terms/substitution.ts';
import { variables, type Pair, type Signature } from '../../terms/term.ts';
import type { SearchProgress } from '../completion/engine.ts';
import { Replay } from '../completion/replay.ts';
import { TermCompletion } from './completion.ts';
import { TermContext } from './context.ts';
import { unfoldDefinitions } from './definitions.ts';
import { runToFairEnd } from './fair-end.ts';
import { unnamed, withNamedSubterms, type NamedGoal } from './goal-names.ts';
import { joiningOf, type Joining, type Narrowing } from './goal-trace.ts';
import { HEURISTICS, type Heuristic } from './heuristics.ts';
import { ancestryOf, replayEntry } from './log.ts';
import { scoreBy } from './score.ts';
import { skolemize } from './skolem.ts';

export type GoalOutcome = {
  /** A KBo run from the axioms, in their order, over the signature with the new constants. */
  readonly run: Run;
  /** A new constant for each universal variable. No axiom mentions one, so putting the variables back keeps a proof valid. */
  readonly skolems: Substitution;
  /** The conjecture with those constants. */
  readonly goal: Pair;
} & (
  | /** The steps use items of any state of the run, in either direction if they are equations. */
    ({ readonly kind: 'joined' } & Joining & Pick<NamedGoal, 'meanings'>)
    /** Completion came to an end, and the goal does not join. It is for the kernel to say what the run proves. */
  | { readonly kind: 'exhausted' }
);

/** The search under one heuristic. */
interface Attempt {
  readonly named: NamedGoal;
  readonly run: Run;
  readonly completion: TermCompletion;
  readonly task: Task<unknown>;
  /** The steps that unfolded definitions in the goal. */
  readonly unfolding: readonly Narrowing[];
}

/**
 * Ordered completion that ends as soon as the Skolemised goal is joined. Under an order that is total on ground terms
 * it joins every goal that follows (Bachmair, Dershowitz and Plaisted), and on any other goal it may never end.
 * Several heuristics take turns, and the first to end gives the outcome.
 */
export function startGoalSearch(
  given: Signature,
  axioms: readonly Pair[],
  conjecture: Conjecture,
): { progress(): Pick<SearchProgress, 'rules' | 'bytes'>; work(): Task<GoalOutcome> } {
  const { signature, skolems } = skolemize(given, axioms, conjecture);
  const goal = substitutePair(conjecture, skolems);
  const attempts = new Map<Heuristic, Attempt>();

  function begin(heuristic: Heuristic): Attempt {
    const { costs, unfolds, names } = heuristic;
    const taken = new Set(
      [...axioms, conjecture].flatMap(({ left, right }) => (names ? variables(left, right) : [])),
    );
    const named = names ? withNamedSubterms(goal, signature, taken) : unnamed(goal, signature);
    const input = [...axioms, ...named.definitions];
    const order = buildOrder(heuristic.orderFor([...input, named.goal], named.signature), named.signature);
    const setting: Setting = { calculus: 'ordered', order };
    const run = new Run(named.signature, input, setting);
    const context = new TermContext(named.signature, setting);
    const items = run.state.items();
    const problem = unfolds
      ? unfoldDefinitions(items, named.goal)
      : { axioms: items, goal: named.goal, steps: [] };
    const score = scoreBy(costs, context, problem.goal);
    const completion = new TermCompletion(context, problem.axioms, { record: true }, score);
    completion.addGoal(problem.goal);
    return { named, run, completion, task: runToFairEnd(completion), unfolding: problem.steps };
  }

  function* outcomeOf({ named, run, completion, unfolding }: Attempt): Task<GoalOutcome> {
    const { log, solved, start, context } = completion;
    if (!solved) {
      yield* completion.replayInto(run);
      return { kind: 'exhausted', run, skolems, goal };
    }
    const replay = new Replay(run, start);
    // The goals among the ancestors form one line, each narrowed from the one before.
    const narrowings = [...unfolding];
    let flipped = false;
    for (const entry of ancestryOf(log, solved)) {
      const { equation, deduced, steps } = entry;
      if (equation.kind !== 'goal') {
        yield* replayEntry(replay, context.flat, entry);
        continue;
      }
      if (deduced) {
        const { inner, outer, at } = deduced;
        flipped = flipped !== outer.reversed;
        const position = context.flat.position(outer.term, at);
        narrowings.push({ onRight: flipped, by: replay.readingOf(inner), position });
      }
      for (const { onRight, by, position } of steps)
        narrowings.push({ onRight: onRight !== flipped, by: replay.readingOf(by), position });
    }
    const any = leastConstant({ order: run.setting.order, signature: run.signature })!;
    return {
      kind: 'joined',
      run,
      skolems,
      goal,
      meanings: named.meanings,
      ...joiningOf(named.goal, narrowings, any),
    };
  }

  function* turnOf(heuristic: Heuristic): Task<GoalOutcome | undefined> {
    if (!attempts.has(heuristic)) attempts.set(heuristic, begin(heuristic));
    for (let slice = 0; slice < heuristic.slices; slice++) {
      const attempt = attempts.get(heuristic)!;
      const { completion, run, named } = attempt;
      if (!attempt.task.next().done) yield;
      else if (
        completion.solved ||
        (completion.start.size === run.root.equationCount && named.definitions.length === 0)
      )
        return yield* outcomeOf(attempt);
      // Only a run on all the axioms, and no others, can show that there is no proof.
      else attempts.set(heuristic, begin({ ...heuristic, unfolds: false, names: false }));
    }
    return undefined;
  }

  return {
    progress() {
      const all = [...attempts.values()].map(({ completion }) => completion.progress());
      const bytes = all.reduce((sum, progress) => sum + progress.bytes!, 0);
      return { rules: all[0]?.rules ?? 0, bytes };
    },
    *work() {
      const heuristics = new Set(HEURISTICS);
      for (;;)
        for (const heuristic of heuristics)
          try {
            const outcome = yield* turnOf(heuristic);
            if (outcome) return outcome;
          } catch (error) {
            if (!(error instanceof LimitError) || heuristics.size === 1) throw error;
            heuristics.delete(heuristic);
            attempts.delete(heuristic);
          }
    },
  };
}
