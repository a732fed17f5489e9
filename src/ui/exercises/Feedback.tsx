import { Check, CircleHelp, Minus, X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { RemarkView } from '../../worker/features/exercises/exercise.calls.ts';
import { MessageView } from '../common/Math.tsx';
import styles from './exercise.module.css';

const ICONS = { right: Check, wrong: X, undecided: CircleHelp };

export function Feedback({ remark }: { remark: RemarkView | undefined }): ReactNode {
  if (!remark) return null;
  const Icon = remark.unfinished ? Minus : ICONS[remark.mark];
  return (
    <p className={styles.feedback} data-mark={remark.mark} data-unfinished={remark.unfinished}>
      <Icon aria-hidden />
      <span>
        <MessageView message={remark.message} />
      </span>
    </p>
  );
}
