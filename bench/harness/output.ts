import type { Measurement } from './measure.ts';

/** The keys of the command's JSON that the suites look at. */
export interface Output {
  readonly status?: string;
  readonly answer?: string;
  readonly checked?: boolean;
  readonly order?: string;
  readonly noCertificate?: string;
  readonly rules: string[][];
  readonly equations: string[][];
}

/** What the command printed under `--json`. A run that was cut off has no keys but the empty lists. */
export function outputOf<More = object>({ stdout, overLimit }: Measurement): Output & More {
  return { rules: [], equations: [], ...JSON.parse((!overLimit && stdout) || '{}') } as Output & More;
}
