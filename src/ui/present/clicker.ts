// Page down goes through the pages of the note, then the frames of the picture, and then on to the next moment or,
// without a lecture, the next inference. Page up goes the same way back.
import type { Moment, ViewState } from '../../core/formats/run/viewpoint.ts';
import type { MomentView } from '../../worker/features/present/lecture.calls.ts';
import { showsBoard } from '../common/features.ts';
import { useFramesInSight } from '../common/frames.ts';
import { loaded } from '../common/loading.ts';
import { currentView, select, usePage } from '../common/store.ts';
import { currentViewpoint, showViewpoint } from '../common/viewpoint.ts';
import { act, ask } from '../common/worker.ts';
import { history } from '../history/commands.ts';
import { lecture, placeNow, useLecture } from '../notes/state.ts';
import styles from './present.module.css';

/** A press waits for the picture of the last one, but no longer than this. */
const PATIENCE_MS = 1500;

let queue: Promise<unknown> = Promise.resolve();
let deadline = performance.now() + PATIENCE_MS;

/** Quick presses take effect one after the other. Gives whether there was somewhere to go. */
function inTurn(work: () => Promise<boolean>): Promise<boolean> {
  const done = queue.then(async () => {
    await loaded(deadline);
    const moved = await work();
    deadline = performance.now() + PATIENCE_MS;
    return moved;
  });
  queue = done.catch(console.error);
  return done;
}

export function click(direction: 1 | -1): Promise<boolean> {
  return inTurn(
    async () =>
      turnPages(direction) || (await (currentView().isLecture ? throughLecture : throughRun)(direction)),
  );
}

export function showMoment(index: number): Promise<boolean> {
  return inTurn(async () => show(await allMoments(), index));
}

function turnPage(text: Element | null | undefined, direction: 1 | -1): boolean {
  if (!text || useLecture.getState().printing) return false;
  const { scrollTop } = text;
  text.scrollTop += direction * text.clientHeight;
  return Math.abs(text.scrollTop - scrollTop) > text.clientHeight / (text.hasAttribute('data-note') ? 8 : 50);
}

/** The note, and a view that is read from top to bottom. */
function turnPages(direction: 1 | -1): boolean {
  const texts = [
    document.querySelector('[data-note]'),
    document.querySelector('[data-paged]')?.closest('[data-view]'),
  ];
  return (direction > 0 ? texts : texts.reverse()).some((text) => turnPage(text, direction));
}

/** By one frame, unless that leaves the given range. */
async function turnFrame(direction: 1 | -1, from = 0, to = Infinity): Promise<boolean> {
  const { frames } = useFramesInSight.getState();
  const next = (frames?.index ?? NaN) + direction;
  if (!frames || next < from || next >= Math.min(to, frames.count)) return false;
  useLecture.setState({ place: undefined });
  await frames.turnTo(next);
  return true;
}

async function throughRun(direction: 1 | -1): Promise<boolean> {
  if (await turnFrame(direction)) return true;
  return showsBoard(currentView()) && (await act(history.move(direction))).ok;
}

async function allMoments(): Promise<MomentView[]> {
  const outcome = await ask(lecture.moments());
  return outcome?.ok ? outcome.value : [];
}

async function throughLecture(direction: 1 | -1): Promise<boolean> {
  const moments = await allMoments();
  const { moment: index, place } = useLecture.getState();
  if (index === undefined || index >= moments.length) return show(moments, 0);
  const isThere = place === placeNow(usePage.getState());
  if (isThere && (await turnFrame(direction, moments[index].frame, endOf(moments, index))))
    return arrived(index);
  if (direction > 0) return show(moments, index + 1);
  if (!isThere) return show(moments, index);
  if (!(await show(moments, index - 1))) return false;
  await loaded(performance.now() + PATIENCE_MS);
  const { frames } = useFramesInSight.getState();
  await frames?.turnTo(Math.min(endOf(moments, index - 1), frames.count) - 1);
  return arrived(index - 1);
}

/** A moment plays its picture to the end, or up to where the next moment takes the same picture over. */
function endOf(moments: readonly Moment[], index: number): number {
  const [{ view, state, frame = 0 }, next] = [moments[index], moments.at(index + 1)];
  if (next?.node === moments[index].node && useFramesInSight.getState().frames?.isRun) return frame + 1;
  if (!next || next.view !== view || shownBy(next.state) !== shownBy(state)) return Infinity;
  return next.frame !== undefined && next.frame > frame
    ? next.frame
    : next.node === moments[index].node && next.frame === frame
      ? frame + 1
      : Infinity;
}

/** The same text for two states that show the same picture. */
function shownBy(state: ViewState = {}): string {
  return JSON.stringify(
    Object.entries(state)
      .filter(([key, value]) => key !== 'focus' && value !== undefined)
      .sort(([a], [b]) => a.localeCompare(b)),
  );
}

/** The class sees a copy of the old screen while the next is put together. Gives what takes the copy away. */
function cover(): (() => void) | undefined {
  const copy = copyOfSlide();
  if (!copy) return undefined;
  copy.classList.add(styles.cover);
  document.body.append(copy);
  return () => copy.remove();
}

export function copyOfSlide(): HTMLElement | undefined {
  const copy = document.querySelector('[data-slide]')?.cloneNode(true) as HTMLElement | undefined;
  for (const element of copy?.querySelectorAll('[id], [data-note]') ?? [])
    for (const name of ['id', 'data-note']) element.removeAttribute(name);
  return copy && Object.assign(copy, { inert: true, ariaHidden: 'true' });
}

async function show(moments: readonly Moment[], index: number): Promise<boolean> {
  if (index < 0 || index >= moments.length) return false;
  const { node, view, state, frame } = moments[index];
  useLecture.setState({ place: undefined });
  select([]);
  const now = currentViewpoint();
  const reveal =
    view === undefined || (view === now.view && shownBy(state) === shownBy(now.state)) ? undefined : cover();
  await act(history.goTo(node));
  if (view !== undefined) showViewpoint({ view, state, frame });
  void loaded(performance.now() + PATIENCE_MS).then(reveal);
  return arrived(index);
}

function arrived(moment: number): true {
  useLecture.setState({ moment, place: placeNow(usePage.getState()) });
  return true;
}
