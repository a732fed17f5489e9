import { type ReactNode, useEffect, useState } from 'react';
import type { HandoutView, Line } from '../../worker/features/print/handout.calls.ts';
import { MessageView } from '../common/Math.tsx';
import { useView } from '../common/store.ts';
import { ask, remote } from '../common/worker.ts';
import { OnPaper } from './OnPaper.tsx';

const api = remote<typeof import('../../worker/features/print/handout.calls.ts')>('handout');

/** A longer handout is not set again after every one of a row of quick steps. */
const SHORT = 150;
const PAUSE_MS = 400;

interface Props {
  /** The print dialog is to open once the pages are set. */
  readonly wanted: boolean;
  readonly onDone: () => void;
}

/** The run on paper. The browser's own Print gives no time to ask the worker, so the pages are kept ready. */
export default function Handout({ wanted, onDone }: Props): ReactNode {
  const { title, calculusName, order, revision, verdict, running } = useView((view) => view);
  const [ready, setReady] = useState<{ revision: number; data: HandoutView }>();
  const isCurrent = ready?.revision === revision;
  const data = ready?.data;
  const isLong = data !== undefined && data.start.length + data.steps.length > SHORT;
  const isPaused = running !== undefined && !wanted;

  useEffect(() => {
    if (isCurrent || isPaused) return undefined;
    const controller = new AbortController();
    const timer = setTimeout(
      () =>
        void ask(api.handout(), controller.signal).then(
          (outcome) =>
            outcome?.ok && !controller.signal.aborted && setReady({ revision, data: outcome.value }),
        ),
      isLong && !wanted ? PAUSE_MS : 0,
    );
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }, [revision, isCurrent, isPaused, isLong, wanted]);

  useEffect(() => {
    if (!wanted || !isCurrent) return undefined;
    const timer = setTimeout(() => {
      print();
      onDone();
    });
    return () => clearTimeout(timer);
  }, [wanted, isCurrent, onDone]);

  if (!data || !isCurrent)
    return (
      <OnPaper title={title}>
        <p>
          The run was still changing when this was printed. Print again in a moment, or choose File → Print.
        </p>
      </OnPaper>
    );
  return (
    <OnPaper title={title}>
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
    </OnPaper>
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
