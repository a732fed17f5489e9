import { Fragment, type ReactNode } from 'react';
import type { Reduction } from '../../worker/features/board/normalize.calls.ts';
import { TextLink } from '../common/Action.tsx';
import { FailureView } from '../common/controls.tsx';
import { TermView } from '../common/Math.tsx';
import { openTab, useView } from '../common/store.ts';
import { changeView, useViewState } from '../common/view-state.ts';
import { useQuery } from '../common/worker.ts';
import { normalizing } from './calls.ts';
import styles from './dock.module.css';

/** The way of a typed term to its normal form, or of both sides of a typed equation. */
export function Reductions({ text }: { text: string }): ReactNode {
  const { data, error, pending } = useQuery(normalizing.normalize(text));
  const complete = useView(({ verdict }) => verdict.status === 'complete' || verdict.status === 'limit');
  if (error) return <FailureView failure={error} />;
  if (!data) return null;
  const { reductions, meet, added, isInputReducible } = data;
  return (
    <output className={styles.reduction} aria-label="Reduction" aria-busy={pending}>
      <div role="group" aria-label="Steps" tabIndex={0}>
        {reductions.map((reduction, i) => (
          <Steps key={i} {...reduction} />
        ))}
      </div>
      {isInputReducible && (
        <p>
          The rules that you typed are not on the board yet, and they go further.{' '}
          {reductions.length === 1 && (
            <TextLink
              onClick={() => {
                openTab('term');
                changeView({
                  term: text,
                  of: 'input',
                  choices: { ...useViewState.getState().choices, term: 'steps' },
                });
              }}
            >
              Rewrite with them
            </TextLink>
          )}
        </p>
      )}
      {added.length > 0 && (
        <p className="muted">
          New {added.length > 1 ? 'constants' : 'constant'}, for this question only:{' '}
          <span className="math">{added.join(', ')}</span>.
        </p>
      )}
      {reductions.length > 1 && !pending && (
        <p>
          {meet
            ? 'The normal forms agree, so the equation follows.'
            : complete
              ? 'The normal forms differ and the rules are complete, so the equation does not follow.'
              : 'The normal forms differ. Without complete rules, that alone settles nothing.'}
        </p>
      )}
    </output>
  );
}

function Steps({ start, steps, normalForm }: Reduction): ReactNode {
  const arrow = (label: ReactNode): ReactNode => (
    <>
      {' '}
      <span className={`math ${styles.arrow}`}>→{label}</span>{' '}
    </>
  );
  return (
    <p>
      <TermView term={start} />
      {steps.map(({ by, term }, i) => (
        <Fragment key={i}>
          {arrow(<sub>{by}</sub>)}
          <TermView term={term} />
        </Fragment>
      ))}
      {normalForm && (
        <>
          {arrow(<sup>+</sup>)}
          <TermView term={normalForm} />
        </>
      )}{' '}
      <span className="muted">is a normal form for the board.</span>
    </p>
  );
}
