import { useState, type ReactNode } from 'react';
import { Segmented } from '../common/controls.tsx';
import styles from './decreasing.module.css';
import { MountainRange } from './MountainRange.tsx';
import { OnePeak } from './OnePeak.tsx';
import { RuleLabels } from './RuleLabels.tsx';

const VIEWS = { peak: OnePeak, range: MountainRange, labels: RuleLabels };

export default function DecreasingTab(): ReactNode {
  const [view, setView] = useState<keyof typeof VIEWS>('peak');
  const View = VIEWS[view];
  return (
    <div className={`stack padded ${styles.tab}`}>
      <Segmented
        label="Part of the proof"
        value={view}
        onChange={setView}
        choices={[
          { value: 'peak', label: 'One peak', about: 'Each peak closes by steps with smaller labels.' },
          {
            value: 'range',
            label: 'Mountain range',
            about: 'So any conversion can lose its peaks, one by one.',
          },
          {
            value: 'labels',
            label: 'Rule labels',
            about: 'The input as a linear rewrite system, which need not terminate.',
          },
        ]}
      />
      <View />
    </div>
  );
}
