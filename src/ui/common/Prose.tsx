import type { ReactElement, ReactNode } from 'react';
import type { PrintedMessage } from '../../core/formats/print/printed.ts';
import { MessageView } from './Math.tsx';
import styles from './prose.module.css';

const MARKUP = /(~.+?~|_.+?_|\[.+?]|«.+?»)/;

/** Written text: `~s →_{R} t~` is a schema, `_word_` is being defined, `[Orient]` is a control, `«f(x)»` is to be typed. */
export function Prose({ text }: { text: string | PrintedMessage }): ReactNode {
  const parts = (typeof text === 'string' ? [text] : text).flatMap(
    (part): (PrintedMessage[number] | ReactElement)[] =>
      typeof part === 'string'
        ? part.split(MARKUP).map((piece, i) => (i % 2 === 1 ? marked(piece) : piece))
        : [part],
  );
  return <MessageView as="span" className={styles.prose} message={parts} />;
}

function marked(piece: string): ReactElement {
  const inner = piece.slice(1, -1);
  if (piece[0] === '~') return <Schema text={inner} />;
  if (piece[0] === '_') return <dfn>{inner}</dfn>;
  return piece[0] === '[' ? <b>{inner}</b> : <code>{inner}</code>;
}

/** Mathematics about terms in general: every letter is a variable, and `_{…}` and `^{…}` are scripts. */
export function Schema({ text }: { text: string }): ReactNode {
  return <span className={`math ${styles.schema}`}>{schematic(text)}</span>;
}

function schematic(text: string): ReactNode {
  return text.split(/([_^]\{(?:[^{}]|\{[^{}]*})*}|[a-zA-Z]+)/).map((piece, i) => {
    if (i % 2 === 0) return piece;
    if (piece[1] !== '{') return <var key={i}>{piece}</var>;
    const Script = piece[0] === '_' ? 'sub' : 'sup';
    return <Script key={i}>{schematic(piece.slice(2, -1))}</Script>;
  });
}
