import { type ReactNode, useCallback, useState } from 'react';
import type { Drawing, GraphPicture } from '../../core/formats/print/drawing.ts';
import type { Of } from '../../worker/features/peaks/subjects.ts';
import type { ReductionGraphView } from '../../worker/features/term/term.calls.ts';
import { TextLink } from '../common/Action.tsx';
import { CodeField } from '../common/CodeField.tsx';
import { FailureView, Segmented } from '../common/controls.tsx';
import { useView } from '../common/store.ts';
import { useChoice, useViewField } from '../common/view-state.ts';
import { useQuery } from '../common/worker.ts';
import { Diagram } from '../diagram/Diagram.tsx';
import { drawGraph } from '../diagram/graph.ts';
import { drawPath, isPath } from '../diagram/path.ts';
import { NothingOf, OfChoice } from '../peaks/OfChoice.tsx';
import { useOf } from '../peaks/state.ts';
import { RedexList, term } from './RedexList.tsx';
import { Steps } from './Steps.tsx';
import { Unify } from './Unify.tsx';
import styles from './term.module.css';

const ABOUT = 'This view draws every way in which the rules rewrite a term, down to its normal forms.';

const FIRST_TWO = [0, 1];

const PARTS = [
  { value: 'graph', label: 'Graph', about: 'Every way to rewrite a term' },
  { value: 'steps', label: 'Strategies', about: 'Step by step, by hand or under two strategies' },
  { value: 'match', label: 'Match', about: 'Match a pattern against a term' },
  { value: 'unify', label: 'Unify', about: 'Unify two terms' },
] as const;

export default function TermTab(): ReactNode {
  const [part = 'graph', choose] = useChoice('term', PARTS);
  return (
    <div className="stack padded">
      <div className="cluster" data-controls>
        <Segmented label="Part of the term view" value={part} choices={PARTS} onChange={choose} />
      </div>
      {part === 'match' || part === 'unify' ? (
        <Unify matching={part === 'match'} />
      ) : (
        <Rewriting Part={part === 'graph' ? Explorer : Steps} />
      )}
    </div>
  );
}

function Rewriting({ Part }: { Part: typeof Explorer }): ReactNode {
  const of = useOf();
  const node = useView((view) => view.node);
  const hasRules = useView((view) => view.ruleCount > 0);
  const noun = useView((view) => (view.kind === 'words' ? 'Word' : 'Term'));
  const [draft, type] = useViewField('term');
  const suggested = useQuery(term.suggestion(of));
  // A suggestion that arrives late must not slip in under the cursor.
  const [held, hold] = useState<string>();
  const text = draft ?? held ?? suggested.data ?? '';
  return (
    <>
      <div className={styles.bar} data-controls>
        <CodeField
          label={`${noun} to explore`}
          placeholder={`Any ${noun.toLowerCase()}`}
          value={text}
          onFocus={() => hold(text)}
          onBlur={() => hold(undefined)}
          onType={type}
        />
        <OfChoice />
      </div>
      {suggested.error && <FailureView failure={suggested.error} />}
      {of === 'run' && !hasRules && !suggested.pending && text.trim() === '' && <NothingOf about={ABOUT} />}
      {!suggested.error && text.trim() !== '' && <Part of={of} text={text} reset={`${node} ${of} ${text}`} />}
    </>
  );
}

/** What was grown and picked holds until `reset` changes. */
function Explorer({ of, text, reset }: { of: Of; text: string; reset: string }): ReactNode {
  const [kept, keep] = useViewField('graph');
  const explored = kept?.of === reset ? kept : { of: reset, growth: [], picked: 0, ticked: FIRST_TWO };
  const { growth, picked: node, ticked } = explored;
  const exploration = { of, text, growth };
  const { data, error, pending } = useQuery(term.graph(exploration));
  const draw = useCallback((graph: ReductionGraphView) => drawReducts(graph, node), [node]);
  if (error) return <FailureView failure={error} />;
  if (!data) return null;

  const open = data.terms.some(({ state }) => state === 'open');
  const normal = data.terms.filter(({ state }) => state === 'normal').length;
  const count = (n: number, noun: string): string => `${n === 0 ? 'no' : n} ${noun}${n === 1 ? '' : 's'}`;
  const caption = (
    <p aria-busy={pending}>
      With the rules {of === 'input' ? 'of the input' : 'on the board'}: {count(data.terms.length, 'term')}{' '}
      {open || data.sampled ? 'so far' : 'in all'}, and {count(normal, 'normal form')}
      {normal > 0 && ' (boxed)'}.{' '}
      {data.sampled && 'Where an equation brings in a variable, only one of its values is drawn. '}
      {open && 'Dashed terms have more reducts'}
      {open && data.full && ', which are too many to draw. Type one of them to go on from there.'}
      {open && !data.full && (
        <>
          : click one, or{' '}
          <TextLink onClick={() => keep({ ...explored, growth: [...growth, 'all'] })}>
            grow the graph
          </TextLink>
          .
        </>
      )}
    </p>
  );
  function pick(picked: string): void {
    const number = Number(picked);
    keep({
      of: reset,
      picked: number,
      ticked: FIRST_TWO,
      growth: data!.terms[number].state === 'open' ? [...growth, number] : growth,
    });
  }
  return (
    <>
      <Diagram
        name="Reduction graph"
        of={data}
        draw={draw}
        onPick={pick}
        legend={data.legend}
        caption={caption}
      />
      <RedexList
        exploration={exploration}
        node={node}
        legend={data.legend}
        chosen={ticked}
        choose={(next) => keep({ ...explored, ticked: next })}
      />
    </>
  );
}

function drawReducts({ terms, edges }: ReductionGraphView, picked: number): Drawing {
  const picture: GraphPicture = {
    nodes: terms.map(({ term: printed, state }, i) => ({
      id: String(i),
      label: [printed],
      pick: String(i),
      tone: i === picked ? 'accent' : 'ink',
      frame: state === 'normal' ? 'box' : state === 'open' ? 'dashed' : undefined,
    })),
    edges: edges.map(({ from, to, items }) => ({
      from: String(from),
      to: String(to),
      label: [items.join(', ')],
      item: items[0],
      ...(from === picked && { tone: 'accent', stroke: 'bold' }),
    })),
  };
  return isPath(picture) ? drawPath(picture) : drawGraph(picture);
}
