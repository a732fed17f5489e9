import { Fairness } from '../../kernel/fairness.ts';
import { verdictOf } from '../../kernel/verdict.ts';
import { orGiveUp, within } from '../../support/budget.ts';
import type { Task } from '../../support/task.ts';
import { startSearch } from '../auto/auto.ts';
import type { GoalAnswer, Question } from './answer.ts';
import { groundInstances, hasGroundInstances, instanceFailingIn, type GroundInstances } from './instances.ts';
import { solutionsByNarrowing, type Solutions } from './solutions.ts';

/** A remark must not hold the answer up, and completion gets only a part of its time. */
const SECONDS = { completion: 0.1, remark: 0.6 };
const MAX_RULES = 60;

/** Adds what can be said beside an answer: how the ground instances fare, or all the solutions. `fairness` is that of a run on the problem. */
export function* withRemarks(found: GoalAnswer, question: Question, fairness: Fairness): Task<GoalAnswer> {
  const bounded = <T>(task: Task<T>): Task<T | undefined> =>
    orGiveUp(within(task, { seconds: SECONDS.remark }));
  if (found.answer === 'disproved' && hasGroundInstances(question))
    return Object.assign(found, { instances: yield* bounded(instancesFor(found, question, fairness)) });
  if (found.answer === 'proved' && question.goal.existential.length > 0 && !question.problem.signature.ac)
    return Object.assign(found, { solutions: yield* bounded(solutionsFor(question, fairness)) });
  return found;
}

function* instancesFor(
  found: GoalAnswer,
  question: Question,
  fairness: Fairness,
): Task<GroundInstances | undefined> {
  if ('run' in found)
    return yield* groundInstances(found.run === fairness.run ? fairness : new Fairness(found.run), question);
  const failing = 'model' in found ? yield* instanceFailingIn(found.model, question) : undefined;
  return failing ?? (yield* groundInstances(yield* completedBriefly(fairness, question), question));
}

function* solutionsFor(question: Question, given: Fairness): Task<Solutions | undefined> {
  const fairness = yield* completedBriefly(given, question);
  return (yield* isComplete(fairness)) ? yield* solutionsByNarrowing(fairness, question) : undefined;
}

function* isComplete(fairness: Fairness): Task<boolean> {
  return (yield* verdictOf(fairness, { enough: 1 })).status === 'complete';
}

function* completedBriefly(fairness: Fairness, { problem }: Question): Task<Fairness> {
  if (yield* isComplete(fairness)) return fairness;
  const run = fairness.run.fork();
  const search = yield* startSearch(run, problem, {
    record: true,
    maxRules: run.state.ruleCount + MAX_RULES,
  });
  yield* within(search.work(), { seconds: SECONDS.completion });
  yield* search.commit();
  return new Fairness(run);
}
