import { Download, X } from 'lucide-react';
import { type ReactNode, useEffect, useMemo, useRef, useState } from 'react';
import type { Graded } from '../../worker/features/exercises/grading.calls.ts';
import type { Outcome } from '../../worker/session/protocol.ts';
import { Action } from '../common/Action.tsx';
import { FailureView, Segmented } from '../common/controls.tsx';
import { download } from '../common/download.ts';
import { useView } from '../common/store.ts';
import { ask, useQuery } from '../common/worker.ts';
import { chooseFiles } from '../editor/opening.ts';
import { BatchNotices, nameOfBatch } from './BatchNotices.tsx';
import { Results } from './Results.tsx';
import { clear, withdraw } from './batches.ts';
import styles from './dialogs.module.css';
import { addFiles, decide, grading, showBatch, useGrading, useReading } from './grading.ts';

export default function GradeDialog(): ReactNode {
  const { all, current } = useGrading(({ batches }) => batches);
  const batch = all[current];
  const { exercises, answers } = batch;
  const reading = useReading() > 0;
  const revision = useView((view) => view.revision);
  const open = useQuery(grading.openExercise()).data;
  const chooser = useRef<HTMLButtonElement>(null);
  const refocus = (): void => chooser.current!.focus();
  const call = useMemo(
    () => (exercises.length > 0 ? grading.gradeAll({ exercises, answers }) : undefined),
    [exercises, answers],
  );
  // The files are too large to be the key of a `useQuery`. A query that a change to the run cuts off is asked again.
  const [reply, setReply] = useState<{ call: unknown; outcome: Outcome<Graded> }>();
  useEffect(() => {
    const controller = new AbortController();
    if (call) void ask(call, controller.signal).then((outcome) => outcome && setReply({ call, outcome }));
    return () => controller.abort();
  }, [call, revision]);
  const outcome = reply?.call === call ? reply?.outcome : undefined;
  const graded = outcome?.ok && answers.length > 0 ? outcome.value : undefined;
  const isEmpty = exercises.length + answers.length === 0;
  const target = exercises.length > 0 ? nameOfBatch(batch) : isEmpty && open && (open.id ?? open.file);

  function summary(): string | undefined {
    const files = `${answers.length} ${answers.length === 1 ? 'file' : 'files'}`;
    if (reading) return 'Reading the files…';
    if (answers.length === 0) return undefined;
    if (graded) return `${files}: ${graded.tally}.`;
    if (!call) return `${files}, and no exercise yet.`;
    return outcome ? undefined : `Grading ${files}…`;
  }

  return (
    <div className={`stack padded ${styles.dialog} ${styles.grading}`}>
      {all.length > 1 && (
        <Segmented
          label="Batch"
          value={String(current)}
          onChange={(value) => showBatch(Number(value))}
          choices={all.map((each, i) => ({ value: String(i), label: `${i + 1}. ${nameOfBatch(each)}` }))}
        />
      )}
      <div className={styles.drop} data-small={answers.length > 0 || undefined}>
        <p>
          {target ? (
            <>
              Drop the answers to <strong>{target}</strong> here: files, a folder or a zip archive.
            </>
          ) : (
            <>
              Drop <strong>the exercise</strong> here, or one for each student
              {answers.length === 0 && ', and then the answers'}.
            </>
          )}
        </p>
        <Action ref={chooser} onClick={() => chooseFiles(addFiles)}>
          Choose files
        </Action>
      </div>
      {exercises.length > 0 && (
        <ul
          className={styles.exercises}
          aria-label="Exercises of this batch"
          tabIndex={exercises.length > 3 ? 0 : undefined}
        >
          {exercises.map((exercise, i) => (
            <li key={i}>
              <span>
                {exercise.title} <strong>{exercise.id}</strong>{' '}
                <span className="muted">from {exercise.file}</span>
              </span>
              <Action
                className="small icon"
                aria-label={`Remove ${exercise.file}`}
                title="Remove this exercise"
                onClick={({ detail }) => {
                  if (detail > 1) return;
                  decide(`${exercise.id ?? exercise.file} is removed.`, (now) => withdraw(now, exercise));
                  refocus();
                }}
              >
                <X aria-hidden />
              </Action>
            </li>
          ))}
        </ul>
      )}
      <BatchNotices onDone={refocus} />
      {!call &&
        batch.rivals.length === 0 &&
        answers.map(
          (each, i) =>
            'failure' in each && (
              <p key={i} className="failure">
                {each.file}: {each.failure}
              </p>
            ),
        )}
      {outcome?.ok === false && <FailureView failure={outcome} />}
      {graded && <Results graded={graded} />}
      <div className="cluster">
        <output aria-label="Summary">{summary()}</output>
        <button
          type="button"
          className={`button quiet ${styles.push}`}
          disabled={isEmpty && all.length === 1}
          onClick={({ detail }) => {
            if (detail > 1) return;
            decide('The batch is cleared.', clear);
            refocus();
          }}
        >
          Clear
        </button>
        <Action
          className="primary"
          disabled={!graded}
          onClick={() => download('grades.csv', graded!.csv, 'text/csv')}
        >
          <Download aria-hidden />
          Download CSV
        </Action>
      </div>
      <p className="muted">
        Grading shows that an answer is valid, not who made it. The files do not leave this computer.
      </p>
    </div>
  );
}
