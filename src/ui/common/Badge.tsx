import { Check, X } from 'lucide-react';
import type { ReactNode } from 'react';
import styles from './badge.module.css';

export function Badge({ answer }: { answer: 'yes' | 'no' | 'unknown' }): ReactNode {
  return (
    <span className={styles.badge} data-answer={answer}>
      {answer === 'yes' && <Check aria-hidden />}
      {answer === 'no' && <X aria-hidden />}
      {answer}
    </span>
  );
}
