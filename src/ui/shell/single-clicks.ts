import { useEffect } from 'react';

/** Where two clicks mean something: text, and the buttons that move by one. */
const TAKES_TWO = 'input, textarea, label, summary, .monaco-editor, [data-repeats]';
const COMMANDS = 'button, a, [role=button], [role=menuitem]';

/** Drops the second click of a double-click, whether it lands on the same button or on what the first one brought up. */
export function useSingleClicks(): void {
  useEffect(() => {
    const drop = (event: MouseEvent): void => {
      const target = event.target as Element;
      if (event.detail !== 2 || target.closest(TAKES_TWO) || !target.closest(COMMANDS)) return;
      event.preventDefault();
      event.stopPropagation();
    };
    // At the document, since React Aria listens there for the click that ends a press, and would otherwise make its own.
    document.addEventListener('click', drop, true);
    return () => document.removeEventListener('click', drop, true);
  }, []);
}
