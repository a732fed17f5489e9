import { excerpt, type Source, type Span } from './source.ts';

const REFUSALS = {
  conditional: 'Conditional rewrite systems are not supported.',
  'context-sensitive': 'Context-sensitive rewrite systems are not supported.',
  theory:
    'Rewriting modulo equations other than AC is not supported. Give them as ordinary equations, and use ordered completion.',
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

/** Only a symbol that is both associative and commutative can be declared. */
export function requireBothLaws(theory: string, symbol: string, source: Source, span: Span): void {
  if (theory === 'AC') return;
  const only = { A: 'associative', C: 'commutative' }[theory];
  if (!only) throw unsupported('theory', source, span);
  throw source.unsupported(
    span,
    `${excerpt(symbol)} is only ${only}, and rewriting modulo that is not supported: a symbol must be both associative and commutative. Give the law as an equation instead.`,
  );
}
