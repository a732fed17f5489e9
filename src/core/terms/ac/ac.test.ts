import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { AC, arrangements, MODULO, sum, sums, termsModulo } from '../../../testing/modulo.ts';
import { allMatchers, minimalUnifiers } from '../../search/peaks/solutions.ts';
import { LimitError } from '../../support/limit.ts';
import { finish } from '../../support/task.ts';
import { match } from '../match.ts';
import { substitute, substitutePair } from '../substitution.ts';
import { app, equal, variable, variables } from '../term.ts';
import { basisOf } from './diophantine.ts';
import { matchesAll } from './match.ts';
import { unifyFlat } from './unify.ts';

const unifiersOf = (pair) => finish(minimalUnifiers(pair, MODULO.signature)).map(({ sigma }) => sigma);
const small = (size, options = {}) => termsModulo(options).filter((term) => term.size <= size);
const valuesOf = (names, sigma) => names.map((name) => AC.flat(substitute(variable(name), sigma)));

test('flat forms are the same exactly for the arrangements of a term', () => {
  fc.assert(
    fc.property(small(9, { variables: ['x'] }), small(9, { variables: ['x'] }), (s, t) => {
      const all = arrangements(s);
      expect(all.every((other) => AC.equal(s, other))).toBe(true);
      expect(AC.equal(s, t)).toBe(all.some((other) => equal(other, t)));
    }),
  );
});

describe('matching', () => {
  test.each([
    ['x+y', 'a+b+c', 6],
    ['x+y', 'a+a+b', 4],
    ['x+y+z', 'a+b+c+d', 36],
    ['x+x+y', 'a+a+a+b+b', 3],
    ['x+x', 'a+a+b', 0],
    ['x+i(x)', 'a+b+i(a+b)', 1],
    ['x*y+x*z', 'a*b*c+a*b*d', 6],
  ])('%s against %s has %i matchers', (pattern, subject, count) => {
    expect(allMatchers({ left: sum(pattern), right: sum(subject) }, MODULO.signature)).toHaveLength(count);
  });

  test('finds what syntactic matching finds in all arrangements', () => {
    const values = fc.tuple(...Array(3).fill(small(3, { variables: [] })));
    fc.assert(
      fc.property(
        small(5),
        values,
        fc.option(small(7, { variables: [] }), { freq: 4 }),
        (left, [x, y, z], other) => {
          const right = other ?? substitute(left, new Map(Object.entries({ x, y, z })));
          fc.pre(right.size <= 9);
          const keys = (all) =>
            new Set(
              all.map((sigma) =>
                valuesOf(variables(left), sigma)
                  .map(({ hash }) => hash)
                  .join(),
              ),
            );
          const slow = arrangements(right).flatMap((term) => match(left, term) ?? []);
          expect(keys(allMatchers({ left, right }, MODULO.signature).map(({ sigma }) => sigma))).toEqual(
            keys(slow),
          );
        },
      ),
      { numRuns: 200 },
    );
  });

  test('gives up rather than miss a matcher', () => {
    const right = Array.from({ length: 24 }, (_, i) => app(`k${i}`)).reduce((s, t) => app('+', [s, t]));
    expect(() => allMatchers({ left: sum('x+y+z'), right }, MODULO.signature)).toThrow(LimitError);
  });
});

describe('unification', () => {
  test.each(
    Object.entries({
      'x+y = u+v': 7,
      'x+y+z = u+v': 25,
      'x+y+z = u+v+w': 265,
      'x+x = y+z': 5,
      'x+x+y = u+v': 19,
      'x+x+y = u+v+v': 7,
      'x+x = y+z+t': 45,
      'x+x+y+u = z+v+v': 69,
      'x+x = y+y+y': 1,
      'x+y = x+z': 1,
      'x = x+y': 0,
      'x+x+x = u+v+w': 981,
      'x+y+z+t = u+v+w+x1': 41_503,
      'x+a = y+b': 2,
      'x+x+y+a = b+b+z': 4,
      'x+x = a+y': 2,
      'x+x = a+b': 0,
      'x+a = x+y+a': 0,
      'g(x)+g(y) = g(u)+g(v)': 2,
      'x+h(y,y) = z+h(u,u)': 3,
      'x+x+y+h(x,u) = z+h(a,b)+h(a,b)': 6,
      'x*y+z = u*v+w': 9,
      'u+x+i(x) = v+z+h(0,z)': 30,
      'x+i(x)+y = u+i(u)+v': 29,
    }),
  )('%s has %i most general unifiers', (text, count) => {
    expect(unifiersOf(sums(text))).toHaveLength(count);
  });

  test.each([
    [[2, -3], 1],
    [[2, 1, -1, -2], 4],
    [[2, 1, 1, -2, -1], 7],
    [[3, -1, -1, -1], 10],
  ])('the basis for %j has %i members', (coefficients, count) => {
    expect(finish(basisOf({ coefficients, atMostOne: coefficients.map(() => false) }))).toHaveLength(count);
  });

  test('is sound, and every small ground unifier is an instance of one that it finds', () => {
    const ground = ['a', 'b', 'a+a', 'a+b', 'b+b', 'g(a)', 'a*b', 'a+g(a)'].map(sum);
    const summands = fc.array(
      fc.constantFrom('x', 'y', 'z', 'x', 'y', 'a', 'b', 'g(x)', 'g(y)', 'x*y', 'a*z'),
      { minLength: 1, maxLength: 3 },
    );
    let instances = 0;
    fc.assert(
      fc.property(summands, summands, (s, t) => {
        const pair = sums(`${s.join('+')} = ${t.join('+')}`);
        const unifies = (sigma) =>
          AC.equal(substitutePair(pair, sigma).left, substitutePair(pair, sigma).right);
        const found = unifiersOf(pair);
        expect(found.every(unifies)).toBe(true);
        const names = variables(pair.left, pair.right);
        const all = names.reduce(
          (maps, name) => maps.flatMap((map) => ground.map((value) => new Map([...map, [name, value]]))),
          [new Map()],
        );
        for (const sigma of all.filter(unifies)) {
          instances++;
          expect(found.some((general) => matchesAll(valuesOf(names, general), valuesOf(names, sigma)))).toBe(
            true,
          );
        }
      }),
      { numRuns: 150 },
    );
    expect(instances).toBeGreaterThan(200);
  });

  test('leaves gaps in an enumeration that would never end in practice', () => {
    const { left, right } = sums('x1+x2+x3+x4+x5+x6+x7 = y1+y2+y3+y4+y5+y6+y7');
    const unifiers = unifyFlat(AC.flat(left), AC.flat(right), () => false);
    expect(Array.from({ length: 300 }, () => unifiers.next().value)).toContain(undefined);
  });
});
