import { Check, RotateCcw, X } from 'lucide-react';
import { lazy, type ReactNode, Suspense, useEffect, useRef, useState } from 'react';
import { Action, TextLink } from '../common/Action.tsx';
import { Tip } from '../common/controls.tsx';
import { openDialog, useView } from '../common/store.ts';
import { useQuery } from '../common/worker.ts';
import styles from './lesson.module.css';
import { closeLesson, lessons, turnTo } from './navigation.ts';
import { markDone, progressIn, useProgress } from './progress.ts';
import { type OpenPage, useLesson } from './state.ts';
import { LessonProse, TaskCard } from './TaskCard.tsx';

const OrderPanel = lazy(() => import('../orders/OrderPanel.tsx'));

export default function LessonPanel(): ReactNode {
  const open = useLesson((state) => state.open);
  const all = useProgress();
  if (!open) return null;
  const { lesson, index, visit } = open;
  const { done } = progressIn(lesson.id, all);
  return (
    <div className={styles.lesson}>
      <div className={styles.top}>
        <h2 className="heading">
          {lesson.number} · {lesson.title}
        </h2>
        <Tip text="Close the lesson. The run stays on the board, and your progress is kept.">
          <Action className="icon" aria-label="Close the lesson" onClick={closeLesson}>
            <X aria-hidden />
          </Action>
        </Tip>
        <nav aria-label="Pages">
          {lesson.pages.map(({ title }, i) => (
            <button
              key={i}
              type="button"
              title={title}
              aria-label={`Page ${i + 1}: ${title}${done.includes(i) ? ', done' : ''}`}
              aria-current={i === index ? 'step' : undefined}
              data-done={done.includes(i) || undefined}
              onClick={() => void turnTo(lesson.id, i)}
            >
              {done.includes(i) && i !== index ? <Check aria-hidden /> : i + 1}
            </button>
          ))}
        </nav>
      </div>
      <LessonPage key={visit} open={open} wasDone={done.includes(index)} />
    </div>
  );
}

function LessonPage({ open, wasDone }: { open: OpenPage; wasDone: boolean }): ReactNode {
  const { lesson, index, page } = open;
  const turning = useLesson((state) => state.turning);
  const { data: standing, pending } = useQuery(turning ? undefined : lessons.standing(lesson.id, index));
  const [solved, setSolved] = useState(false);
  if (standing?.met && !pending && !solved) setSolved(true);
  useEffect(() => {
    if (solved) markDone(lesson.id, index);
  }, [solved, lesson.id, index]);
  // The button that turned the page has gone with the page before.
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current!.focus(), []);

  const last = index === lesson.pages.length - 1;
  const again = (): void => void turnTo(lesson.id, index);
  return (
    <>
      <div className={styles.page}>
        <div>
          <h3 ref={heading} tabIndex={-1}>
            {page.title}
          </h3>
          <LessonProse paragraphs={page.text} />
        </div>
        <div>
          {standing?.foreign ? (
            <p className={styles.detour} role="alert">
              The problem on the board is no longer the lesson’s. It stays among your documents.{' '}
              <TextLink onClick={again}>Set the board again</TextLink>
            </p>
          ) : (
            <TaskCard
              open={open}
              detour={standing?.detour}
              solved={solved}
              onSolved={() => setSolved(true)}
            />
          )}
          {page.editsOrder && (
            <section className={styles.order} aria-label="Order">
              <Suspense>
                <OrderPanel />
              </Suspense>
            </section>
          )}
        </div>
      </div>
      {!page.editsOrder && <OrderLine />}
      <div className={styles.foot}>
        <Action disabled={index === 0} onClick={() => void turnTo(lesson.id, index - 1)}>
          Back
        </Action>
        <Tip text="Start this page again. Your steps stay in the tree.">
          <Action className="icon" aria-label="Start this page again" onClick={again}>
            <RotateCcw aria-hidden />
          </Action>
        </Tip>
        <Action
          className={solved ? 'primary' : ''}
          onClick={() => (last ? openDialog('lessons') : void turnTo(lesson.id, index + 1))}
        >
          {last ? 'All lessons' : solved || wasDone ? 'Next' : 'Skip'}
        </Action>
      </div>
    </>
  );
}

/** The lesson takes the place of the Order panel, so it says what the order is. */
function OrderLine(): ReactNode {
  const text = useView(({ kind, order }) => (kind === 'ars' ? undefined : order.text));
  return (
    text && (
      <p className={styles.orderLine}>
        Order <code>{text}</code>
      </p>
    )
  );
}
