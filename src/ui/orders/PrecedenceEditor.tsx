import { curveBasis, line } from 'd3-shape';
import { Fragment, type KeyboardEvent, type ReactNode, useMemo, useState } from 'react';
import type { Point } from '../../core/formats/print/drawing.ts';
import type { OrderEdit, PrecedenceStatus } from '../../core/search/orders/edit.ts';
import type { OrderView, SymbolView } from '../../worker/features/orders/order.calls.ts';
import { labelWidth, useFonts } from '../diagram/measure.ts';
import type { Parameters } from '../infinite/FamilyFormula.tsx';
import { layOutHasse } from './hasse.ts';
import { NumberField } from './NumberField.tsx';
import styles from './precedence.module.css';
import { usePlacing } from './use-placing.ts';

interface Props {
  readonly symbols: readonly SymbolView[];
  readonly covers: OrderView['covers'];
  readonly numbers: 'Weight' | 'Level';
  readonly multisets: boolean;
  readonly edit: (change: OrderEdit) => Promise<unknown>;
}

/** A longer chain is set as a line of text, which takes less height. */
const MAX_UPRIGHT_CHAIN = 4;

const STATUSES: Record<PrecedenceStatus, { sign: string; words: string }> = {
  left: { sign: '→', words: 'from left to right' },
  right: { sign: '←', words: 'from right to left' },
  multiset: { sign: '{ }', words: 'as a multiset' },
};

const rem = (length: number): string => `${length / 16}rem`;

/** The Hasse diagram of the precedence, and under it the symbols that are not in it. */
export function PrecedenceEditor({ symbols, covers, numbers, multisets, edit }: Props): ReactNode {
  useFonts();
  const isLine =
    symbols.length > MAX_UPRIGHT_CHAIN &&
    symbols.slice(1).every((_, i) => covers.some(([f, g]) => f === i && g === i + 1));
  const { drag, handlers } = usePlacing(isLine, edit);
  const [picked, setPicked] = useState<SymbolView>();
  // A symbol that moves between the diagram and the tray is a new element, and would lose the focus.
  const [focused, setFocused] = useState<string>();

  function pick(symbol: SymbolView): void {
    setPicked(picked ? undefined : symbol);
    if (picked && picked.name !== symbol.name)
      void edit({ kind: 'place', symbol: picked.name, where: 'above', other: symbol.name });
  }

  function onKeyDown(event: KeyboardEvent, i: number): void {
    const symbol = symbols[i].name;
    const above = covers.find(([, g]) => g === i)?.[0] ?? i - 1;
    const below = covers.find(([f]) => f === i)?.[1] ?? i + 1;
    if (event.key === 'Escape' && picked) setPicked(undefined);
    else if (event.key === 'Delete' || event.key === 'Backspace') void edit({ kind: 'unplace', symbol });
    else if (event.key === 'ArrowUp' && symbols[above])
      void edit({ kind: 'place', symbol, where: 'above', other: symbols[above].name });
    else if (event.key === 'ArrowDown' && symbols[below])
      void edit({ kind: 'place', symbol, where: 'below', other: symbols[below].name });
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  function chip(i: number, at?: Point): ReactNode {
    const { name, text, number, status } = symbols[i];
    const target = drag?.edit?.kind === 'place' && drag.edit.other === name ? drag.edit.where : undefined;
    const dragged = drag?.symbol === name;
    return (
      <span
        key={name}
        className={styles.chip}
        data-symbol={name}
        data-drop={target}
        data-dragged={dragged || undefined}
        style={{
          ...(at && { left: rem(at[0]), top: rem(at[1]) }),
          transform: dragged ? `translate(${drag.dx}px, ${drag.dy}px)` : undefined,
        }}
      >
        <button
          type="button"
          className={`${styles.symbol} math`}
          aria-pressed={picked?.name === name}
          aria-describedby="order-keys"
          onKeyDown={(event) => onKeyDown(event, i)}
          autoFocus={focused === name}
          onFocus={() => setFocused(name)}
          onBlur={() => setFocused(undefined)}
          {...handlers(name, () => pick(symbols[i]))}
        >
          {text}
        </button>
        {number !== undefined && (
          <NumberField
            label={`${numbers} of ${text}`}
            value={number}
            commit={(value) => edit({ kind: 'number', symbol: name, value })}
          />
        )}
        {status && (
          <StatusButton
            text={text}
            status={status}
            multisets={multisets}
            set={(next) => void edit({ kind: 'status', symbol: name, status: next })}
          />
        )}
      </span>
    );
  }

  function unlinking([i, j]: readonly [number, number]): { 'aria-label': string; onClick: () => void } {
    return {
      'aria-label': `Remove ${symbols[i].text} > ${symbols[j].text}`,
      onClick: () => void edit({ kind: 'unlink', above: symbols[i].name, below: symbols[j].name }),
    };
  }

  // Each step brings the same symbols anew.
  const graph = JSON.stringify([symbols.map(widthOf), isLine ? [] : covers]);
  const { width, height, places, lines } = useMemo(
    () => layOutHasse(...(JSON.parse(graph) as Parameters<typeof layOutHasse>)),
    [graph],
  );
  const loose = isLine ? [] : [...symbols.keys()].filter((i) => !places.has(i));
  const textOf = (name: string): string => symbols.find((symbol) => symbol.name === name)!.text;
  return (
    <div className={styles.precedence} role="group" aria-label="Precedence">
      {isLine && (
        <div className={styles.line}>
          {symbols.map(({ name }, i) => (
            <Fragment key={name}>
              {i > 0 && (
                <button type="button" className={`${styles.sign} math`} {...unlinking([i - 1, i])}>
                  &gt;
                </button>
              )}
              {chip(i)}
            </Fragment>
          ))}
        </div>
      )}
      {places.size > 0 && (
        <div className={styles.hasse} style={{ width: rem(width), height: rem(height) }}>
          <svg viewBox={`0 0 ${width} ${height}`}>
            {lines.map((points, k) => {
              const d = line<Point>().curve(curveBasis)(points)!;
              const button = unlinking(covers[k]);
              return (
                <g
                  key={covers[k].join()}
                  role="button"
                  tabIndex={0}
                  {...button}
                  onKeyDown={({ key }) => ['Enter', ' ', 'Delete'].includes(key) && button.onClick()}
                >
                  <title>{button['aria-label']}</title>
                  <path d={d} className={styles.edgeTarget} />
                  <path d={d} />
                </g>
              );
            })}
          </svg>
          {[...symbols.keys()].filter((i) => places.has(i)).map((i) => chip(i, places.get(i)))}
        </div>
      )}
      {(loose.length > 0 || drag) && (
        <div className={styles.tray} data-tray data-drop={drag?.edit?.kind === 'unplace' || undefined}>
          <span className="muted">Not compared</span>
          {loose.map((i) => chip(i))}
        </div>
      )}
      <p className={styles.prompt} aria-live="polite" aria-atomic>
        {drag?.edit?.kind === 'place' &&
          `${textOf(drag.symbol)} ${drag.edit.where} ${textOf(drag.edit.other)}`}
        {!drag && picked && `Now choose the symbol that ${picked.text} goes above.`}
      </p>
      <span id="order-keys" hidden>
        Press this symbol and then another to put it above that one. The up and down arrows move it, and
        Delete takes it out.
      </span>
    </div>
  );
}

/** As the style sheet makes it. */
function widthOf({ text, number, status }: SymbolView): number {
  return (
    Math.max(28, labelWidth([text], 18) + 14) +
    (number === undefined ? 0 : 14 + 8 * String(number).length) +
    (typeof status === 'object' ? 14 * status.length : status ? 22 : 0)
  );
}

interface StatusProps {
  readonly text: string;
  readonly status: NonNullable<SymbolView['status']>;
  readonly multisets: boolean;
  readonly set: (status: PrecedenceStatus) => void;
}

function StatusButton({ text, status, multisets, set }: StatusProps): ReactNode {
  const { sign, words } =
    typeof status === 'string'
      ? STATUSES[status]
      : { sign: status.join(), words: `in the sequence ${status.join(', ')}` };
  const next = status === 'left' ? 'right' : status === 'right' && multisets ? 'multiset' : 'left';
  const label = `The arguments of ${text} are compared ${words}`;
  return (
    <button
      type="button"
      className={styles.status}
      aria-label={label}
      title={`${label}. Press to compare them ${STATUSES[next].words}.`}
      onClick={() => set(next)}
    >
      {sign}
    </button>
  );
}
