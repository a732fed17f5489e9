import { useState, type ReactNode } from 'react';
import styles from './order.module.css';

interface Props {
  readonly label: string;
  readonly value: number;
  readonly commit: (value: number) => Promise<unknown>;
}

/** A natural number that takes effect on Enter, on leaving, or at once with the arrow keys. A refused one snaps back. */
export function NumberField({ label, value, commit }: Props): ReactNode {
  const [draft, setDraft] = useState<string>();
  const shown = draft ?? String(value);

  function submit(): void {
    setDraft(undefined);
    if (draft && Number(draft) !== value) void commit(Number(draft));
  }

  return (
    <input
      className={`field ${styles.number}`}
      aria-label={label}
      title={label}
      inputMode="numeric"
      style={{ width: `${Math.max(shown.length, 1) + 1.4}ch` }}
      value={shown}
      onFocus={(event) => event.target.select()}
      onChange={(event) => setDraft(event.target.value.replace(/\D/g, ''))}
      onBlur={submit}
      onKeyDown={(event) => {
        if (event.key === 'Enter') submit();
        else if (event.key === 'ArrowUp') void commit(value + 1);
        else if (event.key === 'ArrowDown') void commit(Math.max(value - 1, 0));
        else return;
        event.preventDefault();
      }}
    />
  );
}
