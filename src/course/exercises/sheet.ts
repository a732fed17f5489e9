import { latexMessage, latexText } from '../../core/formats/latex.ts';
import { listing, type Block } from '../../core/export/report.ts';
import { latexDocument, writeReport } from '../../core/export/report-writers.ts';
import type { Task } from '../../core/support/task.ts';
import { msg } from '../../core/wording/message.ts';
import { solutionOf, noteOnVariables, type Exercise } from './exercise.ts';
import { listedQuestions, type Solution } from './kinds/assignment.ts';
import { ringPicture } from './sheet-graph.ts';

const NAME_LINE = '\\bigskip Name: \\rule[-0.5ex]{8cm}{0.4pt}\\bigskip\n';

/** A whole document. Several exercises are for several students, so each starts its own page 1. */
export function* writeSheet(exercises: readonly Exercise[], solutions: boolean): Task<string> {
  const parts: string[] = [];
  for (const exercise of exercises) {
    parts.push((yield* section(exercise, solutions)).join('\n'));
    yield;
  }
  return latexDocument(
    `\\setlength{\\parskip}{0.6ex}\n\\raggedright\n${parts.join('\n\n\\newpage\\setcounter{page}{1}\n')}`,
    exercises.some(({ assignment }) => assignment.graph) ? ['tikz'] : [],
  );
}

function* section(exercise: Exercise, solved: boolean): Task<string[]> {
  const { assignment, task, problem } = exercise;
  const id = task.id ? `\\hfill\\normalfont\\small\\texttt{${latexText(task.id)}}` : '';
  const solution = solved ? yield* solutionOf(exercise) : undefined;
  return [
    `\\subsection*{${latexText(assignment.title)}${id}}`,
    ...(solved ? [] : [NAME_LINE]),
    latexMessage(msg`${assignment.instruction} ${noteOnVariables(exercise)}`, problem.notation),
    ...(assignment.conventions ? ['', latexText(assignment.conventions.join(' '))] : []),
    ...(yield* material(exercise, solution)),
    ...(solved ? ['\\subsubsection*{Solution}', ...(yield* working(exercise, solution))] : []),
  ];
}

/** What is given and asked. A picture takes the place of the given steps, and shows the solution's labels. */
function* material(exercise: Exercise, solution: Solution | undefined): Task<string[]> {
  const { assignment, problem } = exercise;
  const questions = enumerated(
    listedQuestions(assignment).map((each) => latexMessage(each, problem.notation)),
  );
  const picture = assignment.graph && ringPicture(assignment.graph, problem.notation, solution?.stepLabels);
  if (picture)
    return [
      '\\par\\medskip\\begin{minipage}[t]{0.35\\linewidth}\\vspace{0pt}',
      ...questions,
      '\\end{minipage}',
      picture,
    ];
  return [yield* written(exercise, listing(assignment.given)), ...questions];
}

function* working(exercise: Exercise, solution: Solution | undefined): Task<string[]> {
  if (!solution) return ['Valley found no solution.'];
  const numbered: string[] = [];
  for (const blocks of solution.numbered ?? []) numbered.push(yield* written(exercise, blocks));
  return [yield* written(exercise, solution.working ?? []), ...enumerated(numbered)];
}

function* written({ problem }: Exercise, blocks: readonly Block[]): Task<string> {
  return (yield* writeReport(blocks, problem.notation, 'latex')).trimEnd();
}

function enumerated(items: readonly string[]): string[] {
  return items.length === 0
    ? []
    : ['\\begin{enumerate}', ...items.map((item) => `  \\item ${item}`), '\\end{enumerate}'];
}
