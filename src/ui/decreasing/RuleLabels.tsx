import type { ReactNode } from 'react';
import { useQuery } from '../common/worker.ts';
import { properties } from '../properties/api.ts';
import { PropertyReply } from '../properties/Evidence.tsx';
import { Rules } from '../properties/Rules.tsx';

/** The input's peaks, closed by decreasing diagrams whose labels are rules. */
export function RuleLabels(): ReactNode {
  const reply = useQuery(properties.labelled());
  return (
    <>
      <PropertyReply reply={reply} />
      <Rules source="input" reply={reply} />
    </>
  );
}
