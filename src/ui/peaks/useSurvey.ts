import { useEffect, useState } from 'react';
import type { PeakKey } from '../../core/explain/peaks/overlaps.ts';
import type { Listing, Survey } from '../../worker/features/peaks/peaks.calls.ts';
import { useQuery, type Query } from '../common/worker.ts';
import { peaks } from './state.ts';

/** Leaves the worker to the rows and the picture between two rounds. */
const PAUSE_MS = 15;

/** The counts of the peaks, which go on growing until all are looked at. */
export function useSurvey(listing: Listing, wanted: PeakKey | undefined): Query<Survey> {
  const [round, setRound] = useState(0);
  const answer = useQuery(peaks.survey(listing, wanted, round));
  const { data, pending } = answer;
  useEffect(() => {
    if (pending || !data || data.stage === 'done') return undefined;
    const timer = setTimeout(() => setRound((last) => last + 1), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [data, pending]);
  return answer;
}
