import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import type { GoalAnswerView } from '../../worker/features/prove/prove.calls.ts';
import { Action } from '../common/Action.tsx';
import { type Choice, FailureView, Segmented } from '../common/controls.tsx';
import { MessageView, TermView } from '../common/Math.tsx';
import { openTab, useView } from '../common/store.ts';
import { useStateUntil } from '../common/useStateUntil.ts';
import { changeView, useViewState } from '../common/view-state.ts';
import { useQuery } from '../common/worker.ts';
import { ModelTables } from './ModelTables.tsx';
import { ProofChain } from './ProofChain.tsx';
import styles from './prove.module.css';
import { api, exportClaim } from './state.ts';

const WORDS = { proved: 'Proved', disproved: 'Disproved', inductive: 'Does not follow', unknown: 'Unknown' };
const SECONDS = { quick: 5, long: 60 };

const DEPTHS: readonly Choice<'lemmas' | 'flat'>[] = [
  { value: 'lemmas', label: 'With lemmas', about: 'Each derived rule unfolds where it is used' },
  { value: 'flat', label: 'Axioms only', about: 'Every lemma written out, and detours cut' },
];

/** The run is asked first. While it does not know, completion goes on in the background. */
export function GoalReply({ text, flat }: { text: string; flat: boolean }): ReactNode {
  const revision = useView((view) => view.revision);
  const off = useView((view) => view.off);
  const isRunning = useView((view) => view.running !== undefined);
  // A choice to search on, or to give up, is for one point of the run.
  const [effort, setEffort] = useStateUntil<'quick' | 'long' | 'none'>(revision, 'quick');
  const now = useQuery(api.askBoard(text));
  const isOpen = now.data?.answer === 'unknown';
  const searches = isOpen && effort !== 'none' && !isRunning;
  const later = useQuery(searches ? api.searchFurther(text, SECONDS[effort]) : undefined);
  if (now.error) return <FailureView failure={now.error} />;
  if (!now.data) return <p className="muted">Rewriting both sides…</p>;
  const view = later.data && later.data.answer !== 'unknown' ? later.data : now.data;
  const word = view.mayBeInductive ? 'inductive' : view.answer;
  const isRemarkFirst = word !== 'disproved';
  return (
    <section className={`stack ${styles.reply}`} aria-label="Answer" aria-busy={now.pending}>
      <h3 className={styles.answer} aria-live="polite" aria-atomic>
        <b data-answer={word}>{WORDS[word]}</b> <MessageView message={view.goal} />
      </h3>
      {view.remark && isRemarkFirst && <MessageView as="p" message={view.remark} />}
      {view.lemmas > 0 ? (
        <Proof view={view} flat={flat && view.lemmas > 1} />
      ) : (
        <>
          <Forms view={view} />
          {view.model && <ModelTables model={view.model} />}
          <p className={styles.reason}>
            <MessageView message={view.reason} />
            {view.answer === 'unknown' &&
              view.forms.length > 0 &&
              ' That disproves nothing until the system is complete.'}
          </p>
          {view.remark && !isRemarkFirst && <MessageView as="p" message={view.remark} />}
        </>
      )}
      {later.error && <FailureView failure={later.error} />}
      {view.answer === 'unknown' && !isRunning && (
        <>
          <p className="muted" aria-live="polite" aria-atomic>
            {later.pending
              ? 'Completion and a search for models go on in the background…'
              : later.data && <MessageView message={later.data.reason} />}
          </p>
          {(later.pending || later.data?.timedOut !== false) && (
            <div className="cluster">
              <Action onClick={() => setEffort(later.pending ? 'none' : 'long')}>
                {later.pending ? 'Give up' : 'Search for up to a minute'}
              </Action>
            </div>
          )}
        </>
      )}
      {(view.answer === 'disproved' || view.lemmas > 0) && (
        <div className="cluster" data-controls>
          {view.answer === 'proved' && !text.startsWith('exists') && !off.includes('decreasing') && (
            <Action className="small" onClick={() => showSinking(text)}>
              Watch it sink
            </Action>
          )}
          <Action className="small" onClick={() => exportClaim({ claim: 'goal' })}>
            <Download aria-hidden />
            LaTeX or certificate
          </Action>
        </div>
      )}
    </section>
  );
}

function Proof({ view: { key, lemmas, reason }, flat }: { view: GoalAnswerView; flat: boolean }): ReactNode {
  const part = flat ? 'flat' : lemmas - 1;
  const flatReason = useQuery(flat ? api.flatReason(key) : undefined);
  const said = flat ? !flatReason.pending && flatReason.data : reason;
  return (
    <>
      {lemmas > 1 && (
        <div className="cluster">
          <Segmented
            label="Detail"
            value={flat ? 'flat' : 'lemmas'}
            choices={DEPTHS}
            onChange={(depth) => changeView({ flat: depth === 'flat' })}
          />
        </div>
      )}
      <ProofChain key={`${key} ${part}`} label="Proof" proof={key} part={part} />
      {said && (
        <p className="muted">
          <MessageView message={said} />
        </p>
      )}
    </>
  );
}

function Forms({ view: { forms } }: { view: GoalAnswerView }): ReactNode {
  return (
    forms.length > 0 && (
      <table className={styles.forms} aria-label="Normal forms">
        <thead>
          <tr>
            <th>Term</th>
            <td />
            <th>Normal form</th>
          </tr>
        </thead>
        <tbody>
          {forms.map(({ side, form }, i) => (
            <tr key={i}>
              <td>
                <TermView term={side} />
              </td>
              <td className="math">
                →<sup>*</sup>
              </td>
              <td>
                <TermView term={form} />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    )
  );
}

function showSinking(equation: string): void {
  openTab('decreasing');
  changeView({
    equation,
    trees: undefined,
    choices: { ...useViewState.getState().choices, decreasingness: 'proof' },
  });
}
