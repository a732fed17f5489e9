import type { ReactNode } from 'react';
import { CommandButton } from './controls.tsx';
import { useView } from './store.ts';

interface Props {
  /** What the view will show. */
  readonly children: ReactNode;
  /** A button beside Run. */
  readonly instead?: ReactNode;
}

/** Stands in for a view that needs rules. */
export function NoRules({ children, instead }: Props): ReactNode {
  const busy = useView((view) => view.busy);
  const mayGoOn = useView(({ verdict }) => verdict.status === 'unfinished' || verdict.status === 'stopped');
  return (
    <>
      <p>
        <strong>There are no rules on the board{mayGoOn && ' yet'}.</strong> {children}
      </p>
      <div className="cluster" data-controls>
        {mayGoOn && <CommandButton id="run" disabled={busy} />}
        {instead}
      </div>
    </>
  );
}
