import { readProblem } from '../../core/formats/read.ts';
import { startAttempt, type Attempt } from '../../core/formats/run/document.ts';
import type { RunNode } from '../../core/kernel/run.ts';
import type { Task } from '../../core/support/task.ts';
import { holds } from './conditions.ts';
import type { BoardTask, Lesson, Move, Page, Scene } from './lesson.ts';
import { play, sameSetting } from './moves.ts';

/** A page, and the scene that it belongs to. */
export interface ScenePage {
  readonly scene: Scene;
  readonly page: Page;
}

export function placesOf({ scenes }: Lesson): ScenePage[] {
  return scenes.flatMap((scene) => scene.pages.map((page) => ({ scene, page })));
}

export function sourceOf({ source }: Scene): string {
  return `${source.join('\n')}\n`;
}

export function blankAttempt(scene: Scene): Attempt {
  const source = sourceOf(scene);
  return startAttempt(source, readProblem(source).problem);
}

/** Plays the scene from its input up to where the page starts. */
export function* replayTo({ scene, page }: ScenePage, attempt = blankAttempt(scene)): Task<Attempt> {
  attempt.run.goTo(attempt.run.root);
  for (const earlier of scene.pages) {
    insist(yield* play(attempt, earlier.setup ?? []), earlier);
    if (earlier === page) break;
    if ('goal' in earlier.task) insist(yield* play(attempt, earlier.task.solution, earlier.guided), earlier);
  }
  return attempt;
}

/** Moves the head to a state of which the page's text is true, numbers included: on the learner's own branch, if that has one. */
export function* stage(place: ScenePage, attempt: Attempt): Task<void> {
  const { run } = attempt;
  const { state, setting } = (yield* replayTo(place)).run;
  const fits = (node: RunNode): boolean =>
    node.ruleCount === state.ruleCount &&
    node.equationCount === state.equationCount &&
    sameSetting(node.setting, setting) &&
    state.items().every((item) => run.stateAt(node).find(item.kind, item)?.id === item.id);
  const own = run.path().findLast(fits);
  if (own) run.goTo(own);
  else yield* replayTo(place, attempt);
}

/** An end of the solution that leads from the head to the goal. Going back to the start is the last resort. */
export function* restOf({ page }: ScenePage, task: BoardTask, attempt: Attempt): Task<Move[] | undefined> {
  const ends = task.solution.map((_, done) => task.solution.slice(done));
  if (ends[0][0] === 'restart') ends.push(ends.shift()!);
  for (const moves of ends) {
    const trial = { ...attempt, run: attempt.run.fork() };
    if ((yield* play(trial, moves, page.guided)) && (yield* holds(task.goal, trial))) return moves;
  }
  return undefined;
}

/** Does the task from where the learner stands, or else from the start of the page. Gives the node it began at. */
export function* solve(place: ScenePage, task: BoardTask, attempt: Attempt): Task<RunNode> {
  const { guided } = place.page;
  const rest = yield* restOf(place, task, attempt);
  if (!rest) yield* stage(place, attempt);
  const moves = rest ?? task.solution;
  const start = moves[0] === 'restart' ? attempt.run.root : attempt.run.head;
  // A state like the page's may have a past under which a change of order or calculus is refused.
  if (yield* play(attempt, moves, guided)) return start;
  const replayed = (yield* replayTo(place, attempt)).run.head;
  insist(yield* play(attempt, task.solution, guided), place.page);
  return replayed;
}

function insist(played: boolean, { title }: Page): void {
  if (!played) throw new Error(`The moves of the page “${title}” do not fit its state.`);
}
