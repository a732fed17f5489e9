import { useState, type ReactNode } from 'react';
import { FailureView } from '../common/controls.tsx';
import { useView } from '../common/store.ts';
import { useQuery } from '../common/worker.ts';
import { Altered, useAlteration } from './Altered.tsx';
import { Feedback } from './Feedback.tsx';
import { HandIn } from './HandIn.tsx';
import { Resume } from './Resume.tsx';
import { exercise } from './state.ts';
import { Numbered, ExerciseStatement } from './ExerciseStatement.tsx';

const NO_LINES: readonly string[] = [];

/** An exercise that is answered on the board. */
export default function ExerciseTab(): ReactNode {
  const { data, error } = useQuery(exercise.statement());
  const alteration = useAlteration();
  const { inferences, node, busy, revision } = useView((view) => view);
  const [askedAt, setAskedAt] = useState<number>();
  const { data: check } = useQuery(
    data && !alteration && inferences > 0 && !busy
      ? exercise.check(NO_LINES, askedAt === revision)
      : undefined,
  );
  const statement = alteration?.assigned ?? data;
  return (
    <div className="stack padded">
      <Altered alteration={alteration} />
      <Resume />
      {error && !alteration && <FailureView failure={{ ...error, diagnostic: undefined }} />}
      {statement && (
        <>
          <ExerciseStatement statement={statement} />
          <Numbered label="Given" items={statement.given} />
          <p className="muted">{statement.howTo.join(' ')}</p>
        </>
      )}
      {data && <HandIn key={node} lines={NO_LINES} altered={alteration !== undefined} />}
      <Feedback remark={check?.remarks[0]} />
      {check?.canAsk && (
        <p>
          <button type="button" className="link" onClick={() => setAskedAt(revision)}>
            Where should I look?
          </button>
        </p>
      )}
    </div>
  );
}
