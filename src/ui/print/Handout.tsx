import { useEffect, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import type { Line } from '../../worker/features/print/handout.calls.ts';
import { MessageView } from '../common/Math.tsx';
import { useView } from '../common/store.ts';
import { remote, useQuery } from '../common/worker.ts';

const api = remote<typeof import('../../worker/features/print/handout.calls.ts')>('handout');

/** Seen on paper only. It opens the browser's print dialog once it is set. */
export default function Handout({ onDone }: { onDone: () => void }): ReactNode {
  const { title, calculusName, order, verdict } = useView((view) => view);
  const { data } = useQuery(api.handout());
  const ready = data !== undefined;
  useEffect(() => {
    addEventListener('afterprint', onDone);
    return () => removeEventListener('afterprint', onDone);
  }, [onDone]);
  useEffect(() => {
    const timer = ready ? setTimeout(print) : undefined;
    return () => clearTimeout(timer);
  }, [ready]);
  if (!data) return null;
  return createPortal(
    <article className="handout">
      <h1>{title}</h1>
      <p>
        {calculusName}, with the order <code>{order.text}</code>
      </p>
      {data.note && (
        <blockquote>
          <MessageView message={data.note} />
        </blockquote>
      )}
      <Lines heading="Input" lines={data.start} />
      {data.steps.length > 0 && <Lines heading="Steps" lines={data.steps} />}
      {data.steps.length > 0 && <Lines heading="State reached" lines={data.end} />}
      {data.omitted > 0 && <p>{data.omitted.toLocaleString('en')} more lines are left out.</p>}
      <p>
        <strong>
          <MessageView message={verdict.summary} />
        </strong>
      </p>
    </article>,
    document.body,
  );
}

function Lines({ heading, lines }: { heading: string; lines: readonly Line[] }): ReactNode {
  return (
    <>
      <h2>{heading}</h2>
      <ol>
        {lines.map(({ number, text, note }, i) => (
          <li key={i} value={number}>
            <MessageView message={text} />
            {note && (
              <blockquote>
                <MessageView message={note} />
              </blockquote>
            )}
          </li>
        ))}
      </ol>
    </>
  );
}
