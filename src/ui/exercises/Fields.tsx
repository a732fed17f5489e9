import type { ReactNode } from 'react';
import type { RemarkView } from '../../worker/features/exercises/exercise.calls.ts';
import type { StatementView } from '../../worker/features/exercises/exercise-view.ts';
import { Segmented, type Choice } from '../common/controls.tsx';
import { MessageView, plainText } from '../common/Math.tsx';
import styles from './exercise.module.css';
import { Feedback } from './Feedback.tsx';

export interface Fields {
  readonly lines: readonly string[];
  readonly setLines: (lines: readonly string[]) => void;
  readonly remarkOn: (line: number) => RemarkView | undefined;
}

const COMPARISONS: readonly Choice<string>[] = ['>', '<', '=', 'incomparable'].map((value) => ({
  value,
  label: value,
}));

const TYPED = { spellCheck: false, autoCapitalize: 'off', autoComplete: 'off', autoCorrect: 'off' } as const;

function replaced(lines: readonly string[], index: number, text: string): string[] {
  return Array.from({ length: Math.max(lines.length, index + 1) }, (_, i) =>
    i === index ? text : (lines[i] ?? ''),
  );
}

export function Questions({
  statement: { questions, input, graph },
  lines,
  setLines,
  remarkOn,
}: Fields & { statement: StatementView }): ReactNode {
  return (
    <ol
      className={styles.questions}
      aria-label="Questions"
      data-plain={questions.length === 1 || graph ? '' : undefined}
    >
      {questions.map((question, i) => {
        const label = `Answer ${i + 1}: ${plainText(question)}`;
        const set = (text: string): void => setLines(replaced(lines, i, text));
        const remark = remarkOn(i);
        return (
          <li key={i}>
            <span className={styles.question}>
              <MessageView message={question} />
            </span>
            {input === 'comparison' ? (
              <Segmented label={label} value={lines[i] ?? ''} choices={COMPARISONS} onChange={set} />
            ) : graph ? (
              <input
                {...TYPED}
                className="field code"
                aria-label={label}
                aria-invalid={remark?.mark === 'wrong'}
                inputMode="numeric"
                value={lines[i] ?? ''}
                onChange={(event) => set(event.target.value)}
              />
            ) : (
              <LongLine
                label={label}
                invalid={remark?.mark === 'wrong' && Boolean(lines[i])}
                value={lines[i] ?? ''}
                onChange={set}
              />
            )}
            {(lines[i] || !graph) && <Feedback remark={remark} />}
          </li>
        );
      })}
    </ol>
  );
}

interface LongLineProps {
  readonly label: string;
  readonly invalid: boolean;
  readonly value: string;
  readonly onChange: (text: string) => void;
}

/** One line that wraps, so that a whole reduction stays in sight. Enter checks, as in any other field. */
function LongLine({ label, invalid, value, onChange }: LongLineProps): ReactNode {
  return (
    <textarea
      {...TYPED}
      rows={1}
      className="field code"
      aria-label={label}
      aria-invalid={invalid}
      value={value}
      onChange={(event) => onChange(event.target.value.replace(/\s*\n\s*/g, ' '))}
      onKeyDown={(event) => {
        if (event.key !== 'Enter' || event.nativeEvent.isComposing) return;
        event.preventDefault();
        event.currentTarget.form!.requestSubmit();
      }}
    />
  );
}

const PRIME = '; prime';

/** There is always one empty line more, so that their number gives nothing away. */
export function Pairs({ lines, setLines, remarkOn }: Fields): ReactNode {
  const shown = lines.at(-1) === '' ? lines : [...lines, ''];
  return (
    <ol className={styles.questions} aria-label="Your pairs">
      {shown.map((line, i) => {
        const prime = line.endsWith(PRIME);
        const pair = prime ? line.slice(0, -PRIME.length) : line;
        const set = (text: string, marked: boolean): void =>
          setLines(replaced(lines, i, text && marked ? text + PRIME : text));
        const remark = remarkOn(i);
        return (
          <li key={i}>
            <input
              {...TYPED}
              className="field code"
              aria-label={`Pair ${i + 1}`}
              aria-invalid={remark?.mark === 'wrong'}
              placeholder={i === 0 ? 's = t' : 'Another pair, if there is one'}
              value={pair}
              onChange={(event) => set(event.target.value, prime)}
            />
            <label className="cluster">
              <input
                type="checkbox"
                aria-label={`Pair ${i + 1} is prime`}
                disabled={!pair}
                checked={prime}
                onChange={(event) => set(pair, event.target.checked)}
              />
              prime
            </label>
            <Feedback remark={remark} />
          </li>
        );
      })}
    </ol>
  );
}
