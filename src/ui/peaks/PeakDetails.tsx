import { type ReactNode, use } from 'react';
import type { PeakKey } from '../../core/explain/peaks/overlaps.ts';
import type { Listing, PeakDetail } from '../../worker/features/peaks/peaks.calls.ts';
import { Action, TextLink } from '../common/Action.tsx';
import { FailureView } from '../common/controls.tsx';
import { MessageView } from '../common/Math.tsx';
import { StageContext } from '../common/stage.ts';
import { useView } from '../common/store.ts';
import { useViewState } from '../common/view-state.ts';
import { useQuery } from '../common/worker.ts';
import { ConversionFigure } from '../diagram/ConversionFigure.tsx';
import { TreeFigure, TreesChoice } from '../trees/TreeFigure.tsx';
import { PeakPicker } from './PeakPicker.tsx';
import { SumTables, TraceList } from './Unification.tsx';
import styles from './peaks.module.css';
import { deducePeak, peaks, showPeak } from './state.ts';

interface Props {
  readonly listing: Listing;
  readonly peak: PeakKey;
  /** Further buttons. */
  readonly actions: ReactNode;
}

export function PeakDetails({ listing, peak, actions }: Props): ReactNode {
  const { of } = listing;
  const isStaged = use(StageContext) === 'on';
  const trees = useViewState((state) => state.trees);
  const { data, error, pending } = useQuery(peaks.detail(of, peak));
  if (error) return <FailureView failure={error} />;
  if (!data) return null;
  const { key, facts, drawn, legend, outcome, standing, admission, split } = data;
  const owed = facts?.standing === 'owed' || facts?.standing === 'uncertain';
  return (
    <div className="stack" aria-busy={pending}>
      <div className="cluster" data-controls>
        {isStaged && <PeakPicker listing={listing} peak={key} name={data.pair} />}
        {of === 'run' && (
          <>
            <Action className={`small ${owed ? 'primary' : ''}`} onClick={() => deducePeak(key)}>
              Deduce this pair
            </Action>
            {actions}
            {facts && (
              <TextLink className={styles.onward} onClick={() => showPeak(key, 'decreasing')}>
                Is it decreasing?
              </TextLink>
            )}
          </>
        )}
      </div>
      {trees ? (
        <TreeFigure name="Overlap" call={peaks.animation(of, key)} legend={legend} />
      ) : (
        <ConversionFigure
          name={facts ? 'Critical peak' : 'Excluded overlap'}
          drawn={drawn}
          legend={legend}
          tools={<TreesChoice />}
          caption={
            <p>
              <MessageView message={outcome} /> <MessageView message={standing} />
            </p>
          }
        />
      )}
      {admission && <Admission {...admission} />}
      {split && <Split split={split} />}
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

function Unifier({ problem, sums, result, ...trace }: PeakDetail['unification']): ReactNode {
  const words = useView((view) => view.kind === 'words');
  return (
    <section className={styles.section} aria-label="Unifier">
      <h3 className="heading">Unifier</h3>
      <p>
        {words && 'A word is a term with its letters applied to a variable. '}
        <MessageView message={problem} />
      </p>
      <TraceList trace={trace} />
      <SumTables sums={sums} />
      <MessageView as="p" message={result} />
    </section>
  );
}
