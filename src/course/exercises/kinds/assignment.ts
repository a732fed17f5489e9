import type { ArsInput, Problem } from '../../../core/formats/syntax/problem.ts';
import type { Block } from '../../../core/export/report.ts';
import type { Attempt } from '../../../core/formats/run/document.ts';
import { InputError } from '../../../core/formats/syntax/input-error.ts';
import { lexAll } from '../../../core/formats/syntax/lexer.ts';
import { splitItems, spanOf } from '../../../core/formats/eqs/items.ts';
import { notARule } from '../../../core/search/peaks/subject.ts';
import { itemsOf, type Item } from '../../../core/rewriting/item.ts';
import { LimitError } from '../../../core/support/limit.ts';
import type { Task } from '../../../core/support/task.ts';
import { counted, msg, type Message } from '../../../core/wording/message.ts';
import type { Term } from '../../../core/terms/term.ts';

/** What a kind of exercise makes of a problem. */
export type Assignment = WrittenAssignment | RunAssignment;

interface Statement {
  readonly title: string;
  readonly instruction: Message;
  /** The rules or equations that the instruction speaks of. */
  readonly given: readonly Item[];
  /** The abstract system to draw, whose elements or steps are the questions. */
  readonly graph?: ArsInput;
  /** The definitions on which books differ, for the page and for paper. */
  readonly conventions?: readonly string[];
  /** How an answer is typed. What is to be typed stands between backquotes. */
  readonly howTo: readonly string[];
  /** Nothing if the search for one gave up, or there is none. */
  solve(): Task<Solution | undefined>;
}

/** Answered by numbered lines of text. */
export interface WrittenAssignment extends Statement {
  /** What a line holds. With `pairs` there are no questions, and any number of lines. */
  readonly input: 'text' | 'comparison' | 'pairs' | 'step labels' | 'element labels';
  readonly questions: readonly Message[];
  judge(lines: readonly string[]): Task<Judgement>;
  /** A line in Valley's own spelling, which `judge` reads. See `spelling.ts`. */
  readonly respell?: (line: string) => string;
}

/** Answered by a run. */
export interface RunAssignment extends Statement {
  readonly input: 'run';
  judge(attempt: Attempt, detail?: Detail): Task<Judgement>;
}

/** How much is said of an unfinished run: only that it is, what kind of work is left, or also where to look. */
export type Detail = 'none' | 'work' | 'all';

export interface Solution {
  /** What a student would hand in: lines, or a run. */
  readonly answer: readonly string[] | Attempt;
  readonly working?: readonly Block[];
  /** The working for each question, pair or rule in turn. */
  readonly numbered?: readonly (readonly Block[])[];
  /** For each step of the `graph`. */
  readonly stepLabels?: readonly number[];
}

/** `undecided`: a search gave up, so a person must look. */
export type Correctness = 'right' | 'wrong' | 'undecided';

export interface Remark {
  /** The index of the line that it is about, unless it is about the whole answer. */
  readonly line?: number;
  readonly mark: Correctness;
  /** It is about how the line is written, and so gives nothing away. */
  readonly formal?: boolean;
  /** Nothing is amiss so far, but the work is not done. */
  readonly unfinished?: boolean;
  /** It stands only as long as lines cannot be read. A person who can read them may find the answer right. */
  readonly unread?: boolean;
  /** More `Detail` would say where to look. */
  readonly more?: boolean;
  readonly message: Message;
}

/** An answer is correct if all remarks are `right`. */
export interface Judgement {
  readonly remarks: readonly Remark[];
  readonly score: number;
  readonly outOf: number;
  /** What the score is made of, where the number alone would mislead. */
  readonly tally?: string;
  /** The questions that the remarks on the whole answer speak of. */
  readonly blamed?: readonly number[];
}

/** The problem does not suit the kind of exercise. */
export class Misfit extends Error {
  constructor(readonly reason: Message) {
    super('Misfit');
  }
}

export const RIGHT: Remark = { mark: 'right', message: ['Right.'] };

export const UNANSWERED: Remark = { ...wrong(['Not answered.']), formal: true, unfinished: true };

export function wrong(message: Message): Remark {
  return { mark: 'wrong', message };
}

export function illFormed(message: Message): Remark {
  return { ...wrong(message), formal: true, unread: true };
}

export function undecided(message: Message): Remark {
  return { mark: 'undecided', message };
}

/** For an answer that is right or wrong as a whole. */
export function whole(...remarks: Remark[]): Judgement {
  return { remarks, score: Number(remarks.every(({ mark }) => mark === 'right')), outOf: 1 };
}

/** One point a question. A line that cannot be read costs its own point only. */
export function* byQuestion<T>(
  questions: readonly T[],
  lines: readonly string[],
  judge: (question: T, text: string) => Task<Remark>,
  form?: string,
): Task<Judgement> {
  const remarks: Remark[] = [];
  for (const [line, question] of questions.entries()) {
    const text = lines[line]?.trim();
    remarks.push({ ...(text ? yield* remarkOrUnread(judge(question, text), form) : UNANSWERED), line });
  }
  return { remarks, score: remarks.filter(({ mark }) => mark === 'right').length, outOf: questions.length };
}

/** `form` reminds of how a line is written. */
export function* remarkOrUnread(judging: Task<Remark>, form?: string): Task<Remark> {
  try {
    return yield* judging;
  } catch (error) {
    if (error instanceof InputError)
      return illFormed(msg`This cannot be read. ${error.message}${form ? ` ${form}` : ''}`);
    throw error;
  }
}

const MAX_TYPED_SIZE = 2000;

/** A few characters, such as f^9999999(a), make a term on which a single comparison would hold up the whole class. */
export function checkSize(...terms: readonly Term[]): void {
  if (terms.some(({ size }) => size > MAX_TYPED_SIZE))
    throw new LimitError(`a term of the answer has more than ${counted(MAX_TYPED_SIZE, 'symbol')}`);
}

export function saysNone(text: string): boolean {
  return /^(none|no (unifier|mgu)|not unifiable|fails?)\.?$/i.test(text.trim());
}

/** The parts of a list, between the commas that no bracket encloses. Braces are dropped. */
export function partsOf(text: string): string[] {
  const lexemes = lexAll(text).filter(({ kind }) => kind !== '{' && kind !== '}');
  return splitItems(lexemes)
    .map(spanOf)
    .map(({ start, end }) => text.slice(start, end));
}

export function givenPairs({ axioms }: Problem): Problem['axioms'] {
  if (axioms.length === 0) throw new Misfit(msg`This exercise needs at least one equation or rule.`);
  return axioms;
}

/** Every pair, read from left to right. */
export function givenRules(problem: Problem): Item[] {
  const rules = itemsOf('rule', givenPairs(problem));
  for (const reason of rules.map(notARule)) if (reason) throw new Misfit(reason);
  return rules;
}

/** A question without a term in it only names the field for its answer. */
export function listedQuestions(assignment: Assignment): Message[] {
  return assignment.input === 'run'
    ? []
    : assignment.questions.filter((question) => question.some((part) => typeof part !== 'string'));
}

/** All that a student is told besides the instruction. */
export function adviceOf({ conventions = [], howTo }: Assignment): string[] {
  return [...howTo, ...conventions];
}

export function respelt({ respell }: WrittenAssignment, lines: readonly string[]): readonly string[] {
  return respell ? lines.map(respell) : lines;
}
