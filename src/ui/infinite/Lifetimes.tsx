import { useState, type ReactNode } from 'react';
import { NoRules } from '../common/NoRules.tsx';
import { FailureView } from '../common/controls.tsx';
import { MessageView } from '../common/Math.tsx';
import { remote, useQuery } from '../common/worker.ts';
import { Diagram } from '../diagram/Diagram.tsx';
import { Pager } from '../diagram/Pager.tsx';
import { drawLifetimes } from './chart.ts';

const api = remote<typeof import('../../worker/features/infinite/lifetimes.calls.ts')>('lifetimes');

export function Lifetimes(): ReactNode {
  const [wanted, setPage] = useState(0);
  const { data, error } = useQuery(api.lifetimes(wanted));
  if (error) return <FailureView failure={error} />;
  if (!data) return null;
  const { chart, collapses } = data;
  if (chart.pages === 0)
    return <NoRules>Each rule gets a bar here, from its first step to its last.</NoRules>;
  const page = Math.min(wanted, chart.pages - 1);
  const caption = (
    <div className="stack">
      {collapses ? (
        <MessageView as="p" message={collapses.inKBf} />
      ) : (
        <p className="muted">
          The limit of a run keeps the rules that are never removed.
          {chart.gone.count > 0 && ' A cross is a collapse, and a stroke a compose.'}
        </p>
      )}
      <Pager noun="page" index={page} count={chart.pages} onChange={setPage} />
    </div>
  );
  return (
    <>
      <Diagram name="The lifetime of each rule" of={chart} draw={drawLifetimes} caption={caption} />
      {collapses?.chart && collapses.inKBi && (
        <Diagram
          name="With the encompassment condition"
          of={collapses.chart}
          draw={drawLifetimes}
          caption={<MessageView as="p" message={collapses.inKBi} />}
        />
      )}
    </>
  );
}
