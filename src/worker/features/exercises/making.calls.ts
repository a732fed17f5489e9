import { type RunDocument, startAttempt } from '../../../core/formats/run/document.ts';
import { writeLink } from '../../../core/formats/run/link.ts';
import { writeRunFile } from '../../../core/formats/run/write.ts';
import type { Task } from '../../../core/support/task.ts';
import { packed } from '../../../course/exercises/archive.ts';
import { type Exercise, exerciseFrom, readExercise, solutionOf } from '../../../course/exercises/exercise.ts';
import { generate, MAX_COPIES } from '../../../course/exercises/generate.ts';
import { withFittingId, withId } from '../../../course/exercises/identity.ts';
import {
  AC_KINDS,
  type ExerciseKind,
  type Help,
  type Level,
} from '../../../course/exercises/kinds/task-line.ts';
import { writeCsv } from '../../../course/exercises/results.ts';
import { writeSheet } from '../../../course/exercises/sheet.ts';
import type { Session } from '../../session/session.ts';
import { statementOf, type StatementView } from './exercise-view.ts';

/** What the lecturer has chosen. */
export interface Recipe {
  readonly kind: ExerciseKind;
  readonly without: readonly Help[];
  /** From a seed, or from the open problem. */
  readonly origin: 'seed' | 'problem';
  readonly level: Level;
  /** For a seed, and for the kinds that have the variant. */
  readonly isModulo?: boolean;
  readonly seed: number;
  readonly count: number;
  /** For the open problem: what follows the kind in the task line. */
  readonly subject: string;
  /** The text that the open problem had when it was first opened, if that was an exercise. */
  readonly before?: string;
}

export type HandoutKind = 'file' | 'links' | 'sheet' | 'solutions';

function exerciseOf(
  { document }: Session,
  { origin, kind, level, seed, subject, without, before, isModulo }: Recipe,
  copy = 0,
): Exercise {
  return origin === 'seed'
    ? readExercise(generate(kind, level, seed + copy, without, isModulo && AC_KINDS.includes(kind)))
    : withId(
        withFittingId(
          exerciseFrom(document.current.source, {
            kind,
            without,
            subject: subject.replace(/\s+/g, ' ').trim() || undefined,
          }),
          before,
        ),
      );
}

function documentOf({ source, problem, assignment, task }: Exercise): RunDocument {
  return {
    title: task.id ? `${assignment.title} (${task.id})` : assignment.title,
    current: startAttempt(source, problem),
    earlier: [],
  };
}

function linkOf(exercise: Exercise): string {
  return writeLink(writeRunFile(documentOf(exercise)));
}

/** The first exercise, and the part of its link from # on. */
export function preview(session: Session, recipe: Recipe): { statement: StatementView; link: string } {
  const exercise = exerciseOf(session, recipe);
  return { statement: statementOf(exercise), link: linkOf(exercise) };
}

export function* isSolved(session: Session, recipe: Recipe): Task<boolean> {
  return (yield* solutionOf(exerciseOf(session, recipe))) !== undefined;
}

export function open(session: Session, recipe: Recipe): void {
  session.open(documentOf(exerciseOf(session, recipe)));
}

/** A file to download. `address` is the page's own, for the links. */
export function* write(
  session: Session,
  recipe: Recipe,
  handout: HandoutKind,
  address: string,
): Task<{ name: string; content: string | Uint8Array }> {
  const count = recipe.origin === 'seed' ? Math.min(recipe.count, MAX_COPIES) : 1;
  const exercises: Exercise[] = [];
  while (exercises.length < count) {
    exercises.push(exerciseOf(session, recipe, exercises.length));
    yield;
  }
  const [first] = exercises;
  const name = `${first.task.id ?? first.task.kind}${count > 1 ? ` to ${recipe.seed + count - 1}` : ''}`;
  switch (handout) {
    case 'file':
      return count === 1
        ? { name: `${name}.eqs`, content: first.source }
        : {
            name: `${name}.zip`,
            content: packed(exercises.map(({ task, source }) => [`${task.id}.eqs`, source])),
          };
    case 'links':
      return {
        name: `${name}.csv`,
        content: writeCsv([
          ['exercise', 'link'],
          ...exercises.map((each) => [each.task.id ?? '', address + linkOf(each)]),
        ]),
      };
    default:
      return {
        name: `${name} ${handout}.tex`,
        content: yield* writeSheet(exercises, handout === 'solutions'),
      };
  }
}
