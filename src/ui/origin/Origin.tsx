import { lazy, type ReactNode, Suspense, useState } from 'react';
import { useShallow } from 'zustand/shallow';
import type { ItemView } from '../../worker/features/board/item-view.ts';
import type { ItemUse, StepView } from '../../worker/features/origin/origin.calls.ts';
import { TextLink } from '../common/Action.tsx';
import { Loading } from '../common/loading.ts';
import { MessageView, PairView, TermView } from '../common/Math.tsx';
import { lighting, usePage, useView } from '../common/store.ts';
import { act, remote, useQuery } from '../common/worker.ts';
import { history } from '../history/commands.ts';
import styles from './origin.module.css';
import { hasOutcome, RunOutcome } from './RunOutcome.tsx';
import { Primer, TypedRules } from './Start.tsx';

const origin = remote<typeof import('../../worker/features/origin/origin.calls.ts')>('origin');

const StepPicture = lazy(() => import('./StepPicture.tsx'));

/** Where the selected item came from; with none selected, what the last step changed. */
export default function Origin(): ReactNode {
  const selected = usePage((page) => page.selection.at(-1));
  const { node, title, isLecture } = useView(
    useShallow(({ node, title, isLecture }) => ({ node, title, isLecture })),
  );
  const presenting = usePage(({ mode }) => mode === 'present');
  const ended = usePage(({ view, unread }) => hasOutcome(view!) && !unread);
  const { data } = useQuery(origin.latest());
  return (
    <div className={`stack padded ${styles.origin}`}>
      {selected !== undefined ? (
        <>
          <h2 className="heading">Where {selected} came from</h2>
          <LineageView node={node} item={selected} />
        </>
      ) : (
        data && (
          <>
            {data.step && ended && <RunOutcome />}
            {data.step && !(ended && presenting && isLecture) && <Inference step={data.step} />}
            {data.point && !(presenting && data.step) && (
              <div className={styles.point} data-first={!data.step || undefined}>
                <h2>{title}</h2>
                <p>{data.point}</p>
              </div>
            )}
            {!data.step && !presenting && <TypedRules />}
            {!data.step && (ended ? <RunOutcome /> : !presenting && <Primer />)}
          </>
        )
      )}
    </div>
  );
}

/** One inference, set as in a proof: what it took above the line, and what it gave below. */
function Inference({ step }: { step: StepView }): ReactNode {
  return (
    <>
      <h2 className="heading">What step {step.number} changed</h2>
      <div className={styles.inference} data-with-picture>
        <div>
          {step.before ? <Numbered item={step.before} /> : step.source && <TermView term={step.source} />}
        </div>
        <span>{step.rule}</span>
        <div>{step.after ? <Numbered item={step.after} /> : <span className="muted">nothing</span>}</div>
      </div>
      {step.uses.length > 0 && (
        <Suspense fallback={<Loading />}>
          {' '}
          <StepPicture isPeak={step.source !== undefined} />
        </Suspense>
      )}
      {step.uses.map((use, i) => (
        <UseView key={`${step.node} ${i}`} use={use} node={step.parent} />
      ))}
      {step.remarks.map((remark, i) => (
        <MessageView key={i} as="p" message={remark} />
      ))}
    </>
  );
}

function LineageView({ node, item }: { node: number; item: number }): ReactNode {
  const { data } = useQuery(origin.lineage(node, item));
  if (!data) return null;
  return (
    <ol className={styles.lineage}>
      {data.given && (
        <li>
          <p className="muted">Given</p>
          <Numbered item={data.given} />
        </li>
      )}
      {data.steps.map((step, i) => (
        <li key={step.node}>
          {i === 1 && data.skipped > 0 && (
            <p className="muted">… {data.skipped.toLocaleString('en')} more, and then</p>
          )}
          <p className="muted">
            <TextLink title="Go there" onClick={() => void act(history.goTo(step.node))}>
              {step.number}. {step.rule}
            </TextLink>
            {step.source && (
              <span className={styles.source}>
                {' '}
                from <TermView term={step.source} />
              </span>
            )}
          </p>
          {step.uses.map((use, j) => (
            <UseView key={j} use={use} node={step.parent} />
          ))}
          {step.after && <Numbered item={step.after} />}
        </li>
      ))}
    </ol>
  );
}

/** A rule that was applied. It unfolds into its own origin. */
function UseView({ use, node }: { use: ItemUse; node: number }): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <details
      className={styles.use}
      onToggle={(event) => event.target === event.currentTarget && setOpen(event.currentTarget.open)}
    >
      <summary {...lighting([use.item.id])}>
        by {use.item.id}, <PairView {...use.item} />,{' '}
        <MessageView as="span" className="muted" message={use.where} />
      </summary>
      {open && <LineageView node={node} item={use.item.id} />}
    </details>
  );
}

function Numbered({ item }: { item: ItemView }): ReactNode {
  return (
    <p className={styles.item}>
      <span className="muted">{item.id}</span> <PairView {...item} />
    </p>
  );
}
