import type { ReactNode } from 'react';
import type { LimitView } from '../../worker/features/infinite/limit.calls.ts';
import { Action } from '../common/Action.tsx';
import { CodeField } from '../common/CodeField.tsx';
import { MessageView } from '../common/Math.tsx';
import { FailureView, Segmented } from '../common/controls.tsx';
import { useChoice, useChosenNumber, useViewField } from '../common/view-state.ts';
import { act, useQuery } from '../common/worker.ts';
import { Diagram } from '../diagram/Diagram.tsx';
import { AutomatonFigure } from '../structure/AutomatonFigure.tsx';
import { FamilyItems } from './FamilyFormula.tsx';
import { InductionFigure } from './InductionFigure.tsx';
import { limitCalls } from './calls.ts';
import styles from './infinite.module.css';
import { drawAction } from './proof-pictures.ts';

type Proof = Extract<LimitView, { found: true }>;

const CLAIMS = [
  { value: 'induction', label: '1. The rules follow', about: 'By induction, from the equations' },
  { value: 'forms', label: '2. Normal forms', about: 'The words without a left side, as an automaton' },
  { value: 'action', label: '3. No two are equal', about: 'Each letter acts on the normal forms' },
] as const;

/** Why the infinite system is complete, in three pictures. */
export function LimitProof(): ReactNode {
  const { data, error } = useQuery(limitCalls.proof());
  const [claim = 'induction', choose] = useChoice('claim', CLAIMS);
  const [family = 0, pick] = useChosenNumber('family');
  if (error) return <FailureView failure={error} />;
  if (!data) return <p className="muted">Looking for a proof…</p>;
  if (!data.found) return <p>{data.reason}</p>;
  return (
    <>
      <section
        className={styles.conjecture}
        data-proved
        aria-label="The limit"
        data-with-picture={!data.isKept || data.families.length > 1 || undefined}
      >
        <header className="cluster">
          <h3 className="heading">Proved complete</h3>
          {!data.isKept && (
            <Action className="small" data-controls onClick={() => void act(limitCalls.conclude())}>
              Make it the verdict
            </Action>
          )}
        </header>
        <ul>
          {data.rules.slice(0, RULES_SHOWN).map((rule, i) => (
            <MessageView key={i} as="li" message={rule} />
          ))}
          {(data.isSample || data.rules.length > RULES_SHOWN) && (
            <li className={styles.conjectureNote}>
              {data.isSample
                ? 'and infinitely many more, which an automaton gives'
                : `and ${data.rules.length - RULES_SHOWN} more`}
            </li>
          )}
          <FamilyItems families={data.families} picked={family} pick={pick} />
        </ul>
      </section>
      <div className="cluster" data-controls>
        <Segmented label="Part of the proof" value={claim} onChange={choose} choices={CLAIMS} />
      </div>
      {claim === 'induction' && <FamilyProof family={family} />}
      {claim === 'forms' && <AutomatonFigure call={limitCalls.automaton()} />}
      {claim === 'action' && <LetterAction proof={data} />}
    </>
  );
}

const RULES_SHOWN = 3;

function FamilyProof({ family }: { family: number }): ReactNode {
  const { data, error } = useQuery(limitCalls.induction(family));
  return error ? <FailureView failure={error} /> : data && <InductionFigure induction={data} />;
}

function LetterAction({ proof: { letters } }: { proof: Proof }): ReactNode {
  const [word = '', setWord] = useViewField('word');
  const [letter = letters.length - 1, setLetter] = useChosenNumber('letter');
  const { data, error } = useQuery(limitCalls.action(word, letter));
  return (
    <>
      <div className="cluster" data-controls>
        <CodeField label="A word" placeholder={data?.text} value={word} onType={setWord} />
        <Segmented
          label="The letter that acts"
          value={String(letter)}
          onChange={(value) => setLetter(Number(value))}
          choices={letters.map((name, i) => ({
            value: String(i),
            label: <span className="math">{name}</span>,
          }))}
        />
      </div>
      {error && <FailureView failure={error} />}
      {data && (
        <Diagram
          name="A letter acts on a normal form"
          of={data}
          draw={drawAction}
          caption={
            <>
              <MessageView as="p" message={data.outcome} />
              <p data-details>
                An automaton of {data.states} states does that for every word. Both sides of each equation act
                alike, so equal words do. But a normal form takes ε to itself, so no two of them are equal.
              </p>
            </>
          }
        />
      )}
    </>
  );
}
