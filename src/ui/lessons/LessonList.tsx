import { CircleCheck } from 'lucide-react';
import type { MouseEvent, ReactNode } from 'react';
import { openDialog } from '../common/store.ts';
import { useQuery } from '../common/worker.ts';
import styles from './list.module.css';
import { progressIn, useProgress } from './progress.ts';
import { lessons, turnTo } from './navigation.ts';

export default function LessonList(): ReactNode {
  const { data = [] } = useQuery(lessons.outlines());
  const all = useProgress();
  return (
    <div className={`stack padded ${styles.list}`}>
      <p className="muted">
        Each takes about ten minutes, and builds on those before it. Your progress is kept in this browser,
        and what you have open now stays among your documents.
      </p>
      <ol>
        {data.map(({ id, number, title, about, pages }) => {
          const { done } = progressIn(id, all);
          const count = pages.filter((_, i) => done.includes(i)).length;
          const finished = count === pages.length;
          function open(event: MouseEvent): void {
            if (event.ctrlKey || event.metaKey || event.shiftKey) return;
            event.preventDefault();
            openDialog(undefined);
            void turnTo(id, finished ? 0 : undefined);
          }
          return (
            <li key={id}>
              <a href={`?lesson=${id}`} onClick={open}>
                <span className={styles.number}>{number}</span> <strong>{title}</strong>{' '}
                <span className={styles.count} data-finished={finished || undefined}>
                  {finished ? (
                    <>
                      <CircleCheck aria-hidden /> Done
                    </>
                  ) : (
                    count > 0 && `${count} of ${pages.length} done`
                  )}
                </span>{' '}
                <span className={styles.about}>{about}</span>
              </a>
            </li>
          );
        })}
      </ol>
    </div>
  );
}
