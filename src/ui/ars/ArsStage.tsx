import { type ReactNode, useMemo, useState } from 'react';
import type { Property } from '../../core/search/ars/properties.ts';
import type { ArsAnswerView, ArsView } from '../../worker/features/ars/ars.calls.ts';
import { FailureView } from '../common/controls.tsx';
import { useQuery } from '../common/worker.ts';
import { Answers } from './Answers.tsx';
import { ArsToolbar, DrawingHistory } from './ArsToolbar.tsx';
import { Canvas } from './Canvas.tsx';
import { PrintedSystem } from './PrintedSystem.tsx';
import { Witness } from './Witness.tsx';
import styles from './ars.module.css';
import { ars, draw } from './drawing-store.ts';
import { folded } from './fold.ts';
import { PROPERTIES } from './properties.ts';
import { useEditor } from './use-editor.ts';

export default function ArsStage(): ReactNode {
  const { data, error } = useQuery(ars.analysis());
  if (error) return <FailureView failure={error} />;
  return data ? <Workspace {...data} /> : <p className="padded muted">Deciding…</p>;
}

function Workspace({ graph, answers }: { graph: ArsView; answers: readonly ArsAnswerView[] }): ReactNode {
  const [choice, setChoice] = useState<{ property?: Property; peak: number }>({ peak: 0 });
  const answer = answers.find(({ property }) => property === choice.property) ?? telling(answers);
  const peak = Math.min(choice.peak, (answer.cases?.length ?? 0) - 1);
  const shown = useMemo(
    () => folded(graph, { ...answer.highlight, ...answer.cases?.[peak] }),
    [graph, answer, peak],
  );
  const whole = shown.graph === graph;
  const editor = useEditor(shown.graph);
  const controls = whole ? (
    <ArsToolbar graph={graph} editor={editor} />
  ) : (
    <div className="cluster" role="toolbar" aria-label="Drawing">
      <DrawingHistory />
      <p className="muted">
        Too large to draw: these are {shown.graph.elements.length} of{' '}
        {graph.elements.length.toLocaleString('en')} elements and {shown.graph.edges.length} of{' '}
        {graph.edges.length.toLocaleString('en')} steps, around the witness. The answers speak of all of them.
      </p>
    </div>
  );
  const caption = (
    <Witness
      answer={answer}
      peak={peak}
      onPeak={(next) => setChoice({ property: answer.property, peak: next })}
      onOrder={(chain) => void draw(graph.places, { kind: 'order', chain })}
    />
  );
  return (
    <div className={styles.ars}>
      <div className={styles.main}>
        <Canvas
          {...shown}
          points={editor.points}
          controls={controls}
          caption={caption}
          editing={whole ? editor : undefined}
        />
      </div>
      <Answers
        answers={answers}
        selected={answer.property}
        onSelect={(property) => setChoice({ property, peak: 0 })}
      />
      <PrintedSystem
        answers={answers}
        lit={answer}
        peak={peak}
        isWhole={whole}
        picture={(highlight = shown.highlight) => (
          <Canvas {...shown} highlight={highlight} points={editor.points} controls={null} caption={null} />
        )}
      />
    </div>
  );
}

/** What the input seems to ask about. */
function telling(answers: readonly ArsAnswerView[]): ArsAnswerView {
  return (
    answers.find(({ property }) => property.endsWith('-given')) ??
    answers.find(({ property, answer }) => PROPERTIES[property].twoSystems && answer === 'no') ??
    answers.find(({ property }) => property === 'confluent')!
  );
}
