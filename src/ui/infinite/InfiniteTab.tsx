import type { ReactNode } from 'react';
import { Segmented } from '../common/controls.tsx';
import { useView } from '../common/store.ts';
import { useChoice } from '../common/view-state.ts';
import { LimitProof } from './LimitProof.tsx';
import { OwnFamily } from './OwnFamily.tsx';
import styles from './infinite.module.css';
import { PatternSection } from './PatternSection.tsx';
import { useWays, WaysOut } from './WaysOut.tsx';

const PARTS = [
  {
    value: 'pattern',
    about: 'Families of rules that seem to go on for ever',
    noNeed: 'So there is no infinite family to guess.',
  },
  { value: 'proof', about: 'Why the infinite system is complete', noNeed: 'The verdict proves it complete.' },
  { value: 'own', about: 'Prove or refute a family that you type', noNeed: '' },
  { value: 'ways', about: 'Other starts from which completion ends', noNeed: 'So it needs no way out.' },
] as const;

const LABELS = { pattern: 'Pattern', proof: 'Proof', own: 'Your family', ways: 'Ways out' };

export default function InfiniteTab(): ReactNode {
  const isProved = useView(({ verdict }) => verdict.status === 'limit');
  const isWords = useView(({ kind }) => kind === 'words');
  const isModulo = useView((view) => view.isModulo);
  const offered = PARTS.filter(
    ({ value }) => isWords || isProved || value === 'pattern' || (value === 'ways' && !isModulo),
  );
  const [part = isProved ? 'proof' : 'pattern', choose] = useChoice('limit', offered);
  const hasEnded = useView(
    ({ verdict }) => verdict.status === 'complete' || verdict.status === 'ground-complete',
  );
  const hasRules = useView(({ ruleCount }) => ruleCount > 0);
  const ways = useWays(!hasEnded && !isModulo && (hasRules || part === 'ways'));
  const count = ways.filter(({ answer }) => answer.data?.found && !answer.pending).length;
  return (
    <div className={`stack padded ${styles.infinite}`}>
      <Segmented
        label="Part of the limit"
        value={part}
        onChange={choose}
        choices={offered.map((each) => ({
          ...each,
          label: (
            <>
              {LABELS[each.value]}
              {each.value === 'ways' && count > 0 && <span className={styles.infiniteCount}>{count}</span>}
            </>
          ),
        }))}
      />
      {part === 'own' ? (
        <OwnFamily />
      ) : hasEnded ? (
        <p>
          This run can end here, and then its limit is the system on the board.{' '}
          {PARTS.find(({ value }) => value === part)!.noNeed}
        </p>
      ) : part === 'pattern' ? (
        <PatternSection />
      ) : part === 'proof' ? (
        <LimitProof />
      ) : (
        <WaysOut ways={ways} />
      )}
    </div>
  );
}
