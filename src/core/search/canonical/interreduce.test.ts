import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SIGNATURE, terms } from '../../../testing/arbitraries.ts';
import { order, pairs, showPair, term } from '../../../testing/notation.ts';
import { itemsOf, readings } from '../../rewriting/item.ts';
import { RewriteSystem } from '../../rewriting/system.ts';
import { finish } from '../../support/task.ts';
import { match, properlyEncompasses } from '../../terms/match.ts';
import { substitute } from '../../terms/substitution.ts';
import { app, equal, signatureOf, subterms, variable, type Term } from '../../terms/term.ts';
import { composeRun } from '../../explain/compare/compose-family.ts';
import { sizesAlong } from '../../explain/compare/sizes.ts';
import { interreduceOrdered, metivier, type Interreduction } from './interreduce.ts';
import { offencesOf } from './reduced.ts';
import { compareSystems } from '../../explain/compare/similar.ts';
import { strictStep } from './strict.ts';

const rules = (...texts: string[]) => itemsOf('rule', pairs(...texts));
const equations = (...texts: string[]) => itemsOf('equation', pairs(...texts), 11);
const kinds = ({ stages }: Interreduction) =>
  stages.map(({ changes }) => changes.map(({ kind }) => kind).join(' '));

test('an offence names the rule and the rule that rewrites it', () => {
  const { left, right } = finish(offencesOf(rules('f(a) -> b', 'a -> c', 'g(x) -> g(x)')));
  const ids = (offences: typeof left) => offences.map(({ rule, step }) => [rule.id, step.by.item.id]);
  expect([ids(left), ids(right)]).toEqual([[[1, 2]], [[3, 3]]]);
});

test("Métivier's stages say what became of each rule", () => {
  const result = finish(metivier(rules('f(x) -> a', 'f(y) -> b', 'a -> c', 'b -> c', 'f(b) -> c')));
  expect(kinds(result as Interreduction)).toEqual([
    'normalised variant kept kept kept',
    'kept kept kept reducible',
  ]);
});

test('a right side without a normal form is reported', () => {
  expect(finish(metivier(rules('a -> f(a)'), 5))).toEqual({ endless: term('f(a)') });
});

test('ordered interreduction orients, and drops what an instance of an equation subsumes', () => {
  const items = [...rules('s(s(x)) + s(x) -> s(x) + s(s(x))'), ...equations('x + y = y + x', 'x = x + 0')];
  const signature = signatureOf(items);
  const result = finish(
    interreduceOrdered(items, { order: order('lpo: + > s > 0', signature), signature }),
  ) as Interreduction;
  expect(kinds(result)).toEqual(['kept kept oriented', 'kept kept', 'reducible kept', 'kept trivial']);
  expect(result.rules.map(showPair)).toEqual(['x + 0 = x']);
});

/** Every term that has this one as an instance, with variables from a small stock. */
function patternsOf(t: Term): Term[] {
  const stock = ['p', 'q', 'r', 's'].map(variable);
  const tuples = t.args.reduce<Term[][]>(
    (all, arg) => all.flatMap((tuple) => patternsOf(arg).map((p) => [...tuple, p])),
    [[]],
  );
  return t.isVariable
    ? stock
    : [...stock, ...tuples.map((args) => app(t.name, args)).filter((p) => match(p, t))];
}

test('strict reducibility agrees with trying every generalisation', () => {
  const ordering = { order: order('lpo: f > g > h > a > b', SIGNATURE), signature: SIGNATURE };
  const systems = ['f(x, y) = f(y, x)', 'f(g(x), y) = f(y, h(x))', 'f(f(x, y), z) = f(f(y, x), z)'].map(
    (text) => equations(text),
  );
  const small = fc.tuple(terms({ depth: 1 }), terms({ depth: 1 })).map((args) => app('f', args));
  const seen = new Set<boolean>();
  fc.assert(
    fc.property(fc.constantFrom(...systems), small, (items, t) => {
      const expected = subterms(t)
        .flatMap(patternsOf)
        .some((l) =>
          readings(items[0]).some((by) => {
            const sigma = match(by.left, l);
            return (
              sigma && ordering.order.greater(l, substitute(by.right, sigma)) && properlyEncompasses(t, l)
            );
          }),
        );
      const found = finish(strictStep(new RewriteSystem(items, ordering), t));
      seen.add(expected);
      expect(found !== 'none').toBe(expected);
      if (typeof found === 'string') return;
      expect(properlyEncompasses(t, found.instance.left) && equal(found.step.source, t)).toBe(true);
      expect(ordering.order.greater(found.instance.left, found.instance.right)).toBe(true);
    }),
    { numRuns: 300 },
  );
  expect(seen.size).toBe(2);
});

test('two systems are paired up to renaming, differences first', () => {
  const rows = compareSystems(
    [...rules('f(x) -> x', 'a -> b', 'g(x) -> c', 'd -> e'), ...equations('h(x, a) = h(a, x)')],
    [...rules('g(y) -> y', 'b -> a', 'f(y) -> y', 'k -> e'), ...equations('h(a, y) = h(y, a)')],
  );
  expect(rows.map(({ kind, first, second }) => [kind, first?.id, second?.id])).toEqual([
    ['turned', 2, 2],
    ['right side', 3, 1],
    ['alone', 4, undefined],
    ['alone', undefined, 4],
    ['same', 1, 3],
    ['same', 11, 11],
  ]);
});

test('the sizes of a long run are thinned, but keep its ends and its peak', () => {
  const run = finish(composeRun(8, 'descending'));
  const [all, few] = [sizesAlong(run, run.head), sizesAlong(run, run.head, 60)];
  expect(all).toHaveLength(1 + 9 + 502);
  expect(all.at(-1)).toMatchObject({ equations: 0, rules: 9, symbols: 108 });
  expect(few.length).toBeLessThanOrEqual(62);
  expect([few[0], few.at(-1)]).toEqual([all[0], all.at(-1)]);
  expect(Math.max(...few.map(({ rules: count }) => count))).toBe(9);
});
