import type { ReactNode } from 'react';
import { CodeField } from '../common/CodeField.tsx';
import { MessageView, TermView } from '../common/Math.tsx';
import { FailureView } from '../common/controls.tsx';
import { useView } from '../common/store.ts';
import { useStateUntil } from '../common/useStateUntil.ts';
import { useChosenText } from '../common/view-state.ts';
import { remote, useQuery } from '../common/worker.ts';
import { SumTables, TraceList } from '../peaks/Unification.tsx';
import styles from './term.module.css';

const api = remote<typeof import('../../worker/features/term/unify.calls.ts')>('unify');

/** Unifies any two terms, or matches the first against the second. */
export function Unify({ matching }: { matching: boolean }): ReactNode {
  const [left = '', typeLeft] = useChosenText('first term');
  const [right = '', typeRight] = useChosenText('second term');
  const isModulo = useView((view) => view.isModulo);
  const [picked, pick] = useStateUntil(`${left} = ${right}`, 0);
  const isAsked = left.trim() !== '' && right.trim() !== '';
  const { data, error, pending } = useQuery(isAsked ? api.solve([left, right], matching, picked) : undefined);
  const [first, second] = matching ? ['Pattern', 'Term'] : ['First term', 'Second term'];
  return (
    <>
      <div className={styles.bar} data-controls>
        <CodeField label={first} placeholder={first} value={left} onType={typeLeft} />
        <CodeField label={second} placeholder={second} value={right} onType={typeRight} />
      </div>
      {!isAsked && (
        <p className="muted">
          {matching
            ? 'Matching gives values to the variables of the pattern, so that it becomes the term.'
            : 'Unification gives values to the variables of both terms, so that they become the same.'}{' '}
          They may have symbols that the problem lacks.
        </p>
      )}
      {isAsked && pending && <p className={styles.searching}>Searching…</p>}
      {isAsked && error && !pending && <FailureView failure={error} />}
      {isAsked && data && !error && (
        <section className={`stack ${styles.reply}`} aria-label="Solutions" aria-busy={pending}>
          {data.reading && <p className="muted">{data.reading}</p>}
          {data.trace && <TraceList trace={data.trace} />}
          <p>
            <strong>{data.summary}</strong>{' '}
            {data.count > data.solutions.length && `These are the first ${data.solutions.length}.`}
          </p>
          <div className={styles.solutions}>
            {data.solutions.map(({ substitution, instance }, i) => (
              <label key={i}>
                {isModulo && !matching && (
                  <input type="radio" name="unifier" checked={i === picked} onChange={() => pick(i)} />
                )}
                <div>
                  <MessageView as="span" message={substitution} />
                  <div className="muted">
                    gives <TermView term={instance} />
                  </div>
                </div>
              </label>
            ))}
          </div>
          <SumTables sums={data.sums} />
        </section>
      )}
    </>
  );
}
