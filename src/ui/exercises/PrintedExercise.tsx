import type { ReactNode } from 'react';
import type { StatementView } from '../../worker/features/exercises/exercise-view.ts';
import { MessageView } from '../common/Math.tsx';
import { OnPaper } from '../print/OnPaper.tsx';
import { Numbered } from './ExerciseStatement.tsx';
import { LabelledGraph } from './LabelledGraph.tsx';
import styles from './exercise.module.css';
import { STUDENT, useKept } from './useKept.ts';
/** The least number of lines for pairs, which tells nothing of how many there are. */
const PAIR_LINES = 10;

/** A written exercise on paper, with what has been typed. */
export function PrintedExercise({
  statement,
  lines,
}: {
  statement: StatementView;
  lines: readonly string[];
}): ReactNode {
  const { title, id, instruction, variables, conventions, given, questions, graph, input } = statement;
  const [name] = useKept(STUDENT).lines;
  const pairs = lines.filter((line) => line.trim() !== '');
  const count = input === 'pairs' ? Math.max(PAIR_LINES, pairs.length) : questions.length;
  const answers = input === 'pairs' ? pairs : lines;
  return (
    <OnPaper
      title={
        <>
          {title} <small>{id}</small>
        </>
      }
    >
      <p className="blank">Name: {answers.some(Boolean) && name}</p>
      <p>
        <MessageView message={instruction} /> <MessageView message={variables} />
      </p>
      {conventions.length > 0 && <p>{conventions.join(' ')}</p>}
      {graph ? (
        <LabelledGraph statement={statement} lines={lines} />
      ) : (
        <Numbered label="Given" items={given} />
      )}
      <ol className={graph && styles.labels}>
        {Array.from({ length: count }, (_, i) => (
          <li key={i} value={i + 1}>
            {questions[i] && <MessageView message={questions[i]} />}
            <span className="blank">{answers[i]}</span>
          </li>
        ))}
      </ol>
    </OnPaper>
  );
}
