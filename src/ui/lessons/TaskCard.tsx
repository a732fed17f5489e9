import { Check, CircleCheck, Lightbulb, RotateCcw, X } from 'lucide-react';
import { type FormEvent, type ReactNode, useEffect, useRef, useState } from 'react';
import type { Paragraphs } from '../../course/lessons/text.ts';
import type { Failure } from '../../worker/session/protocol.ts';
import { Action, TextLink } from '../common/Action.tsx';
import { CodeField } from '../common/CodeField.tsx';
import { Prose } from '../common/Prose.tsx';
import { FailureView } from '../common/controls.tsx';
import { select } from '../common/store.ts';
import { act, ask } from '../common/worker.ts';
import styles from './lesson.module.css';
import { lessons, turnTo } from './navigation.ts';
import { progressIn, record } from './progress.ts';
import type { OpenPage } from './state.ts';

export function LessonProse({ paragraphs }: { paragraphs: Paragraphs }): ReactNode {
  return paragraphs.map((paragraph, i) => (
    <p key={i}>
      <Prose text={paragraph} />
    </p>
  ));
}

interface Props {
  readonly open: OpenPage;
  readonly detour: Paragraphs | undefined;
  readonly solved: boolean;
  readonly onSolved: () => void;
}

export function TaskCard({ open: { lesson, index, page }, detour, solved, onSolved }: Props): ReactNode {
  const { task } = page;
  const [hinted, setHinted] = useState(false);
  const [tried, setTried] = useState<readonly number[]>([]);
  const [typed, setTyped] = useState(progressIn(lesson.id).answers[index] ?? '');
  const [objection, setObjection] = useState<Paragraphs>();
  const [failure, setFailure] = useState<Failure>();
  const wrong = objection ?? detour;

  const card = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (!solved && !wrong && !hinted && !failure) return;
    card.current!.scrollIntoView({ block: 'nearest' });
    // "Show me" and the wrong options go when the task is done, and may take the focus with them.
    if (solved && document.activeElement === document.body) card.current!.focus({ preventScroll: true });
  }, [solved, wrong, hinted, failure]);

  function answered(fault: Paragraphs | undefined): void {
    setObjection(fault);
    if (!fault) onSolved();
  }

  async function submit(event: FormEvent): Promise<void> {
    event.preventDefault();
    const outcome = await ask(lessons.judge(lesson.id, index, typed));
    setFailure(outcome?.ok === false ? outcome : undefined);
    if (outcome?.ok && !outcome.value)
      record(lesson.id, ({ answers }) => ({ answers: { ...answers, [index]: typed } }));
    if (outcome?.ok) answered(outcome.value);
    else setObjection(undefined);
  }

  function showMe(): void {
    if (task.kind === 'board') {
      select([]);
      void act(lessons.showMe(lesson.id, index));
      return;
    }
    if (task.kind === 'typed') setTyped(task.answer);
    onSolved();
  }

  return (
    <div
      ref={card}
      className={styles.task}
      role="group"
      aria-label="Task"
      tabIndex={-1}
      data-solved={solved || undefined}
    >
      <div className={styles.ask}>
        <LessonProse paragraphs={page.ask} />
      </div>
      {task.kind === 'choice' &&
        task.options.map(
          (option, i) =>
            !(solved && option.objection) && (
              <button
                key={i}
                type="button"
                className={styles.option}
                data-tried={solved ? 'right' : tried.includes(i) ? 'wrong' : undefined}
                onClick={() => {
                  setTried([...tried, i]);
                  answered(option.objection);
                }}
              >
                <Prose text={option.label[0]} />
                {solved ? <Check aria-label="right" /> : tried.includes(i) && <X aria-label="wrong" />}
              </button>
            ),
        )}
      {task.kind === 'typed' && (
        <form onSubmit={(event) => void submit(event)}>
          <CodeField
            label="Your answer"
            placeholder={task.isPair ? 'Two sides, s = t' : 'A term'}
            required
            readOnly={solved}
            value={solved ? typed || task.answer : typed}
            onType={setTyped}
          />
          {!solved && <button className="button">Answer</button>}
        </form>
      )}
      {!solved && failure && <FailureView failure={failure} />}
      <div className={styles.remarks} aria-live="polite" aria-atomic>
        {solved ? (
          <Remark tone="good" icon={<CircleCheck aria-label="Done." />} paragraphs={page.moral} />
        ) : (
          <>
            {wrong && <Remark tone="bad" icon={<X aria-label="Not yet." />} paragraphs={wrong} />}
            {detour && (
              <Action className={styles.again} onClick={() => void turnTo(lesson.id, index)}>
                <RotateCcw aria-hidden />
                Start the task again
              </Action>
            )}
            {hinted && <Remark tone="hint" icon={<Lightbulb aria-label="Hint." />} paragraphs={page.hint} />}
          </>
        )}
      </div>
      {!solved && (
        <div className={styles.helps}>
          <TextLink aria-expanded={hinted} onClick={() => setHinted(!hinted)}>
            {hinted ? 'Hide the hint' : 'Give me a hint'}
          </TextLink>
          <TextLink onClick={showMe}>Show me</TextLink>
        </div>
      )}
    </div>
  );
}

function Remark({
  tone,
  icon,
  paragraphs,
}: {
  tone: string;
  icon: ReactNode;
  paragraphs: Paragraphs;
}): ReactNode {
  return (
    <div className={styles.remark} data-tone={tone}>
      {icon}
      <div>
        <LessonProse paragraphs={paragraphs} />
      </div>
    </div>
  );
}
