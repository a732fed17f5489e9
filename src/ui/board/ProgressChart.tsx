import { scaleLinear } from 'd3-scale';
import { area, line } from 'd3-shape';
import type { ReactNode } from 'react';
import type { ProgressSample } from '../../worker/session/protocol.ts';
import styles from './dock.module.css';

const SERIES = [
  ['rules', 'Rules'],
  ['waiting', 'Waiting pairs'],
] as const;

/** Rules and waiting pairs against time, while Run is at work. */
export default function ProgressChart({ samples }: { samples: readonly ProgressSample[] }): ReactNode {
  const last = samples.at(-1);
  if (!last) return null;
  const x = scaleLinear([0, Math.max(2, last.seconds)], [0, 100]);
  return (
    <div className={styles.progress} data-running>
      {SERIES.map(([key, label]) => {
        const y = scaleLinear([0, Math.max(1, ...samples.map((sample) => sample[key]))], [98, 2]);
        const at = [
          (sample: ProgressSample) => x(sample.seconds),
          (sample: ProgressSample) => y(sample[key]),
        ] as const;
        return (
          <figure key={key}>
            <figcaption>
              {label} <strong>{last[key].toLocaleString('en')}</strong>
            </figcaption>
            <svg
              viewBox="0 0 100 100"
              preserveAspectRatio="none"
              role="img"
              aria-label={`${label} over time`}
            >
              <path className={styles.area} d={area(at[0], 100, at[1])(samples) ?? ''} />
              <path className={styles.line} d={line(...at)(samples) ?? ''} />
            </svg>
            <p>
              <span>0</span> <span>{x.domain()[1].toFixed(1)} s</span>
            </p>
          </figure>
        );
      })}
    </div>
  );
}
