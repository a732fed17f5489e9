import { ChevronDown, ChevronRight } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Part, ProofStepView } from '../../worker/features/prove/prove.calls.ts';
import { TextLink } from '../common/Action.tsx';
import { PairView, TermView } from '../common/Math.tsx';
import { FailureView } from '../common/controls.tsx';
import { lighting } from '../common/store.ts';
import { useQuery } from '../common/worker.ts';
import styles from './prove.module.css';
import { api } from './state.ts';

/** How many steps are shown at first, after each click, and at most. */
const FIRST = 24;
const MORE = 100;
const MOST = 600;

interface Props {
  readonly label: string;
  /** The key of the answer. */
  readonly proof: number;
  readonly part: Part;
  readonly reversed?: boolean;
}

/** A chain of equalities. Between two terms stands what takes the marked part of the first to the second. */
export function ProofChain({ label, proof, part, reversed = false }: Props): ReactNode {
  const [count, setCount] = useState(FIRST);
  const { data, error } = useQuery(api.chain(proof, part, reversed, count));
  if (error) return <FailureView failure={error} />;
  if (!data) return <p className="muted">Unfolding…</p>;
  const { start, links, rest } = data;
  const folded = rest && `${rest.steps.toLocaleString('en')} more ${rest.steps === 1 ? 'step' : 'steps'}`;
  return (
    <ol className={styles.chain} aria-label={label}>
      <li>
        <div className={styles.term}>
          <TermView term={start} />
        </div>
      </li>
      {links.map((link, i) => (
        <Link key={i} proof={proof} link={link} />
      ))}
      {rest && (
        <li>
          <div className={styles.hint}>
            <span className={`math ${styles.sign}`}>⋮</span>
            {count < MOST ? (
              <TextLink onClick={() => setCount(count + MORE)}>{folded}</TextLink>
            ) : (
              <span>{folded}, which the export has in full</span>
            )}
          </div>
          <div className={styles.term}>
            <TermView term={rest.term} />
          </div>
        </li>
      )}
    </ol>
  );
}

function Link({ proof, link }: { proof: number; link: ProofStepView }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const { name, lemma, item, reversed } = link;
  const Chevron = isOpen ? ChevronDown : ChevronRight;
  return (
    <li>
      <div className={styles.hint} {...lighting(item === undefined ? [] : [item])}>
        <span className={`math ${styles.sign}`}>=</span>
        {lemma === undefined ? (
          <span className={styles.name}>{name}</span>
        ) : (
          <button
            type="button"
            className={styles.name}
            aria-expanded={isOpen}
            onClick={() => setOpen(!isOpen)}
          >
            {name}
            <Chevron aria-hidden />
          </button>
        )}
        {link.relation !== '∼' && <PairView left={link.left} relation={link.relation} right={link.right} />}
      </div>
      {isOpen && (
        <div className={styles.unfolded}>
          <ProofChain label={`Proof of ${name}`} proof={proof} part={lemma!} reversed={reversed} />
        </div>
      )}
      <div className={styles.term}>
        <TermView term={link.term} />
      </div>
    </li>
  );
}
