import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { problem, TERMS } from '../../../testing/notation.ts';
import { messageText } from '../../formats/print/print.ts';
import type { ArsInput, ArsStep } from '../../formats/syntax/problem.ts';
import { Precedence } from '../../orders/precedence.ts';
import { finish } from '../../support/task.ts';
import { Ars, edgesOf } from './answer.ts';
import { decreasingUnder, peakDecreasing } from './decreasing.ts';
import { decideArs, propertiesOf, type Property } from './properties.ts';

const ars = (text: string) => problem(`ars\n${text}`).ars!;
const decide = (input: ArsInput, property: Property) => finish(decideArs(input, property));

// The definitions, word for word, on relations as matrices.
type Relation = boolean[][];
const NAMES = ['a', 'b', 'c', 'd', 'e'];
const ALL = [...NAMES.keys()];
const relation = (holds: (i: number, j: number) => boolean): Relation =>
  ALL.map((i) => ALL.map((j) => holds(i, j)));
const of = (steps: readonly ArsStep[]) =>
  relation((i, j) => steps.some(({ from, to }) => from === NAMES[i] && to === NAMES[j]));
const ID = relation((i, j) => i === j);
const inverse = (r: Relation) => relation((i, j) => r[j][i]);
const union = (r: Relation, s: Relation) => relation((i, j) => r[i][j] || s[i][j]);
const then = (r: Relation, s: Relation) => relation((i, j) => ALL.some((k) => r[i][k] && s[k][j]));
const within = (r: Relation, s: Relation) => ALL.every((i) => ALL.every((j) => !r[i][j] || s[i][j]));
const same = (r: Relation, s: Relation) => within(r, s) && within(s, r);
const square = (r: Relation) => then(r, r);
const star = (r: Relation) => square(square(union(r, ID)));
const conversion = (r: Relation) => star(union(r, inverse(r)));
const joins = (r: Relation) => then(star(r), inverse(star(r)));
const normalising = (r: Relation) => {
  const reduces = star(r);
  return relation((i, j) => reduces[i][j] && !r[j].includes(true));
};
const permutations = (names: string[]): string[][] =>
  names.length === 0
    ? [[]]
    : names.flatMap((name, i) => permutations(names.toSpliced(i, 1)).map((rest) => [name, ...rest]));

function decreasing(
  first: readonly ArsStep[],
  second: readonly ArsStep[],
  greater: (a: string, b: string) => boolean,
) {
  const all = [...first, ...second, ...second.map(({ from, to, label }) => ({ from: to, to: from, label }))];
  return first.every((s) =>
    all.every((t) => {
      if (s.from !== t.from || s.to === t.to) return true;
      const below = all.filter(({ label }) => greater(s.label!, label!) || greater(t.label!, label!));
      return conversion(of(below))[NAMES.indexOf(s.to)][NAMES.indexOf(t.to)];
    }),
  );
}
const under = (order: readonly string[]) => (a: string, b: string) =>
  order.includes(a) && order.indexOf(a) < order.indexOf(b);
const bySource = (steps: readonly ArsStep[]) => steps.map((step) => ({ ...step, label: step.from }));
const forSomeOrder = (first: readonly ArsStep[], second: readonly ArsStep[]) =>
  permutations([...new Set([...first, ...second].map(({ label }) => label!))]).some((order) =>
    decreasing(first, second, under(order)),
  );

/** Every conversion to a normal form with r steps forwards and l backwards has a reduction of r − l steps. */
function randomDescent(r: Relation) {
  const powers = [ID];
  let conversions = new Map([[0, relation((i, j) => i === j && !r[j].includes(true))]]);
  for (let length = 0; length <= 10; length++) {
    powers.push(then(r, powers[length]));
    const longer = new Map<number, Relation>();
    for (const [surplus, ends] of conversions) {
      if (!ends.flat().includes(true)) continue;
      if (surplus < 0 || !within(ends, powers[surplus])) return false;
      for (const [step, next] of [
        [r, surplus + 1],
        [inverse(r), surplus - 1],
      ] as const)
        longer.set(next, union(then(step, ends), longer.get(next) ?? relation(() => false)));
    }
    conversions = longer;
  }
  return true;
}

const BRUTE_FORCE: Record<Property, (r: Relation, s: Relation, input: ArsInput) => boolean> = {
  terminating: (r) =>
    !square(square(square(r)))
      .flat()
      .includes(true),
  normalizing: (r) => normalising(r).every((forms) => forms.includes(true)),
  'locally-confluent': (r) => within(then(inverse(r), r), joins(r)),
  confluent: (r) => within(then(inverse(star(r)), star(r)), joins(r)),
  'unique-normal-forms': (r) => within(then(inverse(normalising(r)), normalising(r)), ID),
  'unique-under-conversion': (r) =>
    within(then(then(inverse(normalising(r)), conversion(r)), normalising(r)), ID),
  'strongly-confluent': (r) => within(then(inverse(r), r), then(star(r), inverse(union(r, ID)))),
  diamond: (r) => within(then(inverse(r), r), then(r, inverse(r))),
  wcr1: (r) => within(then(inverse(r), r), union(then(r, inverse(r)), ID)),
  'random-descent': randomDescent,
  'source-decreasing-given': (_r, _s, { steps, order }) => decreasing(bySource(steps), [], under(order![0])),
  'source-decreasing': (_r, _s, { steps }) => forSomeOrder(bySource(steps), []),
  'peak-decreasing-given': (_r, _s, { steps, order }) => decreasing(steps, [], under(order![1])),
  'peak-decreasing': (_r, _s, { steps }) => forSomeOrder(steps, []),
  'decreasing-modulo-given': (_r, _s, { steps, modulo, order }) =>
    decreasing(steps, modulo, under(order![1])),
  'decreasing-modulo': (_r, _s, { steps, modulo }) => forSomeOrder(steps, modulo),
  'church-rosser-modulo': (r, s) =>
    within(conversion(union(r, s)), then(then(star(r), conversion(s)), inverse(star(r)))),
  'conversion-equivalent': (r, s) => same(conversion(r), conversion(s)),
  'normalization-equivalent': (r, s) => same(normalising(r), normalising(s)),
};

const LABELS = ['1', '2', '3', '4'];
const steps = (maxLength: number) =>
  fc.array(
    fc.record({
      from: fc.constantFrom(...NAMES),
      to: fc.constantFrom(...NAMES),
      label: fc.constantFrom(...LABELS),
    }),
    { maxLength },
  );
const systems = fc
  .record({
    steps: steps(8),
    modulo: steps(3),
    order: fc.tuple(fc.shuffledSubarray(NAMES), fc.shuffledSubarray(LABELS)),
    copied: fc.nat(12),
  })
  .map(({ copied, ...input }): ArsInput => ({
    ...input,
    elements: NAMES,
    // Two independent systems are hardly ever equivalent.
    modulo: copied > 8 ? [...input.steps, ...input.modulo.slice(0, 1)] : input.modulo,
  }));

describe('on small random graphs', () => {
  test.each(Object.keys(BRUTE_FORCE) as Property[])('%s agrees with brute force', (property) => {
    const seen = new Set<string>();
    fc.assert(
      fc.property(systems, (input) => {
        const { answer, highlight, cases = [] } = decide(input, property);
        seen.add(answer);
        expect(answer).toBe(BRUTE_FORCE[property](of(input.steps), of(input.modulo), input) ? 'yes' : 'no');
        const edges = edgesOf(input);
        const stepsOf = (ids: readonly number[] = []) =>
          ids.map((id) => ({ from: NAMES[edges[id].from], to: NAMES[edges[id].to] }));
        for (const { closing, elements } of cases)
          expect(conversion(of(stepsOf(closing)))[elements![0]][elements![1]]).toBe(true);
        if (answer === 'no')
          expect(stepsOf([...(highlight.left ?? []), ...(highlight.right ?? [])])).not.toEqual([]);
      }),
      { numRuns: 300 },
    );
    expect([...seen].sort()).toEqual(['no', 'yes']);
  });

  test('with a label of its own on every step, confluence is peak decreasingness', () => {
    fc.assert(
      fc.property(systems, (labelled) => {
        const input = { ...labelled, steps: labelled.steps.map(({ from, to }) => ({ from, to })) };
        expect(decide(input, 'peak-decreasing').answer).toBe(decide(input, 'confluent').answer);
      }),
    );
  });
});

test.each<[string, Property, string]>([
  ['a -> b -> c -> b', 'terminating', 'The cycle b → c → b can be followed for ever.'],
  [
    'a <- b -> c -> d, c -> b',
    'confluent',
    'The reductions b → a and b → c → d never meet again: a is a normal form, and d is a normal form.',
  ],
  [
    'a <- b -> c -> c',
    'locally-confluent',
    'The peak a ← b → c does not join: a is a normal form, and c reaches only itself.',
  ],
  [
    'a -> b -> c, a -> c',
    'random-descent',
    'Two reductions to the normal form c differ in length: a → c takes 1 step, and a → b → c takes 2.',
  ],
  [
    'a -> b -> a -> c',
    'source-decreasing',
    'No order works: the peak b ← a → c does not close without a step from a itself.',
  ],
  ['a -[1]-> a -[2]-> b', 'peak-decreasing', 'Under 1 > 2, every peak closes by steps with smaller labels.'],
])('%s: %s says why', (text, property, reason) => {
  expect(messageText(decide(ars(text), property).reason, TERMS)).toBe(reason);
});

test('a search that runs out of budget does not answer no', () => {
  const input = ars('a -[1]-> b -[2]-> c, a -[2]-> d -[1]-> c');
  expect(finish(peakDecreasing(new Ars(input), 'peak')).answer).toBe('no');
  expect(finish(peakDecreasing(new Ars(input), 'peak', 0)).answer).toBe('unknown');
});

test('only the properties that make sense are offered', () => {
  expect(propertiesOf(ars('a -> b'))).toHaveLength(12);
  expect(propertiesOf(ars('order a > b\na -[1]-> b')).filter((name) => name.endsWith('given'))).toEqual([
    'source-decreasing-given',
  ]);
  expect(propertiesOf(ars('order a > b, 1 > 2\na -[1]-> b ~[2]~ c'))).toEqual(Object.keys(BRUTE_FORCE));
});

test('no elements, and a chain of ten thousand, have every property of one system, but the chain no diamond', () => {
  const elements = Array.from({ length: 10_000 }, (_, i) => `e${i}`);
  const chain = {
    elements,
    steps: elements.slice(1).map((to, i) => ({ from: elements[i], to })),
    modulo: [],
  };
  for (const input of [ars(''), chain])
    for (const property of propertiesOf(input))
      expect(decide(input, property).answer).toBe(input === chain && property === 'diamond' ? 'no' : 'yes');
});

test('a peak is said to close below its greater label only', () => {
  const input = ars('a -[2]-> b -[1]-> d\na -[1]-> c -[1]-> d\norder 2 > 1');
  const [{ text }] = finish(decreasingUnder(new Ars(input), 'peak', new Precedence(input.order!))).cases!;
  expect(messageText(text, TERMS)).toMatch(/is below 2\.$/);
});
