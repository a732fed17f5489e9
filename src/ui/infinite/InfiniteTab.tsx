import type { ReactNode } from 'react';
import { Segmented } from '../common/controls.tsx';
import { useView } from '../common/store.ts';
import { useChoice } from '../common/view-state.ts';
import styles from './infinite.module.css';
import { PatternSection } from './PatternSection.tsx';
import { useWays, WaysOut } from './WaysOut.tsx';

const PARTS = [
  {
    value: 'pattern',
    about: 'Families of rules that seem to go on for ever',
    noNeed: 'So there is no infinite family to guess.',
  },
  { value: 'ways', about: 'Other starts from which completion ends', noNeed: 'So it needs no way out.' },
] as const;

export default function InfiniteTab(): ReactNode {
  const [part = 'pattern', choose] = useChoice('limit', PARTS);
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
        onChange={choose}
        choices={[
          { ...PARTS[0], label: 'Pattern' },
          {
            ...PARTS[1],
            label: <>Ways out{count > 0 && <span className={styles.infiniteCount}>{count}</span>}</>,
          },
        ]}
      />
      {hasEnded ? (
        <p>
          This run can end here, and then its limit is the system on the board.{' '}
          {PARTS.find(({ value }) => value === part)!.noNeed}
        </p>
      ) : part === 'pattern' ? (
        <PatternSection />
      ) : (
        <WaysOut ways={ways} />
      )}
    </div>
  );
}
