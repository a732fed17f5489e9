import { Download } from 'lucide-react';
import { useState, type FormEvent, type ReactNode } from 'react';
import { download } from '../common/download.ts';
import { insist } from '../editor/draft.ts';
import styles from './exercise.module.css';
import { exercise } from './state.ts';
import { keep, STUDENT, useKept } from './useKept.ts';

export function HandIn({ lines, altered }: { lines: readonly string[]; altered: boolean }): ReactNode {
  const [name = ''] = useKept(STUDENT).lines;
  const [saved, setSaved] = useState<readonly string[]>();
  const [warned, setWarned] = useState(false);
  if (warned && !altered) setWarned(false);
  async function save(event: FormEvent): Promise<void> {
    event.preventDefault();
    if (altered && !warned) return setWarned(true);
    const file = await insist(exercise.answerFile(name, lines));
    if (!file) return;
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
        onChange={(event) => keep(STUDENT, [event.target.value])}
      />
      <button className="button">
        <Download aria-hidden />
        {warned ? 'Save anyway' : 'Save to hand in'}
      </button>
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
