import { Download } from 'lucide-react';
import { useEffect, useMemo, useState, type ReactNode } from 'react';
import type { Graded } from '../../worker/features/exercises/grading.calls.ts';
import type { Outcome } from '../../worker/session/protocol.ts';
import { FailureView } from '../common/controls.tsx';
import { download } from '../common/download.ts';
import { useView } from '../common/store.ts';
import { ask } from '../common/worker.ts';
import { chooseFiles } from '../editor/opening.ts';
import { addFiles, EMPTY_BATCH, grading, useBatch, useReading } from './batch.ts';
import styles from './dialogs.module.css';
import { Results } from './Results.tsx';

export default function GradeDialog(): ReactNode {
  const batch = useBatch();
  const reading = useReading() > 0;
  const { task, source, title, revision } = useView((view) => view);
  const call = useMemo(() => {
    const exercises =
      batch.exercises.length > 0 || task === undefined ? batch.exercises : [{ file: title, text: source }];
    return exercises.length > 0 ? grading.gradeAll(exercises, batch.answers) : undefined;
  }, [batch, task, source, title]);
  // The files are too large to be the key of a `useQuery`. A query that a change to the run cuts off is asked again.
  const [reply, setReply] = useState<{ call: unknown; outcome: Outcome<Graded> }>();
  useEffect(() => {
    const controller = new AbortController();
    if (call) void ask(call, controller.signal).then((outcome) => outcome && setReply({ call, outcome }));
    return () => controller.abort();
  }, [call, revision]);
  const outcome = reply?.call === call ? reply?.outcome : undefined;
  const graded = outcome?.ok && batch.answers.length > 0 ? outcome.value : undefined;
  const { length } = batch.exercises;

  function summary(): string | undefined {
    const files = `${batch.answers.length} ${batch.answers.length === 1 ? 'file' : 'files'}`;
    if (reading) return 'Reading the files…';
    if (batch.answers.length === 0) return undefined;
    if (graded) return `${files}: ${graded.tally}.`;
    if (!call) return `${files}, and no exercise yet.`;
    return outcome ? undefined : `Grading ${files}…`;
  }

  return (
    <div className={`stack padded ${styles.dialog}`}>
      <div className={styles.drop} data-small={batch.answers.length > 0 || undefined}>
        <p>
          {call ? (
            <>
              Drop the answers to{' '}
              <strong>{length > 1 ? `${length} exercises` : (batch.exercises[0]?.file ?? title)}</strong>{' '}
              here: files, a folder or a zip archive.
            </>
          ) : (
            <>
              Drop <strong>the exercise</strong> here, or one for each student
              {batch.answers.length === 0 && ', and then the answers'}.
            </>
          )}
        </p>
        <button type="button" className="button" onClick={() => chooseFiles(addFiles)}>
          Choose files
        </button>
      </div>
      {outcome?.ok === false && <FailureView failure={outcome} />}
      {graded && <Results graded={graded} />}
      <div className="cluster">
        <output aria-label="Summary">{summary()}</output>
        <button
          type="button"
          className={`button quiet ${styles.push}`}
          disabled={batch.answers.length + length === 0}
          onClick={() => useBatch.setState(EMPTY_BATCH)}
        >
          Clear
        </button>
        <button
          type="button"
          className="button primary"
          disabled={!graded}
          onClick={() => download('grades.csv', graded!.csv, 'text/csv')}
        >
          <Download aria-hidden />
          Download CSV
        </button>
      </div>
      <p className="muted">
        Grading shows that an answer is valid, not who made it. The files do not leave this computer.
      </p>
    </div>
  );
}
