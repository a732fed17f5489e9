import { X } from 'lucide-react';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import type { Sighting } from '../../worker/features/infinite/infinite.calls.ts';
import { Action } from '../common/Action.tsx';
import { openTab, usePage, usePreferences, useView } from '../common/store.ts';
import { act, ask, remote, stop } from '../common/worker.ts';
import { FamilyFormula } from './FamilyFormula.tsx';
import { infinite } from './calls.ts';
import styles from './infinite.module.css';

const history = remote<typeof import('../../worker/features/history/history.calls.ts')>('history');
const search = remote<typeof import('../../worker/features/board/search.calls.ts')>('search');

/** Runs from Run's start again, as a new branch, and only as far as is telling. A long replay is not waited for. */
async function cutShort(node: number, maxRules: number): Promise<void> {
  const unsubscribe = usePage.subscribe(({ view }) => view?.busy && !view.running && stop());
  await act(history.goTo(node));
  unsubscribe();
  await act(search.run({ maxRules, maxSeconds: usePreferences.getState().maxSeconds }));
}

/** Run is looked at when it has gone on for each of these many seconds. */
const LOOKS = [0.3, 2, 8];
/** After a step, the board is drawn first. */
const REST_MS = 250;

/** Speaks up, whatever tab is open, when the rules fall into a family. */
export function Watch(): ReactNode {
  const { revision, opened, node, busy, running, ruleCount, verdict, off } = useView((view) => view);
  const isExploring = usePage(
    ({ tab, mode }) => tab === 'infinite' || tab === 'structure' || mode === 'present',
  );
  const [found, setFound] = useState<{ sighting?: Sighting; opened: number }>();
  const [dismissed, setDismissed] = useState<number>();
  const [explored, setExplored] = useState<number>();
  const start = useRef(node);
  useEffect(() => {
    if (!busy) start.current = node;
  }, [busy, node]);
  const look = LOOKS.filter((seconds) => seconds <= (running?.at(-1)?.seconds ?? 0)).length;
  const settled = running ? undefined : revision;
  const isSuspect =
    dismissed !== opened &&
    !off.includes('infinite') &&
    (running ? look > 0 : ruleCount >= 3 && ['unfinished', 'stopped', 'checking'].includes(verdict.status));
  useEffect(() => {
    if (!isSuspect) return undefined;
    const controller = new AbortController();
    const sight = async (): Promise<void> => {
      const outcome = await ask(infinite.sighting(), controller.signal);
      // A later look at a running search may find it too large to read.
      if (outcome?.ok && (outcome.value || look <= 1)) setFound({ sighting: outcome.value, opened });
    };
    const timer = setTimeout(() => void sight(), look === 0 ? REST_MS : 0);
    return () => {
      clearTimeout(timer);
      controller.abort();
      if (look === 0) setFound(undefined);
    };
  }, [isSuspect, settled, look, opened]);
  if (!isSuspect || !found?.sighting || found.opened !== opened) return null;
  if (!running && (isExploring || explored === opened)) return null;
  return (
    <aside className={styles.divergence} aria-label="This run seems infinite">
      <p className="heading">Seems infinite: a conjecture</p>
      <FamilyFormula family={found.sighting.family} />
      <Action
        onClick={() => {
          if (running) void cutShort(start.current, found.sighting!.rules);
          setExplored(opened);
          openTab('infinite');
        }}
      >
        {running ? 'Halt and explore' : 'Explore'}
      </Action>
      <Action className="icon quiet" aria-label="Dismiss" onClick={() => setDismissed(opened)}>
        <X aria-hidden />
      </Action>
    </aside>
  );
}
