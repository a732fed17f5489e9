import { useEffect, useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import { usePreferences } from '../common/store.ts';
import { useMedia } from '../common/useMedia.ts';
import { flush, startDraft, type, useDraft } from './draft.ts';
import styles from './editor.module.css';

const LABEL = 'Problem text';

type Monaco = typeof import('./monaco.ts');

let loaded: Monaco | undefined;

/** Monaco, once it has loaded. Until then, and if it never does, a plain text area edits the same text. */
export function TextEditor(): ReactNode {
  const host = useRef<HTMLDivElement>(null);
  const area = useRef<HTMLTextAreaElement>(null);
  const [monaco, setMonaco] = useState(loaded);
  const text = useDraft((draft) => (monaco ? '' : draft.text));
  const theme = usePreferences((preferences) => preferences.theme);
  const systemIsDark = useMedia('(prefers-color-scheme: dark)');
  const dark = theme === 'system' ? systemIsDark : theme === 'dark';

  useEffect(startDraft, []);
  // Not after the paint: a key that is pressed between two editors would be a shortcut.
  useLayoutEffect(() => {
    let unmount: (() => void) | undefined;
    let wanted = true;
    const start = (module: Monaco): void => {
      loaded = module;
      if (!wanted) return;
      const typing = area.current === document.activeElement ? area.current! : undefined;
      unmount = module.mount(host.current!, LABEL, typing && [typing.selectionStart, typing.selectionEnd]);
      setMonaco(module);
    };
    if (loaded) start(loaded);
    else import('./monaco.ts').then(start, () => undefined);
    return () => {
      wanted = false;
      unmount?.();
      flush();
    };
  }, []);
  // On a narrow screen the editor lies below the board.
  useEffect(
    () =>
      useDraft.subscribe(({ calls }, before) => {
        if (calls === before.calls) return;
        host.current?.scrollIntoView({ block: 'center' });
        area.current?.focus();
      }),
    [],
  );
  useEffect(() => monaco?.setDark(dark), [monaco, dark]);

  return (
    <div className={styles.editor} onBlur={flush}>
      <div ref={host} />
      {!monaco && (
        <textarea
          ref={area}
          aria-label={LABEL}
          value={text}
          onChange={(event) => type(event.target.value)}
          spellCheck={false}
          autoCapitalize="off"
        />
      )}
    </div>
  );
}
