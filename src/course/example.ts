import { startAttempt, type Attempt, type RunDocument } from '../core/formats/run/document.ts';
import type { Moment } from '../core/formats/run/viewpoint.ts';
import { problemIn } from './read-source.ts';

export interface Example {
  /** As in `?example=ID`. Links depend on it. */
  readonly id: string;
  readonly topic: string;
  readonly title: string;
  /** What it shows. */
  readonly point: string;
  readonly source: string;
  /** Puts the example's recorded steps into a fresh run, and leaves the head where the example should open. */
  readonly record?: (attempt: Attempt) => Attempt | void;
  readonly moments?: readonly Moment[];
}

export function documentOf({ title, source, record, moments }: Example): RunDocument {
  const current = startAttempt(source, problemIn(source));
  return { title, current: { ...(record?.(current) ?? current), moments }, earlier: [] };
}

/** Makes the examples of one topic. */
export function examplesOn(
  topic: Example['topic'],
): (
  id: string,
  title: string,
  point: string,
  declarations: readonly string[],
  lines: readonly string[],
) => Example {
  return (id, title, point, declarations, lines) => ({
    id,
    topic,
    title,
    point,
    source: `${declarations.join('\n')}\n\n${lines.join('\n')}\n`,
  });
}
