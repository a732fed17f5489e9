import type { ReactNode } from 'react';
import type { PeakFacts } from '../../core/explain/peaks/facts.ts';
import styles from './peaks.module.css';

type Look = readonly [text: string, tone: 'good' | 'bad' | 'warn' | 'quiet'];

/** The one thing most worth knowing about a peak. Without facts, it is an excluded overlap. */
export function PeakBadge({ facts }: { facts: PeakFacts | undefined }): ReactNode {
  const [text, tone] = facts ? lookOf(facts) : ['excluded', 'quiet'];
  return (
    <span className={styles.badge} data-tone={tone}>
      {text}
    </span>
  );
}

function lookOf({ prime, joinable, standing }: PeakFacts): Look {
  if (standing === 'owed') return ['owed', 'bad'];
  if (standing === 'uncertain') return ['owed, unknown', 'warn'];
  if (standing === 'not-prime') return ['not prime', 'quiet'];
  if (joinable === 'yes') return [prime || standing ? 'joins' : 'joins, not prime', 'good'];
  if (standing) return [standing === 'equation' ? 'deduced' : 'ground-joins', 'quiet'];
  const rest = prime ? '' : ', not prime';
  return joinable === 'no' ? [`no join${rest}`, 'bad'] : [`unknown${rest}`, 'warn'];
}
