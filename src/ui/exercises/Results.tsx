import { type ReactNode, useState } from 'react';
import type { GradeStatus, Result } from '../../course/exercises/grade.ts';
import type { Graded } from '../../worker/features/exercises/grading.calls.ts';
import { Segmented } from '../common/controls.tsx';
import { OnPaper } from '../print/OnPaper.tsx';
import styles from './dialogs.module.css';

/** The table of a class. In a large one, the few files that need a look are found by their status. */
export function Results({ graded }: { graded: Graded }): ReactNode {
  const { results } = graded;
  const [chosen, choose] = useState<GradeStatus | 'all'>('all');
  const counts = graded.counts.filter(([count]) => count > 0);
  const only = counts.some(([, status]) => status === chosen) ? chosen : 'all';
  const shown = results.filter(({ status }) => only === 'all' || status === only);
  return (
    <>
      {counts.length > 1 && (
        <Segmented
          label="Show"
          value={only}
          onChange={choose}
          choices={[
            { value: 'all', label: 'All' },
            ...counts.map(([count, status]) => ({ value: status, label: `${count} ${status}` })),
          ]}
        />
      )}
      <section className={styles.results} aria-label="Results" tabIndex={0}>
        <ResultTable results={shown} />
      </section>
      <OnPaper title="Grades" front>
        <p>
          {graded.tally}.{only !== 'all' && ` Only those that are ${only} are listed.`}
        </p>
        <div className={styles.printed}>
          <ResultTable results={shown} />
        </div>
      </OnPaper>
    </>
  );
}

function ResultTable({ results }: { results: readonly Result[] }): ReactNode {
  return (
    <table>
      <thead>
        <tr>
          {['Student', 'Judged against', 'Result', 'Score', 'Feedback'].map((head) => (
            <th key={head} scope="col">
              {head}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {results.map(({ file, name, exercise, against, status, score, outOf, feedback }, i) => (
          <tr key={i}>
            <th scope="row">
              <bdi>{name}</bdi>
              <small>{file}</small>
            </th>
            <td>
              {exercise}
              <small>{against}</small>
            </td>
            <td>
              <span data-status={status}>{status}</span>
            </td>
            <td>{outOf !== null && `${score} of ${outOf}`}</td>
            <td>{feedback}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
