import { Pause, Play } from 'lucide-react';
import type { ReactNode } from 'react';
import { Action } from '../common/Action.tsx';

interface Props {
  readonly playing: boolean;
  readonly disabled?: boolean;
  readonly onPress: () => void;
}

export function PlayButton({ playing, disabled, onPress }: Props): ReactNode {
  return (
    <Action className="small primary" disabled={disabled} onClick={onPress}>
      {playing ? <Pause aria-hidden /> : <Play aria-hidden />}
      {playing ? 'Pause' : 'Play'}
    </Action>
  );
}
