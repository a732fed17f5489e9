// An id lets grading tell which exercise a written answer is to. So one id must never stand for two questions.

import { writeProblem } from '../../core/formats/write.ts';
import { type Exercise, readExercise, withTask } from './exercise.ts';
import { generate } from './generate.ts';
import { Random } from '../../core/terms/random.ts';
import { readable } from './kinds/spelling.ts';
import { AC_KINDS, LEVELS, type Level } from './kinds/task-line.ts';

/** What an exercise asks, whatever its layout, its comments, its id and its helps. */
export function questionOf({ problem, task }: Pick<Exercise, 'problem' | 'task'>): string {
  return `${task.kind}\n${textOf({ problem, task })}`;
}

/** Gives an exercise an id if it has none. */
export function withId(exercise: Exercise): Exercise {
  return exercise.task.id ? exercise : underDerivedId(exercise, exercise.task.kind);
}

/**
 * Gives an exercise a new id if its own is that of another question: the one that Valley made it for, or the one in
 * the text `before`, from which this exercise was edited.
 */
export function withFittingId(exercise: Exercise, before?: string): Exercise {
  const { id, kind } = exercise.task;
  if (!id) return exercise;
  const variant = AC_KINDS.includes(kind) ? '(-ac)?' : '()';
  const [, ac, level, seed] =
    new RegExp(`^${kind}${variant}-(${LEVELS.join('|')})-(\\d{1,16})$`).exec(id) ?? [];
  if (new RegExp(`^${kind}-\\d{5}$`).test(id)) return underDerivedId(exercise, kind);
  const source = seed ? generate(kind, level as Level, Number(seed), [], Boolean(ac)) : before;
  const original = source === undefined ? undefined : readable(() => readExercise(source));
  if (original?.task.id !== id || questionOf(original) === questionOf(exercise)) return exercise;
  return underDerivedId(exercise, seed ? kind : id.replace(`-${numberOf(original)}`, ''));
}

function underDerivedId(exercise: Exercise, stem: string): Exercise {
  const id = `${stem}-${numberOf(exercise)}`;
  return id === exercise.task.id
    ? exercise
    : readExercise(withTask(exercise.source, { ...exercise.task, id }));
}

function numberOf(exercise: Exercise): number {
  return new Random(textOf(exercise)).between(10_000, 99_999);
}

function textOf({ problem, task }: Pick<Exercise, 'problem' | 'task'>): string {
  return writeProblem({ ...problem, task: task.subject }, 'eqs');
}
