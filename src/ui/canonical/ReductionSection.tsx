import type { ReactNode } from 'react';
import type { RuleRows, SystemSource } from '../../worker/features/canonical/canonical.calls.ts';
import { FailureView } from '../common/controls.tsx';
import { MessageView } from '../common/Math.tsx';
import { useView } from '../common/store.ts';
import { remote, useQuery } from '../common/worker.ts';
import { Badge } from '../common/Badge.tsx';
import styles from './canonical.module.css';
import { NoRules } from '../common/NoRules.tsx';
import { RuleList } from './RuleList.tsx';
import { Stages } from './Stages.tsx';

const api = remote<typeof import('../../worker/features/canonical/canonical.calls.ts')>('canonical');

export function ReductionSection({ source }: { source: SystemSource }): ReactNode {
  const linked = source === 'state';
  const isEmpty = useView(({ ruleCount }) => ruleCount === 0) && linked;
  const offences = useQuery(api.reducedness(source));
  const canonical = useQuery(api.canonical(source));
  const interreduction = useQuery(api.interreduction(source));
  if (offences.error) return <FailureView failure={offences.error} />;
  if (!offences.data) return <p className="muted">Looking at every rule…</p>;
  const side = (name: string, list: RuleRows, meaning: string): ReactNode => (
    <Finding name={name} answer={list.count === 0 ? 'yes' : 'no'}>
      {list.count === 0 ? (
        <p className="muted">{meaning}</p>
      ) : (
        <RuleList label={`Not ${name.toLowerCase()}`} list={list} linked={linked} />
      )}
    </Finding>
  );
  const verdict = canonical.pending ? undefined : canonical.data;
  return (
    <>
      {isEmpty ? (
        <NoRules>Once there are, this view says whether they are reduced, and reduces them.</NoRules>
      ) : (
        <div className={styles.findings} aria-busy={offences.pending}>
          {side('Left-reduced', offences.data.left, 'No rule rewrites the left side of another.')}
          {side('Right-reduced', offences.data.right, 'No rule rewrites a right side.')}
          <Finding name="Canonical" answer={verdict?.answer}>
            {canonical.error && <FailureView failure={canonical.error} />}
            {verdict && <MessageView as="p" className="muted" message={verdict.reason} />}
          </Finding>
        </div>
      )}
      {interreduction.error && <FailureView failure={interreduction.error} />}
      {interreduction.data && interreduction.data.stages[0].count > 0 && (
        <Stages view={interreduction.data} linked={linked} stale={interreduction.pending} />
      )}
    </>
  );
}

function Finding({
  name,
  answer,
  children,
}: {
  name: string;
  answer?: 'yes' | 'no' | 'unknown';
  children: ReactNode;
}): ReactNode {
  return (
    <section aria-label={name}>
      <h3>
        {name} {answer ? <Badge answer={answer} /> : <span className="muted">checking…</span>}
      </h3>
      {children}
    </section>
  );
}
