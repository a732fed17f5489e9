import type { ReactNode } from 'react';
import type { AnswerView, DiagramView } from '../../worker/features/properties/view.ts';
import { FailureView } from '../common/controls.tsx';
import { MessageView, plainText } from '../common/Math.tsx';
import { turnToFrame, useFrame } from '../common/view-state.ts';
import type { Query } from '../common/worker.ts';
import { ConversionFigure } from '../diagram/ConversionFigure.tsx';
import { Diagram } from '../diagram/Diagram.tsx';
import { drawGraph } from '../diagram/graph.ts';
import { Pager } from '../diagram/Pager.tsx';
import { Proof } from './Proof.tsx';
import styles from './properties.module.css';

/** An answer about an earlier state is never shown. */
export function PropertyReply({ reply: { data, error, pending } }: { reply: Query<AnswerView> }): ReactNode {
  if (pending) return <p className="muted">Searching for a proof or a counterexample…</p>;
  return error ? <FailureView failure={error} /> : data && <Evidence view={data} />;
}

function Evidence({ view }: { view: AnswerView }): ReactNode {
  const { reason, loop, diagrams, undrawn, sections } = view;
  return (
    <>
      <MessageView as="p" className={styles.reason} data-with-picture message={reason} />
      {loop && <Diagram name="Loop" description={plainText(reason)} of={loop} draw={drawGraph} />}
      {diagrams.length > 0 && <Diagrams diagrams={diagrams} undrawn={undrawn} />}
      <Proof sections={sections} />
    </>
  );
}

function Diagrams({ diagrams, undrawn }: { diagrams: readonly DiagramView[]; undrawn: number }): ReactNode {
  const index = (useFrame() ?? 0) % diagrams.length;
  const { name, drawn, caption } = diagrams[index];
  return (
    <ConversionFigure
      name={name}
      drawn={drawn}
      height={diagrams.length > 1 ? 250 : undefined}
      caption={
        <div className="stack">
          <Pager noun="peak" index={index} count={diagrams.length} onChange={turnToFrame}>
            {undrawn > 0
              ? `The last ${undrawn.toLocaleString('en')} were checked, but are not drawn.`
              : 'Each peak in turn'}
          </Pager>
          {caption.length > 0 && <MessageView as="p" message={caption} />}
        </div>
      }
    />
  );
}
