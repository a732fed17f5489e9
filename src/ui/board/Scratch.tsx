import { Fragment, useState, type FormEvent, type ReactNode } from 'react';
import { FailureView } from '../common/controls.tsx';
import { TermView } from '../common/Math.tsx';
import { usePreferences, useView } from '../common/store.ts';
import { act, useQuery } from '../common/worker.ts';
import { deducing, normalizing } from './calls.ts';
import styles from './dock.module.css';

/** The fields at the foot of the board: a term to normalise and, by hand, a pair to deduce. */
export function Scratch(): ReactNode {
  const [term, setTerm] = useState('');
  const noun = useView((view) => (view.kind === 'words' ? 'word' : 'term'));
  const byHand = usePreferences(({ grain }) => grain === 'hand');
  const noPeaks = useView((view) => view.off.includes('peaks'));
  return (
    <div className={styles.scratch}>
      {term.trim() !== '' && <Reduction text={term} />}
      <div>
        <input
          className="field code"
          aria-label={`Normalise a ${noun}`}
          placeholder={`Normalise a ${noun} with the current rules`}
          spellCheck={false}
          autoCapitalize="off"
          value={term}
          onChange={(event) => setTerm(event.target.value)}
        />
        {(byHand || noPeaks) && <PairField />}
      </div>
    </div>
  );
}

function Reduction({ text }: { text: string }): ReactNode {
  const { data, error, pending } = useQuery(normalizing.normalize(text));
  if (error) return <FailureView failure={error} />;
  if (!data) return null;
  return (
    <output className={styles.reduction} aria-label="Reduction" aria-busy={pending}>
      <TermView term={data.start} />
      {data.steps.map(({ by, term }, i) => (
        <Fragment key={i}>
          {' '}
          <span className={`math ${styles.arrow}`}>
            →<sub>{by}</sub>
          </span>{' '}
          <TermView term={term} />
        </Fragment>
      ))}
      {data.normalForm && (
        <>
          {' '}
          <span className={`math ${styles.arrow}`}>
            →<sup>+</sup>
          </span>{' '}
          <TermView term={data.normalForm} />
        </>
      )}{' '}
      <span className="muted">is a normal form.</span>
    </output>
  );
}

function PairField(): ReactNode {
  const [pair, setPair] = useState('');
  async function submit(event: FormEvent): Promise<void> {
    event.preventDefault();
    const { ok } = await act(deducing.deducePair(pair, usePreferences.getState().grain));
    if (ok) setPair('');
  }
  return (
    <form onSubmit={(event) => void submit(event)}>
      <input
        className="field code"
        aria-label="A pair worked out on paper"
        placeholder="A pair from paper, s = t"
        spellCheck={false}
        autoCapitalize="off"
        required
        value={pair}
        onChange={(event) => setPair(event.target.value)}
      />
      <button className="button">Check</button>
    </form>
  );
}
