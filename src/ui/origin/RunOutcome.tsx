import type { ReactNode } from 'react';
import type { VerdictView, View } from '../../worker/session/protocol.ts';
import { TextLink } from '../common/Action.tsx';
import { panels } from '../common/features.ts';
import { openTab, usePage, useView } from '../common/store.ts';
import { VerdictDetails } from '../history/VerdictDetails.tsx';
import styles from './origin.module.css';

interface Ending {
  readonly heading: string;
  /** Questions that arise now, each with the tab that answers it. */
  readonly questions: readonly (readonly [tab: string, text: string])[];
}

const PROVE = ['prove', 'Does an equation follow?'] as const;

const ENDINGS: Partial<Record<VerdictView['status'], Ending>> = {
  complete: {
    heading: 'The rules are complete',
    questions: [
      PROVE,
      ['decreasing', 'Why are they confluent?'],
      ['structure', 'What are the normal forms?'],
    ],
  },
  limit: {
    heading: 'The limit is complete',
    questions: [['infinite', 'How is that proved?'], PROVE, ['structure', 'What are the normal forms?']],
  },
  'ground-complete': { heading: 'The result is ground-complete', questions: [PROVE] },
  saturated: { heading: 'No pair is owed', questions: [PROVE] },
  failed: { heading: 'This run has failed', questions: [] },
  stopped: { heading: 'Stopped before the end', questions: [['infinite', 'Would it ever end?'], PROVE] },
};

/** An empty problem is complete too, but that is no news. */
export function hasOutcome({ verdict, busy, inferences, equationCount }: View): boolean {
  return verdict.status in ENDINGS && !busy && inferences + equationCount > 0;
}

/** What the end of a run means, and where to go from there. */
export function RunOutcome(): ReactNode {
  const view = useView((whole) => whole);
  const presenting = usePage(({ mode }) => mode === 'present');
  const ending = ENDINGS[view.verdict.status];
  if (!ending) return null;
  const tabs = panels('tabs', view).map(({ id }) => id);
  const questions = ending.questions.filter(([tab]) => tabs.includes(tab));
  return (
    <section className={`stack ${styles.outcome}`} aria-label="Outcome">
      <h2>{ending.heading}</h2>
      {view.verdict.status === 'stopped' ? (
        <p>Run goes on from here, and so can you.</p>
      ) : (
        <VerdictDetails pairs={false} />
      )}
      {view.hasTypedRules && view.verdict.status === 'complete' && (
        <p className="muted">This is about the rules on the board, not those that you typed.</p>
      )}
      {questions.length > 0 && !presenting && (
        <ul className="bullets">
          {questions.map(([tab, text]) => (
            <li key={tab}>
              <TextLink onClick={() => openTab(tab)}>{text}</TextLink>
            </li>
          ))}
        </ul>
      )}
    </section>
  );
}
