import { buildOrder } from '../../kernel/order.ts';
import type { Conjecture } from '../../kernel/proof.ts';
import { Run } from '../../kernel/run.ts';
import type { Setting } from '../../kernel/setting.ts';
import { leastConstant } from '../../rewriting/system.ts';
import { LimitError } from '../../support/limit.ts';
import type { Task } from '../../support/task.ts';
import { renamingApart, substitutePair, type Substitution } from '../../terms/substitution.ts';
import { app, constantsOf, variables, type Pair, type Signature } from '../../terms/term.ts';
import type { SearchProgress } from '../completion/engine.ts';
import { Replay } from '../completion/replay.ts';
import { TermCompletion } from './completion.ts';
import { TermContext } from './context.ts';
import { unfoldDefinitions } from './definitions.ts';
import type { Equation } from './equation.ts';
import { runToFairEnd } from './fair-end.ts';
import { joiningOf, type Joining, type Narrowing } from './goal-trace.ts';
import { heuristicsFor, type Heuristic } from './heuristics.ts';
import { ancestryOf, historiesOf, replayEntry } from './log.ts';
import { scoreBy } from './score.ts';

export type GoalOutcome = {
  /** A KBo run from the axioms, in their order, over the signature with the new constants. */
  readonly run: Run;
  /** A new constant for each universal variable. No axiom mentions one, so putting the variables back keeps a proof valid. */
  readonly skolems: Substitution;
  /** The conjecture with those constants. */
  readonly goal: Pair;
} & (
  | /** The steps use items of any state of the run, in either direction if they are equations. */
    ({ readonly kind: 'joined' } & Joining)
    /** Completion came to an end, and the goal does not join. It is for the kernel to say what the run proves. */
  | { readonly kind: 'exhausted' }
);

/** Ordered completion that ends as soon as the goal is joined. It need not end at all. */
export interface GoalSearch {
  progress(): SearchProgress;
  work(): Task<GoalOutcome>;
}

interface Attempt {
  readonly run: Run;
  readonly context: TermContext;
  readonly completion: TermCompletion;
  readonly owed: Set<Equation>;
  readonly task: Task<unknown>;
  /** The steps that it took on the goal beforehand, and whether it has every axiom. */
  readonly unfolding: readonly Narrowing[];
  readonly whole: boolean;
}

/** Several orders and ways of choosing pairs take turns, and the first to end gives the outcome. */
export function startGoalSearch(
  given: Signature,
  axioms: readonly Pair[],
  conjecture: Conjecture,
): GoalSearch {
  const { signature, skolems } = skolemize(given, axioms, conjecture);
  const goal = substitutePair(conjecture, skolems);
  const attempts = new Map<Heuristic, Attempt>();

  function begin({ order, costs, unfolds }: Heuristic): Attempt {
    const setting: Setting = { calculus: 'ordered', order: buildOrder(order, signature) };
    const run = new Run(signature, axioms, setting);
    const context = new TermContext(signature, setting);
    const items = run.state.items();
    const problem = unfolds ? unfoldDefinitions(items, goal) : { axioms: items, goal, steps: [] };
    const completion = new TermCompletion(
      context,
      problem.axioms,
      { record: true },
      scoreBy(costs, context, problem.goal),
    );
    completion.addGoal(problem.goal);
    const owed = new Set<Equation>();
    return {
      run,
      context,
      completion,
      owed,
      task: runToFairEnd(completion, context, owed),
      unfolding: problem.steps,
      whole: problem.axioms.length === items.length,
    };
  }

  function* outcomeOf({ run, context, completion, owed, unfolding }: Attempt): Task<GoalOutcome> {
    const { log, solved, start, items } = completion;
    const replay = new Replay(run, start);
    if (!solved) {
      const survivors = [...items.all].filter(({ kind }) => kind !== 'goal');
      for (const entry of historiesOf(log, [...start.keys(), ...survivors, ...owed]))
        yield* replayEntry(replay, context.flat, entry);
      return { kind: 'exhausted', run, skolems, goal };
    }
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
        narrowings.push({
          onRight: flipped,
          by: replay.readingOf(inner),
          position: context.flat.position(outer.term, at),
        });
      }
      for (const { onRight, by, position } of steps)
        narrowings.push({ onRight: onRight !== flipped, by: replay.readingOf(by), position });
    }
    const any = leastConstant({ order: run.setting.order, signature })!;
    return { kind: 'joined', run, skolems, goal, ...joiningOf(goal, narrowings, any) };
  }

  function* turnOf(heuristic: Heuristic): Task<GoalOutcome | undefined> {
    if (!attempts.has(heuristic)) attempts.set(heuristic, begin(heuristic));
    for (let slice = 0; slice < heuristic.slices; slice++) {
      const attempt = attempts.get(heuristic)!;
      if (!attempt.task.next().done) yield;
      else if (attempt.completion.solved || attempt.whole) return yield* outcomeOf(attempt);
      // Only a run on all the axioms can show that there is no proof.
      else attempts.set(heuristic, begin({ ...heuristic, unfolds: false }));
    }
    return undefined;
  }

  return {
    progress() {
      const all = [...attempts.values()].map(({ completion }) => completion.progress());
      const bytes = all.reduce((sum, progress) => sum + progress.bytes!, 0);
      return { ...(all[0] ?? { rules: 0, equations: axioms.length, waiting: 0 }), bytes };
    },
    *work() {
      const heuristics = new Set(heuristicsFor(signature, [...axioms, goal]));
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

/** The signature gets a constant for each universal variable, and one in any case. */
export function skolemize(
  given: Signature,
  axioms: readonly Pair[],
  { left, right, existential }: Conjecture,
): { signature: Signature; skolems: Substitution } {
  const universal = variables(left, right).filter((name) => !existential.includes(name));
  const wanted = universal.length === 0 && constantsOf(given).length === 0 ? ['c'] : universal;
  const taken = new Set([
    ...given.keys(),
    ...variables(left, right),
    ...axioms.flatMap((axiom) => variables(axiom.left, axiom.right)),
  ]);
  const renaming = renamingApart(wanted, taken);
  const names = wanted.map((name) => renaming.get(name)?.name ?? name);
  return {
    signature: new Map([...given, ...names.map((name) => [name, 0] as const)]),
    skolems: new Map(universal.map((name, i) => [name, app(names[i])])),
  };
}
