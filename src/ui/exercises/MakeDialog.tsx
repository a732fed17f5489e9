import type { ReactNode } from 'react';
import type { ExerciseKind } from '../../course/exercises/kinds/task-line.ts';
import type { StatementView } from '../../worker/features/exercises/exercise-view.ts';
import { FailureView, Segmented, type Choice } from '../common/controls.tsx';
import { useQuery } from '../common/worker.ts';
import styles from './dialogs.module.css';
import { Handouts } from './Handouts.tsx';
import { LabelledGraph } from './LabelledGraph.tsx';
import { chooseRecipe, making, useRecipe } from './recipe.ts';
import { RecipeFields } from './RecipeFields.tsx';
import { Numbered, ExerciseStatement } from './ExerciseStatement.tsx';

const KINDS: readonly Choice<ExerciseKind>[] = [
  { value: 'unify', label: 'Unify', about: 'Find most general unifiers.' },
  { value: 'normalize', label: 'Normalise', about: 'Rewrite terms to normal form.' },
  { value: 'orient', label: 'Orient', about: 'Compare terms in an order, or find an order.' },
  { value: 'peaks', label: 'Peaks', about: 'Find all critical pairs, and mark the prime ones.' },
  { value: 'complete', label: 'Complete', about: 'Complete equations on the board.' },
  { value: 'decreasing', label: 'Decreasing', about: 'Label an abstract rewrite system.' },
  { value: 'terminates', label: 'Terminates', about: 'Give an order, or a loop.' },
  { value: 'confluent', label: 'Confluent', about: 'Join the critical pairs, or give a fork.' },
];

export default function MakeDialog(): ReactNode {
  const recipe = useRecipe();
  const { data, error, pending } = useQuery(making.preview(recipe));
  const solved = useQuery(recipe.origin === 'problem' && data ? making.isSolved(recipe) : undefined);
  return (
    <div className={`stack padded ${styles.dialog}`}>
      <Segmented
        label="Kind"
        value={recipe.kind}
        choices={KINDS}
        onChange={(kind) => chooseRecipe({ kind, subject: '' })}
      />
      <div className={styles.making}>
        <RecipeFields recipe={recipe} />
        <section className={`stack ${styles.preview}`} aria-label="Preview" aria-busy={pending} tabIndex={0}>
          {error && <FailureView failure={{ ...error, diagnostic: undefined }} />}
          {data && <ExerciseStatement statement={data.statement} />}
          {solved.data === false && !solved.pending && (
            <p className="failure" role="alert">
              Valley found no solution of a size to be done by hand. This exercise may have none.
            </p>
          )}
          {data && <Material statement={data.statement} />}
        </section>
      </div>
      <Handouts recipe={recipe} link={data?.link} stale={pending} />
    </div>
  );
}

function Material({ statement }: { statement: StatementView }): ReactNode {
  if (statement.graph) return <LabelledGraph statement={statement} />;
  return (
    <div className={styles.lists}>
      <Numbered label="Given" items={statement.given} />
      <Numbered label="Questions" items={statement.listed} />
    </div>
  );
}
