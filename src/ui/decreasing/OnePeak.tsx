import { type ReactNode, useState } from 'react';
import type { Labelling } from '../../core/explain/decreasing/labels.ts';
import type { Chosen } from '../../worker/features/decreasing/decreasing.calls.ts';
import { CodeField } from '../common/CodeField.tsx';
import { MessageView } from '../common/Math.tsx';
import { NoRules } from '../common/NoRules.tsx';
import { type Choice, FailureView, Segmented } from '../common/controls.tsx';
import { useView } from '../common/store.ts';
import { useQuery } from '../common/worker.ts';
import { usePeaks } from '../peaks/state.ts';
import { decreasing, PeakDiagram } from './PeakDiagram.tsx';
import { PeakPicker } from './PeakPicker.tsx';
import styles from './decreasing.module.css';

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

export function OnePeak(): ReactNode {
  const picked = usePeaks((state) => state.picked);
  const { data, error, pending } = useQuery(decreasing.choose(picked));
  const [labelling, setLabelling] = useState<Labelling>();
  const hasRules = useView((view) => view.ruleCount > 0);
  if (error) return <FailureView failure={error} />;
  if (!data && !hasRules)
    return (
      <NoRules>
        Once two rules overlap, their peak is drawn here, with the smaller steps that close it. That is why
        the result of completion is confluent.
      </NoRules>
    );
  if (!data)
    return pending ? null : (
      <p>
        This state has no critical peak. Its other peaks close by the critical pair lemma: the mountain range
        shows how.
      </p>
    );
  const labels = (
    <div className="cluster">
      <span className="muted">Labels</span>
      <Segmented
        label="Labels"
        value={labelling ?? data.labelling}
        choices={LABELLINGS}
        onChange={setLabelling}
      />
    </div>
  );
  return (
    <>
      <PeakPicker chosen={data} />
      <Instance
        key={JSON.stringify([data.key, data.instance?.values])}
        chosen={data}
        labelling={labelling ?? data.labelling}
        labels={labels}
      />
    </>
  );
}

/** The diagram of the peak, or of the ground instance that the user may change. */
function Instance({
  chosen,
  labelling,
  labels,
}: {
  chosen: Chosen;
  labelling: Labelling;
  labels: ReactNode;
}): ReactNode {
  const { instance } = chosen;
  const [values, setValues] = useState(instance?.values.map(([, text]) => text));
  const untouched = values !== undefined && values.length > 0 && values.every((text) => text === '');
  return (
    <>
      {instance && instance.values.length > 0 && (
        <div className={styles.instance} role="group" aria-label="Ground instance">
          <span className="muted">Instance</span>
          {instance.values.map(([name], i) => (
            <label key={name}>
              <span className="math">
                <span className="variable">{name}</span> ↦
              </span>
              <CodeField
                label={`Value of ${name}`}
                value={values![i]}
                onType={(text) => setValues(values!.with(i, text))}
              />
            </label>
          ))}
        </div>
      )}
      <PeakDiagram
        peak={chosen.key}
        labelling={labelling}
        values={untouched ? undefined : values}
        labels={labels}
      />
      {instance && <MessageView as="p" className="muted" message={instance.note} />}
    </>
  );
}
