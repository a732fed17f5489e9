import type { ReactNode } from 'react';
import { Action } from '../common/Action.tsx';
import { CodeField } from '../common/CodeField.tsx';
import { MessageView } from '../common/Math.tsx';
import { useView } from '../common/store.ts';
import { changeView } from '../common/view-state.ts';
import { GoalReply } from './GoalReply.tsx';
import styles from './prove.module.css';
import { askWhether, useQuestion } from './state.ts';

export default function ProveTab(): ReactNode {
  const { text, draft, flat = false, goals, ready } = useQuestion();
  // An answer about another text of the problem is never shown.
  const source = useView((view) => view.source);
  // The first goal fills the field, and must not arrive under someone's fingers.
  if (!ready) return null;
  const others = goals.filter((goal) => goal.text !== text);
  return (
    <div className="stack padded">
      <QuestionField text={draft ?? text ?? ''} required={text === undefined} />
      {others.length > 0 && (
        <div
          className={`cluster ${styles.goals}`}
          role="group"
          aria-label="The problem's goals"
          data-controls
        >
          <span className="muted">{others.length < goals.length ? 'Other goals' : 'From the problem'}</span>
          {others.map((other, i) => (
            <Action key={i} className="small" onClick={() => askWhether(other.text)}>
              <MessageView as="span" message={other.goal} />
            </Action>
          ))}
        </div>
      )}
      {text === undefined ? (
        <Introduction />
      ) : (
        <GoalReply key={`${text}\n${source}`} text={text} flat={flat} />
      )}
    </div>
  );
}

function QuestionField({ text, required }: { text: string; required: boolean }): ReactNode {
  const isWords = useView((view) => view.kind === 'words');
  return (
    <form
      className={styles.question}
      data-controls
      onSubmit={(event) => {
        event.preventDefault();
        askWhether(text);
      }}
    >
      <CodeField
        label="Equation to prove"
        placeholder={isWords ? 'Two words, with = between them' : 'Two terms, with = between them'}
        value={text}
        required={required}
        onType={(typed) => changeView({ goalDraft: typed })}
      />
      <button type="submit" className="button primary">
        Ask
      </button>
    </form>
  );
}

function Introduction(): ReactNode {
  const isWords = useView((view) => view.kind === 'words');
  return (
    <>
      <p className={styles.reason}>Does an equation follow from the input?</p>
      <p className="muted">
        Ask at any point of the run. If both sides rewrite to one normal form, that is a proof. If the system
        is complete and their normal forms differ, that is a disproof. Until then completion goes on in the
        background, and the answer is unknown.
      </p>
      {!isWords && (
        <p className="muted">
          Variables stand for all values. To ask for some value, write{' '}
          <code className={styles.syntax}>exists y: s = t</code>.
        </p>
      )}
    </>
  );
}
