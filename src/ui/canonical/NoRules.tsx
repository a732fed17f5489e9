import type { ReactNode } from 'react';
import { CommandButton } from '../common/controls.tsx';
import { useView } from '../common/store.ts';

/** Stands in for a view that needs rules. Its children say what the view will show. */
export function NoRules({ children }: { children: ReactNode }): ReactNode {
  const busy = useView((view) => view.busy);
  const mayGoOn = useView(({ verdict }) => verdict.status === 'unfinished' || verdict.status === 'stopped');
  return (
    <>
      <p>
        <strong>There are no rules on the board{mayGoOn && ' yet'}.</strong> {children}
      </p>
      {mayGoOn && (
        <div className="cluster">
          <CommandButton id="run" disabled={busy} />
        </div>
      )}
    </>
  );
}
