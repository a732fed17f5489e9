import { type ReactNode, useCallback, useMemo } from 'react';
import type { Animation, Pose } from '../../core/formats/print/animation.ts';
import { boundsOf } from '../../core/formats/print/geometry.ts';
import type { Call } from '../../worker/session/protocol.ts';
import { FailureView, Segmented } from '../common/controls.tsx';
import { MessageView, plainText } from '../common/Math.tsx';
import { useView } from '../common/store.ts';
import { useMedia } from '../common/useMedia.ts';
import { turnToFrame, useFrame, useViewField } from '../common/view-state.ts';
import { useQuery } from '../common/worker.ts';
import { Diagram, type FixedScene } from '../diagram/Diagram.tsx';
import type { FigureProps } from '../diagram/Figure.tsx';
import { Player } from '../diagram/Player.tsx';
import { drawPoses } from './draw.ts';

interface Props extends Pick<FigureProps, 'legend' | 'marked'> {
  readonly name: string;
  readonly call: Call<Animation | undefined>;
}

/** A step or a peak in motion. Where motion is not wanted, before and after stand side by side. */
export function TreeFigure({ call, ...figure }: Props): ReactNode {
  const { data, error } = useQuery(call);
  const moves = useMedia('(prefers-reduced-motion: no-preference)');
  const poses = useMemo(() => data && (moves ? data.poses : [data.still]), [data, moves]);
  const index = Math.min(useFrame() ?? 0, (poses?.length ?? 1) - 1);
  const draw = useCallback(
    (all: readonly Pose[]): FixedScene => {
      const drawings = drawPoses(all, data!.words, moves);
      return { drawing: drawings[index], box: boundsOf(drawings.flat()) };
    },
    [data, index, moves],
  );
  if (error)
    return (
      <>
        <TreesChoice />
        <FailureView failure={error} />
      </>
    );
  if (!poses) return null;
  const { caption } = poses[index];
  return (
    <Diagram
      {...figure}
      of={poses}
      draw={draw}
      description={plainText(caption)}
      tools={<TreesChoice />}
      caption={
        <>
          <Player index={index} count={poses.length} turnTo={turnToFrame} />
          <MessageView as="p" className="figure-said" aria-live="polite" aria-atomic message={caption} />
        </>
      }
    />
  );
}

/** One choice for all views. */
export function TreesChoice(): ReactNode {
  const [trees, setTrees] = useViewField('trees');
  const isWords = useView(({ kind }) => kind === 'words');
  return (
    <Segmented
      label="Drawn as"
      value={trees ? 'trees' : 'diagram'}
      choices={[
        { value: 'diagram', label: 'Diagram' },
        {
          value: 'trees',
          label: isWords ? 'Letters' : 'Trees',
          about: 'Watch the rewriting, symbol by symbol.',
        },
      ]}
      onChange={(value) => setTrees(value === 'trees')}
    />
  );
}
