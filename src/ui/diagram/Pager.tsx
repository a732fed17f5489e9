import { ChevronLeft, ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { Action } from '../common/Action.tsx';
import { useClickable } from '../common/frames.ts';

interface Props {
  /** What is turned, in the singular: the buttons are "Previous peak" and "Next peak". */
  readonly noun: string;
  readonly index: number;
  readonly count: number;
  readonly onChange: (index: number) => void;
  /** Says where one is, in place of "Peak 2 of 5". */
  readonly children?: ReactNode;
}

/** Turns through the pictures of a figure. It goes round, so that no button is disabled under the keyboard's focus. */
export function Pager({ noun, index, count, onChange, children }: Props): ReactNode {
  useClickable({ index, count, turnTo: onChange });
  if (count < 2) return null;
  const turn = (name: string, by: number, icon: ReactNode): ReactNode => (
    <Action
      className="small"
      aria-label={`${name} ${noun}`}
      data-controls
      onClick={() => onChange((index + by + count) % count)}
    >
      {icon}
    </Action>
  );
  return (
    <div className="figure-pager" data-repeats>
      {turn('Previous', -1, <ChevronLeft aria-hidden />)}
      {turn('Next', 1, <ChevronRight aria-hidden />)}
      <span className="muted" aria-live="polite" aria-atomic>
        {children ?? `${noun} ${index + 1} of ${count.toLocaleString('en')}`}
      </span>
    </div>
  );
}
