import type { ReactNode } from 'react';
import type { ArsAnswerView } from '../../worker/features/ars/ars.calls.ts';
import { TextLink } from '../common/Action.tsx';
import { Badge } from '../common/Badge.tsx';
import { MessageView } from '../common/Math.tsx';
import { Pager } from '../diagram/Pager.tsx';
import styles from './ars.module.css';
import { PROPERTIES } from './properties.ts';

interface Props {
  readonly answer: ArsAnswerView;
  readonly peak: number;
  readonly onPeak: (peak: number) => void;
  readonly onOrder: (order: readonly string[]) => void;
}

/** Says in words what is lit in the graph. It takes the focus, since a long one scrolls. */
export function Witness({ answer, peak, onPeak, onOrder }: Props): ReactNode {
  const { name, definition } = PROPERTIES[answer.property];
  const { cases = [], caseCount = 0, order } = answer;
  return (
    <section className={styles.caption} aria-label="Witness" aria-live="polite" aria-atomic tabIndex={0}>
      <p>
        <strong>{name}</strong> <Badge answer={answer.answer} />{' '}
        <span className={`muted ${styles.definition}`}>Definition: {definition}</span>
      </p>
      <p>
        <MessageView message={answer.reason} />{' '}
        {order && order.length > 1 && cases.length > 0 && (
          <TextLink onClick={() => onOrder(order)}>Write this order into the text</TextLink>
        )}
      </p>
      {cases.length > 0 && (
        <div className={styles.case}>
          <MessageView as="p" message={cases[peak].text} />
          <Pager noun="peak" index={peak} count={cases.length} onChange={onPeak}>
            Peak {peak + 1} of {cases.length < caseCount && `the first ${cases.length} of `}
            {caseCount.toLocaleString('en')}
          </Pager>
        </div>
      )}
    </section>
  );
}
