import { latexMessage, latexText } from '../../core/formats/latex.ts';
import { latexDocument, writeReport } from '../../core/formats/report-writers.ts';
import type { Task } from '../../core/support/task.ts';
import { msg, type Message } from '../../core/terms/message.ts';
import { solutionOf, variablesOf, type Exercise } from './exercise.ts';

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
