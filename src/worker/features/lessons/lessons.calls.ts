import { describeStep, describeSteps } from '../../../core/explain/board/describe.ts';
import { descendsFrom } from '../../../core/kernel/run.ts';
import type { Task } from '../../../core/support/task.ts';
import { msg } from '../../../core/wording/message.ts';
import { objectionTo } from '../../../course/lessons/answers.ts';
import { holds } from '../../../course/lessons/conditions.ts';
import { LESSONS } from '../../../course/lessons/texts/course.ts';
import { detourOf } from '../../../course/lessons/detours.ts';
import type { BoardTask, Lesson, Page, TypedTask } from '../../../course/lessons/lesson.ts';
import {
  placesOf,
  replayTo,
  solve,
  sourceOf,
  stage,
  type ScenePage,
} from '../../../course/lessons/scenes.ts';
import { printText, type Paragraphs } from '../../../course/lessons/text.ts';
import { Autosave } from '../../storage/autosave.ts';
import { Refused, type Session } from '../../session/session.ts';

export interface LessonOutline extends Pick<Lesson, 'id' | 'title' | 'about'> {
  /** From 1. */
  readonly number: number;
  readonly pages: readonly { readonly title: string; readonly scene: number }[];
}

export interface PageView extends Pick<Page, 'title' | 'guided' | 'tab' | 'view' | 'editsOrder'> {
  readonly text: Paragraphs;
  readonly ask: Paragraphs;
  readonly hint: Paragraphs;
  readonly moral: Paragraphs;
  readonly task:
    | { readonly kind: 'board' }
    | { readonly kind: 'choice'; readonly options: readonly { label: Paragraphs; objection?: Paragraphs }[] }
    | { readonly kind: 'typed'; readonly answer: string; readonly isPair: boolean };
}

/** How the board stands with a page. It is `foreign` once its problem has been edited. */
export interface Standing {
  readonly foreign?: boolean;
  readonly met?: boolean;
  readonly detour?: Paragraphs;
}

export function outlines(): LessonOutline[] {
  return LESSONS.map(({ id, title, about, scenes }, i) => ({
    id,
    title,
    about,
    number: i + 1,
    pages: scenes.flatMap(({ pages }, scene) => pages.map((page) => ({ title: page.title, scene }))),
  }));
}

export function outline(_session: Session, id: string): LessonOutline {
  return outlines()[LESSONS.indexOf(lessonOf(id))];
}

/**
 * Sets the board for a page. Only a document that the caller knows for the lesson's own, and whose problem is
 * unedited, is used again: `stage` moves its head and `keep` leaves it. Otherwise a new one opens.
 */
export function* enter(session: Session, id: string, index: number, own?: 'stage' | 'keep'): Task<PageView> {
  const place = placeOf(id, index);
  const { scene, page } = place;
  const { run } = session;
  const { head } = run;
  if (!own || isForeign(session, place)) {
    const lesson = lessonOf(id);
    const part = lesson.scenes.length > 1 ? String.fromCharCode(97 + lesson.scenes.indexOf(scene)) : '';
    const title = `Lesson ${LESSONS.indexOf(lesson) + 1}${part}: ${lesson.title}`;
    const document = { title, current: yield* replayTo(place), earlier: [] };
    session.open(document);
    // Like an example, it is stored only once it has been worked on.
    session.autosave = new Autosave(session.store, { pristine: document });
  } else if (own === 'stage') yield* stage(place, session.document.current);
  const left = session.run === run && !descendsFrom(run.head, head);
  session.say(
    'info',
    msg`The lesson says what to do next.${left ? ' The board is set for its page, and your other steps stay in the tree.' : ''}`,
  );
  return viewOf(page, session);
}

export function* standing(session: Session, id: string, index: number): Task<Standing> {
  const place = placeOf(id, index);
  if (isForeign(session, place)) return { foreign: true };
  const { task } = place.page;
  if (!('goal' in task)) return {};
  const { current } = session.document;
  if (yield* holds(task.goal, current, session.fairness)) return { met: true };
  const detour = yield* detourOf(place, task, current, session.fairness);
  return detour === undefined ? {} : { detour: printText(detour, session.problem) };
}

export function* judge(
  _session: Session,
  id: string,
  index: number,
  typed: string,
): Task<Paragraphs | undefined> {
  const place = placeOf(id, index);
  return yield* objectionTo(typed, place.page.task as TypedTask, yield* replayTo(place));
}

export function* showMe(session: Session, id: string, index: number): Task<void> {
  const place = placeOf(id, index);
  if (isForeign(session, place)) throw new Refused(msg`The problem on the board is no longer the lesson's.`);
  const start = yield* solve(place, place.page.task as BoardTask, session.document.current);
  const steps = session.run.steps().slice(start.inferences);
  session.say(
    'step',
    steps.length === 1
      ? describeStep(steps[0])
      : msg`The lesson took ${describeSteps(steps)}. ← goes back through them.`,
    { items: [...new Set(steps.flatMap(({ after }) => after?.id ?? []))] },
  );
}

function lessonOf(id: string): Lesson {
  const lesson = LESSONS.find((candidate) => candidate.id === id);
  if (!lesson) throw new Refused(msg`There is no lesson called “${id}”. The Course menu lists them all.`);
  return lesson;
}

function placeOf(id: string, index: number): ScenePage {
  return placesOf(lessonOf(id))[index];
}

function isForeign({ document }: Session, { scene }: ScenePage): boolean {
  return document.current.source !== sourceOf(scene);
}

function viewOf({ title, text, guided, tab, view, editsOrder, task }: Page, { problem }: Session): PageView {
  const print = (written: string): Paragraphs => printText(written, problem);
  return {
    title,
    guided,
    tab,
    view,
    editsOrder,
    text: print(text),
    ask: print(task.ask),
    hint: print(task.hint),
    moral: print(task.moral),
    task:
      'goal' in task
        ? { kind: 'board' }
        : 'answer' in task
          ? { kind: 'typed', answer: task.answer, isPair: task.wanted === 'pair' }
          : {
              kind: 'choice',
              options: task.options.map(([label, objection]) => ({
                label: print(label),
                objection: objection === undefined ? undefined : print(objection),
              })),
            },
  };
}
