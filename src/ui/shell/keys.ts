import { useEffect } from 'react';
import { commands, isAvailable } from '../common/features.ts';
import { currentView, usePage } from '../common/store.ts';

const TYPING =
  'input:not([type=checkbox]), textarea, select, [contenteditable], [role=textbox], .monaco-editor';
/** Where Page down means a page of text. */
const LONG_TEXT = 'textarea, .monaco-editor';
const OVERLAY = '[role=dialog], [role=menu]';
/** Those of the commands' keys that also work while typing. */
const EVERYWHERE = /^Mod\+[kops]$/;

const CLICKER = /^Page(Up|Down)$/;

export function useKeys(): void {
  useEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      const key = nameOf(event);
      const target = event.target as Element;
      if (
        event.defaultPrevented ||
        event.altKey ||
        (target.closest(`${CLICKER.test(key) ? LONG_TEXT : TYPING}, ${OVERLAY}`) && !EVERYWHERE.test(key))
      )
        return;
      if (key === ' ' && target.closest('button, summary, a')) return;
      const command = commands().find(
        (candidate) => candidate.keys?.includes(key) && isAvailable(candidate, currentView()),
      );
      if (!command) return;
      event.preventDefault();
      if (CLICKER.test(key)) event.stopPropagation();
      command.run();
    };
    // After a click, focus stays on a tab or a toggle. The arrows should then move through the run, not the choices.
    const release = ({ target, pointerType }: PointerEvent): void => {
      const control = (target as Element).closest<HTMLElement>('[role=tab], [role=radio]');
      if (control && pointerType && !control.closest(OVERLAY)) setTimeout(() => control.blur());
    };
    // A button's tooltip would keep Escape for itself, and with it Stop. A list or a slider would keep the clicker's keys.
    const onKeyFirst = (event: KeyboardEvent): void => {
      if (CLICKER.test(event.key) || (event.key === 'Escape' && usePage.getState().pointedCommand))
        onKey(event);
    };
    addEventListener('keydown', onKeyFirst, true);
    addEventListener('keydown', onKey);
    addEventListener('pointerup', release, true);
    return () => {
      removeEventListener('keydown', onKeyFirst, true);
      removeEventListener('keydown', onKey);
      removeEventListener('pointerup', release, true);
    };
  }, []);
}

function nameOf({ key, ctrlKey, metaKey, shiftKey }: KeyboardEvent): string {
  const letter = /^[a-z]$/i.test(key);
  // A sign such as "?" needs shift on some keyboards and not on others.
  const shift = shiftKey && (letter || key.length > 1);
  return `${ctrlKey || metaKey ? 'Mod+' : ''}${shift ? 'Shift+' : ''}${letter ? key.toLowerCase() : key}`;
}
