import { Fragment, type ReactNode } from 'react';
import type { PrintedPattern } from '../../core/explain/infinite/print.ts';
import type { PrintedTerm } from '../../core/formats/print/printed.ts';
import styles from './infinite.module.css';

/** Arithmetic in the parameters, which are set in italics: n − 1, n ≥ 2. */
export function Parameters({ text }: { text: string }): ReactNode {
  return text
    .split(/(?<![a-z])([nmki])(?![a-z])/)
    .map((part, i) => (i % 2 === 0 ? part : <i key={i}>{part}</i>));
}

/** The text faces lack most of Unicode's subscripts, so they are set as real ones. */
function Subscripted({ text }: { text: string }): ReactNode {
  return text.split(/([₀-ₜᵢ]+)/).map((part, i) =>
    i % 2 === 0 ? (
      part
    ) : (
      <sub key={i}>
        <Parameters text={part.normalize('NFKC')} />
      </sub>
    ),
  );
}

function Side({ term }: { term: PrintedTerm }): ReactNode {
  return term.tokens.map(({ text, role, exponent, mark }, i) => (
    <span key={i} className={mark ? `${role} ${styles.familyBlock}` : role}>
      <Subscripted text={text} />
      {exponent && (
        <sup>
          <Parameters text={exponent} />
        </sup>
      )}
    </span>
  ));
}

/** A family as a textbook sets it, with the repeated blocks picked out. */
export function FamilyFormula({
  family: { left, right, condition, contexts, text },
}: {
  family: PrintedPattern;
}): ReactNode {
  return (
    <span className={`math ${styles.family}`} role="math" aria-label={text}>
      <span>
        <Side term={left} /> → <Side term={right} />
      </span>
      <span className={styles.familyAside}>
        (<Parameters text={condition} />)
        {contexts.map(({ name, context }, i) => (
          <Fragment key={name}>
            {i === 0 ? ' where ' : ', '}
            <span className={styles.familyBlock}>
              <Subscripted text={name} />
            </span>{' '}
            = <Side term={context} />
          </Fragment>
        ))}
      </span>
    </span>
  );
}

interface ItemsProps {
  readonly families: readonly PrintedPattern[];
  readonly picked: number;
  readonly pick: (index: number) => void;
}

/** The items of a list. Among several, one can be picked. */
export function FamilyItems({ families, picked, pick }: ItemsProps): ReactNode {
  return families.map((family, i) => (
    <li key={family.text}>
      {families.length === 1 ? (
        <FamilyFormula family={family} />
      ) : (
        <button type="button" aria-pressed={i === (families[picked] ? picked : 0)} onClick={() => pick(i)}>
          <FamilyFormula family={family} />
        </button>
      )}
    </li>
  ));
}
