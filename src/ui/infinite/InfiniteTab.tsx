import { useState, type ReactNode } from 'react';
import { Segmented } from '../common/controls.tsx';
import { useView } from '../common/store.ts';
import { Lifetimes } from './Lifetimes.tsx';
import { Pattern } from './Pattern.tsx';
import { useWays, WaysOut } from './WaysOut.tsx';
import styles from './infinite.module.css';

type Part = 'pattern' | 'lifetimes' | 'ways';

export default function InfiniteTab(): ReactNode {
  const [part, setPart] = useState<Part>('pattern');
  const hasEnded = useView(
    ({ verdict }) => verdict.status === 'complete' || verdict.status === 'ground-complete',
  );
  const hasRules = useView(({ ruleCount }) => ruleCount > 0);
  const ways = useWays(!hasEnded && (hasRules || part === 'ways'));
  const count = ways.filter(({ answer }) => answer.data?.found && !answer.pending).length;
  return (
    <div className={`stack padded ${styles.infinite}`}>
      <Segmented
        label="Part of the limit"
        value={part}
        onChange={setPart}
        choices={[
          { value: 'pattern', label: 'Pattern' },
          { value: 'lifetimes', label: 'Lifetimes' },
          {
            value: 'ways',
            label: <>Ways out{count > 0 && <span className={styles.infiniteCount}>{count}</span>}</>,
          },
        ]}
      />
      {part === 'lifetimes' || (hasEnded && part === 'pattern') ? (
        <Lifetimes />
      ) : hasEnded ? (
        <p>This run has ended, and needs no way out.</p>
      ) : part === 'pattern' ? (
        <Pattern />
      ) : (
        <WaysOut ways={ways} />
      )}
      {hasEnded && part === 'pattern' && (
        <p>This run can end here, and then its limit is the system on the board.</p>
      )}
    </div>
  );
}
