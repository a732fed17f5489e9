import type { ReactNode } from 'react';
import type { AnswerView, RuleSource } from '../../worker/features/properties/view.ts';
import { useQuery, type Query } from '../common/worker.ts';
import { properties } from './api.ts';
import { ProofRows } from './Proof.tsx';
import styles from './properties.module.css';

/** The rules that an answer is about, unless the board shows just the same. */
export function Rules({
  source,
  reply: { data, pending },
}: {
  source: RuleSource;
  reply: Query<AnswerView>;
}): ReactNode {
  const system = useQuery(properties.system(source)).data;
  const labels = new Map(pending ? [] : data?.labels?.map(([rule, label]) => [String(rule), label]));
  return (
    system &&
    system.rules.length > 0 &&
    (source === 'input' || labels.size > 0) && (
      <section className={styles.section}>
        <h3>{labels.size > 0 ? 'The rules and their labels' : 'The rules, as read'}</h3>
        <ProofRows
          more={system.more}
          rows={system.rules.map((row) =>
            labels.has(row.tag!) ? { ...row, note: [`[${labels.get(row.tag!)}]`] } : row,
          )}
        />
      </section>
    )
  );
}
