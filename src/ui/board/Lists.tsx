import { lazy, type ReactNode, useCallback, useEffect, useState } from 'react';
import { FailureView } from '../common/controls.tsx';
import { Guarded } from '../common/Guarded.tsx';
import { select, usePage, useView } from '../common/store.ts';
import { useChosenText } from '../common/view-state.ts';
import { useQuery } from '../common/worker.ts';
import styles from './board.module.css';
import { board } from './calls.ts';
import { ItemList, PAGE } from './ItemList.tsx';
import { SubtermTip } from './SubtermTip.tsx';
import { useMotion } from './useMotion.ts';

const Goals = lazy(() => import('./Goals.tsx'));

type Kind = 'equation' | 'rule';

/** Both lists, from one query. Only the rows near the view are fetched. */
export function Lists({ animated = false }: { animated?: boolean }): ReactNode {
  const [windows, setWindows] = useState<Record<Kind, readonly [number, number]>>({
    equation: [0, 3 * PAGE],
    rule: [0, 3 * PAGE],
  });
  const started = useView((view) => view.inferences > 0);
  const ended = useView(({ verdict }) => !['unfinished', 'checking'].includes(verdict.status));
  const showsGoals = usePage(
    ({ view, boardShown }) => boardShown && view!.hasGoal && !view!.off.includes('prove'),
  );

  const [unfolded] = useChosenText('members');
  const { data, error, outdated } = useQuery(board.lists(windows, Boolean(unfolded)), { urgent: true });
  useMotion(animated, data);
  const shown = data !== undefined || error !== undefined;
  useEffect(() => {
    // The lists take a frame to learn their size.
    if (shown) requestAnimationFrame(() => setTimeout(() => usePage.setState({ boardShown: true })));
  }, [shown]);
  const show = useCallback((kind: Kind, from: number, to: number) => {
    setWindows((old) =>
      old[kind][0] === from && old[kind][1] === to ? old : { ...old, [kind]: [from, to] },
    );
  }, []);
  return (
    <>
      <div className={styles.lists} data-outdated={outdated || undefined}>
        {data && (
          <ItemList
            kind="equation"
            label="Equations"
            list={data.equation}
            empty={started ? 'None left.' : 'None. Type some under Problem, or open one of the Examples.'}
            onWindow={show}
          />
        )}
        {data && (
          <ItemList
            kind="rule"
            label="Rules"
            list={data.rule}
            empty={
              data.equation.count > 0 && !ended
                ? `None yet.${animated ? '' : ' Orient an equation to make one.'}`
                : 'None.'
            }
            onWindow={show}
          />
        )}
        {error && <FailureView failure={error} />}
        <SubtermTip />
        <Deselection />{' '}
      </div>
      <Guarded>{showsGoals && <Goals />}</Guarded>
    </>
  );
}

/** An item that has gone is selected no longer. */
function Deselection(): null {
  const selection = usePage((page) => page.selection);
  const { data, pending } = useQuery(selection.length > 0 ? board.present(selection) : undefined);
  useEffect(() => {
    if (data && !pending && data.length < selection.length) select(data);
  }, [data, pending, selection]);
  return null;
}
