import { useEffect, useState, type ReactNode } from 'react';
import type { PortfolioRow } from '../../core/search/auto/portfolio.ts';
import { ask, remote, useQuery } from '../common/worker.ts';
import styles from './order.module.css';

const api = remote<typeof import('../../worker/features/board/search.calls.ts')>('search');

const REFRESH_MS = 200;

const STATUSES: Record<PortfolioRow['status'], string> = {
  running: 'running',
  complete: 'no equation left',
  found: 'found an order',
  stuck: 'equations left',
  limit: 'too many rules',
  'gave up': 'gave up',
};

/** The race under way, or else the one that chose the present order. */
export function useStandings(racing: boolean): readonly PortfolioRow[] | undefined {
  const past = useQuery(racing ? undefined : api.standings()).data;
  const [present, setPresent] = useState<readonly PortfolioRow[]>();
  useEffect(() => {
    let wanted = racing;
    // The next question waits for the answer, so that a slow machine still gets some.
    async function refresh(): Promise<void> {
      const outcome = wanted ? await ask(api.standings()) : undefined;
      if (!wanted) return;
      if (outcome?.ok) setPresent(outcome.value);
      setTimeout(() => void refresh(), REFRESH_MS);
    }
    void refresh();
    return () => {
      wanted = false;
      setPresent(undefined);
    };
  }, [racing]);
  return racing ? present : past;
}

/** The race for an order: every plan, and how far it has come. */
export function Standings({
  standings,
  live,
}: {
  standings: readonly PortfolioRow[];
  live?: boolean;
}): ReactNode {
  const longest = Math.max(...standings.map(({ seconds }) => seconds), 0.001);
  const cores = new Set(standings.map(({ core }) => core)).size;
  return (
    <ul className={styles.standings} aria-label="Orders tried" tabIndex={live ? 0 : undefined}>
      {standings.map(({ label, status, rules, seconds, core, leads }, i) => (
        <li key={i} data-leads={leads || undefined}>
          <span className={styles.plan} title={label}>
            {label}
          </span>
          <span className="muted">
            {status === 'running' && !live ? 'not finished' : STATUSES[status]}, {rules.toLocaleString('en')}{' '}
            {rules === 1 ? 'rule' : 'rules'}, {seconds.toFixed(2)} s{cores > 1 && `, core ${core}`}
          </span>
          <span className={styles.bar} style={{ width: `${(100 * seconds) / longest}%` }} />
        </li>
      ))}
    </ul>
  );
}
