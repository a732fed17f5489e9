import { Fragment, type ReactNode, useLayoutEffect, useRef } from 'react';
import type { Choices } from '../../worker/features/board/choices.calls.ts';
import { TermView } from '../common/Math.tsx';
import { useMedia } from '../common/useMedia.ts';
import styles from './dock.module.css';

interface Props {
  readonly sum: NonNullable<Choices['sum']>;
  readonly onPick: (picked: readonly number[]) => void;
}

const GATHER = { duration: 350, easing: 'ease-in-out' };

/** The summands of a sum, to be picked. The picked ones slide together at the front. */
export function Summands({ sum: { operator, summands, picked }, onPick }: Props): ReactNode {
  const row = useRef<HTMLDivElement>(null);
  const places = useRef(new WeakMap<Element, readonly [number, number]>());
  const still = useMedia('(prefers-reduced-motion: reduce)');
  useLayoutEffect(() => {
    for (const button of row.current!.querySelectorAll('button')) {
      const now = [button.offsetLeft, button.offsetTop] as const;
      const [x, y] = places.current.get(button) ?? now;
      places.current.set(button, now);
      if (!still) button.animate({ translate: [`${x - now[0]}px ${y - now[1]}px`, '0 0'] }, GATHER);
    }
  }, [picked, still]);
  const gathered = [...picked, ...[...summands.keys()].filter((i) => !picked.includes(i))];
  return (
    <div ref={row} className={`math ${styles.summands}`} role="group" aria-label="Summands">
      {gathered.map((i, place) => (
        <Fragment key={i}>
          <span aria-hidden>{place === 0 ? (picked.length > 0 ? '(' : '') : operator}</span>
          <button
            type="button"
            aria-pressed={place < picked.length}
            aria-label={summands[i].text}
            onClick={() =>
              onPick(place < picked.length ? picked.filter((other) => other !== i) : [...picked, i])
            }
          >
            <TermView term={summands[i]} />
          </button>
          {place === picked.length - 1 && <span aria-hidden>)</span>}
        </Fragment>
      ))}
    </div>
  );
}
