import { type ReactNode, useState } from 'react';
import { ListBox, ListBoxItem } from 'react-aria-components';
import type { Drawing } from '../../core/formats/print/drawing.ts';
import type { DescentView } from '../../worker/features/canonical/presentations.calls.ts';
import { Action, TextLink } from '../common/Action.tsx';
import { CodeField } from '../common/CodeField.tsx';
import { FailureView } from '../common/controls.tsx';
import { MessageView, PairView } from '../common/Math.tsx';
import { useChosenNumber, useChosenText } from '../common/view-state.ts';
import { act, remote, useQuery } from '../common/worker.ts';
import { Diagram } from '../diagram/Diagram.tsx';
import { drawGraph } from '../diagram/graph.ts';
import styles from './canonical.module.css';

export const presentations =
  remote<typeof import('../../worker/features/canonical/presentations.calls.ts')>('presentations');

const PAGE = 24;

export function PresentationsSection(): ReactNode {
  const [wanted, want] = useState(PAGE);
  const [chosen = 0, choose] = useChosenNumber('presentation');
  const { data, error } = useQuery(presentations.list(wanted));
  if (error) return <FailureView failure={error} />;
  if (!data) return <p className="muted">Listing…</p>;
  const { length } = data.presentations;
  const index = chosen < length ? chosen : 0;
  return (
    <>
      <p>
        <strong>
          {data.more && 'The first '}
          {length} canonical presentation{length === 1 ? '' : 's'}
        </strong>
        <span className="muted">
          , of at most 2<sup>{data.equations}</sup> for {data.equations} equation
          {data.equations === 1 ? '' : 's'}.
        </span>{' '}
        {data.more && <TextLink onClick={() => want(wanted + PAGE)}>List more</TextLink>}
      </p>
      <ListBox
        className={styles.presentations}
        aria-label="Presentations"
        selectionMode="single"
        selectionBehavior="replace"
        disallowEmptySelection
        selectedKeys={[index]}
        onSelectionChange={([key]) => choose(Number(key))}
      >
        {data.presentations.map(({ rules, count, current }, i) => (
          <ListBoxItem key={i} id={i} textValue={String(i + 1)}>
            <span className={styles.id}>{i + 1}</span>
            <span className={styles.set}>
              {rules.map((rule) => (
                <PairView key={rule.id} {...rule} />
              ))}
              {count === 0 && <small>no rules</small>}
              {count > rules.length && <small>and {count - rules.length} more</small>}
              {current && <small className={styles.current}>on the board</small>}
            </span>
          </ListBoxItem>
        ))}
      </ListBox>
      <Order index={index} />
      <Descent index={index} />
    </>
  );
}

function Order({ index }: { index: number }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const order = useQuery(presentations.orderOf(index)).data;
  return (
    <>
      <div className="cluster">
        <Action onClick={() => void act(presentations.replay(index))}>
          Replay a KBg run that ends in it
        </Action>
        <Action className="quiet" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
          {isOpen ? 'Hide' : 'Show'} its order
        </Action>
      </div>
      <div hidden={!isOpen}>
        <p>
          Of two equivalent terms, the greater is the one that needs more steps with these rules to reach its
          normal form. LPO breaks ties.
        </p>
        <code className={styles.order}>{order}</code>
      </div>
    </>
  );
}

function Descent({ index }: { index: number }): ReactNode {
  const [text = '', setText] = useChosenText('descending term');
  const { data, error } = useQuery(presentations.descent(index, text));
  return (
    <section className={`stack ${styles.stages}`} aria-label="Random descent">
      <label className={styles.term}>
        <span className="heading">Random descent from</span>
        <CodeField value={text} placeholder={data?.term ?? 'a term'} onType={setText} />
      </label>
      {error && <FailureView failure={error} />}
      {data && (
        <>
          <p>
            <MessageView message={data.summary} />{' '}
            {data.folded && <span className="muted">Only the first steps are drawn.</span>}
          </p>
          <Diagram name="All sequences" of={data} draw={drawDescent} />
        </>
      )}
    </section>
  );
}

function drawDescent({ levels }: DescentView): Drawing {
  const terms = levels.flat().map(({ term }) => term.text);
  return drawGraph({
    direction: terms.length === levels.length && terms.join('     ').length < 64 ? 'right' : 'down',
    nodes: levels.flatMap((level, depth) =>
      level.map(({ term, normal }, i) => ({
        id: `${depth} ${i}`,
        label: [term],
        frame: normal ? ('box' as const) : undefined,
      })),
    ),
    edges: levels.flatMap((level, depth) =>
      level.flatMap(({ next }, i) =>
        next.map((to) => ({ from: `${depth} ${i}`, to: `${depth + 1} ${to}`, tone: 'muted' as const })),
      ),
    ),
  });
}
