import { useEffect, useRef, useState, type ReactNode } from 'react';
import { usePreferences } from '../common/store.ts';
import { useMedia } from '../common/useMedia.ts';
import { flush, startDraft, type, useDraft } from './draft.ts';
import styles from './editor.module.css';

const LABEL = 'Problem text';

/** Monaco, once it has loaded. Until then, and if it never does, a plain text area edits the same text. */
export function TextEditor(): ReactNode {
  const host = useRef<HTMLDivElement>(null);
  const area = useRef<HTMLTextAreaElement>(null);
  const [monaco, setMonaco] = useState<typeof import('./monaco.ts')>();
  const text = useDraft((draft) => (monaco ? '' : draft.text));
  const theme = usePreferences((preferences) => preferences.theme);
  const systemIsDark = useMedia('(prefers-color-scheme: dark)');
  const dark = theme === 'system' ? systemIsDark : theme === 'dark';

  useEffect(startDraft, []);
  useEffect(() => {
    let unmount: (() => void) | undefined;
    let wanted = true;
    import('./monaco.ts').then(
      (loaded) => {
        if (!wanted) return;
        const typing = area.current === document.activeElement ? area.current! : undefined;
        unmount = loaded.mount(host.current!, LABEL, typing && [typing.selectionStart, typing.selectionEnd]);
        setMonaco(loaded);
      },
      () => undefined,
    );
    return () => {
      wanted = false;
      unmount?.();
      flush();
    };
  }, []);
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
