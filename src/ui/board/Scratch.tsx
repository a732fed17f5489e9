import { useState, type FormEvent, type ReactNode } from 'react';
import { select, usePreferences, useView } from '../common/store.ts';
import { act } from '../common/worker.ts';
import { deductions } from './calls.ts';
import styles from './dock.module.css';
import { Reductions } from './Reductions.tsx';

/** The fields at the foot of the board: a term to normalise and, by hand, a pair to deduce. */
export function Scratch(): ReactNode {
  const [term, setTerm] = useState('');
  const noun = useView((view) => (view.kind === 'words' ? 'word' : 'term'));
  const byHand = usePreferences(({ grain }) => grain === 'hand');
  const noPeaks = useView((view) => view.off.includes('peaks'));
  const takesPairs = byHand || noPeaks;
  return (
    <div className={styles.scratch}>
      {term.trim() !== '' && <Reductions text={term} />}
      <div>
        <input
          className="field code"
          aria-label={`Normalise a ${noun}`}
          placeholder={`Normalise a ${noun}${takesPairs ? '' : ' with the current rules'}`}
          spellCheck={false}
          autoCapitalize="off"
          value={term}
          onChange={(event) => setTerm(event.target.value)}
        />
        {takesPairs && <PairField />}
      </div>
    </div>
  );
}

function PairField(): ReactNode {
  const [pair, setPair] = useState('');
  async function submit(event: FormEvent): Promise<void> {
    event.preventDefault();
    const { ok } = await act(deductions.deducePair(pair, usePreferences.getState().grain));
    if (!ok) return;
    setPair('');
    select([]);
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
