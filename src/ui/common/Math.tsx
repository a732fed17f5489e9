import { Fragment, type HTMLAttributes, isValidElement, type ReactElement, type ReactNode } from 'react';
import { create } from 'zustand';
import type { PrintedMessage, PrintedTerm } from '../../core/formats/print/printed.ts';

/** The subterm numbers from `node` up to `end`. */
export interface MarkedSpan {
  readonly node: number;
  readonly end: number;
}

/** A term or a formula of up to this many characters is never broken across lines. */
const SHORT = 26;

/** A printed term. Each token carries `data-node` and `data-end`, so that a container can tell what is pointed at. */
export function TermView({ term, lit }: { term: PrintedTerm; lit?: MarkedSpan }): ReactNode {
  return (
    <span className={term.text.length <= SHORT ? 'math unbroken' : 'math'}>
      {term.tokens.map(({ text, role, exponent, node, end, mark }, i) => (
        <span
          key={i}
          className={role}
          data-node={node}
          data-end={end}
          data-mark={mark}
          data-lit={lit && lit.node <= node && node < lit.end ? '' : undefined}
        >
          {text}
          {exponent && <sup>{exponent}</sup>}
        </span>
      ))}
    </span>
  );
}

type PairProps = Record<'left' | 'right', PrintedTerm> & { relation: string };

/** Two terms with a sign between them. */
export function PairView({ left, relation, right }: PairProps): ReactNode {
  return (
    <span className="math">
      <TermView term={left} /> <span className="relation">{relation}</span> <TermView term={right} />
    </span>
  );
}

/** Marks the technical words in a run of prose, except those already `seen` in its message. */
type Gloss = (prose: string, seen: Set<string>) => ReactNode;

/** The glossary loads after the first screen, and then puts its own function here. */
export const useGloss = create<{ gloss: Gloss }>(() => ({ gloss: (prose) => prose }));

type Parts = readonly (PrintedMessage[number] | ReactElement)[];

interface MessageProps extends HTMLAttributes<HTMLElement> {
  readonly message: Parts;
  /** The element to put it in, which takes the other attributes. */
  readonly as?: 'p' | 'li' | 'span';
}

/** Prose with mathematics in it. A part that is already an element stands as it is. */
export function MessageView({ message, as: Tag, ...attributes }: MessageProps): ReactNode {
  const { gloss } = useGloss();
  const seen = new Set<string>();
  const parts = formulasOf(message).map((part, i) => (
    <Fragment key={i}>
      {typeof part === 'string' ? gloss(part, seen) : Array.isArray(part) ? <Formula parts={part} /> : part}
    </Fragment>
  ));
  return Tag ? <Tag {...attributes}>{parts}</Tag> : parts;
}

type MathPart = Exclude<PrintedMessage[number], string>;

/** Joins the mathematics that stands between two runs of prose. */
function formulasOf(message: Parts): (string | ReactElement | MathPart[])[] {
  const joined: ReturnType<typeof formulasOf> = [];
  for (const part of message) {
    const last = joined.at(-1);
    if (typeof part === 'string' || isValidElement(part)) joined.push(part);
    else if (Array.isArray(last)) last.push(part);
    else joined.push([part]);
  }
  return joined;
}

function Formula({ parts }: { parts: readonly MathPart[] }): ReactNode {
  return (
    <span className={plainText(parts).length <= SHORT ? 'unbroken' : undefined}>
      {parts.map((part, i) =>
        'math' in part ? (
          <span key={i} className="math">
            {part.math}
          </span>
        ) : (
          <TermView key={i} term={part} />
        ),
      )}
    </span>
  );
}

export function plainText(message: PrintedMessage): string {
  return message
    .map((part) => (typeof part === 'string' ? part : 'math' in part ? part.math : part.text))
    .join('');
}

export function MatrixView({ rows }: { rows: readonly (readonly (string | number)[])[] }): ReactNode {
  return (
    <span
      className="matrix"
      role="img"
      aria-label={rows.map((row) => row.join(' ')).join('; ')}
      style={{ gridTemplateColumns: `repeat(${rows[0].length}, auto)` }}
    >
      {rows.flat().map((entry, i) => (
        <span key={i}>{entry}</span>
      ))}
    </span>
  );
}
