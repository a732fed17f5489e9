import type { ReactNode } from 'react';
import type { Conclusion } from '../../core/explain/decreasing/explain.ts';
import type { Printed } from '../../worker/session/printing.ts';
import { MessageView } from '../common/Math.tsx';
import styles from './decreasing.module.css';

export function Concluded({ conclusion }: { conclusion: Printed<Conclusion> | undefined }): ReactNode {
  return (
    conclusion && (
      <strong className={styles.conclusion} data-tone={conclusion.tone}>
        <MessageView message={conclusion.text} />
      </strong>
    )
  );
}
