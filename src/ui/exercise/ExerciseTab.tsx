import type { ReactNode } from 'react';
import { FailureView } from '../common/controls.tsx';
import { useView } from '../common/store.ts';
import { useQuery } from '../common/worker.ts';
import { Feedback } from './Feedback.tsx';
import { HandIn } from './HandIn.tsx';
import { exercise } from './state.ts';
import { Numbered, Statement } from './Statement.tsx';

const NO_LINES: readonly string[] = [];

/** An exercise that is answered on the board. */
export default function ExerciseTab(): ReactNode {
  const { data, error } = useQuery(exercise.statement());
  const { inferences, node, busy } = useView((view) => view);
  const { data: check } = useQuery(data && inferences > 0 && !busy ? exercise.check(NO_LINES) : undefined);
  return (
    <div className="stack padded">
      {error && <FailureView failure={{ ...error, diagnostic: undefined }} />}
      {data && (
        <>
          <Statement statement={data} />
          <Numbered label="Given" items={data.given} />
          <p className="muted">{data.howTo.join(' ')}</p>
          <HandIn key={node} lines={NO_LINES} />
          <Feedback remark={check?.remarks[0]} />
        </>
      )}
    </div>
  );
}
