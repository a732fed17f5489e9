import { type Problem, REWRITE_STRATEGIES } from './problem.ts';
import type { Source, Span } from './source.ts';

/** The part of a problem that the name of a strategy gives, with a warning of how far it counts. */
export function readStrategy(name: string, at: Span, source: Source): Pick<Problem, 'strategy'> {
  const typed = name.trim().toLowerCase();
  if (typed === 'full') return {};
  const strategy = source.legacy ? undefined : REWRITE_STRATEGIES.find((known) => known === typed);
  source.warn(
    at,
    strategy
      ? `The ${strategy} strategy counts for termination and confluence. Everything else, a certificate too, rewrites at every position.`
      : 'The strategy is ignored: rules apply at every position.',
  );
  return strategy ? { strategy } : {};
}

export const START_TERMS =
  'The restriction on start terms is ignored: every term may start a rewrite sequence.';
