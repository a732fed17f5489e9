import type { ReactNode } from 'react';
import type { Comparison } from '../../core/orders/order.ts';
import type { ComparedTerms, ComparisonView } from '../../worker/features/orders/comparison.calls.ts';
import { TextLink } from '../common/Action.tsx';
import { CodeField } from '../common/CodeField.tsx';
import { FailureView } from '../common/controls.tsx';
import { PairView } from '../common/Math.tsx';
import { usePage, useView } from '../common/store.ts';
import { useViewField } from '../common/view-state.ts';
import { act, remote, useQuery } from '../common/worker.ts';
import styles from './comparison.module.css';
import { Derivation } from './Derivation.tsx';

const api = remote<typeof import('../../worker/features/orders/comparison.calls.ts')>('comparison');

const RESULTS: Record<Comparison, (of: string) => string> = {
  greater: (of) => `The left side${of} is greater`,
  less: (of) => `The right side${of} is greater`,
  equal: (of) => `The sides${of} are the same, so neither is greater`,
  incomparable: (of) => `The sides${of} are incomparable`,
};

/** Why s > t or why not, for the selected item or for two typed terms. */
export default function ComparisonTab(): ReactNode {
  const selected = usePage(({ selection }) => selection.at(-1));
  const order = useView((view) => view.order.text);
  const [typed = { selected, left: '', right: '' }, setTyped] = useViewField('compared');
  // Selecting another item puts the typed terms aside until they are touched again.
  const isTyped = typed.selected === selected && typed.left.trim() !== '' && typed.right.trim() !== '';
  const subject = isTyped ? ([typed.left, typed.right] as const) : selected;
  const { data, error, pending } = useQuery(api.comparison(subject));
  const field = (side: 'left' | 'right'): ReactNode => (
    <CodeField
      label={side === 'left' ? 'Left term' : 'Right term'}
      placeholder={side === 'left' ? 'any term' : 'another'}
      value={typed[side]}
      onType={(text) => setTyped({ ...typed, selected, [side]: text })}
    />
  );
  return (
    <div className="stack padded" aria-busy={pending}>
      <div className={styles.terms} data-controls>
        Compare {field('left')} with {field('right')}
      </div>
      {error && <FailureView failure={error} />}
      {data && (
        <>
          <p className={`muted ${styles.outcome}`}>
            {RESULTS[data.result](data.item ? ` of ${data.item}` : '')} under{' '}
            <span className={styles.name}>{order}</span>
          </p>
          {data.result === 'equal' && <PairView left={data.left} relation="=" right={data.right} />}
          {directionsOf(data).map((reversed) => (
            <Direction
              key={`${JSON.stringify(subject)}${reversed}`}
              subject={subject}
              reversed={reversed}
              view={data}
            />
          ))}
        </>
      )}
      {!data && !error && !pending && (
        <p className="muted">Type two terms to see how the order compares them.</p>
      )}
    </div>
  );
}

/** The direction that holds comes first. */
function directionsOf({ result }: ComparisonView): boolean[] {
  return result === 'equal' ? [] : result === 'less' ? [true, false] : [false, true];
}

function Direction({
  subject,
  reversed,
  view,
}: {
  subject: ComparedTerms;
  reversed: boolean;
  view: ComparisonView;
}): ReactNode {
  const holds = view.result === (reversed ? 'less' : 'greater');
  const presenting = usePage(({ mode }) => mode === 'present');
  const decisive = holds || view.result === 'incomparable';
  return (
    <section
      className={styles.direction}
      aria-label={reversed ? 'From right to left' : 'From left to right'}
      data-details={!decisive || undefined}
    >
      <Derivation
        subject={subject}
        reversed={reversed}
        path={[]}
        unfolded={holds ? (presenting ? 2 : 3) : decisive ? 1 : 0}
      />
      {!holds && view.conceivable[Number(reversed)] && (
        <TextLink data-controls onClick={() => void act(api.makeGreater(subject, reversed))}>
          Find an order in which it is greater
        </TextLink>
      )}
    </section>
  );
}
