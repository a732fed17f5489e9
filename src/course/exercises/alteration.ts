import { messageText } from '../../core/formats/print/print.ts';
import type { Attempt } from '../../core/formats/run/document.ts';
import { related } from '../../core/wording/message.ts';
import type { Pair } from '../../core/terms/term.ts';
import { readExercise, type Exercise } from './exercise.ts';
import { beyond } from './kinds/complete.ts';
import { readable } from './kinds/spelling.ts';

/**
 * What an edit has done to an exercise, and what follows for the student. A run does not depend on comments, helps or
 * the sequence of the equations. Written answers are kept under the exercise's very text.
 */
export function alterationOf(assigned: Exercise, { source, problem }: Attempt): string | undefined {
  if (source === assigned.source) return undefined;
  if (assigned.assignment.input !== 'run')
    return 'Answers are graded against the text that was handed out. Any that you typed for it come back with it.';
  const [lacking, added] = [
    beyond(assigned.problem.axioms, problem.axioms),
    beyond(problem.axioms, assigned.problem.axioms),
  ];
  const text = ({ left, right }: Pair, { notation } = problem): string =>
    messageText([related(left, '≈', right)], notation);
  const rejected = 'so grading would reject this run.';
  if (lacking) return `The given equation ${text(lacking, assigned.problem)} is gone, ${rejected}`;
  if (added)
    return `${text(added)} was not given, ${rejected} A critical pair belongs on the board: add it with Deduce.`;
  return demandOf(source) === demandOf(assigned.source)
    ? undefined
    : 'Its task, order or calculus differs, and the run is graded under those that were handed out.';
}

function demandOf(source: string): string | undefined {
  const exercise = readable(() => readExercise(source));
  return (
    exercise &&
    `${exercise.task.id} ${messageText(exercise.assignment.instruction, exercise.problem.notation)}`
  );
}
