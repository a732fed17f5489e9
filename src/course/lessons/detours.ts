import type { Attempt } from '../../core/formats/run/document.ts';
import { CALCULUS } from '../../core/kernel/calculi.ts';
import type { Calculus } from '../../core/kernel/calculus.ts';
import { Fairness } from '../../core/kernel/fairness.ts';
import { verdictOf } from '../../core/kernel/verdict.ts';
import type { Task } from '../../core/support/task.ts';
import { holds } from './conditions.ts';
import type { BoardTask, Page, LessonText } from './lesson.ts';
import { replayTo, restOf, type ScenePage } from './scenes.ts';

interface Start {
  readonly calculus: Calculus;
  readonly ended: boolean;
}

const starts = new WeakMap<Page, Start>();

/**
 * How a run that does not meet its task has gone astray, if it has. Any number of steps may have followed the wrong
 * one, so a detour says what is so, and leaves the way back to the button that starts the page again.
 */
export function* detourOf(
  place: ScenePage,
  task: BoardTask,
  attempt: Attempt,
  fairness = new Fairness(attempt.run),
): Task<LessonText | undefined> {
  const start = starts.get(place.page) ?? (yield* startOf(place));
  starts.set(place.page, start);
  const { calculus } = attempt.run.setting;
  const chosen = task.solution.find((move) => typeof move === 'object' && 'calculus' in move);
  const wanted = chosen?.calculus ?? start.calculus;
  if (calculus !== wanted && calculus !== start.calculus)
    return `The run has gone on in ${CALCULUS[calculus].name}, but this task is about ${CALCULUS[wanted].name}.`;
  for (const { when, say } of task.detours ?? []) if (yield* holds(when, attempt, fairness)) return say;
  if (start.ended || !(yield* hasEnded(fairness)) || (yield* restOf(place, task, attempt))) return undefined;
  return 'The run has ended without giving what the task asks for.';
}

function* startOf(place: ScenePage): Task<Start> {
  const { run } = yield* replayTo(place);
  return { calculus: run.setting.calculus, ended: yield* hasEnded(new Fairness(run)) };
}

function* hasEnded(fairness: Fairness): Task<boolean> {
  return (yield* verdictOf(fairness, { enough: 1 })).status !== 'unfinished';
}
