import { Ban, X } from 'lucide-react';
import { type FormEvent, type ReactNode, useState } from 'react';
import type { ChoiceTarget, ChoiceView } from '../../worker/features/board/choices.calls.ts';
import { Action } from '../common/Action.tsx';
import { CodeField } from '../common/CodeField.tsx';
import { MessageView, PairView } from '../common/Math.tsx';
import { FailureView } from '../common/controls.tsx';
import { hover, lighting } from '../common/store.ts';
import { act, useQuery } from '../common/worker.ts';
import { Summands } from './Summands.tsx';
import { choosing, simplifying } from './calls.ts';
import styles from './dock.module.css';
import { choose } from './state.ts';

/** Asks which rule to apply, and where. A step that the calculus forbids is listed too, and says why when picked. */
export function Chooser({ target }: { target: ChoiceTarget }): ReactNode {
  const { data, error } = useQuery(choosing.choices(target));
  const [other, setOther] = useState('');
  if (error) return <FailureView failure={error} />;
  if (!data) return null;
  const { heading, choices, position, sum } = data;

  function tryOther(event: FormEvent): void {
    event.preventDefault();
    if (position && 'side' in target)
      void act(simplifying.rewriteAt(target.item, target.side, { by: Number(other), position }));
  }

  return (
    <div
      className={styles.chooser}
      role="group"
      aria-label="Choices"
      onKeyDown={(event) => event.key === 'Escape' && choose(undefined)}
    >
      <header>
        <MessageView as="p" message={heading} />
        <Action className="icon" aria-label="Cancel" onClick={() => choose(undefined)}>
          <X aria-hidden />
        </Action>
      </header>
      {sum && 'side' in target && <Summands sum={sum} onPick={(picked) => choose({ ...target, picked })} />}
      {choices.map((choice, i) => (
        <ChoiceRow key={i} item={target.item} choice={choice} first={i === 0 && !sum} />
      ))}
      {position && (
        <form className="cluster" onSubmit={tryOther}>
          <label className="cluster muted">
            {choices.length > 0 ? 'Or see' : 'See'} what happens with rule
            <input
              className="field"
              size={3}
              inputMode="numeric"
              pattern="\d+"
              required
              value={other}
              onChange={(event) => setOther(event.target.value)}
            />
          </label>
          <button className="button small">Try</button>
        </form>
      )}
    </div>
  );
}

function ChoiceRow({ item, choice, first }: { item: number; choice: ChoiceView; first: boolean }): ReactNode {
  const [typed, setTyped] = useState('');
  function take(event: FormEvent): void {
    event.preventDefault();
    hover([]);
    void act(simplifying.rewriteAt(item, choice.side, choice.rewrite, typed));
  }
  return (
    <form onSubmit={take}>
      <button className={styles.choice} autoFocus={first} {...lighting([choice.rewrite.by])}>
        <PairView left={choice.source} relation="→" right={choice.target} />
        <span className="muted">
          {!choice.allowed && <Ban aria-label="Not allowed" />} <MessageView message={choice.rule} />
        </span>
      </button>
      {choice.free && (
        <CodeField
          label="Replace the redex by"
          placeholder="or replace the redex by…"
          value={typed}
          onType={setTyped}
        />
      )}
    </form>
  );
}
