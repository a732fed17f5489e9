import type { ReactNode } from 'react';
import { remote, useQuery } from '../common/worker.ts';
import { ConversionFigure } from '../diagram/ConversionFigure.tsx';

const api = remote<typeof import('../../worker/api/deduced.ts')>('deduced');

export default function DeducedPeak(): ReactNode {
  const { data } = useQuery(api.peak());
  return data && <ConversionFigure name="The peak" drawn={data} />;
}
