import type { ReactNode } from 'react';
import type { ReductionStrategy } from '../../core/rewriting/strategies.ts';
import type { Of } from '../../worker/features/peaks/subjects.ts';
import { TextLink } from '../common/Action.tsx';
import { TermView } from '../common/Math.tsx';
import { FailureView } from '../common/controls.tsx';
import { lighting } from '../common/store.ts';
import { useStateUntil } from '../common/useStateUntil.ts';
import { useChoice, useChosenText } from '../common/view-state.ts';
import { remote, useQuery } from '../common/worker.ts';
import { Legend } from '../diagram/Legend.tsx';
import styles from './term.module.css';

const api = remote<typeof import('../../worker/features/term/steps.calls.ts')>('steps');

const WAYS: readonly { value: ReductionStrategy | 'hand'; label: string }[] = [
  { value: 'leftmost-innermost', label: 'Leftmost innermost' },
  { value: 'leftmost-outermost', label: 'Leftmost outermost' },
  { value: 'parallel-innermost', label: 'Parallel innermost' },
  { value: 'parallel-outermost', label: 'Parallel outermost' },
  { value: 'hand', label: 'By hand' },
];

/** So many steps are taken at first, and at most. */
const STEPS = { first: 12, most: 300 };

interface Props {
  readonly of: Of;
  readonly text: string;
  /** What was picked by hand holds until this changes. */
  readonly reset: string;
}

/** Two ways to rewrite one term, side by side. */
export function Steps(props: Props): ReactNode {
  // The board has the rules of the run, but those of the input stand there as equations.
  const rules = useQuery(props.of === 'input' ? api.rules('input') : undefined).data ?? [];
  const hasLegend = props.of === 'input' && rules.length > 0;
  return (
    <div className={styles.columns} data-rules={hasLegend || undefined} data-paged>
      {hasLegend && <Legend items={rules} />}
      {[0, 1].map((side) => (
        <Column key={side} side={side} {...props} />
      ))}
    </div>
  );
}

function Column({ of, text, reset, side }: Props & { side: number }): ReactNode {
  const name = side === 0 ? 'First' : 'Second';
  const [way = WAYS[side].value, choose] = useChoice(`strategy ${side}`, WAYS);
  const [kept = '', keep] = useChosenText(`redexes ${side}`);
  const picked = kept.startsWith(`${reset}\n`)
    ? (kept.slice(reset.length).match(/\d+/g) ?? []).map(Number)
    : [];
  const pick = (steps: readonly number[]): void => keep(`${reset}\n${steps.join(' ')}`);
  const [most, setMost] = useStateUntil(`${reset} ${way}`, STEPS.first);
  const { data, error, pending } = useQuery(api.reduction(of, text, way === 'hand' ? picked : way, most));
  return (
    <section className={`stack ${styles.reply}`} aria-label={`${name} reduction`} aria-busy={pending}>
      <select
        className="field"
        aria-label={`${name} strategy`}
        value={way}
        onChange={({ target }) => choose(target.value as typeof way)}
      >
        {WAYS.map(({ value, label }) => (
          <option key={value} value={value}>
            {label}
          </option>
        ))}
      </select>
      {error && side === 0 && <FailureView failure={error} />}
      {data && !error && (
        <>
          {way !== 'hand' && (
            <p className={data.isNormal ? styles.ended : 'muted'}>
              {data.outcome}{' '}
              {data.hasMore && most < STEPS.most && (
                <TextLink onClick={() => setMost(most * 5)}>Go on</TextLink>
              )}
            </p>
          )}
          <ol className={styles.reduction}>
            {data.rows.map(({ term, by }, i) => (
              <li key={i} {...lighting(by)}>
                <span className="math">
                  {i > 0 && (
                    <>
                      →<sub>{by.join(',')}</sub>
                    </>
                  )}
                </span>
                <TermView term={term} />
              </li>
            ))}
          </ol>
          {way === 'hand' && (
            <p className={data.isNormal ? styles.ended : 'muted'}>
              {picked.length > 0 && (
                <>
                  <TextLink onClick={() => pick(picked.slice(0, -1))}>Take a step back</TextLink>.{' '}
                </>
              )}
              {data.outcome}
            </p>
          )}
          {data.next.map(({ source, by }, i) => (
            <button
              key={i}
              type="button"
              className={styles.offered}
              {...lighting([by])}
              onClick={() => pick([...picked, i])}
            >
              <TermView term={source} /> <span className="muted">by rule {by}</span>
            </button>
          ))}
        </>
      )}
    </section>
  );
}
