import type { ReactNode } from 'react';
import { createPortal, flushSync } from 'react-dom';
import { create } from 'zustand';

const usePrinting = create(() => false);

/** The browser takes its picture as soon as the event has been handled. */
function setPrinting(printing: boolean): void {
  flushSync(() => usePrinting.setState(printing));
}

addEventListener('beforeprint', () => setPrinting(true));
addEventListener('afterprint', () => setPrinting(false));
// Some browsers tell only this.
matchMedia('print').addEventListener('change', ({ matches }) => matches && setPrinting(true));

interface Props {
  readonly title: ReactNode;
  /** Of a dialog, so it is printed in place of the page behind. */
  readonly front?: boolean;
  readonly children: ReactNode;
}

/** What is printed in place of the page, by File → Print and by the browser's own Print alike. It cannot wait for data. */
export function OnPaper({ title, front, children }: Props): ReactNode {
  return (
    usePrinting() &&
    createPortal(
      <article className="handout" data-front={front || undefined}>
        <h1>{title}</h1>
        {children}
      </article>,
      document.body,
    )
  );
}
