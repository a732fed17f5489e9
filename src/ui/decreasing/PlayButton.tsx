import { Pause, Play } from 'lucide-react';
import type { ReactNode } from 'react';

export function PlayButton({ playing, onPress }: { playing: boolean; onPress: () => void }): ReactNode {
  return (
    <button type="button" className="button small primary" onClick={onPress}>
      {playing ? <Pause aria-hidden /> : <Play aria-hidden />}
      {playing ? 'Pause' : 'Play'}
    </button>
  );
}
