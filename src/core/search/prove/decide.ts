import { startAttempt } from '../../formats/run/document.ts';
import { lawsAmong, withAc, withLawsWrittenOut } from '../../formats/syntax/ac.ts';
import { CALCULUS } from '../../kernel/calculi.ts';
import { Fairness } from '../../kernel/fairness.ts';
import { buildOrder } from '../../kernel/order.ts';
import { Run } from '../../kernel/run.ts';
import { systemOf } from '../../kernel/setting.ts';
import { verdictOf } from '../../kernel/verdict.ts';
import { isWordGoal } from '../../kernel/monoids/word-problem.ts';
import { checkConclusion, type Proved } from '../../kernel/proof.ts';
import { itemsOf } from '../../rewriting/item.ts';
import { normalForms } from '../../rewriting/normal-form.ts';
import { orGiveUp, within } from '../../support/budget.ts';
import { LimitError } from '../../support/limit.ts';
import { boxed } from '../../support/race.ts';
import { finish, type Task } from '../../support/task.ts';
import { substitutePair, type Substitution } from '../../terms/substitution.ts';
import { isGround } from '../../terms/term.ts';
import { acOf, theoryOf } from '../../terms/ac/theory.ts';
import { counted, msg } from '../../wording/message.ts';
import { wordVerdict } from '../../wording/kernel/verdict.ts';
import { startSearch } from '../auto/auto.ts';
import type { Search, SearchProgress } from '../completion/engine.ts';
import { withLawsAsRearrangements, withRearrangementsAsLaws } from '../lemmas/laws.ts';
import { findCountermodel } from '../models/find.ts';
import { distinguish } from '../monoids/arguments.ts';
import { besideCompletion } from '../monoids/beside.ts';
import { findWay, isLimit, isPresentation, mayWellDiverge } from '../monoids/find-way.ts';
import { startGoalSearch } from '../terms/prove.ts';
import { skolemize } from '../terms/skolem.ts';
import { answerAtHead, byNarrowing, checkedProof, EFFORT, type GoalAnswer, type Question } from './answer.ts';
import { answerInLimit, answerUnder } from './by-way.ts';

const MAX_BYTES = 700e6;
/** Once completion has ended, narrowing is all that is left to try. */
const LAST_EFFORT = 100_000;
/** In seconds. */
const HEAD_START = 0.4;
/** Within the head start, the other task has this stretch. */
const FIRST_CHANCE = { from: 0.1, to: 0.2 };
const TURN = 0.008;
/** The search for models begins after so long, has a third of the time, and goes on alone for so long. */
const MODELS = { after: 0.3, afterForWords: 1, waitsUntil: 0.6, turn: 0.02, alone: 3 };
/** Completion modulo AC gets this long, where the input has the laws. What it proves, it mostly proves at once. */
const MODULO_SECONDS = 0.25;
/** For words, completion goes alone for so many slices. It depends on whether it may well diverge. */
const WORDS_HEAD_START = { suspect: 300, other: 5000 };

export interface GoalSettings {
  readonly maxRules?: number;
  /** A disproof must come from a finite system over the problem's symbols, since certificates know no other. */
  readonly certifiable?: boolean;
}

/**
 * Completion as a semi-decision procedure, in runs of its own, beside a search for finite counter-models. The task
 * ends when the answer is known or nothing is left to try, and may never end.
 * A calculus or order that the user named is binding.
 */
export function* decideGoal(run: Run, question: Question, settings: GoalSettings = {}): Task<GoalAnswer> {
  const { problem, goal } = question;
  const completion = boxed(byCompletion(run, question, settings));
  if (settings.certifiable) return (yield* completion).value;
  let given = problem.notation.words ? MODELS.afterForWords : MODELS.after;
  let ended = yield* within(completion, { seconds: given });
  const models = boxed(orGiveUp(findCountermodel(problem.axioms, problem.signature, goal)));
  for (; !ended; given += 2 * MODELS.turn) {
    const searched = yield* within(models, { seconds: MODELS.turn });
    if (searched && !searched.value) return (yield* completion).value;
    if (searched?.value) {
      // A disproof by normal forms says more, so a model that comes early waits for one.
      const late =
        given < MODELS.waitsUntil && (yield* within(completion, { seconds: MODELS.waitsUntil - given }));
      return late && late.value.answer !== 'unknown' ? late.value : searched.value;
    }
    ended = yield* within(completion, { seconds: 2 * MODELS.turn });
  }
  return (
    (ended.value.answer === 'unknown' && (yield* within(models, { seconds: MODELS.alone }))?.value) ||
    ended.value
  );
}

function* byCompletion(run: Run, question: Question, settings: GoalSettings): Task<GoalAnswer> {
  const { problem, goal } = question;
  const { maxRules } = settings;
  const { autoOrder, autoCalculus, calculus } = run.setting;
  const isFree = autoOrder && !autoOrder.family && (autoCalculus || CALCULUS[calculus].orderedRewriting);
  // Words and ground equations have faster engines, which never fail.
  const isSpecial = problem.notation.words || (run.input.every(isGround) && goal.existential.length === 0);
  const ordinary = orUnknown(completing(run.fork(), question, maxRules));
  if (problem.notation.words && isPresentation(problem) && isWordGoal(goal))
    return yield* decideWords(run, question, ordinary, settings);
  if (isFree && run.signature.ac)
    return yield* inTurns(ordinary, orUnknown(byWrittenLaws(question, maxRules)), 2);
  if (!isFree || isSpecial) return yield* ordinary;

  // Other orders get a small share: one of them may give a complete system, and so a disproof.
  const inAll = boxed(inTurns(orUnknown(goalDirected(question, maxRules)), ordinary, 12));
  const early = yield* within(inAll, { seconds: HEAD_START });
  return early?.value ?? (yield* orGiveUp(byLawsBuiltIn(question, maxRules))) ?? (yield* inAll).value;
}

/** Proves modulo the symbols that have both laws among the axioms, and writes the proof with those laws. */
function* byLawsBuiltIn({ problem, goal }: Question, maxRules: number | undefined): Task<Proved | undefined> {
  const { axioms, signature } = problem;
  const { symbols, others } = lawsAmong(axioms, signature);
  if (symbols.length === 0 || goal.existential.length > 0) return undefined;
  const modulo = withAc({ ...problem, axioms: others, calculus: undefined, order: undefined }, symbols);
  const found = yield* within(completing(startAttempt('', modulo).run, { problem: modulo, goal }, maxRules), {
    seconds: MODULO_SECONDS,
  });
  if (found?.answer !== 'proved' || found.lemmas.length === 0) return undefined;
  return yield* checkConclusion(
    axioms,
    goal,
    yield* withRearrangementsAsLaws(found.lemmas, axioms, others, acOf(modulo.signature)!),
  );
}

/** The first task has a head start, in which the second gets one chance. After it, the second gets one turn in so many. */
function* inTurns(first: Task<GoalAnswer>, second: Task<GoalAnswer>, period: number): Task<GoalAnswer> {
  for (let round = 1; ; round++) {
    const seconds = round * TURN;
    const isSecond =
      seconds > HEAD_START ? round % period === 0 : FIRST_CHANCE.from < seconds && seconds <= FIRST_CHANCE.to;
    const task = isSecond ? second : first;
    const value = finish(within(task, { seconds: TURN }));
    if (value) return value.answer === 'unknown' ? yield* task === first ? second : first : value;
    yield;
  }
}

/** Ordered completion with the laws of AC as equations. It goes on where no order orients, and has existential goals. */
function* byWrittenLaws({ problem, goal }: Question, maxRules: number | undefined): Task<GoalAnswer> {
  const found = yield* goalDirected({ problem: withLawsWrittenOut(problem), goal }, maxRules);
  if (found.answer !== 'proved' || found.lemmas.length === 0)
    return {
      answer: 'unknown',
      reason: msg`Neither completion modulo AC nor ordered completion decides it.`,
    };
  const { axioms, signature } = problem;
  return yield* checkConclusion(
    axioms,
    goal,
    withLawsAsRearrangements(found.lemmas, axioms.length),
    theoryOf(signature),
  );
}

/** Completion as it was asked for, then the arguments that need none, and then the ways out beside it. */
function* decideWords(
  run: Run,
  question: Question,
  ordinary: Task<GoalAnswer>,
  { maxRules, certifiable }: GoalSettings,
): Task<GoalAnswer> {
  const { problem, goal } = question;
  const isSuspect = yield* mayWellDiverge(problem);
  let last = yield* within(ordinary, {
    slices: isSuspect ? WORDS_HEAD_START.suspect : WORDS_HEAD_START.other,
  });
  if (last && last.answer !== 'unknown') return last;
  const distinguished = certifiable ? undefined : yield* distinguish(problem, goal);
  if (distinguished) return distinguished;

  function* completed(): Task<GoalAnswer | undefined> {
    last ??= yield* ordinary;
    return last.answer === 'unknown' ? undefined : last;
  }
  const first = yield* besideCompletion(completed(), findWay(problem, run, { maxRules }), isSuspect);
  if (!first || 'answer' in first) return first ?? last!;
  const found = yield* orGiveUp<GoalAnswer | undefined>(
    isLimit(first) ? answerInLimit(first, question) : answerUnder(first, question),
  );
  // The way out has ended the completion beside it, so that must start again.
  if (!found || found.answer === 'unknown' || (certifiable && 'distinction' in found))
    return last ?? (yield* orUnknown(completing(run.fork(), question, maxRules)));
  return Object.assign(found, { way: first });
}

function* orUnknown(task: Task<GoalAnswer>): Task<GoalAnswer> {
  try {
    return yield* task;
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    return { answer: 'unknown', reason: msg`The search gave up: ${error.message}.` };
  }
}

function requireRoom(
  { rules, bytes = 0 }: Pick<SearchProgress, 'rules' | 'bytes'>,
  maxRules = Infinity,
): void {
  if (bytes > MAX_BYTES) throw new LimitError(`memory was running out at ${counted(rules, 'rule')}`);
  if (rules > maxRules) throw ruleLimit(maxRules);
}

function ruleLimit(maxRules: number): LimitError {
  return new LimitError(`it reached the limit of ${counted(maxRules, 'rule')}`);
}

function* goalDirected(question: Question, maxRules: number | undefined): Task<GoalAnswer> {
  const search = startGoalSearch(question.problem.signature, question.problem.axioms, question.goal);
  for (const work = search.work(); ; yield) {
    const { value } = work.next();
    if (value?.kind === 'joined') return yield* checkedProof(question, value, value);
    if (value) return yield* atTheEnd(value.run, question, value.skolems);
    requireRoom(search.progress(), maxRules);
  }
}

function* completing(start: Run, question: Question, maxRules: number | undefined): Task<GoalAnswer> {
  let run = start;
  let skolems: Substitution = new Map();
  const schedule = { slices: 0, next: 1 };
  for (;;) {
    if (skolems.size === 0) ({ run, skolems } = withSkolems(run, question));
    const problem = { ...question.problem, signature: run.signature };
    const search = yield* startSearch(run, problem, { record: true, maxRules });
    const work = search.work();
    const effort = (): number => EFFORT + 10 * schedule.slices;
    const meets = (): Task<boolean> => joins(search, { ...question, problem }, skolems, effort());
    let ending = work.next().value;
    // The state is looked at ever more rarely, so that looking costs a fixed share.
    for (; !ending; ending = work.next().value) {
      yield;
      requireRoom(search.progress());
      if (++schedule.slices < schedule.next) continue;
      schedule.next *= 2;
      if (yield* meets()) break;
    }
    if (ending === 'rules' && !(yield* meets())) throw ruleLimit(maxRules!);
    yield* search.commit();
    // A run that has only now gone on in KBo starts again with constants for the goal's variables.
    if (ending && (skolems.size > 0 || withSkolems(run, question).run === run))
      return yield* atTheEnd(run, question, skolems);
    const answer = yield* answerAtHead(new Fairness(run), question, { skolems, effort: effort() });
    if (answer.answer !== 'unknown') return answer;
  }
}

/** Whether the state that a search has reached, unchecked, proves the goal. */
function* joins(search: Search, question: Question, skolems: Substitution, effort: number): Task<boolean> {
  const { equations, rules } = search.state();
  const items = [...itemsOf('rule', rules), ...itemsOf('equation', equations, rules.length + 1)];
  const system = systemOf([], search.setting, question.problem.signature);
  for (const item of items) {
    system.add(item);
    yield;
  }
  const { left, right } = yield* normalForms(system, substitutePair(question.goal, skolems));
  if (system.theory.equal(left, right)) return true;
  // Under an order that orients everything, waiting equations become rules soon enough.
  return !question.problem.notation.words && (yield* byNarrowing(items, question, effort)) !== undefined;
}

function* atTheEnd(run: Run, question: Question, skolems: Substitution): Task<GoalAnswer> {
  const fairness = new Fairness(run);
  const answer = yield* answerAtHead(fairness, question, { skolems, effort: LAST_EFFORT });
  if (answer.answer !== 'unknown') return answer;
  const verdict = yield* verdictOf(fairness, { enough: 1 });
  const help =
    question.goal.existential.length > 0
      ? msg`${answer.reason} Normal forms cannot show that there are none.`
      : verdict.status === 'failed'
        ? msg`${run.signature.ac ? 'Another' : 'Ordered completion (KBo) or another'} order may decide it.`
        : msg`Different normal forms disprove nothing here. An LPO or KBO with a total precedence may decide it.`;
  return {
    answer: 'unknown',
    reason: msg`Completion came to an end. ${wordVerdict(verdict).summary} ${help}`,
  };
}

/**
 * Ordered rewriting decides ground goals only, so KBo gets a run with constants for the goal's variables. They go
 * below all symbols, which leaves the order between the old terms as it is.
 */
function withSkolems(run: Run, { goal }: Question): { run: Run; skolems: Substitution } {
  const { setting, input } = run;
  const { spec } = setting.order;
  const { signature, skolems } = skolemize(run.signature, input, goal);
  const fits = spec.kind === 'lpo' || spec.kind === 'rpo' || spec.kind === 'kbo';
  if (!CALCULUS[setting.calculus].orderedRewriting || skolems.size === 0 || !fits)
    return { run, skolems: new Map() };
  const names = [...skolems.values()].map(({ name }) => name);
  const precedence = [...spec.precedence, ...[...run.signature.keys()].map((f) => [f, names[0]]), names];
  const weights = spec.kind === 'kbo' && {
    weights: new Map([...spec.weights, ...names.map((name) => [name, spec.w0] as const)]),
  };
  const order = buildOrder({ ...spec, precedence, ...weights }, signature);
  return { run: new Run(signature, input, { ...setting, order }), skolems };
}
