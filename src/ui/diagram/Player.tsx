import { ChevronLeft, ChevronRight, Pause, Play } from 'lucide-react';
import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import { Action } from '../common/Action.tsx';
import { type Frames, useClickable } from '../common/frames.ts';
const BEAT_MS = 1800;

interface Props extends Frames {
  /** Says where one is, in place of "2 of 5". */
  readonly place?: string;
}

/** Plays the frames of a picture, or turns them one by one. */
export function Player({ place, ...frames }: Props): ReactNode {
  const { index, count, turnTo } = frames;
  useClickable(frames);
  const isLast = index >= count - 1;
  const [startedAt, setStartedAt] = useState<number>();
  const playing = startedAt !== undefined;
  // Pressed on the last frame, it has yet to arrive at the first.
  if (playing && startedAt !== index) setStartedAt(isLast ? undefined : index);
  const next = useEffectEvent(() => turnTo(index + 1));
  useEffect(() => {
    if (!playing || isLast) return undefined;
    const timer = setTimeout(next, BEAT_MS);
    return () => clearTimeout(timer);
  }, [playing, index, isLast]);
  if (count < 2) return null;

  function play(): void {
    if (!playing) turnTo(isLast ? 0 : index + 1);
    setStartedAt(playing ? undefined : index);
  }
  const turn = (name: string, to: number, icon: ReactNode): ReactNode => (
    <Action
      className="small"
      aria-label={name}
      data-repeats
      onClick={() => 0 <= to && to < count && turnTo(to)}
    >
      {icon}
    </Action>
  );
  const where = place ?? `${index + 1} of ${count}`;
  return (
    <div className="figure-player" data-controls>
      <Action className="small primary" onClick={play}>
        {playing ? <Pause aria-hidden /> : <Play aria-hidden />}
        {playing ? 'Pause' : 'Play'}
      </Action>
      {turn('Previous frame', index - 1, <ChevronLeft aria-hidden />)}
      {turn('Next frame', index + 1, <ChevronRight aria-hidden />)}
      <input
        type="range"
        aria-label="Frame"
        aria-valuetext={where}
        min={0}
        max={count - 1}
        value={index}
        onChange={({ target }) => turnTo(Number(target.value))}
      />
      <span className="muted">{where}</span>
    </div>
  );
}
