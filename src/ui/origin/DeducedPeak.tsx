import type { ReactNode } from 'react';
import { FailureView } from '../common/controls.tsx';
import { remote, useQuery } from '../common/worker.ts';
import { ConversionFigure } from '../diagram/ConversionFigure.tsx';

const api = remote<typeof import('../../worker/features/origin/deduced.calls.ts')>('deduced');

export default function DeducedPeak(): ReactNode {
  const { data, error } = useQuery(api.peak());
  return error ? <FailureView failure={error} /> : data && <ConversionFigure name="The peak" drawn={data} />;
}
