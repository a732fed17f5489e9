import { printMessage } from '../../../core/formats/print/print.ts';
import type { PrintedMessage } from '../../../core/formats/print/printed.ts';
import type { ArsInput } from '../../../core/formats/syntax/problem.ts';
import { shown } from '../../../core/wording/item.ts';
import type { Message } from '../../../core/wording/message.ts';
import { variablesOf, type Exercise } from '../../../course/exercises/exercise.ts';
import { adviceOf, listedQuestions, type Posed } from '../../../course/exercises/kinds/posed.ts';

/** An exercise as the page shows it, to the student and to the lecturer who is making it. */
export interface StatementView {
  readonly title: string;
  readonly id?: string;
  readonly input: Posed['input'];
  readonly instruction: PrintedMessage;
  readonly variables: PrintedMessage;
  readonly howTo: readonly string[];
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
  const { posed, task, problem } = exercise;
  const print = (message: Message): PrintedMessage => printMessage(message, problem.notation);
  return {
    title: posed.title,
    id: task.id,
    input: posed.input,
    instruction: print(posed.instruction),
    variables: print(variablesOf(exercise)),
    howTo: adviceOf(posed),
    given: posed.given.map((item) => print(shown(item))),
    questions: posed.input === 'run' ? [] : posed.questions.map(print),
    listed: listedQuestions(posed).map(print),
    graph: posed.graph,
    checks: posed.input === 'run' || !task.without.includes('check'),
  };
}
