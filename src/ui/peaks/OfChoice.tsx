import type { ReactNode } from 'react';
import { Action } from '../common/Action.tsx';
import { Segmented } from '../common/controls.tsx';
import { NoRules } from '../common/NoRules.tsx';
import { Prose } from '../common/Prose.tsx';
import { changeView } from '../common/view-state.ts';
import styles from './peaks.module.css';
import { useOf } from './state.ts';

/** Which rules a view is about. */
export function OfChoice(): ReactNode {
  const of = useOf();
  return (
    <div className={styles.compact}>
      <Segmented
        label="Rewrite system"
        value={of}
        onChange={(value) => changeView({ of: value })}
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

/** Stands in for a view of the chosen rules while there are none. `about` says what the view will show. */
export function NothingOf({ about }: { about: string }): ReactNode {
  if (useOf() === 'input') return <p className="muted">The problem has no pairs.</p>;
  const instead = <Action onClick={() => changeView({ of: 'input' })}>Read the input as rules</Action>;
  return (
    <NoRules instead={instead}>
      <Prose text={about} />
    </NoRules>
  );
}
