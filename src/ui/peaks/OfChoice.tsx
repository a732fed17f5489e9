import type { ReactNode } from 'react';
import { Segmented } from '../common/controls.tsx';
import styles from './peaks.module.css';
import { usePeaks } from './state.ts';

/** Which rules a view is about. */
export function OfChoice(): ReactNode {
  const of = usePeaks((state) => state.of);
  return (
    <div className={styles.compact}>
      <Segmented
        label="Rewrite system"
        value={of}
        onChange={(value) => usePeaks.setState({ of: value })}
        choices={[
          { value: 'run', label: 'This state', about: 'What is on the board now.' },
          {
            value: 'input',
            label: 'Input as rules',
            about: 'The problem itself, read from left to right. It need not terminate.',
          },
        ]}
      />
    </div>
  );
}

export function NoRules(): ReactNode {
  const of = usePeaks((state) => state.of);
  if (of === 'input') return <p className="muted">The problem has no pairs.</p>;
  return (
    <p className="muted">
      There are no rules yet. Orient an equation, or{' '}
      <button type="button" className="link" onClick={() => usePeaks.setState({ of: 'input' })}>
        read the input as rules
      </button>
      .
    </p>
  );
}
