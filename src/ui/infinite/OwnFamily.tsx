import type { FormEvent, ReactNode } from 'react';
import { CodeField } from '../common/CodeField.tsx';
import { MessageView } from '../common/Math.tsx';
import { FailureView } from '../common/controls.tsx';
import { useChosenText } from '../common/view-state.ts';
import { useQuery } from '../common/worker.ts';
import { FamilyFormula } from './FamilyFormula.tsx';
import { InductionFigure } from './InductionFigure.tsx';
import { limitCalls } from './calls.ts';
import styles from './infinite.module.css';

const WORDS = { proved: 'Proved', refuted: 'Refuted', unknown: 'Unknown' };

/** A family that the user types, with its proof or a member that does not hold. */
export function OwnFamily(): ReactNode {
  const [asked = '', ask] = useChosenText('own');
  const [draft = asked, setDraft] = useChosenText('own draft');
  const { data, error, pending } = useQuery(asked.trim() ? limitCalls.judge(asked) : undefined);
  function submit(event: FormEvent): void {
    event.preventDefault();
    ask(draft);
  }
  return (
    <>
      <form className={styles.ownFamily} onSubmit={submit} data-controls>
        <CodeField
          label="A family of rules"
          placeholder="a b^n a b -> b a b b a^(n-1) for n >= 2"
          value={draft}
          onType={setDraft}
        />
        <button className="button primary">Prove</button>
      </form>
      {!asked.trim() && (
        <p className="muted">
          Type a rule with n in its exponents. It is proved by induction, or refuted by a member that does not
          hold.
        </p>
      )}
      {error && <FailureView failure={error} />}
      {pending && <p className="muted">Looking for a proof or a counterexample…</p>}
      {data && !pending && !error && (
        <>
          <section
            className={styles.conjecture}
            data-proved={data.answer === 'proved' || undefined}
            aria-label="Answer"
            aria-live="polite"
            data-with-picture
          >
            <ul>
              <li>
                <b data-answer={data.answer === 'refuted' ? 'disproved' : data.answer}>
                  {WORDS[data.answer]}
                </b>{' '}
                <FamilyFormula family={data.family} />
              </li>
            </ul>
            <MessageView as="p" message={data.reason} />
          </section>
          {data.induction && <InductionFigure induction={data.induction} />}
        </>
      )}
    </>
  );
}
