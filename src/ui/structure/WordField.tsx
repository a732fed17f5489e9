import type { ReactNode } from 'react';
import styles from './structure.module.css';

interface Props {
  readonly label: string;
  readonly value: string;
  readonly onChange: (value: string) => void;
  readonly placeholder?: string;
}

export function WordField({ label, value, onChange, placeholder = label }: Props): ReactNode {
  return (
    <input
      className={`field code ${styles.wordField}`}
      aria-label={label}
      placeholder={placeholder}
      value={value}
      spellCheck={false}
      autoCapitalize="off"
      autoComplete="off"
      onChange={(event) => onChange(event.target.value)}
    />
  );
}
