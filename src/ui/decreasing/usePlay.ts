import { useEffect, useEffectEvent, useState } from 'react';

const BEAT_MS = 1400;

/** While playing, takes the next move a beat after `position` changes. It stops where there is none. */
export function usePlay(
  position: unknown,
  next: (() => void) | undefined,
): [playing: boolean, play: (playing: boolean) => void] {
  const [wanted, play] = useState(false);
  const playing = wanted && next !== undefined;
  if (wanted && !playing) play(false);
  const move = useEffectEvent(() => next?.());
  useEffect(() => {
    if (!playing) return undefined;
    const timer = setTimeout(move, BEAT_MS);
    return () => clearTimeout(timer);
  }, [playing, position]);
  return [playing, play];
}
