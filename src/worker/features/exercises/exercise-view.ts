import { printMessage } from '../../../core/formats/print/print.ts';
import type { PrintedMessage } from '../../../core/formats/print/printed.ts';
import type { ArsInput } from '../../../core/formats/syntax/problem.ts';
import { shown } from '../../../core/wording/item.ts';
import type { Message } from '../../../core/wording/message.ts';
import { noteOnVariables, type Exercise } from '../../../course/exercises/exercise.ts';
import { adviceOf, listedQuestions, type Assignment } from '../../../course/exercises/kinds/assignment.ts';

/** An exercise as the page shows it, to the student and to the lecturer who is making it. */
export interface StatementView {
  readonly title: string;
  readonly id?: string;
  readonly input: Assignment['input'];
  readonly instruction: PrintedMessage;
  readonly variables: PrintedMessage;
  readonly howTo: readonly string[];
  /** The part of that advice which holds on paper too. */
  readonly conventions: readonly string[];
  readonly given: readonly PrintedMessage[];
  /** One for each field. */
  readonly questions: readonly PrintedMessage[];
  /** The questions where there are no fields, as on the sheet. */
  readonly listed: readonly PrintedMessage[];
  readonly graph?: ArsInput;
  /** Check tells right from wrong. */
  readonly checks: boolean;
}

export function statementOf(exercise: Exercise): StatementView {
  const { assignment, task, problem } = exercise;
  const print = (message: Message): PrintedMessage => printMessage(message, problem.notation);
  return {
    title: assignment.title,
    id: task.id,
    input: assignment.input,
    instruction: print(assignment.instruction),
    variables: print(noteOnVariables(exercise)),
    howTo: adviceOf(assignment),
    conventions: assignment.conventions ?? [],
    given: assignment.given.map((item) => print(shown(item))),
    questions: assignment.input === 'run' ? [] : assignment.questions.map(print),
    listed: listedQuestions(assignment).map(print),
    graph: assignment.graph,
    checks: assignment.input === 'run' || !task.without.includes('check'),
  };
}
