import type { Source, Span } from './source.ts';

const REFUSALS = {
  conditional: 'Conditional rewrite systems are not supported.',
  'context-sensitive': 'Context-sensitive rewrite systems are not supported.',
  theory:
    'Rewriting modulo an equational theory such as AC is not supported. Give the laws as equations, and use ordered completion.',
  relative: 'Relative rewrite systems are not supported.',
  'higher-order': 'Higher-order problems are not supported.',
  'non-unit':
    'Non-unit problems are not supported: each formula must come to single equations or inequations.',
  predicate: 'Predicates other than equality are not supported: only unit equality problems are.',
  sorted: 'Many-sorted problems are not supported.',
} as const;

/** Refuses by name a kind of problem that would be misread as a plain one. */
export function unsupported(kind: keyof typeof REFUSALS, source: Source, span: Span): Error {
  return source.unsupported(span, REFUSALS[kind]);
}
