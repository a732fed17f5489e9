import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { substitutions, terms } from '../../testing/arbitraries.ts';
import { show, term } from '../../testing/notation.ts';
import { LimitError } from '../support/limit.ts';
import { encompasses, isVariant, match, properlyEncompasses } from './match.ts';
import { indexOf, positionOf, replaceAt, subtermAt } from './position.ts';
import { renamingApart, substitute, tidyRenaming } from './substitution.ts';
import { app, equal, subterms, variable, variables } from './term.ts';
import { mayUnify, unify } from './unify.ts';
import { wordToTerm } from './word.ts';

const expectLaw = (...args) => fc.assert(fc.property(...args), { numRuns: 1000 });

test('positions and numbers name the same subterms', () => {
  expectLaw(terms(), (t) =>
    subterms(t).every((subterm, index) => {
      const position = positionOf(t, index);
      return (
        subtermAt(t, position) === subterm &&
        indexOf(t, position) === index &&
        equal(replaceAt(t, position, subterm), t)
      );
    }),
  );
});

describe('matching', () => {
  test('finds every instance', () => {
    expectLaw(terms(), substitutions(), (t, sigma) =>
      equal(substitute(t, match(t, substitute(t, sigma))), substitute(t, sigma)),
    );
  });

  test('finds nothing else', () => {
    expectLaw(terms({ depth: 2 }), terms(), (s, t) => !match(s, t) || equal(substitute(s, match(s, t)), t));
  });
});

describe('unification', () => {
  test('gives an idempotent unifier', () => {
    expectLaw(terms(), terms(), (s, t) => {
      const mu = unify(s, t);
      const once = mu && substitute(s, mu);
      return !mu || (equal(once, substitute(t, mu)) && equal(substitute(once, mu), once) && mayUnify(s, t));
    });
  });

  test('gives one that is more general than any other', () => {
    const fresh = new Map(['x', 'y', 'z'].map((name) => [name, variable(`${name}1`)]));
    // Two terms that are made to have a common instance, with variables on both sides.
    expectLaw(terms(), terms(), substitutions({ variables: ['u', 'v'] }), (s, t, sigma) => {
      const left = app('f', [s, substitute(t, sigma)]);
      const right = app('f', [substitute(s, sigma), substitute(t, fresh)]);
      const mu = unify(left, right);
      return mu !== undefined && match(substitute(left, mu), substitute(left, sigma)) !== undefined;
    });
  });

  test.each([
    ['x', 'f(x)', 'occurs'],
    ['f(x, g(x))', 'f(g(y), y)', 'occurs'],
    ['f(a)', 'f(g(x))', 'clash'],
  ])('%s and %s fail by %s', (s, t, why) => {
    const steps = [];
    expect(unify(term(s), term(t), (step) => steps.push(step.kind))).toBeUndefined();
    expect(steps.at(-1)).toBe(why);
  });

  test('an exponential unifier meets the limit on size, not the end of memory', () => {
    const xs = Array.from({ length: 60 }, (_, i) => variable(`x${i}`));
    const doubled = xs.slice(1).map((x) => app('f', [x, x]));
    expect(() => unify(app('k', xs.slice(0, -1)), app('k', doubled))).toThrow(LimitError);
  });
});

describe('encompassment', () => {
  test.each([
    ['g(f(a, x))', 'f(y, z)', true],
    ['f(x, x)', 'f(x, y)', true],
    ['f(y, z)', 'f(x, y)', false],
    ['f(x, y)', 'f(x, x)', false],
  ])('%s properly encompasses %s: %s', (s, t, proper) => {
    expect(properlyEncompasses(term(s), term(t))).toBe(proper);
  });

  test('is mutual exactly for variants', () => {
    expectLaw(
      terms({ depth: 2 }),
      terms({ depth: 2 }),
      (s, t) => (encompasses(s, t) && encompasses(t, s)) === isVariant(s, t),
    );
  });
});

test('renamings avoid the names that are taken', () => {
  const t = term("f(y, y', w)");
  expect(variables(substitute(t, renamingApart(variables(t), new Set(['y', 'w']))))).toEqual([
    "y''",
    "y'",
    "w'",
  ]);
  expect(show(substitute(t, tidyRenaming([t], new Set(['y']))))).toBe('f(x, z, u)');
});

test('a word of 100,000 letters is a term like any other', () => {
  const letters = Array(100_000).fill('a');
  const long = wordToTerm(letters);
  const closed = wordToTerm(letters, app('c'));
  expect(equal(substitute(long, unify(long, closed)), closed)).toBe(true);
  expect(isVariant(long, wordToTerm(letters, variable('y')))).toBe(true);
});

test('a substitution that keeps every name gives the very same term', () => {
  const t = term('f(g(x), y)');
  expect(substitute(t, tidyRenaming([t], new Set()))).toBe(t);
});
