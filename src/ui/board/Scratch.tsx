import { type FormEvent, type ReactNode, useState } from 'react';
import { CodeField } from '../common/CodeField.tsx';
import { select, usePreferences, useView } from '../common/store.ts';
import { act } from '../common/worker.ts';
import { Reductions } from './Reductions.tsx';
import { deductions } from './calls.ts';
import styles from './dock.module.css';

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
        <CodeField
          label={`Normalise a ${noun}`}
          placeholder={`Normalise a ${noun}${takesPairs ? '' : ' with the rules on the board'}`}
          value={term}
          onType={setTerm}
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
      <CodeField
        label="A pair worked out on paper"
        placeholder="A pair from paper, s = t"
        required
        value={pair}
        onType={setPair}
      />
      <button className="button">Check</button>
    </form>
  );
}
