import type { ReactNode } from 'react';
import type { Labelling } from '../../core/explain/decreasing/labels.ts';
import type { Listing } from '../../worker/features/peaks/peaks.calls.ts';
import { CodeField } from '../common/CodeField.tsx';
import { type Choice, FailureView, Segmented } from '../common/controls.tsx';
import { NoRules } from '../common/NoRules.tsx';
import { useView } from '../common/store.ts';
import { changeView, useChoice, useViewState } from '../common/view-state.ts';
import { useQuery } from '../common/worker.ts';
import { PeakPicker } from '../peaks/PeakPicker.tsx';
import { peaks } from '../peaks/state.ts';
import { TreeFigure } from '../trees/TreeFigure.tsx';
import styles from './decreasing.module.css';
import { decreasing, PeakDiagram } from './PeakDiagram.tsx';

const LABELLINGS: readonly Choice<Labelling>[] = [
  {
    value: 'peak',
    label: 'Peak',
    about: 'The proof for KBf: a step keeps the multiset of the two ends of its link.',
  },
  {
    value: 'source',
    label: 'Source',
    about: 'The proof for KBi and KBo: a step is labelled with the term that it starts from.',
  },
  {
    value: 'modulo',
    label: 'Modulo',
    about: 'The proof for KBl: {s} for a rule step from s, and {s, t} for an equation step.',
  },
];

const ALL: Listing = { of: 'run', among: [], filter: 'all' };

/** `parts` is the choice that leads here. */
export function OnePeak({ parts }: { parts: ReactNode }): ReactNode {
  const { peak: picked, instance: typed, trees } = useViewState();
  const { data, error, pending } = useQuery(decreasing.choose(picked));
  const [labelling = data?.labelling, setLabelling] = useChoice('labels', LABELLINGS);
  const hasRules = useView((view) => view.ruleCount > 0);
  const name = JSON.stringify(data?.key);
  const variables = data?.instance?.values ?? [];
  const values = variables.map(([, text], i) => (typed?.peak === name ? (typed.values[i] ?? '') : text));
  const isGeneral = !data?.instance || (values.length > 0 && values.every((text) => text === ''));
  return (
    <>
      <div className={styles.bar} data-controls>
        {parts}
        {data && <PeakPicker listing={ALL} peak={data.key} name={data.peak} />}
        {labelling && (
          <div className="cluster">
            {' '}
            <span className="muted">Labels</span>
            <Segmented label="Labels" value={labelling} choices={LABELLINGS} onChange={setLabelling} />
          </div>
        )}
      </div>
      {variables.length > 0 && (
        <div className={styles.instance} role="group" aria-label="Ground instance" data-controls>
          <span className="muted">Instance</span>
          {variables.map(([variable], i) => (
            <label key={variable}>
              <span className="math">
                <span className="variable">{variable}</span> ↦
              </span>
              <CodeField
                label={`Value of ${variable}`}
                value={values[i]}
                onType={(text) => changeView({ instance: { peak: name, values: values.with(i, text) } })}
              />
            </label>
          ))}
        </div>
      )}
      {error && <FailureView failure={error} />}
      {data && trees && <TreeFigure name="Overlap" call={peaks.animation('run', data.key)} />}
      {data && !trees && (
        <PeakDiagram
          peak={data.key}
          labelling={labelling!}
          values={isGeneral ? undefined : values}
          note={data.instance?.note}
        />
      )}
      {!data && !error && !hasRules && (
        <NoRules>
          Once two rules overlap, their peak is drawn here, with the smaller steps that close it. That is why
          the result of completion is confluent.
        </NoRules>
      )}
      {!data && !error && !pending && hasRules && (
        <p>
          This state has no critical peak. Its other peaks close by the critical pair lemma: the sinking proof
          shows how.
        </p>
      )}
    </>
  );
}
