import type { ReactNode } from 'react';
import type { PeakKey } from '../../core/explain/peaks/overlaps.ts';
import type { PeakDetail } from '../../worker/features/peaks/peaks.calls.ts';
import type { Of } from '../../worker/features/peaks/subjects.ts';
import { Action, TextLink } from '../common/Action.tsx';
import { MessageView, PairView } from '../common/Math.tsx';
import { FailureView } from '../common/controls.tsx';
import { useView } from '../common/store.ts';
import { useQuery } from '../common/worker.ts';
import { ConversionFigure } from '../diagram/ConversionFigure.tsx';
import { Diagram } from '../diagram/Diagram.tsx';
import { drawOverlay } from './overlay.ts';
import styles from './peaks.module.css';
import { deducePeak, peaks, showPeak } from './state.ts';

interface Props {
  readonly of: Of;
  readonly peak: PeakKey;
  /** Further buttons. */
  readonly actions: ReactNode;
}

export function PeakDetails({ of, peak, actions }: Props): ReactNode {
  const { data, error, pending } = useQuery(peaks.detail(of, peak));
  if (error) return <FailureView failure={error} />;
  if (!data) return null;
  const { key, facts, drawn, legend, outcome, standing, overlay, admission, split } = data;
  const owed = facts?.standing === 'owed' || facts?.standing === 'uncertain';
  return (
    <div className="stack" aria-busy={pending}>
      {of === 'run' && (
        <div className="cluster" data-controls>
          <Action className={`small ${owed ? 'primary' : ''}`} onClick={() => deducePeak(key)}>
            Deduce this pair
          </Action>
          {actions}
          {facts && (
            <TextLink className={styles.onward} onClick={() => showPeak(key, 'decreasing')}>
              Is it decreasing?
            </TextLink>
          )}
        </div>
      )}
      <ConversionFigure
        name={facts ? 'Critical peak' : 'Excluded overlap'}
        drawn={drawn}
        caption={
          <>
            <ul className={styles.legend} aria-label="Rules and equations in the picture">
              {legend.map((item) => (
                <li key={item.id}>
                  <span className="muted">{item.id}</span> <PairView {...item} />
                </li>
              ))}
            </ul>
            <p>
              <MessageView message={outcome} /> <MessageView message={standing} />
            </p>
          </>
        }
      />
      {admission && <Admission {...admission} />}
      {split && <Split split={split} />}
      <Diagram
        name="Overlap"
        of={data}
        draw={drawOverlay}
        description="The two left sides, and both laid over each other"
        caption={
          overlay.folded && (
            <p className="muted">This is too large to draw in full, so parts of it are folded.</p>
          )
        }
      />
      <Unifier {...data.unification} />
    </div>
  );
}

function Admission({ summary, slopes }: NonNullable<PeakDetail['admission']>): ReactNode {
  return (
    <section className={styles.section} aria-label="What the order says">
      <h3 className="heading">What the order says</h3>
      <MessageView as="p" message={summary} />
      <ul>
        {slopes.map(({ claim, because }, i) => (
          <li key={i}>
            <MessageView message={claim} /> <MessageView as="span" className="muted" message={because} />
          </li>
        ))}
      </ul>
    </section>
  );
}

function Split({
  split: { reason, links, ...drawn },
}: {
  split: NonNullable<PeakDetail['split']>;
}): ReactNode {
  const caption = (
    <div className={styles.section}>
      <MessageView as="p" message={reason} />
      <ul>
        {links.map(({ text, peak }, i) => (
          <li key={i}>
            <MessageView message={text} />{' '}
            {peak && <TextLink onClick={() => showPeak(peak)}>Show its peak</TextLink>}
          </li>
        ))}
      </ul>
    </div>
  );
  return <ConversionFigure name="Why it is not prime" drawn={drawn} caption={caption} />;
}

function Unifier({ problem, steps, omitted, result }: PeakDetail['unification']): ReactNode {
  const words = useView((view) => view.kind === 'words');
  return (
    <section className={styles.section} aria-label="Unifier">
      <h3 className="heading">Unifier</h3>
      <p>
        {words && 'A word is a term with its letters applied to a variable. '}
        <MessageView message={problem} />
      </p>
      <ol className={styles.unifier}>
        {steps.map(({ equation, action }, i) => (
          <li key={i}>
            <MessageView as="span" message={equation} />
            <MessageView as="span" className="muted" message={action} />
          </li>
        ))}
      </ol>
      {omitted > 0 && (
        <p className="muted">{steps.length > 0 ? 'The further steps' : 'The steps'} are too many to list.</p>
      )}
      <MessageView as="p" message={result} />
    </section>
  );
}
