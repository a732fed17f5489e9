import type { ReactNode } from 'react';
import { type Choice, FailureView, Segmented } from '../common/controls.tsx';
import { MessageView } from '../common/Math.tsx';
import { NoRules } from '../common/NoRules.tsx';
import { useView } from '../common/store.ts';
import { useChoice, useChosenNumber } from '../common/view-state.ts';
import { useQuery } from '../common/worker.ts';
import { structure } from './api.ts';
import { AutomatonFigure } from './AutomatonFigure.tsx';
import { Braids } from './Braids.tsx';
import { CayleyGraph } from './CayleyGraph.tsx';
import { Forms } from './Forms.tsx';
import styles from './structure.module.css';

type Part = 'forms' | 'automaton' | 'cayley' | 'braids';

const VIEWS: readonly Choice<Part>[] = [
  { value: 'forms', label: 'Normal forms', about: 'How many there are of each length' },
  { value: 'automaton', label: 'Automaton', about: 'A finite automaton that reads exactly the normal forms' },
  { value: 'cayley', label: 'Cayley graph', about: 'The elements, and the path of a word through them' },
  { value: 'braids', label: 'Braids', about: 'Words as strands, and a rewrite step as a move' },
];

export default function StructureTab(): ReactNode {
  const [chosen = 'forms', setPart] = useChoice('elements', VIEWS);
  const [unfolded, setUnfolded] = useChosenNumber('unfolded');
  const status = useView(({ verdict }) => verdict.status);
  const isWords = useView(({ kind }) => kind === 'words');
  const hasRules = useView(({ ruleCount }) => ruleCount > 0);
  const { data, error } = useQuery(structure.census(status, unfolded));
  const isIdle = useView(({ busy }) => !busy);
  const byWay = useQuery(
    isWords && isIdle && data?.exact === false && chosen === 'forms'
      ? structure.censusByWay(unfolded)
      : undefined,
  );
  if (!data)
    return (
      <div className="padded">
        {error ? <FailureView failure={error} /> : <p className="muted">Counting…</p>}
      </div>
    );
  const offered = {
    forms: true,
    automaton: data.words,
    cayley: data.words && isWords,
    braids: data.braids && isWords,
  };
  const views = VIEWS.filter(({ value }) => offered[value]);
  const part = offered[chosen] ? chosen : 'forms';
  const counts = (!data.exact && byWay.data) || data;
  const isEarly = !hasRules && !counts.exact;
  return (
    <div className={`stack padded ${styles.structure}`}>
      {views.length > 1 && (
        <Segmented label="View of the elements" value={part} onChange={setPart} choices={views} />
      )}
      {part === 'forms' && isEarly && (
        <NoRules>
          In a complete system each element has one normal form, and this view lists and counts them.
        </NoRules>
      )}
      {part === 'forms' && !isEarly && (
        <>
          <header>
            <h3>{counts.headline}</h3>
            <MessageView as="p" message={counts.reason} />
            {counts.series && (
              <p className={styles.series}>
                {counts.series.name}:{' '}
                <span
                  className="math"
                  role="math"
                  aria-label={`(${counts.series.numerator}) / (${counts.series.denominator})`}
                >
                  <span>{counts.series.numerator}</span>
                  <span>{counts.series.denominator}</span>
                </span>
              </p>
            )}
          </header>
          <Forms census={counts} unfold={setUnfolded} unfolded={unfolded} />
        </>
      )}
      {part === 'automaton' && <AutomatonFigure call={structure.automaton()} />}
      {part === 'cayley' && <CayleyGraph exact={data.exact} />}
      {part === 'braids' && <Braids />}
    </div>
  );
}
