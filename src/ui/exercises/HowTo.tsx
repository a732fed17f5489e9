import type { ReactNode } from 'react';
import { MessageView } from '../common/Math.tsx';
import { useView } from '../common/store.ts';
import { useQuery } from '../common/worker.ts';
import styles from './exercise.module.css';
import { exercise } from './state.ts';

export default function HowTo(): ReactNode {
  const { data } = useQuery(exercise.statement());
  const hasProduct = useView(({ kind, source }) => kind === 'terms' && /[*·]/.test(source));
  return (
    data && (
      <div className={`stack padded ${styles.howTo}`}>
        <h2 className="heading">How to answer</h2>
        {data.howTo.map((advice) => (
          <p key={advice}>
            <MessageView
              message={advice.split('`').map((part, i) => (i % 2 === 1 ? <code key={i}>{part}</code> : part))}
            />
          </p>
        ))}
        {hasProduct && (
          <p>
            Type <code>*</code> for the product <span className="math">·</span>.
          </p>
        )}
        <h2 className="heading">Handing in</h2>
        <p>
          {data.checks
            ? 'Check as often as you like: nothing is counted or sent.'
            : 'In this exercise only the notation is checked, not whether you are right.'}{' '}
          Your answers stay in this browser. When you are done, save them as a file and hand that in. To go on
          elsewhere, open this exercise there, and then that file.
        </p>
      </div>
    )
  );
}
