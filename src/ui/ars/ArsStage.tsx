import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import { Header, ListBox, ListBoxItem, ListBoxSection } from 'react-aria-components';
import type { Property } from '../../core/analysis/ars/properties.ts';
import type { AnswerView, GraphView } from '../../worker/api/ars.ts';
import { Badge } from '../canonical/Badge.tsx';
import { FailureView } from '../common/controls.tsx';
import { MessageView } from '../common/Math.tsx';
import { useQuery } from '../common/worker.ts';
import styles from './ars.module.css';
import { Canvas } from './Canvas.tsx';
import { ars, draw } from './drawing-store.ts';
import { folded } from './fold.ts';
import { PROPERTIES } from './properties.ts';
import { Toolbar } from './Toolbar.tsx';
import { useEditor } from './use-editor.ts';

export default function ArsStage(): ReactNode {
  const { data, error } = useQuery(ars.analysis());
  if (error) return <FailureView failure={error} />;
  return data ? <Workspace {...data} /> : <p className="padded muted">Deciding…</p>;
}

function Workspace({ graph, answers }: { graph: GraphView; answers: readonly AnswerView[] }): ReactNode {
  const [choice, setChoice] = useState<{ property?: Property; peak: number }>({ peak: 0 });
  const answer = answers.find(({ property }) => property === choice.property) ?? telling(answers);
  const peak = Math.min(choice.peak, answer.cases.length - 1);
  const shown = useMemo(
    () => folded(graph, { ...answer.highlight, ...answer.cases[peak]?.highlight }),
    [graph, answer, peak],
  );
  const whole = shown.graph === graph;
  const editor = useEditor(shown.graph);
  const caption = (
    <Caption
      answer={answer}
      peak={peak}
      onPeak={(next) => setChoice({ property: answer.property, peak: next })}
      onOrder={(chain) => void draw(graph.places, { kind: 'order', chain })}
    />
  );
  return (
    <div className={styles.ars}>
      <div className={styles.main}>
        {whole ? (
          <Toolbar graph={graph} editor={editor} />
        ) : (
          <p className="muted">
            Too large to draw: these are {shown.graph.elements.length} of{' '}
            {graph.elements.length.toLocaleString('en')} elements and {shown.graph.edges.length} of{' '}
            {graph.edges.length.toLocaleString('en')} steps, around the witness. The answers speak of all of
            them.
          </p>
        )}
        <Canvas {...shown} points={editor.points} caption={caption} editing={whole ? editor : undefined} />
      </div>
      <Answers
        answers={answers}
        selected={answer.property}
        onSelect={(property) => setChoice({ property, peak: 0 })}
      />
    </div>
  );
}

/** What the input seems to ask about. */
function telling(answers: readonly AnswerView[]): AnswerView {
  return (
    answers.find(({ property }) => property.endsWith('-given')) ??
    answers.find(({ property, answer }) => PROPERTIES[property].twoSystems && answer === 'no') ??
    answers.find(({ property }) => property === 'confluent')!
  );
}

interface AnswersProps {
  readonly answers: readonly AnswerView[];
  readonly selected: Property;
  readonly onSelect: (property: Property) => void;
}

function Answers({ answers, selected, onSelect }: AnswersProps): ReactNode {
  const [one, two] = [undefined, true].map((twoSystems) =>
    answers.filter(({ property }) => PROPERTIES[property].twoSystems === twoSystems),
  );
  const option = ({ property, answer }: AnswerView): ReactNode => {
    const { name, under } = PROPERTIES[property];
    const twice = answers.filter((other) => PROPERTIES[other.property].name === name).length > 1;
    return (
      <ListBoxItem key={property} id={property} textValue={name}>
        <span>
          {name} {twice && <small className="muted">{under}</small>}
        </span>{' '}
        <Badge answer={answer} />
      </ListBoxItem>
    );
  };
  return (
    <div className={styles.answers}>
      <ListBox
        aria-label="Properties"
        selectionMode="single"
        selectionBehavior="replace"
        disallowEmptySelection
        selectedKeys={[selected]}
        onSelectionChange={([key]) => onSelect(key as Property)}
      >
        <ListBoxSection>
          <Header className="heading">{two.length > 0 ? 'The first system' : 'Properties'}</Header>
          {one.map(option)}
        </ListBoxSection>
        {two.length > 0 && (
          <ListBoxSection>
            <Header className="heading">With the second system</Header>
            {two.map(option)}
          </ListBoxSection>
        )}
      </ListBox>
      {two.length === 0 && (
        <p className="muted">
          Steps of a second system, such as c ~ d, add confluence modulo and equivalence.
        </p>
      )}
    </div>
  );
}

function Caption({
  answer,
  peak,
  onPeak,
  onOrder,
}: {
  answer: AnswerView;
  peak: number;
  onPeak: (peak: number) => void;
  onOrder: (order: readonly string[]) => void;
}): ReactNode {
  const { name, definition } = PROPERTIES[answer.property];
  const { cases, caseCount, order } = answer;
  return (
    <section className={styles.caption} aria-label="Witness" aria-live="polite">
      <p>
        <strong>{name}</strong> <Badge answer={answer.answer} />{' '}
        <span className={`muted ${styles.definition}`}>Definition: {definition}</span>
      </p>
      <p>
        <MessageView message={answer.reason} />{' '}
        {order && order.length > 1 && cases.length > 0 && (
          <button type="button" className="link" onClick={() => onOrder(order)}>
            Write this order into the text
          </button>
        )}
      </p>
      {cases.length > 0 && (
        <div className={styles.case}>
          <p>
            <MessageView message={cases[peak].text} />
          </p>
          {cases.length > 1 && (
            <span className={styles.pager}>
              <button
                type="button"
                className="button icon"
                aria-label="Previous peak"
                onClick={() => onPeak((peak + cases.length - 1) % cases.length)}
              >
                <ChevronLeft />
              </button>
              Peak {peak + 1} of {cases.length < caseCount && `the first ${cases.length} of `}
              {caseCount.toLocaleString('en')}
              <button
                type="button"
                className="button icon"
                aria-label="Next peak"
                onClick={() => onPeak((peak + 1) % cases.length)}
              >
                <ChevronRight />
              </button>
            </span>
          )}
        </div>
      )}
    </section>
  );
}
