import { readGoal } from '../../../core/formats/read.ts';
import type { Problem } from '../../../core/formats/syntax/problem.ts';
import { checkConclusion, type Proved } from '../../../core/kernel/proof.ts';
import type { RunNode } from '../../../core/kernel/run.ts';
import { isWordGoal } from '../../../core/kernel/monoids/word-problem.ts';
import { askingFor } from '../../../core/questions/asking.ts';
import { proveGoals } from '../../../core/questions/prove.ts';
import { answerAtHead, type GoalAnswer, type Question } from '../../../core/search/prove/answer.ts';
import { answerInLimit } from '../../../core/search/prove/by-way.ts';
import { flattened } from '../../../core/search/lemmas/lemmas.ts';
import { withRemarks } from '../../../core/search/prove/remarks.ts';
import { within } from '../../../core/support/budget.ts';
import type { Task } from '../../../core/support/task.ts';
import { theoryOf } from '../../../core/terms/ac/theory.ts';
import { counted, msg } from '../../../core/wording/message.ts';
import { Refused, type Session } from '../../session/session.ts';

/** An answer that the page can ask further about by its key. */
export interface KeptAnswer extends Question {
  readonly key: number;
  readonly text: string;
  readonly found: GoalAnswer;
  /** The point of the run that gave it. An answer from further completion holds at every point. */
  readonly node?: RunNode;
  /** The time ran out before the search ended. */
  readonly timedOut?: boolean;
}

/** Proofs may be large, so only the last few are kept. */
const MAX_ENTRIES = 6;

const entries = new Map<number, KeptAnswer>();
let lastKey = 0;

export function entryOf(key: number): KeptAnswer | undefined {
  return entries.get(key);
}

/** What the head of the run says. */
export function* answerOnBoard({ problem, run, fairness, limit }: Session, text: string): Task<KeptAnswer> {
  const node = run.head;
  const known = recall(problem, text, node);
  if (known && !(limit && known.found.answer === 'unknown')) return known;
  if (known) entries.delete(known.key);
  const question = { problem, goal: readGoal(text, problem) };
  const found = yield* withRemarks(
    yield* answerAtHead(fairness, question, { shown: true }),
    question,
    fairness,
  );
  const inLimit =
    limit &&
    found.answer === 'unknown' &&
    isWordGoal(question.goal) &&
    (yield* answerInLimit(limit.proof, question));
  return remember({
    ...question,
    text,
    node,
    found: inLimit ? Object.assign(inLimit, { way: limit.proof }) : found,
  });
}

/** What completion says if it goes on from there for some time. */
export function* answerBySearch({ problem, run }: Session, text: string, seconds: number): Task<KeptAnswer> {
  const known = recall(problem, text, undefined);
  if (known) return known;
  const question = { problem, goal: readGoal(text, problem) };
  // The page counts only the time that this search gets, so it sets no deadline.
  const outcome = yield* within(proveGoals({ problem, run }, question, askingFor(Infinity)), { seconds });
  const found = outcome?.goals[0].found;
  const reason = msg`The searches went on for ${counted(seconds, 'second')} and settled nothing. Either answer may still come.`;
  const entry = {
    ...question,
    text,
    found: found ?? { answer: 'unknown' as const, reason },
    timedOut: !found,
  };
  return entry.found.answer === 'unknown' ? { ...entry, key: 0 } : remember(entry);
}

function recall(problem: Problem, text: string, node: RunNode | undefined): KeptAnswer | undefined {
  const entry = [...entries.values()].find(
    (e) => e.problem === problem && e.text === text && e.node === node,
  );
  return entry && touch(entry);
}

function remember(entry: Omit<KeptAnswer, 'key'>): KeptAnswer {
  if (entries.size >= MAX_ENTRIES) entries.delete(entries.keys().next().value!);
  return touch({ ...entry, key: ++lastKey });
}

function touch(entry: KeptAnswer): KeptAnswer {
  entries.delete(entry.key);
  entries.set(entry.key, entry);
  return entry;
}

const FLAT_LIMITS = { steps: 20_000, symbols: 5e6 };
const flats = new WeakMap<Proved, Proved | undefined>();

/** The same proof as one chain of steps with the axioms, which the kernel has checked as such. */
export function* withoutLemmas(
  { problem: { axioms, signature }, goal }: KeptAnswer,
  proof: Proved,
): Task<Proved> {
  if (proof.lemmas.length <= 1) return proof;
  if (!flats.has(proof)) {
    const chain = yield* flattened(proof.lemmas, axioms, FLAT_LIMITS);
    flats.set(proof, chain && (yield* checkConclusion(axioms, goal, [chain], theoryOf(signature))));
  }
  const flat = flats.get(proof);
  if (flat) return flat;
  throw new Refused(
    msg`Written out with the axioms alone, this proof is too large to show. With lemmas, each is proved once and can be unfolded where it is used.`,
  );
}
