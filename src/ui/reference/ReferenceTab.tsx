import { type ReactNode, useState } from 'react';
import type { InferenceRule } from '../../core/kernel/inference.ts';
import { FailureView, Segmented } from '../common/controls.tsx';
import { MessageView } from '../common/Math.tsx';
import { Prose, Schema } from '../common/Prose.tsx';
import { usePage, useView } from '../common/store.ts';
import { useChosenText } from '../common/view-state.ts';
import { remote, useQuery } from '../common/worker.ts';
import styles from './reference.module.css';

const reference = remote<typeof import('../../worker/features/reference/reference.calls.ts')>('reference');

export default function ReferenceTab(): ReactNode {
  const name = useView((view) => view.calculusName);
  const [chosen, setPart] = useChosenText('reference');
  const part = chosen === 'calculi' ? chosen : 'rules';
  return (
    <div className={styles.reference}>
      <Segmented
        label="Part of the reference"
        value={part}
        onChange={setPart}
        choices={[
          { value: 'rules', label: `The rules of ${name}` },
          { value: 'calculi', label: 'The calculi' },
        ]}
      />
      {part === 'rules' ? <InferenceRules /> : <Calculi />}
    </div>
  );
}

function InferenceRules(): ReactNode {
  const { rules = [], legend = '' } = useQuery(reference.schemas()).data ?? {};
  const [shown, show] = useState<InferenceRule>('orient');
  const [lastPointed, setLastPointed] = useState<string>();
  const pointed = usePage((page) => page.pointedCommand);
  if (pointed !== lastPointed) {
    setLastPointed(pointed);
    show(rules.find(({ rule }) => rule === pointed)?.rule ?? shown);
  }
  return (
    <>
      <div className={styles.rules} role="group" aria-label="Inference rules">
        {rules.map(({ rule, schema }) => (
          <button
            key={rule}
            type="button"
            className={styles.rule}
            aria-pressed={rule === shown}
            onPointerMove={() => show(rule)}
            onFocus={() => show(rule)}
            onClick={() => show(rule)}
          >
            <span className={styles.name}>{rule}</span>
            {schema ? (
              <>
                <Fraction
                  above={<Schema text={schema.premise} />}
                  below={<Schema text={schema.conclusion} />}
                />
                <span className={styles.condition}>
                  {schema.conditions.map((line) => (
                    <Prose key={line} text={line} />
                  ))}
                </span>
              </>
            ) : (
              <span className={styles.absent}>Not part of this calculus.</span>
            )}
          </button>
        ))}
      </div>
      <p className={`muted ${styles.legend}`}>
        <Prose text={legend} />
      </p>
      <FilledIn rule={shown} />
    </>
  );
}

function FilledIn({ rule }: { rule: InferenceRule }): ReactNode {
  const selection = usePage((page) => page.selection);
  const { data, error, pending } = useQuery(reference.filledIn(rule, selection));
  return (
    <section className={styles.filled} aria-label="With your terms" aria-busy={pending} tabIndex={0}>
      {error && <FailureView failure={error} />}
      {data && (
        <>
          <p className="muted">
            <span className={styles.name}>{data.rule}</span> {data.caption}
          </p>
          {data.instance && (
            <>
              <Fraction
                above={<Prose text={data.instance.premise} />}
                below={<Prose text={data.instance.conclusion} />}
                refused={data.instance.refused}
              />
              <MessageView
                as="p"
                className={data.instance.refused ? 'failure' : undefined}
                message={data.instance.because}
              />
            </>
          )}
        </>
      )}
    </section>
  );
}

function Fraction({
  above,
  below,
  refused,
}: {
  above: ReactNode;
  below: ReactNode;
  refused?: boolean;
}): ReactNode {
  return (
    <span className={styles.fraction} data-refused={refused || undefined}>
      <span>{above}</span>
      <span className="visually-hidden"> {refused ? 'does not give' : 'gives'} </span>
      <span>{below}</span>
    </span>
  );
}

function Calculi(): ReactNode {
  const { data } = useQuery(reference.differences());
  const current = useView((view) => view.calculusName);
  if (!data) return null;
  return (
    <div className={`stack ${styles.calculi}`}>
      <table data-unglossed>
        <caption className="visually-hidden">What each calculus may use</caption>
        <thead>
          <tr>
            <td />
            {data.columns.map((column) => (
              <th key={column} scope="col">
                {column}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {data.rows.map(({ name, cells }) => (
            <tr key={name} aria-current={name === current || undefined}>
              <th scope="row">{name}</th>
              {cells.map(({ text, differs }, i) => (
                <td key={i} data-differs={differs || undefined}>
                  <Prose text={text} />
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <p className="muted">
        <Prose text="Marked entries differ from KBf. ~E^{>}~ holds the instances of equations that go down, and ~E^{±}~ the equations in both directions. With ~⊳~, the term must properly encompass the side that is applied. Orient and delete are the same in all five." />
      </p>
      <dl>
        {data.rows.map(({ name, purpose }) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>
              <Prose text={purpose} />
            </dd>
          </div>
        ))}
      </dl>
    </div>
  );
}
