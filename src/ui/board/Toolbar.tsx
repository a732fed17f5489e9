import { Redo2, SlidersHorizontal, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { useShallow } from 'zustand/shallow';
import type { Grain } from '../../worker/session/protocol.ts';
import { CommandButton, PopupButton, Segmented, type Choice } from '../common/controls.tsx';
import { usePreferences, useView } from '../common/store.ts';
import styles from './board.module.css';

const INFERENCES = ['orient', 'simplify', 'delete', 'compose', 'collapse', 'deduce'];

const GRAINS: readonly Choice<Grain>[] = [
  {
    value: 'guided',
    label: 'Guided',
    about: 'You orient and deduce; Valley simplifies, deletes, composes and collapses after you.',
  },
  {
    value: 'hand',
    label: 'By hand',
    about: 'One inference at a time. You pick the rule, the position and the pair.',
  },
];

export function Toolbar(): ReactNode {
  const grain = usePreferences((preferences) => preferences.grain);
  const { busy, canUndo, canRedo } = useView(
    useShallow(({ busy, canUndo, canRedo }) => ({ busy, canUndo, canRedo })),
  );
  const runs = useView(({ off }) => !off.includes('run'));
  return (
    <div className={styles.toolbar} data-controls>
      <div className={styles.inferences} role="group" aria-label="Inferences">
        {INFERENCES.map((id) => (
          <CommandButton key={id} id={id} />
        ))}
      </div>
      <div className={styles.controls}>
        <Segmented
          label="Grain"
          value={grain}
          choices={GRAINS}
          onChange={(value) => usePreferences.setState({ grain: value })}
        />
        <div className={styles.group}>
          <CommandButton id="hint" />
          <CommandButton id="step" />
          <CommandButton id="run" className={busy ? '' : 'primary'} disabled={busy} />
          {(runs || busy) && <CommandButton id="stop" className={busy ? 'primary' : ''} disabled={!busy} />}
          {runs && <Limits />}
        </div>
        <div className={styles.group}>
          <CommandButton id="undo" className="icon" disabled={!canUndo}>
            <Undo2 aria-hidden />
          </CommandButton>
          <CommandButton id="redo" className="icon" disabled={!canRedo}>
            <Redo2 aria-hidden />
          </CommandButton>
        </div>
      </div>
    </div>
  );
}

function Limits(): ReactNode {
  const preferences = usePreferences();
  const limit = (key: 'maxSeconds' | 'maxRules', label: string): ReactNode => (
    <label className={styles.limit}>
      {label}
      <input
        className="field"
        inputMode="numeric"
        pattern="[1-9]\d*"
        defaultValue={preferences[key]}
        onChange={({ target }) =>
          target.value && target.validity.valid && usePreferences.setState({ [key]: Number(target.value) })
        }
      />
    </label>
  );
  return (
    <PopupButton
      name="Limits"
      button={{
        className: 'button icon',
        'aria-label': 'Limits',
        children: <SlidersHorizontal aria-hidden />,
      }}
    >
      <p>Run stops by itself at the first of:</p>
      {limit('maxSeconds', 'Seconds')}
      {limit('maxRules', 'Rules')}
    </PopupButton>
  );
}
