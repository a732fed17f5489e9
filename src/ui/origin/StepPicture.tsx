import type { ReactNode } from 'react';
import { remote } from '../../worker/session/protocol.ts';
import { TextLink } from '../common/Action.tsx';
import { FailureView } from '../common/controls.tsx';
import { changeView, useViewState } from '../common/view-state.ts';
import { useQuery } from '../common/worker.ts';
import { ConversionFigure } from '../diagram/ConversionFigure.tsx';
import { TreeFigure, TreesChoice } from '../trees/TreeFigure.tsx';

const api = remote<typeof import('../../worker/features/origin/deduced.calls.ts')>('deduced');

/** The peak that the last step deduced from, or any of its rewriting as trees. */
export default function StepPicture({ isPeak }: { isPeak: boolean }): ReactNode {
  const trees = useViewState((state) => state.trees);
  const { data, error } = useQuery(isPeak && !trees ? api.peak() : undefined);
  if (trees) return <TreeFigure name={isPeak ? 'Overlap' : 'The rewrite step'} call={api.animation()} />;
  if (error) return <FailureView failure={error} />;
  if (isPeak) return data && <ConversionFigure name="The peak" drawn={data} tools={<TreesChoice />} />;
  return (
    <p data-controls>
      <TextLink onClick={() => changeView({ trees: true })}>Watch it rewrite</TextLink>
    </p>
  );
}
