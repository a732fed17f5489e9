import { useEffect, useMemo, useState, type ReactNode } from 'react';
import { TooltipTriggerStateContext } from 'react-aria-components';
import { Bubble } from '../common/Bubble.tsx';
import { useGloss } from '../common/Math.tsx';
import { Prose } from '../common/Prose.tsx';
import { usePage } from '../common/store.ts';
import { ENTRIES, findWords } from './entries.ts';
import styles from './glossary.module.css';

/** A word inside one of these stays plain text, so that controls do not nest. */
const CLOSED =
  'a, button, label, summary, svg, [role=button], [role=option], [role=row], [role=tab], [role=treeitem], [role^=menuitem], [role=img], [role=tooltip], [aria-hidden=true], [data-unglossed]';
const WORD = '[data-word][tabindex]';
const TIP = 'glossary-tip';
const OPEN_MS = 350;
/** Long enough to move the pointer onto the explanation. */
const CLOSE_MS = 150;

function gloss(prose: string, seen: Set<string>): ReactNode {
  return findWords(prose, seen).map(({ text, entry }, i) =>
    entry ? (
      <span key={i} ref={makeFocusable} className={styles.word} data-word={entry.word}>
        {text}
      </span>
    ) : (
      text
    ),
  );
}

function makeFocusable(word: HTMLElement | null): void {
  if (word && !word.closest(CLOSED)) word.tabIndex = 0;
}

/** A new sentence drops the word's element or reuses it for another word, and no event tells of either. */
function whenReplaced(word: HTMLElement, close: () => void): () => void {
  const name = word.dataset.word;
  const observer = new MutationObserver(() => (!word.isConnected || word.dataset.word !== name) && close());
  observer.observe(document.body, { subtree: true, childList: true, attributeFilter: ['data-word'] });
  return () => observer.disconnect();
}

/** Turns the glossary on, and shows the one explanation that all its words share. */
export default function Explainer(): ReactNode {
  const [word, show] = useState<HTMLElement>();
  useEffect(() => useGloss.setState({ gloss }), []);
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const set = (next: HTMLElement | undefined, delay = 0): void => {
      clearTimeout(timer);
      timer = setTimeout(() => show(next?.isConnected ? next : undefined), delay);
    };
    const wordAt = ({ target }: Event): HTMLElement | undefined =>
      (target instanceof Element && target.closest<HTMLElement>(WORD)) || undefined;
    let pointed: EventTarget | null = null;
    const onPointer = (event: Event): void => {
      if (event.target === pointed) return;
      pointed = event.target;
      if ((event.target as Element).closest(`#${TIP}`)) clearTimeout(timer);
      else set(wordAt(event), wordAt(event) ? OPEN_MS : CLOSE_MS);
    };
    const controller = new AbortController();
    const options = { signal: controller.signal, capture: true };
    // Not `pointerover`, which also fires when new text appears under a resting pointer.
    document.addEventListener('pointermove', onPointer, options);
    document.addEventListener('pointerdown', onPointer, options);
    document.addEventListener('focusin', (event) => set(wordAt(event)), options);
    document.addEventListener('focusout', () => set(undefined), options);
    document.addEventListener('keydown', ({ key }) => key === 'Escape' && set(undefined), options);
    // A step may move the word.
    const unsubscribe = usePage.subscribe(
      (page, before) => page.view?.revision !== before.view?.revision && set(undefined),
    );
    return () => {
      controller.abort();
      unsubscribe();
      clearTimeout(timer);
    };
  }, []);
  useEffect(() => word && whenReplaced(word, () => show(undefined)), [word]);
  return word && <Explanation key={word.dataset.word} word={word} />;
}

/** The tooltip is open for as long as it is mounted. */
const OPEN = { isOpen: true, shouldSkipAnimation: true, open: () => {}, close: () => {} };

function Explanation({ word }: { word: HTMLElement }): ReactNode {
  const trigger = useMemo(() => ({ current: word }), [word]);
  useEffect(() => {
    word.setAttribute('aria-describedby', TIP);
    return () => word.removeAttribute('aria-describedby');
  }, [word]);
  const entry = ENTRIES.find((candidate) => candidate.word === word.dataset.word)!;
  return (
    <TooltipTriggerStateContext value={OPEN}>
      <Bubble
        ref={(tip) => tip?.setAttribute('id', TIP)}
        className={styles.tip}
        triggerRef={trigger}
        offset={4}
      >
        <strong>{entry.word}:</strong> <Prose text={entry.meaning} />
      </Bubble>
    </TooltipTriggerStateContext>
  );
}
