import { ChevronDown } from 'lucide-react';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { Action } from '../common/Action.tsx';
import { MessageView, plainText } from '../common/Math.tsx';
import { usePage, useView } from '../common/store.ts';
import { useQuery } from '../common/worker.ts';
import styles from './note.module.css';
import { lecture, placeNow, useLecture } from './state.ts';

/** The note of the moment or of the step. A long one has pages, which the clicker turns. */
export default function Note(): ReactNode {
  const { isLecture, note: ofStep } = useView((view) => view);
  const { data: moments = [] } = useQuery(isLecture ? lecture.moments() : undefined);
  const { moment, place } = useLecture();
  const hasDigressed = usePage((page) => place !== undefined && place !== placeNow(page));
  const own = moment === undefined || hasDigressed ? undefined : moments.at(moment);
  const invitation =
    moment === undefined
      ? `A lecture in ${moments.length} ${moments.length === 1 ? 'moment' : 'moments'}. Page down begins it.`
      : 'Page down goes on with the lecture.';
  const message = ofStep ?? own?.shown;
  return (
    <section className={styles.note} aria-label="Note" data-lecture={isLecture || undefined}>
      <Pages key={`${moment} ${plainText(message ?? [])}`}>
        {message ? <MessageView message={message} /> : <span className="muted">{invitation}</span>}
      </Pages>
      {own && (
        <span className={styles.moment}>
          {moment! + 1} / {moments.length}
        </span>
      )}
    </section>
  );
}

function Pages({ children }: { children: ReactNode }): ReactNode {
  const text = useRef<HTMLParagraphElement>(null);
  const [below, setBelow] = useState(0);
  const measure = (): void => {
    const { scrollHeight, scrollTop, clientHeight } = text.current!;
    setBelow(Math.max(0, Math.ceil((scrollHeight - scrollTop) / clientHeight - 1.125)));
  };
  useEffect(() => {
    const observer = new ResizeObserver(() => text.current && measure());
    observer.observe(text.current!);
    return () => observer.disconnect();
  }, []);
  return (
    <>
      <p ref={text} data-note tabIndex={0} onScroll={measure}>
        {children}
      </p>
      {below > 0 && (
        <Action className="small" onClick={() => text.current!.scrollBy(0, text.current!.clientHeight)}>
          {below} more {below === 1 ? 'page' : 'pages'} <ChevronDown aria-hidden />
        </Action>
      )}
    </>
  );
}
