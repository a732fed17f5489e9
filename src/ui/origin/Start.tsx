import type { ReactNode } from 'react';
import { TextLink } from '../common/Action.tsx';
import { openDialog, openTab, useView } from '../common/store.ts';
import { useLesson } from '../lessons/state.ts';
import styles from './origin.module.css';

// What the inspector says before the first step.

export function TypedRules(): ReactNode {
  const shown = useView((view) => view.hasTypedRules && !view.off.includes('properties'));
  return (
    shown && (
      <p>
        Completion starts from equations, so the arrows that you typed only suggest directions.{' '}
        <TextLink onClick={() => openTab('properties')}>
          Do the rules terminate as typed, and are they confluent?
        </TextLink>
      </p>
    )
  );
}

export function Primer(): ReactNode {
  const inLesson = useLesson(({ open }) => open !== undefined);
  return (
    <>
      <ol className={styles.primer}>
        <li>
          <strong>Orient</strong> the equations into rules. The order says which side is the greater.
        </li>
        <li>
          <strong>Deduce</strong> a new equation wherever two rules overlap and lead apart: a peak.
        </li>
        <li>
          <strong>Simplify</strong> it, and orient what is left. The peak is now a valley.
        </li>
        <li>When no equation is left and no pair is owed, the rules are complete.</li>
      </ol>
      <p className="muted" hidden={inLesson}>
        New to this? <TextLink onClick={() => openDialog('lessons')}>Take the lessons</TextLink>.
      </p>
    </>
  );
}
