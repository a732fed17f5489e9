import type { ReactNode } from 'react';
import type { Panel } from '../common/feature.ts';
import { Guarded } from '../common/Guarded.tsx';
import { StageContext } from '../common/stage.ts';
import { useView } from '../common/store.ts';

export function OpenView({ panel, staged }: { panel: Panel; staged: boolean }): ReactNode {
  const opened = useView((view) => view.opened);
  return (
    <StageContext value={staged ? 'on' : 'off'}>
      <Guarded key={`${panel.id} ${opened}`}>
        <panel.Content />
      </Guarded>
    </StageContext>
  );
}
