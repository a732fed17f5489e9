import { errorAt } from '../../core/formats/syntax/input-error.ts';
import { messageText } from '../../core/formats/print/print.ts';
import type { Attempt } from '../../core/formats/run/document.ts';
import { writeRunFile } from '../../core/formats/run/write.ts';
import { counted } from '../../core/wording/message.ts';
import type { Exercise } from './exercise.ts';
import { adviceOf } from './kinds/assignment.ts';

/** A written answer. Law: `readAnswer(writeAnswer(…))` gives the same name and lines, but for white space. */
interface WrittenAnswer {
  readonly name: string;
  /** The id of the exercise that it answers. */
  readonly exercise?: string;
  /** The answer to each question, or '' for none. */
  readonly lines: readonly string[];
  /** A question that a line without a number answers once more. That line is then among the last. */
  readonly twice?: number;
}

const MAX_LINES = 1000;
const MAX_LENGTH = 200_000;
const MAX_LINE_LENGTH = 10_000;
/** A run has no key for its author, so its title says who hands it in. */
const BY = 'Answer by ';

/** Throws an `InputError` if the text is not an answer file. */
export function readAnswer(text: string): WrittenAnswer {
  if (text.length > MAX_LENGTH) throw errorAt('This is too long to be an answer.');
  const head = new Map<string, string>();
  const lines: string[] = [];
  const unnumbered = new Set<number>();
  const displaced: string[] = [];
  let twice: number | undefined;
  let last = -1;
  for (const [i, typed] of text.split(/\r\n?|\n/).entries()) {
    const line = typed.trim();
    if (/[^\P{Cc}\t]/u.test(line) || /^(%PDF|\{\\rtf)/.test(line))
      throw errorAt('This is not a plain text file.', i + 1);
    if (line.length > MAX_LINE_LENGTH) throw errorAt('This line is too long to be an answer.', i + 1);
    if (line === '' || line.startsWith('#')) continue;
    const [, key, value] = /^(name|exercise):(.*)/i.exec(line) ?? [];
    if (key) {
      const [field, said] = [key.toLowerCase(), value.trim()];
      const before = head.get(field);
      if (before && said && before !== said && field === 'exercise')
        throw errorAt('This file names two different exercises.', i + 1);
      // Students who work in pairs each write a line.
      head.set(field, before && said && before !== said ? `${before}, ${said}` : said || (before ?? ''));
    } else if (last >= 0 && /^(->|→)/.test(line)) lines[last] += ` ${uncommented(line)}`;
    else {
      const [, number, rest] = /^(\d+)[.:)](\s.*|[^\d:\s].*|)$/.exec(line) ?? [];
      last = number ? Number(number) - 1 : last + 1;
      if (last < 0 || last >= MAX_LINES)
        throw errorAt(`Answers are numbered from 1 to at most ${MAX_LINES}.`, i + 1);
      const given = uncommented(rest ?? line);
      if (given && lines[last]) {
        if (number && !unnumbered.has(last)) throw errorAt(`There is already an answer ${last + 1}.`, i + 1);
        displaced.push(lines[last]);
        twice ??= last + 1;
      }
      lines[last] = given || lines[last];
      if (!number) unnumbered.add(last);
    }
  }
  if (lines.length === 0 && head.size === 0) throw errorAt('This file is empty.');
  return {
    name: head.get('name') ?? '',
    exercise: head.get('exercise') || undefined,
    lines: [...Array.from(lines, (line) => line ?? ''), ...displaced],
    twice,
  };
}

/** Why this is no answer to the exercise, right or wrong. */
export function misfitOf(
  { exercise: id, lines, twice }: WrittenAnswer,
  { task, assignment }: Exercise,
): string | undefined {
  if (id && task.id && id !== task.id) return `This answers another exercise: ${id}.`;
  if (assignment.input === 'run')
    return 'This is not a run file, and the answer to this exercise is a saved run.';
  if (assignment.input === 'pairs') return undefined;
  if (twice) return `This file has two answers to question ${twice}.`;
  if (lines.length > assignment.questions.length)
    return `This file has an answer ${lines.length}, and the exercise has ${counted(assignment.questions.length, 'question')}.`;
  return undefined;
}

function uncommented(text: string): string {
  return text.replace(/("(?:\\.|[^"\\])*")|#.*/g, '$1').trim();
}

/** The file to hand in. With no lines, it is a form to fill in. */
export function writeAnswer(
  { task, assignment, problem }: Exercise,
  name: string,
  answer: readonly string[] | Attempt,
): string {
  if ('run' in answer) return writeRunFile({ title: BY + oneLine(name), current: answer, earlier: [] });
  const comment = (text: string): string => `# ${oneLine(text)}`;
  const questions = assignment.input === 'run' ? [] : assignment.questions;
  const lines =
    questions.length > 0 ? questions.map((_, i) => answer[i] ?? '') : answer.filter((line) => line.trim());
  return [
    `name: ${oneLine(name)}`,
    ...(task.id ? [`exercise: ${task.id}`] : []),
    '',
    ...[messageText(assignment.instruction, problem.notation), ...adviceOf(assignment)].map(comment),
    ...(assignment.input === 'pairs' ? [comment('Mark a prime pair as `s = t; prime`.')] : []),
    ...lines.flatMap((line, i) => [
      ...(questions[i] ? ['', comment(messageText(questions[i], problem.notation))] : []),
      `${i + 1}. ${oneLine(line)}`,
    ]),
    '',
  ].join('\n');
}

export function authorOf(runTitle: string): string {
  return runTitle.startsWith(BY) ? runTitle.slice(BY.length) : '';
}

function oneLine(text: string): string {
  return text.replace(/[\s\p{Cc}]+/gu, ' ').trim();
}
