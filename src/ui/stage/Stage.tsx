import type { ReactNode } from 'react';
import { Dock } from '../board/Dock.tsx';
import { Lists } from '../board/Lists.tsx';
import { useView } from '../common/store.ts';
import './stage.css';

/** A view with the room of the whole page. Beside it stands the board, narrow, unless the picture lists its own rules. */
export default function Stage({ children }: { children: ReactNode }): ReactNode {
  const opened = useView((view) => view.opened);
  return (
    <div className="stage">
      <section className="stage-board" aria-label="Board">
        <Lists key={opened} animated />
        <Dock />
      </section>
      {children}
    </div>
  );
}
