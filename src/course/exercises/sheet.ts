import { latexMessage, latexText } from '../../core/formats/latex.ts';
import { latexDocument, writeReport } from '../../core/formats/report-writers.ts';
import type { Task } from '../../core/support/task.ts';
import { listed, msg, type Message } from '../../core/terms/message.ts';
import { variable, variables } from '../../core/terms/term.ts';
import type { Exercise } from './exercise.ts';
import { limited } from './limited.ts';
import { LimitError } from '../../core/support/limit.ts';
import type { Solution } from './posed.ts';

const SOLVE_SECONDS = 10;

/** Nothing if there is none, or the search for one gave up. */
export function* solutionOf({ posed }: Exercise): Task<Solution | undefined> {
  try {
    return yield* limited(posed.solve(), SOLVE_SECONDS);
  } catch (error) {
    if (error instanceof LimitError) return undefined;
    throw error;
  }
}

/** Which names are variables, since books disagree. */
export function variablesOf({ problem: { notation, axioms, goals }, posed }: Exercise): Message {
  const asked =
    posed.input === 'run'
      ? []
      : posed.questions.flat().filter((part) => typeof part === 'object' && 'args' in part);
  const names = notation.words
    ? []
    : variables(...[...axioms, ...goals].flatMap(({ left, right }) => [left, right]), ...asked).sort();
  if (names.length === 0) return [];
  return msg`${names.length === 1 ? 'The only variable is' : 'The variables are'} ${listed(names.map(variable))}.`;
}

/** A whole document. Several exercises are for several students, so each starts a page. */
export function* writeSheet(exercises: readonly Exercise[], solutions: boolean): Task<string> {
  const parts: string[] = [];
  for (const exercise of exercises) parts.push(yield* section(exercise, solutions));
  const setUp = '\\setlength{\\parskip}{0.6ex}\n\\raggedright\n';
  return latexDocument(setUp + parts.join('\n\n\\newpage\n'));
}

function* section(exercise: Exercise, solved: boolean): Task<string> {
  const {
    posed,
    task,
    problem: { notation },
  } = exercise;
  const text = (message: Message): string => latexMessage(message, notation);
  const parts = [
    `\\subsection*{${latexText(posed.title)}${task.id ? `\\hfill\\normalfont\\small\\texttt{${latexText(task.id)}}` : ''}}`,
    text(msg`${posed.instruction} ${variablesOf(exercise)}`),
  ];
  if (posed.given.length > 0)
    parts.push((yield* writeReport([{ kind: 'items', items: posed.given }], notation, 'latex')).trimEnd());
  if (
    posed.input !== 'run' &&
    posed.questions.length > 0 &&
    posed.questions[0].some((part) => typeof part !== 'string')
  )
    parts.push(
      '\\begin{enumerate}',
      ...posed.questions.map((question) => `  \\item ${text(question)}`),
      '\\end{enumerate}',
    );
  if (solved) {
    parts.push('\\subsubsection*{Solution}');
    const solution = yield* solutionOf(exercise);
    if (!solution) parts.push('Valley found no solution.');
    for (const block of solution?.working ?? [])
      parts.push(
        `${block.kind === 'prose' ? '\\par\n' : ''}${(yield* writeReport([block], notation, 'latex')).trimEnd()}`,
      );
  }
  return parts.join('\n');
}
