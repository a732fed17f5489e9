import { useState, type ReactNode } from 'react';
import { Segmented } from '../common/controls.tsx';
import styles from './decreasing.module.css';
import { MountainRange } from './MountainRange.tsx';
import { OnePeak } from './OnePeak.tsx';

export default function DecreasingTab(): ReactNode {
  const [view, setView] = useState<'peak' | 'range'>('peak');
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
        ]}
      />
      {view === 'peak' ? <OnePeak /> : <MountainRange />}
    </div>
  );
}
