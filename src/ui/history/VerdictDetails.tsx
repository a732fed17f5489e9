import type { ReactNode } from 'react';
import { Action, TextLink } from '../common/Action.tsx';
import { MessageView } from '../common/Math.tsx';
import { useView } from '../common/store.ts';
import { showOverlaps } from '../common/view-state.ts';
import { act } from '../common/worker.ts';
import { showPeak } from '../peaks/state.ts';

/** What the verdict rests on, the pairs that are owed, and the way on. `onLeave` hears when one of those is taken. */
export function VerdictDetails({ pairs, onLeave }: { pairs: boolean; onLeave?: () => void }): ReactNode {
  const { details, owed, more, offers } = useView((view) => view.verdict);
  const leaving = (go: () => unknown) => (): void => {
    go();
    onLeave?.();
  };
  return (
    <>
      {details.map((detail, i) => (
        <MessageView key={i} as="p" message={detail} />
      ))}
      {pairs && (
        <>
          <ul className="bullets">
            {owed.map(({ pair, peak }, i) => (
              <li key={i}>
                <MessageView message={pair} />,{' '}
                <TextLink onClick={leaving(() => showPeak(peak, 'peaks', 'run'))}>
                  from {Math.abs(peak.inner)} in {Math.abs(peak.outer)}
                </TextLink>
              </li>
            ))}
            {more && <li>…</li>}
          </ul>
          <p>
            <TextLink onClick={leaving(() => showOverlaps([]))}>Show all peaks</TextLink>
          </p>
        </>
      )}
      {offers.length > 0 && (
        <p className="cluster">
          {offers.map(({ label, call }) => (
            <Action key={label} onClick={leaving(() => act(call))}>
              {label}
            </Action>
          ))}
        </p>
      )}
    </>
  );
}
