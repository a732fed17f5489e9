import type { ReactNode } from 'react';
import type { ExerciseFile } from '../../worker/features/exercises/grading.calls.ts';
import { Action } from '../common/Action.tsx';
import { adopt, type Batch, branch, dismiss, join, regrade } from './batches.ts';
import styles from './dialogs.module.css';
import { decide, takeBack, useGrading } from './grading.ts';

export function nameOfBatch({ exercises, rivals }: Batch): string {
  const first = exercises.at(0) ?? rivals.at(0);
  if (!first) return 'No exercise yet';
  return exercises.length > 1 ? `${exercises.length} exercises` : (first.id ?? first.file);
}

/** What the lecturer is asked, and the way back from the last answer. Each button takes its notice with it, so `onDone` must place the focus. */
export function BatchNotices({ onDone }: { onDone: () => void }): ReactNode {
  const { batches, done } = useGrading();
  const { all, current, left } = batches;
  const batch = all[current];
  const button = (label: string, press: () => void): ReactNode => (
    <Action
      className="small"
      onClick={({ detail }) => {
        // The second half of a double click would land on whatever takes this button's place.
        if (detail > 1) return;
        press();
        onDone();
      }}
    >
      {label}
    </Action>
  );
  const notice = (key: string, text: ReactNode, buttons: ReactNode): ReactNode => (
    <div key={key} className={styles.notice} data-quiet={key === 'done' || undefined} role="alert">
      <p>{text}</p>
      {buttons}
    </div>
  );

  function onRival(rival: ExerciseFile, i: number): ReactNode {
    const isUsed = batch.exercises.some(({ id }) => id === rival.id);
    const adopting = (label: string): ReactNode =>
      button(label, () =>
        decide(`The answers are now judged against ${rival.file}.`, (now) => adopt(now, rival)),
      );
    const name = <strong>{rival.file}</strong>;
    return isUsed
      ? notice(
          `rival ${i}`,
          <>
            {name} differs from the exercise{rival.id && ', though it has the same id'}. No grade has changed.
          </>,
          <>
            {button('Ignore it', () => decide(`${rival.file} is ignored.`, (now) => dismiss(now, rival)))}
            {button('Start a new batch', () =>
              decide(`${rival.file} has a batch of its own.`, (now) => branch(now, rival)),
            )}
            {adopting('Regrade against it')}
          </>,
        )
      : notice(
          `rival ${i}`,
          <>
            {name} is one of several different exercises with the id {rival.id}. Was it handed out?
          </>,
          adopting('Use this one'),
        );
  }

  return (
    <div className={styles.notices}>
      {done && notice('done', done.text, button('Undo', takeBack))}
      {left !== undefined &&
        !done &&
        notice(
          'left',
          <>
            Another exercise has started a new batch. The grades for <strong>{nameOfBatch(all[left])}</strong>{' '}
            are kept.
          </>,
          <>
            {button('Join the two', () =>
              decide('The two batches are one, and every grade has stayed.', join),
            )}
            {button('Regrade those against it', () =>
              decide(`The earlier answers are now judged against ${nameOfBatch(batch)}.`, regrade),
            )}
          </>,
        )}
      {batch.rivals.map(onRival)}
    </div>
  );
}
