import type { Goal, Problem } from '../../formats/syntax/problem.ts';
import type { Fairness } from '../../kernel/fairness.ts';
import { checkConclusion, type Lemma } from '../../kernel/proof.ts';
import type { Run } from '../../kernel/run.ts';
import { separate, type Separation } from '../../kernel/separation.ts';
import { valleyOf, type Conversion } from '../../rewriting/conversion.ts';
import type { Item } from '../../rewriting/item.ts';
import { normalForms } from '../../rewriting/normal-form.ts';
import type { Task } from '../../support/task.ts';
import { substitutePair, type Substitution } from '../../terms/substitution.ts';
import { constantsOf, equal, type Pair, type Term } from '../../terms/term.ts';
import { msg, type Message } from '../../wording/message.ts';
import { joiningOf, type Joining } from '../terms/goal-trace.ts';
import { skolemize } from '../terms/prove.ts';
import { mapChain } from './chain.ts';
import { generalizer } from './constants.ts';
import { lemmasFor } from './lemmas.ts';
import { narrow } from './narrowing.ts';
import { valley, withinContext } from './valley.ts';

export interface Proved {
  readonly answer: 'proved';
  /** Confirmed by the kernel; the last is the goal. */
  readonly lemmas: readonly Lemma[];
  /** In place of any lemmas, where rewriting both sides to this normal form is too long to record. */
  readonly form?: Term;
  /** The values of the existential variables. */
  readonly witness: Substitution;
}

export interface Disproved extends Separation {
  readonly answer: 'disproved';
  /** Its head has the system. */
  readonly run: Run;
  /** What the goal's variables were replaced by, if the run has constants for them. */
  readonly skolems: Substitution;
}

export interface Unknown {
  readonly answer: 'unknown';
  readonly reason: Message;
  /** Normal forms of the two sides, which differ so far. */
  readonly forms?: Pair;
}

export type GoalAnswer = Proved | Disproved | Unknown;

export interface Question {
  readonly problem: Problem;
  readonly goal: Goal;
}

export interface HeadOptions {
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
  asking: HeadOptions = {},
): Task<GoalAnswer> {
  const { run } = fairness;
  const limit = yield* fairness.indexed();
  const { goal } = question;
  const { skolems = new Map(), shown, effort = EFFORT } = asking;
  const isShown = shown ? (item: Item): boolean => limit.state.holds(item) : undefined;
  const instance = substitutePair(goal, skolems);
  const joined = (left: Conversion): Task<Proved> =>
    checkedProof(question, { witness: new Map(), left, right: [] }, { run, skolems, isShown });
  const local = yield* withinContext(limit.system, instance);
  if (local) return yield* joined(local);
  const forms = yield* normalForms(limit.system, instance);
  if (equal(forms.left, forms.right)) {
    const chain = yield* valley(limit.system, instance);
    if (chain) return yield* joined(chain);
    const form = generalizer(question.problem.signature, skolems)(forms.left);
    return { answer: 'proved', lemmas: [], form, witness: new Map() };
  }
  const separation = goal.existential.length === 0 ? yield* separate(fairness, instance) : undefined;
  if (separation) return { answer: 'disproved', ...separation, run, skolems };
  const narrowed = yield* byNarrowing(limit.state.items(), question, effort);
  if (narrowed) return yield* checkedProof(question, narrowed, { run, skolems: narrowed.skolems, isShown });
  return goal.existential.length > 0
    ? { answer: 'unknown', reason: msg`No values were found that make the two sides equal.` }
    : { answer: 'unknown', reason: msg`The two sides have different normal forms so far.`, forms };
}

/** Joins a goal whose normal forms differ, where equations or existential variables leave room for that. */
export function* byNarrowing(
  items: readonly Item[],
  { problem, goal }: Question,
  effort: number,
): Task<(Joining & { skolems: Substitution }) | undefined> {
  if (goal.existential.length === 0 && items.every(({ kind }) => kind === 'rule')) return undefined;
  const { signature, skolems } = skolemize(problem.signature, problem.axioms, goal);
  const instance = substitutePair(goal, skolems);
  const steps = yield* narrow(items, instance, effort);
  return steps && { ...joiningOf(instance, steps, constantsOf(signature)[0]), skolems };
}

/** Writes a joining by items of a run as a proof from the input, and has the kernel confirm it. */
export function* checkedProof(
  { problem, goal }: Question,
  { witness, left, right }: Joining,
  { run, skolems, isShown }: { run: Run; skolems: Substitution; isShown?: (item: Item) => boolean },
): Task<Proved> {
  const { signature, axioms } = problem;
  const isExtended = run.signature.size > signature.size;
  const isPlain = skolems.size + witness.size === 0 && !isExtended;
  const restore = isPlain ? (term: Term): Term => term : generalizer(signature, skolems);
  const ends = substitutePair(substitutePair(goal, skolems), witness);
  const conclusion: Lemma = {
    id: 0,
    kind: 'equation',
    left: restore(ends.left),
    right: restore(ends.right),
    steps: mapChain(valleyOf(left, right), restore),
  };
  const generalize = isExtended ? generalizer(signature) : undefined;
  const lemmas = yield* lemmasFor([conclusion], { input: axioms, signature, isShown, generalize });
  const values = yield* checkConclusion(axioms, goal, lemmas);
  return { answer: 'proved', lemmas, witness: values };
}
