// What a drop does to the grading table. Law: `receive` changes the grade of no file that has one. Only what a button
// of the dialog asks for does.

import type { Handed } from '../../course/exercises/archive.ts';
import type { AnswerFile, Drop, ExerciseFile } from '../../worker/features/exercises/grading.calls.ts';

/** Answers, and the exercises that they are judged against. */
export interface Batch extends Drop {
  /** Exercises that claim the place of one of the batch, or of each other. None is used unless the lecturer says so. */
  readonly rivals: readonly ExerciseFile[];
}

export interface Batches {
  readonly all: readonly Batch[];
  /** The index of the one that is shown. */
  readonly current: number;
  /** The batch that was shown until another exercise started the current one. */
  readonly left?: number;
}

const EMPTY: Batch = { exercises: [], answers: [], rivals: [] };
export const NO_BATCHES: Batches = { all: [EMPTY], current: 0 };

const NATURAL = new Intl.Collator('en', { numeric: true });

/** `open` is the open document, if it is an exercise. A batch keeps it as it was when the first answers came. */
export function receive(batches: Batches, drop: Drop, open?: ExerciseFile): Batches {
  const all = [...batches.all];
  let { current, left } = batches;
  const serves = (exercises: readonly ExerciseFile[]): boolean =>
    drop.answers.some((answer) => isAnswerTo(answer, exercises));
  if (open && all[current].exercises.length + all[current].rivals.length === 0 && isMeant(open, drop))
    all[current] = { ...all[current], exercises: [open] };

  const fresh: ExerciseFile[] = [];
  // Answers may name an exercise that has been opened since.
  if (
    open &&
    serves([open]) &&
    ![...all.flatMap(({ exercises, rivals }) => [...exercises, ...rivals]), ...drop.exercises].some(
      ({ id }) => id === open.id,
    )
  )
    fresh.push(open);
  for (const exercise of inSequence(drop.exercises)) {
    const isKin = (other: ExerciseFile): boolean => isTwin(other, exercise);
    const home = homeAmong(all, current, ({ exercises, rivals, answers }) =>
      // Without ids, exercises of one kind may be meant side by side. Once grading has begun, that is for the lecturer to say.
      [...exercises, ...rivals].some(
        (other) =>
          isKin(other) &&
          (other.id !== undefined || other.question === exercise.question || answers.length > 0),
      ),
    );
    if (home === undefined) fresh.push(exercise);
    else {
      all[home] = withCopy(all[home], exercise);
      if (drop.answers.length === 0 && all[home].rivals.includes(exercise))
        [current, left] = [home, undefined];
    }
  }

  if (fresh.length > 0) {
    const batch = all[current];
    const arrived = batchOf(fresh);
    const awaited = batch.answers.some((answer) => isAnswerTo(answer, fresh));
    const isGrading = batch.exercises.length > 0 && (batch.answers.length > 0 || batch.exercises[0] === open);
    if (isGrading && !awaited && serves(batch.exercises) && !serves(fresh)) {
      // They were handed in by mistake. Answers may yet name one that has an id.
      all[current] = withAnswers(
        batch,
        fresh.map(({ file }) => ({ file, failure: 'This is an exercise, not an answer to one.' })),
      );
      const named = fresh.filter(({ id }) => id !== undefined);
      if (named.length > 0) all.push(batchOf(named));
    } else if (batch.exercises.length === 0 || batch.answers.length === 0 || awaited)
      all[current] = joined(batch, arrived);
    else [left, current] = [current, all.push(arrived) - 1];
  }

  const homes = drop.answers.map(
    (answer) => homeAmong(all, current, ({ exercises }) => isAnswerTo(answer, exercises)) ?? current,
  );
  const next = all.map((batch, i) =>
    withAnswers(
      batch,
      drop.answers.filter((_, k) => homes[k] === i),
    ),
  );
  // A late file is shown where it went.
  return homes.length > 0 && !homes.includes(current) && fresh.length === 0
    ? { all: next, current: homes[0] }
    : { all: next, current, left };
}

/** Whether a first drop is about the open exercise, and not about one that it brings. */
function isMeant(open: ExerciseFile, { exercises, answers }: Drop): boolean {
  if (exercises.some((each) => each.id && each.id === open.id && each.question !== open.question))
    return true;
  if (exercises.length === 0) return answers.length > 0;
  const others = exercises.filter((each) => !isTwin(each, open));
  return (
    answers.some((answer) => isAnswerTo(answer, [open])) &&
    !answers.some((answer) => isAnswerTo(answer, others))
  );
}

/** Judges the answers against a rival, in place of the exercise whose place it claims. */
export function adopt(batches: Batches, rival: ExerciseFile): Batches {
  return changed(batches, ({ exercises, answers, rivals }) => {
    const replaced = exercises.filter((other) => isTwin(other, rival));
    return {
      exercises: [...exercises.filter((other) => !replaced.includes(other)), rival],
      rivals: rivals.filter((other) => !isTwin(other, rival)),
      answers: answers
        .filter((answer) => !isSameFile(answer, rowOf(rival)))
        .map((answer) =>
          answer.among
            ? {
                ...answer,
                among: [...new Set(answer.among.map((old) => (replaced.includes(old) ? rival : old)))],
              }
            : answer,
        ),
    };
  });
}

/** Starts a batch for a rival. */
export function branch(batches: Batches, rival: ExerciseFile): Batches {
  const { all, current } = changed(dismiss(batches, rival), (batch) => ({
    ...batch,
    answers: batch.answers.filter((answer) => !isSameFile(answer, rowOf(rival))),
  }));
  return { all: [...all, batchOf([rival])], current: all.length, left: current };
}

/** Its row stays in the table. */
export function dismiss(batches: Batches, rival: ExerciseFile): Batches {
  return changed(batches, (batch) => ({ ...batch, rivals: batch.rivals.filter((other) => other !== rival) }));
}

/** Makes one batch of the current one and the one that was left for it. Every grade stays. */
export function join(batches: Batches): Batches {
  return merged(batches, joined);
}

/** Judges the answers of the batch that was left against the current one's exercises instead. */
export function regrade(batches: Batches): Batches {
  return merged(batches, (earlier, batch) => withAnswers(batch, earlier.answers.map(unbound)));
}

/** The answers are judged anew against the exercises that remain. */
export function withdraw(batches: Batches, exercise: ExerciseFile): Batches {
  return changed(batches, (batch) => ({
    ...batch,
    exercises: batch.exercises.filter((other) => other !== exercise),
    answers: batch.answers.map((answer) => (answer.among?.includes(exercise) ? unbound(answer) : answer)),
  }));
}

export function clear({ all, current }: Batches): Batches {
  return all.length === 1
    ? NO_BATCHES
    : { all: all.toSpliced(current, 1), current: Math.max(0, current - 1) };
}

function changed(batches: Batches, change: (batch: Batch) => Batch): Batches {
  const { all, current } = batches;
  return { ...batches, all: all.with(current, change(all[current])) };
}

function merged({ all, current, left }: Batches, merge: (earlier: Batch, batch: Batch) => Batch): Batches {
  return { all: all.with(left!, merge(all[left!], all[current])).toSpliced(current, 1), current: left! };
}

/** The batch with a property: the current one if it has it, and otherwise the latest. */
function homeAmong(
  all: readonly Batch[],
  current: number,
  has: (batch: Batch) => boolean,
): number | undefined {
  const index = has(all[current]) ? current : all.findLastIndex(has);
  return index < 0 ? undefined : index;
}

function isAnswerTo({ names }: AnswerFile, exercises: readonly ExerciseFile[]): boolean {
  return names !== undefined && exercises.some(({ id }) => id === names);
}

/** No written answer can say which of the two it is to. */
function isTwin(a: ExerciseFile, b: ExerciseFile): boolean {
  return a.id === b.id && (a.id !== undefined || a.kind === b.kind);
}

/** Of exercises that share an id and differ, none is used. */
function batchOf(exercises: readonly ExerciseFile[]): Batch {
  const isContested = ({ id, question }: ExerciseFile): boolean =>
    id !== undefined && exercises.some((other) => other.id === id && other.question !== question);
  return exercises.reduce(
    (batch, exercise) =>
      isContested(exercise) ||
      batch.exercises.some((other) => isTwin(other, exercise) && other.question === exercise.question)
        ? withCopy(batch, exercise)
        : { ...batch, exercises: [...batch.exercises, exercise] },
    EMPTY,
  );
}

/** A student who hands in the exercise has handed in no answer, and gets a row that says so. */
function withCopy(batch: Batch, copy: ExerciseFile): Batch {
  const { exercises, rivals } = batch;
  if ([...exercises, ...rivals].some((other) => isSameFile(other, copy))) return batch;
  return exercises.some(({ question }) => question === copy.question)
    ? withAnswers(batch, [
        { file: copy.file, failure: 'This is a copy of the exercise, not an answer to it.' },
      ])
    : withAnswers({ ...batch, rivals: [...rivals, copy] }, [rowOf(copy)]);
}

function rowOf({ file }: ExerciseFile): AnswerFile {
  return { file, failure: 'This is a different version of the exercise, not an answer to it.' };
}

/** Each answer stays with the exercises that it had, unless it names one of the others. */
function joined(a: Batch, b: Batch): Batch {
  const bound = ({ exercises, answers }: Batch, other: Batch): AnswerFile[] =>
    answers.map((answer) =>
      exercises.length === 0 ||
      (isAnswerTo(answer, other.exercises) &&
        !isAnswerTo(answer, exercises) &&
        exercises.every(({ id }) => id))
        ? unbound(answer)
        : { ...answer, among: answer.among ?? exercises },
    );
  return withAnswers(
    { exercises: [...a.exercises, ...b.exercises], rivals: [...a.rivals, ...b.rivals], answers: bound(a, b) },
    bound(b, a),
  );
}

function unbound(answer: AnswerFile): AnswerFile {
  return { ...answer, among: undefined };
}

/** Students' files often share a name, so only the very same file is not added twice. */
function withAnswers(batch: Batch, added: readonly AnswerFile[]): Batch {
  const fresh = added.filter((answer) => !batch.answers.some((other) => isSameFile(answer, other)));
  return fresh.length === 0 ? batch : { ...batch, answers: inSequence([...batch.answers, ...fresh]) };
}

function isSameFile(a: Handed, b: Handed): boolean {
  return a.file === b.file && contentOf(a) === contentOf(b);
}

function contentOf(handed: Handed): string {
  return 'text' in handed ? handed.text : handed.failure;
}

/** By name, and the lecturer's own file before those in the students' folders. */
function inSequence<T extends Handed>(files: readonly T[]): T[] {
  const depth = (each: Handed): number => ('question' in each ? each.file.split('/').length : 0);
  return files.toSorted(
    (a, b) =>
      depth(a) - depth(b) || NATURAL.compare(a.file, b.file) || NATURAL.compare(contentOf(a), contentOf(b)),
  );
}
