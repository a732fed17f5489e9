import type { ReactNode } from 'react';
import { TextLink } from '../common/Action.tsx';
import { FailureView } from '../common/controls.tsx';
import { MessageView } from '../common/Math.tsx';
import { NoRules } from '../common/NoRules.tsx';
import { openTab, useView } from '../common/store.ts';
import { useChosenNumber } from '../common/view-state.ts';
import { useQuery } from '../common/worker.ts';
import { Diagram } from '../diagram/Diagram.tsx';
import { drawChain } from './chain.ts';
import { FamilyItems, Parameters } from './FamilyFormula.tsx';
import { infinite } from './calls.ts';
import styles from './infinite.module.css';

const WHEN =
  'When three or more rules differ only in how often a block is repeated, their family appears here.';

/** The rules with each family in place of its members, and the overlaps that feed the chosen family. */
export function PatternSection(): ReactNode {
  const { data, error } = useQuery(infinite.pattern());
  const hasRules = useView(({ ruleCount }) => ruleCount > 0);
  const isRunning = useView(({ running }) => running !== undefined);
  const hasFailed = useView(({ verdict }) => verdict.status === 'failed');
  const isProved = useView(({ verdict }) => verdict.status === 'limit');
  const [picked = 0, setPicked] = useChosenNumber('family');
  if (error) return <FailureView failure={error} />;
  if (!data || (isRunning && data.families.length === 0))
    return <p className="muted">Looking for a pattern…</p>;
  const { families, moreFamilies, others, moreOthers } = data;
  if (!hasRules) return <NoRules>{WHEN}</NoRules>;
  if (families.length === 0)
    return (
      <>
        <p>
          {hasFailed
            ? 'This run has failed before any pattern showed. Ways out tries other starts.'
            : `No pattern so far. ${WHEN}`}
        </p>
        <p>
          <TextLink onClick={() => openTab('overview')}>See which rule came from which</TextLink>
        </p>
      </>
    );
  const family = families[picked] ?? families[0];
  return (
    <>
      <section className={styles.conjecture} aria-label="Conjecture" data-with-picture>
        <h3 className="heading">
          {isProved ? 'The pattern on the board' : 'Conjecture, not part of the verdict'}
        </h3>
        <ul>
          {others.map(({ id, rule }) => (
            <MessageView key={id} as="li" message={rule} />
          ))}
          {moreOthers > 0 && (
            <li className={styles.conjectureNote}>
              and {moreOthers.toLocaleString('en')} more without a pattern
            </li>
          )}
          <FamilyItems families={families} picked={picked} pick={setPicked} />
          {moreFamilies > 0 && (
            <li className={styles.conjectureNote}>and {moreFamilies} more with fewer members</li>
          )}
        </ul>
        <p className={styles.conjectureNote} data-details>
          Checked against {family.members.toLocaleString('en')} rules of this run:{' '}
          <span className="math">
            <Parameters text={family.range} />
          </span>
          .
        </p>
      </section>
      <Diagram
        name="The chain of overlaps"
        of={family}
        draw={drawChain}
        caption={<MessageView as="p" message={family.feeding} />}
      />
    </>
  );
}
