import { useState, type ReactNode } from 'react';
import { Segmented } from '../common/controls.tsx';
import { useView } from '../common/store.ts';
import { Lifetimes } from './Lifetimes.tsx';
import { PatternSection } from './PatternSection.tsx';
import { useWays, WaysOut } from './WaysOut.tsx';
import styles from './infinite.module.css';

type Part = 'pattern' | 'lifetimes' | 'ways';

const NO_NEED: Readonly<Record<Part, string>> = {
  pattern: 'So there is no infinite family to guess.',
  lifetimes: '',
  ways: 'So it needs no way out.',
};

export default function InfiniteTab(): ReactNode {
  const [chosen, choose] = useState<Part>();
  const hasEnded = useView(
    ({ verdict }) => verdict.status === 'complete' || verdict.status === 'ground-complete',
  );
  const hasRules = useView(({ ruleCount }) => ruleCount > 0);
  const part = chosen ?? (hasEnded ? 'lifetimes' : 'pattern');
  const ways = useWays(!hasEnded && (hasRules || part === 'ways'));
  const count = ways.filter(({ answer }) => answer.data?.found && !answer.pending).length;
  return (
    <div className={`stack padded ${styles.infinite}`}>
      <Segmented
        label="Part of the limit"
        value={part}
        onChange={choose}
        choices={[
          { value: 'pattern', label: 'Pattern', about: 'Families of rules that seem to go on for ever' },
          { value: 'lifetimes', label: 'Lifetimes', about: 'When each rule came, and whether it stayed' },
          {
            value: 'ways',
            label: <>Ways out{count > 0 && <span className={styles.infiniteCount}>{count}</span>}</>,
            about: 'Other starts from which completion ends',
          },
        ]}
      />
      {part === 'lifetimes' && <Lifetimes />}
      {hasEnded ? (
        <p>This run can end here, and then its limit is the system on the board. {NO_NEED[part]}</p>
      ) : part === 'pattern' ? (
        <PatternSection />
      ) : (
        part === 'ways' && <WaysOut ways={ways} />
      )}
    </div>
  );
}
