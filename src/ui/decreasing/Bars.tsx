import type { ReactNode } from 'react';
import type { SinkingView } from '../../worker/features/decreasing/sinking.calls.ts';
import styles from './decreasing.module.css';

/** The multiset of the steps' labels, highest first. The first bar that differs from its outline is lower. */
export function Bars({ view: { bars, barsBefore, mostBars, focus } }: { view: SinkingView }): ReactNode {
  const percent = (height = 0): string => `${100 * height}%`;
  return (
    <div className={styles.bars}>
      <div
        role="img"
        aria-label={`The labels of the steps, from the greatest down: ${bars.map(({ label }) => label).join(', ')}`}
      >
        {Array.from({ length: mostBars }, (_, i) => (
          <span key={i} title={bars[i]?.label}>
            <i style={{ height: percent(barsBefore[i]) }} />
            <b
              style={{ height: percent(bars[i]?.height) }}
              data-focus={bars[i]?.step === focus.step || undefined}
            />
          </span>
        ))}
      </div>
      <p className="muted">A bar for each step: this multiset only goes down.</p>
    </div>
  );
}
