import { ArrowDown, ArrowUp, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { MomentView } from '../../worker/features/present/lecture.calls.ts';
import { Action, TextLink } from '../common/Action.tsx';
import { currentView, openDialog, usePage } from '../common/store.ts';
import { currentViewpoint } from '../common/viewpoint.ts';
import { act, useQuery } from '../common/worker.ts';
import { lecture, placeNow, useLecture } from '../notes/state.ts';
import { showMoment } from './clicker.ts';
import styles from './present.module.css';

interface Row extends Omit<MomentView, 'shown'> {
  readonly key: number;
}

export default function LectureDialog(): ReactNode {
  const { data } = useQuery(lecture.moments());
  return data && <Moments stored={data} />;
}

/** Every change is in the document at once. The list here only keeps the rows apart while they are edited. */
function Moments({ stored }: { stored: readonly MomentView[] }): ReactNode {
  const [rows, setRows] = useState<readonly Row[]>(() => stored.map((moment, key) => ({ ...moment, key })));
  const [{ here, place }] = useState(() => {
    const { node, inferences } = currentView();
    const after = useLecture.getState().moment;
    return {
      here: { ...currentViewpoint(), node, inferences, note: '', key: -1 },
      place: after === undefined ? rows.length : after + 1,
    };
  });
  const [removed, setRemoved] = useState<readonly (readonly [index: number, row: Row])[]>([]);
  const marked = rows.find(({ key }) => key === here.key);

  function keep(next: readonly Row[]): void {
    setRows(next);
    void act(lecture.setMoments(next));
    const own = next.findIndex(({ key }) => key === here.key);
    const shown = rows[useLecture.getState().moment ?? -1]?.key;
    const moment = next.findIndex(({ key }) => key === shown);
    useLecture.setState(
      own >= 0
        ? { moment: own, place: placeNow(usePage.getState()) }
        : { moment: moment < 0 ? undefined : moment },
    );
  }
  const write = (row: Row, note: string): void =>
    keep(
      rows.some(({ key }) => key === row.key)
        ? rows.map((each) => (each.key === row.key ? { ...each, note } : each))
        : rows.toSpliced(place, 0, { ...row, note }),
    );
  const tool = (name: string, icon: ReactNode, run: (() => void) | false): ReactNode => (
    <Action className="icon small" aria-label={name} title={name} disabled={!run} onClick={run || undefined}>
      {icon}
    </Action>
  );
  const swap = (i: number): void => keep(rows.toSpliced(i, 2, rows[i + 1], rows[i]));
  return (
    <div className={`stack padded ${styles.dialog}`}>
      <label className="stack">
        <span>What the class reads at {whereIs(here)}</span>
        <textarea
          className="field"
          rows={3}
          autoFocus
          value={marked?.note ?? ''}
          onChange={({ target }) => write(here, target.value)}
        />
      </label>
      <div className="cluster">
        <Action
          className="primary"
          onClick={() => {
            if (!marked) write(here, '');
            openDialog(undefined);
          }}
        >
          {marked ? 'Done' : 'Mark without a note'}
        </Action>
        <span className="muted">Terms between dollar signs are set as on the board: $f(x) -&gt; x$.</span>
      </div>
      {rows.length > 0 && <h3 className="heading">The lecture</h3>}
      <ol aria-label="Moments">
        {rows.map((row, i) => (
          <li key={row.key}>
            <div className="cluster">
              <TextLink
                onClick={() => {
                  openDialog(undefined);
                  void showMoment(i);
                }}
              >
                {i + 1}. At {whereIs(row)}
              </TextLink>
              {tool(`Move ${i + 1} up`, <ArrowUp aria-hidden />, i > 0 && (() => swap(i - 1)))}
              {tool(`Move ${i + 1} down`, <ArrowDown aria-hidden />, i + 1 < rows.length && (() => swap(i)))}
              {tool(`Remove ${i + 1}`, <Trash2 aria-hidden />, () => {
                setRemoved([...removed, [i, row]]);
                keep(rows.toSpliced(i, 1));
              })}
            </div>
            {row.key !== here.key && (
              <textarea
                className="field"
                rows={2}
                aria-label={`Note ${i + 1}`}
                value={row.note}
                onChange={({ target }) => write(row, target.value)}
              />
            )}
          </li>
        ))}
      </ol>
      {removed.length > 0 && (
        <p className={styles.removed} role="status">
          Moment {removed.at(-1)![0] + 1} was removed.{' '}
          <TextLink
            onClick={() => {
              const [index, row] = removed.at(-1)!;
              setRemoved(removed.slice(0, -1));
              keep(rows.filter(({ key }) => key !== row.key).toSpliced(index, 0, row));
            }}
          >
            Bring it back
          </TextLink>
        </p>
      )}
    </div>
  );
}

function whereIs({ inferences, view, frame }: Row): string {
  const step = inferences === 0 ? 'the start' : `step ${inferences.toLocaleString('en')}`;
  return view === undefined
    ? step
    : `${step}, in ${view.charAt(0).toUpperCase()}${view.slice(1)}${frame ? `, frame ${frame + 1}` : ''}`;
}
