import fc from 'fast-check';
import { app, variable } from '../core/terms/term.ts';

export const SIGNATURE = new Map([
  ['f', 2],
  ['g', 1],
  ['h', 1],
  ['a', 0],
  ['b', 0],
]);

/** Random terms of at most the given depth. */
export function terms({ signature = SIGNATURE, variables = ['x', 'y', 'z'], depth = 3 } = {}) {
  const symbols = [...signature];
  const leaf = fc.constantFrom(
    ...variables.map(variable),
    ...symbols.filter(([, arity]) => arity === 0).map(([name]) => app(name)),
  );
  let term = leaf;
  for (let level = 0; level < depth; level++) {
    const below = term;
    const nodes = symbols
      .filter(([, arity]) => arity > 0)
      .map(([name, arity]) =>
        fc.array(below, { minLength: arity, maxLength: arity }).map((args) => app(name, args)),
      );
    term = fc.oneof(leaf, ...nodes);
  }
  return term;
}

export const pairs = (options = {}) =>
  fc.record({ left: terms(options), right: terms(options) }, { noNullPrototype: true });

export const substitutions = (options = {}) =>
  fc
    .array(terms({ depth: 2, ...options }), { minLength: 3, maxLength: 3 })
    .map((values) => new Map(['x', 'y', 'z'].map((name, i) => [name, values[i]])));
