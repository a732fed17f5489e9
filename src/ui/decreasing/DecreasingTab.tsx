import type { ReactNode } from 'react';
import { Segmented } from '../common/controls.tsx';
import { useChoice } from '../common/view-state.ts';
import styles from './decreasing.module.css';
import { OnePeak } from './OnePeak.tsx';
import { SinkingProof } from './SinkingProof.tsx';

const PARTS = [
  { value: 'proof', label: 'Sinking proof', about: 'Each inference lowers a proof, until it is a valley.' },
  { value: 'peak', label: 'One peak', about: 'Each peak closes by steps with smaller labels.' },
] as const;

export default function DecreasingTab(): ReactNode {
  const [part = 'proof', choose] = useChoice('decreasingness', PARTS);
  const parts = <Segmented label="Part of the proof" value={part} onChange={choose} choices={PARTS} />;
  return (
    <div className={`stack padded ${styles.tab}`}>
      {part === 'proof' ? <SinkingProof parts={parts} /> : <OnePeak parts={parts} />}
    </div>
  );
}
