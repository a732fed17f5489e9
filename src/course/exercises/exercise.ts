import { messageText } from '../../core/formats/print/print.ts';
import { diagnose, readProblem } from '../../core/formats/read.ts';
import { textAgrees } from '../../core/formats/run/text-and-problem.ts';
import { notModuloAc } from '../../core/formats/syntax/ac.ts';
import { errorAt, InputError } from '../../core/formats/syntax/input-error.ts';
import type { Problem } from '../../core/formats/syntax/problem.ts';
import { writeProblem } from '../../core/formats/write.ts';
import { orGiveUp, within } from '../../core/support/budget.ts';
import type { Task } from '../../core/support/task.ts';
import { variable, variables } from '../../core/terms/term.ts';
import { listed, type Message, msg } from '../../core/wording/message.ts';
import { type Assignment, Misfit, type Solution } from './kinds/assignment.ts';
import { poseComplete } from './kinds/complete.ts';
import { poseConfluent } from './kinds/confluent.ts';
import { poseDecreasing } from './kinds/decreasing.ts';
import { poseNormalize } from './kinds/normalize.ts';
import { poseOrient } from './kinds/orient.ts';
import { posePeaks } from './kinds/peaks.ts';
import { AC_KINDS, readTaskLine, writeTaskLine, type TaskLine } from './kinds/task-line.ts';
import { poseTerminates } from './kinds/terminates.ts';
import { poseUnifyModulo } from './kinds/unify-modulo.ts';
import { poseUnify } from './kinds/unify.ts';

export interface Exercise {
  readonly source: string;
  readonly problem: Problem;
  readonly task: TaskLine;
  readonly assignment: Assignment;
}

/** A keyword is still a symbol where it is applied or is a whole side. */
const TASK_LINE = /^[ \t]*task(?=[ \t:]+\w).*\n?/m;

/** Throws an `InputError` unless the text is a problem with a task that suits it. */
export function readExercise(source: string): Exercise {
  const { problem } = readProblem(source);
  if (problem.task === undefined)
    throw errorAt('This is not an exercise: it has no line such as task peaks.');
  const line = source.slice(0, Math.max(0, source.search(TASK_LINE))).split('\n').length;
  const task = readTaskLine(problem.task);
  if (typeof task === 'string') throw errorAt(task, line);
  try {
    return { source, problem, task, assignment: pose(task, problem, source) };
  } catch (error) {
    if (error instanceof Misfit) throw errorAt(messageText(error.reason, problem.notation), line);
    throw error instanceof InputError ? errorAt(error.message, line) : error;
  }
}

/** The lecturer's problem as an exercise. What its own task line says stays, unless it is given anew. */
export function exerciseFrom(typed: string, given: Pick<TaskLine, 'kind'> & Partial<TaskLine>): Exercise {
  const { problem } = readProblem(typed);
  // An exercise keeps the first reading of the language, so a text that relies on a later one is written out.
  const source = textAgrees({ source: typed, problem }, diagnose(typed, { legacy: true }))
    ? typed
    : writeProblem(problem, 'eqs');
  const line = readTaskLine(problem.task ?? '');
  const own = typeof line === 'object' && line.kind === given.kind ? line : undefined;
  const { kind, subject = own?.subject ?? '', id = own?.id, without = own?.without ?? [] } = given;
  return readExercise(withTask(source, { kind, subject, id, without }));
}

export function hasTaskLine(text: string): boolean {
  return TASK_LINE.test(text);
}

/** The problem's text under this task, in place of any that it had. */
export function withTask(source: string, task: TaskLine): string {
  return `task ${writeTaskLine(task)}\n${source.replace(/^\ufeff/, '').replace(TASK_LINE, '')}`;
}

function pose({ kind, subject }: TaskLine, problem: Problem, source: string): Assignment {
  if (problem.signature.ac && !AC_KINDS.includes(kind)) throw new Misfit([notModuloAc(`The task ${kind}`)]);
  switch (kind) {
    case 'unify':
      return problem.signature.ac ? poseUnifyModulo(problem) : poseUnify(problem);
    case 'normalize':
      return poseNormalize(problem, subject);
    case 'orient':
      return poseOrient(problem);
    case 'peaks':
      return posePeaks(problem);
    case 'complete':
      return poseComplete(problem, source);
    case 'terminates':
      return poseTerminates(problem);
    case 'confluent':
      return poseConfluent(problem);
    case 'decreasing':
      return poseDecreasing(problem, subject);
  }
}

const SOLVE_SECONDS = 10;

/** Nothing if there is none, or the search for one gave up. */
export function* solutionOf({ assignment }: Exercise): Task<Solution | undefined> {
  return yield* orGiveUp(within(assignment.solve(), { seconds: SOLVE_SECONDS }));
}

/** Which names are variables, since books disagree. */
export function noteOnVariables({ problem: { notation, axioms, goals }, assignment }: Exercise): Message {
  const asked =
    assignment.input === 'run'
      ? []
      : assignment.questions.flat().filter((part) => typeof part === 'object' && 'args' in part);
  const names = notation.words
    ? []
    : variables(...[...axioms, ...goals].flatMap(({ left, right }) => [left, right]), ...asked).sort();
  if (names.length === 0) return [];
  return msg`${names.length === 1 ? 'The only variable is' : 'The variables are'} ${listed(names.map(variable))}.`;
}
