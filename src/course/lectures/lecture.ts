import type { Moment } from '../../core/formats/run/viewpoint.ts';
import type { Example } from '../example.ts';

/** An example whose run is the first `steps` inferences that Step takes. So the node of a moment is the number of its step. */
export interface Lecture extends Pick<Example, 'id' | 'title' | 'point' | 'source'> {
  readonly steps: number;
  /** The limit of the run is proved after the last step. */
  readonly provesLimit?: boolean;
  readonly moments: readonly Moment[];
}
