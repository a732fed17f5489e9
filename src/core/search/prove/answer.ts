import type { Goal, Problem } from '../../formats/syntax/problem.ts';
import type { Fairness } from '../../kernel/fairness.ts';
import type { Refuted } from '../../kernel/model.ts';
import { checkConclusion, type Proved } from '../../kernel/proof.ts';
import type { Run } from '../../kernel/run.ts';
import { compareNormalForms, type Disproved } from '../../kernel/separation.ts';
import type { Distinguished } from '../../kernel/monoids/word-problem.ts';
import { valleyOf, type Conversion } from '../../rewriting/conversion.ts';
import type { Item } from '../../rewriting/item.ts';
import type { Task } from '../../support/task.ts';
import { substitutePair, type Substitution } from '../../terms/substitution.ts';
import { constantsOf, type Pair, type Term } from '../../terms/term.ts';
import { theoryOf } from '../../terms/ac/theory.ts';
import { msg, type Message } from '../../wording/message.ts';
import type { FoundWay } from '../monoids/find-way.ts';
import { joiningOf, type Joining } from '../terms/goal-trace.ts';
import { generalizer, skolemize } from '../terms/skolem.ts';
import { lemmaOf, mapChain } from '../lemmas/chain.ts';
import { lemmasFor } from '../lemmas/lemmas.ts';
import { narrow } from './narrowing.ts';
import { valley, withinContext } from '../lemmas/valley.ts';
import type { GroundInstances } from './instances.ts';
import type { Solutions } from './solutions.ts';

interface Unknown {
  readonly answer: 'unknown';
  readonly reason: Message;
  /** Normal forms of the two sides, which differ so far. */
  readonly forms?: Pair;
}

/** Only the kernel can make the first four. `way` is the way out that was taken, if any. */
export type GoalAnswer = (Proved | Disproved | Distinguished | Refuted | Unknown) & {
  readonly way?: FoundWay;
  /** For a goal that does not follow: whether its ground instances do. */
  readonly instances?: GroundInstances;
  /** For an existential goal over a complete system. */
  readonly solutions?: Solutions;
};

export interface Question {
  readonly problem: Problem;
  readonly goal: Goal;
}

interface HeadOptions {
  /** The run has these constants for the goal's universal variables. */
  readonly skolems?: Substitution;
  /** The reader sees the run, so the proof names its items. */
  readonly shown?: boolean;
  /** How many steps of narrowing to try. */
  readonly effort?: number;
}

export const EFFORT = 1_000;

/** What the head of a run says about a goal, without further completion. */
export function* answerAtHead(
  fairness: Fairness,
  question: Question,
  options: HeadOptions = {},
): Task<GoalAnswer> {
  const { run } = fairness;
  const limit = yield* fairness.indexed();
  const { goal } = question;
  const { skolems = new Map(), shown, effort = EFFORT } = options;
  const isShown = shown ? (item: Item): boolean => limit.state.holds(item) : undefined;
  const instance = substitutePair(goal, skolems);
  const joined = (left: Conversion): Task<Proved> =>
    checkedProof(question, { witness: new Map(), left, right: [] }, { run, skolems, isShown });
  const local = yield* withinContext(limit.system, instance);
  if (local) return yield* joined(local);
  const compared = yield* compareNormalForms(fairness, question.problem.axioms, goal, skolems);
  if (compared.answer === 'disproved') return compared;
  if (compared.answer === 'proved') {
    const chain = yield* valley(limit.system, instance);
    return chain ? yield* joined(chain) : compared;
  }
  const narrowed = yield* byNarrowing(limit.state.items(), question, effort);
  if (narrowed) return yield* checkedProof(question, narrowed, { run, skolems: narrowed.skolems, isShown });
  if (goal.existential.length > 0)
    return { answer: 'unknown', reason: msg`No values were found that make the two sides equal.` };
  return { ...compared, reason: msg`The two sides have different normal forms so far.` };
}

/** Joins a goal whose normal forms differ, where equations or existential variables leave room for that. */
export function* byNarrowing(
  items: readonly Item[],
  { problem, goal }: Question,
  effort: number,
): Task<(Joining & { skolems: Substitution }) | undefined> {
  if (goal.existential.length === 0 && (problem.signature.ac || items.every(({ kind }) => kind === 'rule')))
    return undefined;
  const { signature, skolems } = skolemize(problem.signature, problem.axioms, goal);
  const instance = substitutePair(goal, skolems);
  const steps = yield* narrow(items, instance, effort);
  return steps && { ...joiningOf(instance, steps, constantsOf(signature)[0]), skolems };
}

/** Writes a joining by items of a run as a proof from the input, and has the kernel confirm it. */
export function* checkedProof(
  { problem, goal }: Question,
  { witness, left, right }: Joining,
  {
    run,
    skolems,
    meanings,
    isShown,
  }: {
    run: Run;
    skolems: Substitution;
    meanings?: ReadonlyMap<string, Term>;
    isShown?: (item: Item) => boolean;
  },
): Task<Proved> {
  const { signature, axioms } = problem;
  const isExtended = run.signature.size > signature.size;
  const isPlain = skolems.size + witness.size === 0 && !isExtended;
  const restore = isPlain ? (term: Term): Term => term : generalizer(signature, skolems, meanings);
  const ends = substitutePair(substitutePair(goal, skolems), witness);
  const steps = mapChain(valleyOf(left, right), restore);
  const conclusion = lemmaOf({ left: restore(ends.left), right: restore(ends.right) }, steps);
  const generalize = isExtended ? generalizer(signature, undefined, meanings) : undefined;
  const lemmas = yield* lemmasFor([conclusion], { input: axioms, signature, isShown, generalize });
  return yield* checkConclusion(axioms, goal, lemmas, theoryOf(signature));
}
