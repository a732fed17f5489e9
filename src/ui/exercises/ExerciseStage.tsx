import { type FormEvent, type ReactNode, useState } from 'react';
import type { StatementView } from '../../worker/features/exercises/exercise-view.ts';
import type { CheckView } from '../../worker/features/exercises/exercise.calls.ts';
import type { Failure } from '../../worker/session/protocol.ts';
import { FailureView } from '../common/controls.tsx';
import { ask, useQuery } from '../common/worker.ts';
import { Altered, useAlteration } from './Altered.tsx';
import { ExerciseStatement, Numbered } from './ExerciseStatement.tsx';
import { Feedback } from './Feedback.tsx';
import { type Fields, Pairs, Questions } from './Fields.tsx';
import { HandIn } from './HandIn.tsx';
import { LabelledGraph } from './LabelledGraph.tsx';
import { PrintedExercise } from './PrintedExercise.tsx';
import styles from './exercise.module.css';
import { exercise, setEditing, useEditing } from './state.ts';
import { keep, useKept } from './useKept.ts';

/** An exercise that is answered in writing. */
export default function ExerciseStage(): ReactNode {
  const { data, error } = useQuery(exercise.statement());
  const alteration = useAlteration();
  return (
    <section className={styles.stage} aria-label="Exercise">
      <Altered alteration={alteration} />
      {data && (
        <Paper
          key={data.storage}
          statement={data}
          storage={data.storage}
          altered={alteration !== undefined}
        />
      )}
      {error && (
        <div className="stack padded">
          <FailureView failure={{ ...error, diagnostic: undefined }} />
          <div>
            <SourceButton />
          </div>
        </div>
      )}
    </section>
  );
}

function SourceButton(): ReactNode {
  const editing = useEditing();
  return (
    <button type="button" className="button quiet small" onClick={() => setEditing(!editing)}>
      {editing ? 'Hide the source' : 'Show the source'}
    </button>
  );
}

interface PaperProps {
  readonly statement: StatementView;
  readonly storage: string;
  readonly altered: boolean;
}

function Paper({ statement, storage, altered }: PaperProps): ReactNode {
  const { input, graph, given, checks } = statement;
  const { lines, kept } = useKept(storage);
  const [checked, setChecked] = useState<{ lines: readonly string[]; view?: CheckView; failure?: Failure }>();
  const current = checked?.lines === lines ? checked : undefined;

  async function check(event: FormEvent): Promise<void> {
    event.preventDefault();
    setChecked({ lines });
    const outcome = await ask(exercise.check(lines));
    setChecked((latest) =>
      latest?.lines !== lines
        ? latest
        : outcome && (outcome.ok ? { lines, view: outcome.value } : { lines, failure: outcome }),
    );
  }

  const fields: Fields = {
    lines,
    setLines: (typed) => keep(storage, typed),
    // A remark stays for as long as its own line is untouched.
    remarkOn: (line) =>
      checked?.lines[line] === lines[line]
        ? checked?.view?.remarks.find((remark) => remark.line === line)
        : undefined,
  };
  return (
    <>
      <form id="answers" className={styles.paper} onSubmit={(event) => void check(event)}>
        <ExerciseStatement statement={statement}>
          <SourceButton />
        </ExerciseStatement>
        <div className={styles.work} data-input={input}>
          {graph ? (
            <LabelledGraph statement={statement} lines={lines} blamed={current?.view?.blamed} />
          ) : (
            <Numbered label="Given" items={given} />
          )}
          {input === 'pairs' ? <Pairs {...fields} /> : <Questions statement={statement} {...fields} />}
        </div>
      </form>
      <footer className={styles.foot}>
        <div className={styles.remarks} aria-live="polite" aria-atomic>
          {current?.view?.remarks
            .filter(({ line }) => line === undefined)
            .map((remark, i) => (
              <Feedback key={i} remark={remark} />
            ))}
          {current?.failure && <FailureView failure={current.failure} />}
          {!kept && (
            <p className="failure">
              This browser does not let the page keep your answers. Save them before you leave.
            </p>
          )}
        </div>
        <button form="answers" className="button primary">
          {checks ? 'Check' : 'Check the notation'}
        </button>
        <output aria-label="Result" data-status={current?.view?.outcome?.status}>
          {current && !current.failure && summary(current.view)}
        </output>
        <HandIn lines={lines} altered={altered} />
      </footer>
      <PrintedExercise statement={statement} lines={lines} />
    </>
  );
}

function summary(view: CheckView | undefined): string {
  if (!view) return 'Checking…';
  if (!view.outcome) {
    if (view.remarks.length === 0) return 'Everything can be read.';
    return `Not everything ${view.remarks.every(({ unfinished }) => unfinished) ? 'is answered' : 'can be read'}.`;
  }
  const { status, score, outOf, tally } = view.outcome;
  if (status === 'correct') return 'Correct.';
  if (tally) return `Not yet: ${tally}.`;
  return `${status === 'undecided' ? 'Undecided' : 'Not yet'}${outOf > 1 ? `: ${score} of ${outOf}` : ''}.`;
}
