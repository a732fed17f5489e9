import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import type { Diagnostic } from '../../core/formats/syntax/input-error.ts';
import type { View } from '../../worker/session/protocol.ts';
import { TextLink } from '../common/Action.tsx';
import { usePage } from '../common/store.ts';
import { act, remote } from '../common/worker.ts';
import { withEdits } from '../editor/draft.ts';
import styles from './order.module.css';

const settings = remote<typeof import('../../worker/features/orders/settings.calls.ts')>('settings');

interface Draft {
  /** The order that it was typed over. */
  readonly of: string;
  readonly text: string;
  /** Without a diagnostic the text was read, and the run does not allow it. */
  readonly refusal?: { readonly diagnostic?: Diagnostic };
}

/**
 * The order as text. A draft that is refused stays, with the reason, until anything else happens to the run.
 * One that could not be read is tried again when the problem changes, since it may have lacked only a symbol.
 */
export function OrderText({ text }: { text: string }): ReactNode {
  const [draft, setDraft] = useState<Draft>();
  const current = draft?.of === text ? draft : undefined;
  const refusal = current?.refusal;

  async function submit(typed: string): Promise<void> {
    if (typed === text || typed.trim() === '') return setDraft(undefined);
    const outcome = await act(settings.typeOrder(typed.replaceAll('\n', ' ')));
    const diagnostic = outcome.ok ? outcome.value : undefined;
    if (outcome.ok && !diagnostic) setDraft(undefined);
    else setDraft({ of: text, text: typed, refusal: { diagnostic } });
  }
  const onView = useEffectEvent((view: View, before: View) => {
    const isEdit = view.opened === before.opened && view.source !== before.source;
    if (isEdit && current?.refusal?.diagnostic) void submit(current.text);
    else if (view.revision !== before.revision && draft?.refusal) setDraft(undefined);
  });
  useEffect(() => usePage.subscribe(({ view }, before) => onView(view!, before.view!)), []);
  const finish = (): void => void (current && !refusal && submit(current.text));

  return (
    <>
      <textarea
        className={`field code ${styles.text}`}
        aria-label="Order as text"
        aria-invalid={refusal !== undefined}
        placeholder="Nothing compared yet"
        rows={1}
        spellCheck={false}
        autoCapitalize="off"
        value={current?.text ?? text}
        onChange={(event) => setDraft({ of: text, text: event.target.value })}
        onBlur={finish}
        onKeyDown={(event) => {
          if (event.key === 'Escape') setDraft(undefined);
          if (event.key !== 'Enter') return;
          event.preventDefault();
          finish();
        }}
      />
      {refusal && (
        <div className={styles.refusal}>
          <p className="failure" role="alert">
            {refusal.diagnostic?.message ?? 'Not taken. The board says why.'}
          </p>
          {refusal.diagnostic?.fixes.map(({ label, edits }) => (
            <TextLink
              key={label}
              onClick={() => void submit(withEdits(current.text.replaceAll('\n', ' '), edits))}
            >
              {label}
            </TextLink>
          ))}
          <TextLink onClick={() => setDraft(undefined)}>Keep the present order</TextLink>
        </div>
      )}
    </>
  );
}
