import type { ReactNode } from 'react';
import type { ItemView } from '../../worker/features/board/item-view.ts';
import type { Exploration } from '../../worker/features/term/term.calls.ts';
import { TextLink } from '../common/Action.tsx';
import { FailureView } from '../common/controls.tsx';
import { MessageView, PairView, TermView } from '../common/Math.tsx';
import { lighting } from '../common/store.ts';
import { useViewState } from '../common/view-state.ts';
import { remote, useQuery } from '../common/worker.ts';
import { ConversionFigure } from '../diagram/ConversionFigure.tsx';
import { showPeak } from '../peaks/state.ts';
import { TreeFigure, TreesChoice } from '../trees/TreeFigure.tsx';
import styles from './term.module.css';

export const term = remote<typeof import('../../worker/features/term/term.calls.ts')>('term');

const CASES = {
  same: 'The same step',
  parallel: 'Parallel redexes',
  variable: 'Variable overlap',
  critical: 'Critical overlap',
};

interface Props {
  readonly exploration: Exploration;
  readonly node: number;
  readonly legend: readonly ItemView[];
  readonly chosen: readonly number[];
  readonly choose: (chosen: number[]) => void;
}

/** The steps from one term of the graph, and the diagram of the two that are ticked. */
export function RedexList({ exploration, node, legend, chosen, choose }: Props): ReactNode {
  const trees = useViewState((state) => state.trees);
  const descending = chosen.toSorted((a, b) => b - a);
  const { data, error } = useQuery(term.redexes(exploration, node, descending));
  if (error) return <FailureView failure={error} />;
  if (!data) return null;
  const { count, steps, lemma } = data;
  const toggle = (i: number): void =>
    choose(chosen.includes(i) ? chosen.filter((other) => other !== i) : [...chosen.slice(-1), i]);
  if (count === 0)
    return (
      <p>
        <TermView term={data.term} /> has no redex.
      </p>
    );
  return (
    <>
      <fieldset className={styles.redexes}>
        <legend className="heading">Redexes{count > 1 && ': tick two'}</legend>
        {steps.map(({ source, target, item, by }, i) => (
          <label key={i} {...lighting([item])}>
            {count > 1 && <input type="checkbox" checked={chosen.includes(i)} onChange={() => toggle(i)} />}
            <PairView left={source} relation="→" right={target} />
            <span className="muted">{by}</span>
          </label>
        ))}
        {count > steps.length && (
          <p className="muted">And {(count - steps.length).toLocaleString('en')} more.</p>
        )}
      </fieldset>
      {trees && (
        <TreeFigure name="In motion" call={term.animation(exploration, node, descending)} legend={legend} />
      )}
      {!trees && !lemma && (
        <div>
          <TreesChoice />
        </div>
      )}
      {!trees && lemma && (
        <ConversionFigure
          legend={legend}
          tools={<TreesChoice />}
          name={lemma.kind ? CASES[lemma.kind] : 'A peak modulo AC'}
          drawn={lemma.drawn}
          caption={
            <p>
              <MessageView message={lemma.outcome} />{' '}
              {lemma.peak && (
                <TextLink onClick={() => showPeak(lemma.peak!)}>Show the critical peak</TextLink>
              )}
            </p>
          }
        />
      )}
    </>
  );
}
