import { useEffect, useState, type ReactNode } from 'react';
import { usePage } from '../common/store.ts';
import styles from './editor.module.css';
import { addIncludes, openFiles, openIncoming, useUnread } from './opening.ts';

const FIELDS = 'input, textarea, [contenteditable], [role=textbox], .monaco-editor, [role=dialog]';

/** Files dropped anywhere, and text pasted anywhere but in a field, open as a new document. */
export function FileTarget(): ReactNode {
  const [hovering, setHovering] = useState(false);
  useEffect(() => {
    const controller = new AbortController();
    const options = { capture: true, signal: controller.signal };
    const onDrag = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      const claimed = event.defaultPrevented;
      event.preventDefault();
      event.stopPropagation();
      setHovering(event.type === 'dragover' || (event.type === 'dragleave' && event.relatedTarget !== null));
      if (event.type === 'drop' && !claimed) void take([...event.dataTransfer.files]);
    };
    const onPaste = ({ target, clipboardData }: ClipboardEvent): void => {
      if (!clipboardData || (target instanceof Element && target.closest(FIELDS))) return;
      const text = clipboardData.getData('text/plain');
      // A slide comes as text and as a picture; a copied file comes as itself and as its name.
      const files = [...clipboardData.files].filter(({ type }) => !type.startsWith('image/'));
      if (files.length > 0) void take(files);
      else if (text.trim()) void openIncoming({ title: 'Pasted problem', text, others: new Map() });
    };
    for (const type of ['dragover', 'dragleave', 'drop'] as const) addEventListener(type, onDrag, options);
    addEventListener('paste', onPaste, options);
    return () => controller.abort();
  }, []);
  return hovering && <div className={styles.drop}>Drop to open</div>;
}

function take(files: readonly File[]): Promise<void> {
  const asking =
    usePage.getState().dialog === 'unread' && useUnread.getState().unread?.inspection.missing.length;
  return asking ? addIncludes(files) : openFiles(files);
}
