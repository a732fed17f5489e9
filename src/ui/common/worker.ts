import { type Remote as ComlinkRemote, wrap } from 'comlink';
import { useEffect, useState } from 'react';
import { create } from 'zustand';
import type { Call, Failure, News, Outcome, View, Workbench } from '../../worker/session/protocol.ts';
import { breathe } from '../../worker/threads/slices.ts';
import { beginLoading, useLoading } from './loading.ts';
import { currentView, usePage } from './store.ts';

export { remote } from '../../worker/session/protocol.ts';

type Recovery = (stored: string | undefined, example: string | undefined) => Promise<void>;

let recovery: Recovery | undefined;
let workbench = start();

/** Registers what reopens the work if the worker dies and a new one takes its place. */
export function whenRestarted(recover: Recovery): void {
  recovery = recover;
}

let newest: View | undefined;
let shown = Promise.resolve();

/** Views that have piled up are drawn once. React takes fifty renders in a row for an endless loop. */
function receive(view: View): void {
  if (!newest)
    shown = breathe().then(() => {
      const next = newest;
      newest = undefined;
      usePage.setState({ view: next });
      void followBoard();
    });
  newest = view;
}

/** The revision that the other panels show. They follow once the board has drawn its rows. */
const usePanelRevision = create<number | undefined>(() => undefined);
let urgentReply: Promise<unknown> | undefined;

async function followBoard(): Promise<void> {
  const done = beginLoading();
  await urgentReply;
  afterPaint(() => {
    usePanelRevision.setState(currentView().revision, true);
    done();
  });
}

function start(): ComlinkRemote<Workbench> {
  const worker = new Worker(new URL('../../worker/main.ts', import.meta.url), { type: 'module' });
  const started = wrap<Workbench>(worker);
  const { view: last } = usePage.getState();
  worker.addEventListener('message', ({ data: { view } }: MessageEvent<Partial<News>>) => {
    // A new worker's blank document is never shown.
    if (view && (!last || view.opened > 0)) receive(view);
  });
  // No event tells of a worker's death, but its lock falls free. Pages that are not secure have no locks.
  const lock = `valley-worker-${Math.random()}`;
  started
    .hold(lock)
    .then(() =>
      navigator.locks.request(lock, () => {
        const { stored, example } = usePage.getState().view!;
        workbench = start();
        usePage.setState({ typing: 0 });
        void recovery?.(stored, example);
      }),
    )
    .catch(() => usePage.setState({ unwatched: true }));
  return started;
}

/** Changes something. If the worker refuses, the board says why; the outcome is for callers that can say it better. */
export async function act<T>(call: Call<T>): Promise<Outcome<T>> {
  const outcome = await workbench.act(call);
  await shown;
  return outcome as Outcome<T>;
}

export function stop(): void {
  void workbench.stop();
}

let lastQuery = 0;

/** Asks once. There is no outcome if the signal aborts, or if the run changes first. */
export function ask<T>(call: Call<T>, signal?: AbortSignal): Promise<Outcome<T> | undefined> {
  const id = ++lastQuery;
  signal?.addEventListener('abort', () => void workbench.cancel(id));
  return workbench.query(id, call) as Promise<Outcome<T> | undefined>;
}

export interface Query<T> {
  /** While `pending`, this still answers the previous call or revision. */
  readonly data: T | undefined;
  readonly error: Failure | undefined;
  readonly pending: boolean;
  /** The reply is about a state of the run that has gone. */
  readonly outdated: boolean;
}

const replies: (() => void)[] = [];

/** One step asks a dozen queries. Their replies are drawn together, and after the board's. */
function afterPaint(show: () => void): void {
  if (replies.push(show) > 1) return;
  const flush = (): void => replies.splice(0).forEach((next) => next());
  // A hidden tab paints nothing.
  if (document.hidden) setTimeout(flush);
  else requestAnimationFrame(() => setTimeout(flush));
}

/** Asks whenever the call (whose arguments must be JSON) or the run changes. Late replies are dropped. */
export function useQuery<T>(call: Call<T> | undefined, { urgent = false } = {}): Query<T> {
  const ofBoard = usePage(({ view }) => (urgent ? view?.revision : undefined));
  const ofPanels = usePanelRevision((late) => (urgent ? undefined : late));
  const revision = ofBoard ?? ofPanels ?? 0;
  const json = call && JSON.stringify(call);
  const [reply, setReply] = useState<{ json: string; revision: number; outcome: Outcome<T> }>();
  useEffect(() => {
    if (json === undefined) return undefined;
    const { module, name, args } = JSON.parse(json) as Call;
    let controller = new AbortController();
    let asked: number | undefined;
    async function start(signal: AbortSignal): Promise<void> {
      const own = (asked = currentView().revision);
      // JSON turns an argument that is left out into null.
      const outcome = await ask<T>({ module, name, args: args.map((arg) => arg ?? undefined) }, signal);
      const show = (): void => {
        if (outcome && !signal.aborted) setReply({ json: json!, revision: own, outcome });
      };
      if (urgent) show();
      else afterPaint(show);
    }
    function restart(): void {
      controller.abort();
      controller = new AbortController();
      const replied = start(controller.signal);
      if (urgent) urgentReply = replied;
    }
    restart();
    // The worker answers what is urgent while the page draws the new view.
    const unsubscribe = urgent
      ? usePage.subscribe(({ view }, before) => view?.revision !== before.view?.revision && restart())
      : usePanelRevision.subscribe((late) => late !== asked && restart());
    return () => {
      unsubscribe();
      controller.abort();
    };
  }, [json, urgent]);
  const outcome = json === undefined ? undefined : reply?.outcome;
  const outdated = !reply || reply.revision < revision;
  const pending = json !== undefined && (reply?.json !== json || outdated);
  useLoading(pending);
  return {
    data: outcome?.ok ? outcome.value : undefined,
    error: outcome?.ok === false ? outcome : undefined,
    pending,
    outdated,
  };
}
