import { type ReactNode, useState } from 'react';
import type { Labelling } from '../../core/explain/decreasing/labels.ts';
import type { PeakKey } from '../../core/explain/peaks/overlaps.ts';
import type { PrintedMessage } from '../../core/formats/print/printed.ts';
import type { DecreasingView } from '../../worker/features/decreasing/decreasing.calls.ts';
import { Action, TextLink } from '../common/Action.tsx';
import { FailureView } from '../common/controls.tsx';
import { MessageView } from '../common/Math.tsx';
import { usePreferences } from '../common/store.ts';
import { turnToFrame, useFrame } from '../common/view-state.ts';
import { act, remote, useQuery } from '../common/worker.ts';
import { Diagram, type FixedScene } from '../diagram/Diagram.tsx';
import { Player } from '../diagram/Player.tsx';
import { peaks, pickPeak, showPeak } from '../peaks/state.ts';
import { TreesChoice } from '../trees/TreeFigure.tsx';
import { Concluded } from './Concluded.tsx';
import styles from './decreasing.module.css';
import { drawLandscape, laidOut, spokenPath } from './landscape.ts';

export const decreasing =
  remote<typeof import('../../worker/features/decreasing/decreasing.calls.ts')>('decreasing');

interface Props {
  readonly peak: PeakKey;
  readonly labelling: Labelling;
  readonly values: readonly string[] | undefined;
  /** On the instance. */
  readonly note: PrintedMessage | undefined;
}

/** How many steps of each link are unfolded at first, and at most. */
const FIRST_STEPS = 12;
const MOST_STEPS = 48;

function drawDiagram({ landscape, frame }: DecreasingView): FixedScene {
  return drawLandscape(landscape, laidOut(landscape), { frame, freshFrom: frame });
}

export function PeakDiagram({ peak, labelling, values, note }: Props): ReactNode {
  const [most, setMost] = useState(FIRST_STEPS);
  const { data, error } = useQuery(
    decreasing.diagram({ key: peak, labelling, values, frame: useFrame(), most }),
  );
  if (error) return <FailureView failure={error} />;
  if (!data) return null;
  const { landscape, frame, time, end, event, conclusion, owed } = data;
  const when =
    time === undefined
      ? 'The peak'
      : time === 0
        ? 'At the start'
        : `Inference ${time.toLocaleString('en')} of ${end.toLocaleString('en')}`;
  const caption = (
    <>
      <Player index={frame} count={landscape.frames.length} turnTo={turnToFrame} place={when} />
      <p className="figure-said" aria-live="polite" aria-atomic>
        <MessageView message={event} /> <Concluded conclusion={conclusion} />{' '}
        {data.cut && most < MOST_STEPS && <TextLink onClick={() => setMost(2 * most)}>Unfold more</TextLink>}
      </p>
      {owed && <Owed peak={peak} owed={owed} />}
    </>
  );
  return (
    <Diagram
      name="Decreasingness diagram"
      of={data}
      draw={drawDiagram}
      description={spokenPath(landscape, frame)}
      legend={data.legend}
      tools={<TreesChoice />}
      caption={caption}
      aside={frame > 0 ? <Reasons view={data} note={note} /> : undefined}
    />
  );
}

function Owed({ peak, owed }: { peak: PeakKey; owed: PeakKey }): ReactNode {
  function deduce(): void {
    // The view stays on this peak, to see its gap close.
    pickPeak(peak);
    void act(peaks.deduce(owed, usePreferences.getState().grain));
  }
  return (
    <div className="cluster" data-controls>
      {' '}
      <Action className="small primary" onClick={deduce}>
        Deduce the owed pair
      </Action>
      <TextLink onClick={() => showPeak(owed, 'peaks', 'run')}>Show its peak</TextLink>
    </div>
  );
}

function Reasons({
  view: { links, comparisons },
  note,
}: {
  view: DecreasingView;
  note: Props['note'];
}): ReactNode {
  return (
    <div className={styles.reasons}>
      {comparisons.length > 0 && (
        <ul aria-label="Comparisons of labels">
          {comparisons.map(({ holds, claim, reasons }, i) => (
            <li key={i}>
              <details>
                <summary data-holds={holds}>
                  <MessageView message={claim} />
                </summary>
                {reasons.map((reason, k) => (
                  <MessageView key={k} as="p" message={reason} />
                ))}
              </details>
            </li>
          ))}
        </ul>
      )}
      <div className="stack" data-details>
        <h3 className="heading">{links.length > 1 ? 'Not prime, so two links' : 'What fairness gives'}</h3>
        {links.map((link, i) => (
          <MessageView key={i} as="p" message={link} />
        ))}
        {note && <MessageView as="p" className="muted" message={note} />}
      </div>
    </div>
  );
}
