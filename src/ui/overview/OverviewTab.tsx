import type { ReactNode } from 'react';
import { remote } from '../../worker/session/protocol.ts';
import { FailureView } from '../common/controls.tsx';
import { MessageView } from '../common/Math.tsx';
import { NoRules } from '../common/NoRules.tsx';
import { act, useQuery } from '../common/worker.ts';
import { Diagram } from '../diagram/Diagram.tsx';
import { Player } from '../diagram/Player.tsx';
import { history } from '../history/commands.ts';
import { drawRunChart } from './chart.ts';

const api = remote<typeof import('../../worker/features/overview/overview.calls.ts')>('overview');

const KEY =
  'Each rule has a line, with a dot for each of its steps. A solid arrow shows where it came from, and a dashed one what removed it. The rules that stay are tinted.';

export default function OverviewTab(): ReactNode {
  const { data, error } = useQuery(api.overview());
  if (error)
    return (
      <div className="padded">
        <FailureView failure={error} />
      </div>
    );
  if (!data) return null;
  const { chart, stop, stops, story, collapses } = data;
  if (stops < 2)
    return (
      <div className="stack padded">
        <NoRules>{KEY}</NoRules>
      </div>
    );
  const caption = (
    <>
      <Player
        isRun
        index={stop}
        count={stops}
        turnTo={(next) => act(api.goToStop(next))}
        place={`Inference ${chart.now.toLocaleString('en')}`}
      />
      <p aria-live="polite" aria-atomic>
        <MessageView message={collapses?.inKBf ?? story} />
      </p>
      <p className="muted" data-details>
        {KEY}
      </p>
    </>
  );
  return (
    <div className="stack padded">
      <Diagram
        name="The run at a glance"
        description={KEY}
        of={chart}
        draw={drawRunChart}
        legend={[]}
        onPick={(node) => void act(history.goTo(Number(node)))}
        caption={caption}
      />
      {collapses?.chart && collapses.inKBi && (
        <Diagram
          name="With the encompassment condition"
          of={collapses.chart}
          draw={drawRunChart}
          legend={[]}
          caption={<MessageView as="p" message={collapses.inKBi} />}
        />
      )}
    </div>
  );
}
