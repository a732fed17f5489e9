import { Eraser, WandSparkles } from 'lucide-react';
import type { ReactNode } from 'react';
import type { OrderEdit } from '../../core/search/orders/edit.ts';
import type { OrderKind, OrderView } from '../../worker/features/orders/order.calls.ts';
import { Action } from '../common/Action.tsx';
import { Tip } from '../common/controls.tsx';
import { useView } from '../common/store.ts';
import { act, remote, useQuery } from '../common/worker.ts';
import { NumberField } from './NumberField.tsx';
import { OrderText } from './OrderText.tsx';
import { PrecedenceEditor } from './PrecedenceEditor.tsx';
import { Standings, useStandings } from './Standings.tsx';
import styles from './order.module.css';

const api = remote<typeof import('../../worker/features/orders/order.calls.ts')>('order');
const settings = remote<typeof import('../../worker/features/orders/settings.calls.ts')>('settings');

/** By their text form. */
const AUTOMATIC = new Map([
  ['auto', 'Automatic'],
  ['auto lpo', 'Automatic LPO'],
  ['auto kbo', 'Automatic KBO'],
  ['auto acrpo', 'Automatic AC-RPO'],
  ['auto ackbo', 'Automatic AC-KBO'],
  ['termination', 'Termination prover'],
]);

const KINDS = new Map<OrderKind, string>([
  ['lpo', 'LPO'],
  ['rpo', 'RPO'],
  ['kbo', 'KBO'],
  ['acrpo', 'AC-RPO'],
  ['ackbo', 'AC-KBO'],
  ['shortlex', 'Shortlex'],
  ['wreath', 'Wreath'],
  ['poly', 'Polynomial'],
  ['matrix', 'Matrix'],
]);

const edit = (change: OrderEdit): Promise<unknown> => act(api.edit(change));

export default function OrderPanel(): ReactNode {
  const { text, auto, kind: actual, w0 } = useView((view) => view.order);
  const running = useView((view) => view.running !== undefined);
  const standings = useStandings(running && auto !== undefined);
  const { data } = useQuery(api.view());
  const kind = [...KINDS.keys()].find((known) => known === actual);
  const chosen = !auto
    ? (kind ?? 'given')
    : auto.family === 'termination'
      ? auto.family
      : `auto ${auto.family ?? ''}`.trim();
  const isModulo = useView((view) => view.isModulo);
  const suits = ([value]: readonly [string, string]): boolean =>
    value === 'auto' || value === 'poly' || /\bac/.test(value) === isModulo;
  const kinds = [...KINDS]
    .filter(suits)
    .filter(([value]) => data?.fitsWords !== false || (value !== 'shortlex' && value !== 'wreath'));

  if (running && standings)
    return (
      <div className={`${styles.panel} stack`}>
        <h2 className="heading">Looking for an order</h2>
        <Standings standings={standings} live />
      </div>
    );
  return (
    <div className={`${styles.panel} stack`}>
      <div className="cluster">
        <h2 className="heading">Order</h2>
        <select
          className={`field ${styles.family}`}
          aria-label="Family of the order"
          value={chosen}
          onChange={({ target: { value } }) =>
            void act(AUTOMATIC.has(value) ? settings.setOrder(value) : api.choose(value as OrderKind))
          }
        >
          <optgroup label="Chosen by Valley">{[...AUTOMATIC].filter(suits).map(option)}</optgroup>
          <optgroup label="Chosen by you">{kinds.map(option)}</optgroup>
          {!AUTOMATIC.has(chosen) &&
            chosen !== kind &&
            option([chosen, chosen === 'given' ? 'As given' : chosen])}
        </select>
        {kind && (
          <Tip text="Suggest a sensible order of this family, under which the run so far stays legal">
            <Action
              className="icon"
              aria-label="Suggest an order"
              onClick={() => void act(api.suggest(kind))}
            >
              <WandSparkles aria-hidden />
            </Action>
          </Tip>
        )}
        {data && !isModulo && data.covers.length > 0 && (
          <Tip text="Clear the precedence: make all symbols incomparable">
            <Action
              className="icon"
              aria-label="Clear the precedence"
              onClick={() => void edit({ kind: 'clear' })}
            >
              <Eraser aria-hidden />
            </Action>
          </Tip>
        )}
      </div>
      <OrderText
        text={kind === 'poly' || kind === 'matrix' ? inLines(text) : auto && isBlank(text) ? '' : text}
      />
      {data?.symbols && (
        <PrecedenceEditor
          symbols={data.symbols}
          covers={data.covers}
          numbers={kind === 'wreath' ? 'Level' : 'Weight'}
          multisets={kind === 'rpo'}
          edit={edit}
        />
      )}
      {w0 !== undefined && (
        <label className={`${styles.note} cluster muted`}>
          A variable weighs
          <NumberField
            label="Weight of a variable"
            value={w0}
            commit={(value) => edit({ kind: 'number', value })}
          />
        </label>
      )}
      {data && <p className={`${styles.note} muted`}>{noteOn(data, auto !== undefined)}</p>}
      {standings && (
        <details className={styles.note}>
          <summary>How Run chose it</summary>
          <Standings standings={standings} />
        </details>
      )}
    </div>
  );
}

function option([value, label]: readonly [string, string]): ReactNode {
  return (
    <option key={value} value={value}>
      {label}
    </option>
  );
}

function noteOn({ totality, symbols, words }: OrderView, automatic: boolean): string {
  if (automatic)
    return `It grows as you orient, and Run chooses the rest.${symbols ? ' Drag a symbol to take over.' : ''}`;
  const things = words ? 'words' : 'ground terms';
  if (totality === 'total') return `Total on ${things}.`;
  return totality === 'extensible'
    ? `The precedence is partial.${symbols ? ' Drag a symbol above or below another to compare them.' : ''}`
    : `Some ${things} may be incomparable.`;
}

/** A precedence that compares nothing, and no more. */
function isBlank(text: string): boolean {
  return /^(lpo|shortlex):[^>;]*$/.test(text);
}

/** One symbol's interpretation a line. */
function inLines(text: string): string {
  return text.replace(/(?<=[:,;]) (?=[^\s()]+(\([^()]*\))? = )/g, '\n');
}
