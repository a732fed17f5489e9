import { Download } from 'lucide-react';
import { type FormEvent, type ReactNode, useState } from 'react';
import type { Failure } from '../../worker/session/protocol.ts';
import { FailureView } from '../common/controls.tsx';
import { download } from '../common/download.ts';
import { ask } from '../common/worker.ts';
import styles from './exercise.module.css';
import { exercise } from './state.ts';
import { keep, STUDENT, useKept } from './useKept.ts';

export function HandIn({ lines, altered }: { lines: readonly string[]; altered: boolean }): ReactNode {
  const [name = ''] = useKept(STUDENT).lines;
  const [saved, setSaved] = useState<readonly string[]>();
  const [warned, setWarned] = useState(false);
  const [failure, setFailure] = useState<Failure>();
  if (warned && !altered) setWarned(false);
  async function save(event: FormEvent): Promise<void> {
    event.preventDefault();
    if (altered && !warned) return setWarned(true);
    let outcome;
    // A query that a change to the run cuts off has no outcome.
    while (!outcome) outcome = await ask(exercise.answerFile(name, lines));
    setFailure(outcome.ok ? undefined : outcome);
    if (!outcome.ok) return;
    const file = outcome.value;
    download(file.name, file.text);
    setSaved(lines);
  }
  return (
    <form className={styles.handIn} onSubmit={(event) => void save(event)}>
      <input
        className="field"
        aria-label="Your name"
        placeholder="Your name"
        autoComplete="name"
        required
        value={name}
        aria-invalid={failure !== undefined}
        onChange={(event) => {
          setFailure(undefined);
          keep(STUDENT, [event.target.value]);
        }}
      />
      <button className="button">
        <Download aria-hidden />
        {warned ? 'Save anyway' : 'Save to hand in'}
      </button>
      {failure && <FailureView failure={failure} />}
      {warned && (
        <p className="failure" role="alert">
          This is not the exercise that was handed out. Restore it before you hand in.
        </p>
      )}
      <p className="muted" aria-live="polite" aria-atomic>
        {saved === lines && 'Saved to your downloads. Nothing has been sent.'}
      </p>
    </form>
  );
}
