import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { pairs, SIGNATURE, substitutions, terms } from '../../../testing/arbitraries.ts';
import { order, showPair } from '../../../testing/notation.ts';
import { greaterGiven } from '../../kernel/ground-joinability.ts';
import { itemsOf, reading } from '../../rewriting/item.ts';
import { overlaps } from '../../rewriting/peaks.ts';
import { RewriteSystem } from '../../rewriting/system.ts';
import { isVariantPair, match, matchPair } from '../../terms/match.ts';
import { positionOf } from '../../terms/position.ts';
import { substitute, substitutePair } from '../../terms/substitution.ts';
import { app, equal, extraVariables, mirror, subterms, variable, variables } from '../../terms/term.ts';
import { Active } from './active.ts';
import { CriticalPairs } from './critical-pairs.ts';
import { MatchTree } from './match-tree.ts';
import { PairQueue } from './pair-queue.ts';
import { SubtermIndex } from './subterm-index.ts';
import { TermContext } from './context.ts';

const shopOf = (text = 'lpo: f > g > h > a > b', calculus = 'finite') =>
  new TermContext(SIGNATURE, { calculus, order: order(text, SIGNATURE) });
const nodesOf = ({ bank, flat }, pair) => bank.read(flat.write(pair));
const pairOf = ({ bank, flat }, nodes) => flat.read(bank.write(...nodes));
const unifies = (s, t) => {
  const [inner, outer] = itemsOf(
    'rule',
    [s, t].map((left) => ({ left, right: left })),
  );
  return overlaps(reading(inner), reading(outer), []).at(0) !== undefined;
};
const activate = (context, active, kind, pair) =>
  active.add({ id: 0, depth: 0, kind, pair: context.flat.write(pair), sides: undefined });

test('a pair comes back from the bank as a variant, and equal terms are one node', () => {
  const context = shopOf();
  fc.assert(
    fc.property(pairs({ depth: 4 }), (pair) => {
      expect(isVariantPair(pairOf(context, nodesOf(context, pair)), pair)).toBe(true);
      const [s, t] = nodesOf(context, { left: pair.left, right: pair.left });
      expect(s).toBe(t);
    }),
  );
});

describe.each([
  'lpo: f > g > h > a > b',
  'lpo: g > f, h > a; lex f(2, 1)',
  'kbo: g > f > h > a > b; g = 0',
  'kbo: a > f, h > g; f = 0, h = 3, a = 4, b = 2; w0 = 2',
  'kbo: f > g > h > a > b; f = 100000000, g = 100000000, h = 100000000',
])('%s', (text) => {
  // Terms that share a context reach the lexicographic cases.
  const close = fc
    .tuple(terms({ depth: 2 }), pairs(), fc.constantFrom('x', 'y'))
    .map(([context, { left, right }, hole]) => ({
      left: substitute(context, new Map([[hole, left]])),
      right: substitute(context, new Map([[hole, right]])),
    }));
  const context = shopOf(text);
  const { spec } = context.setting.order;

  test('compares as the order itself does', () => {
    fc.assert(
      fc.property(fc.oneof(pairs(), close), (pair) => {
        expect(context.order.greater(...nodesOf(context, pair), [])).toBe(
          context.setting.order.greater(pair.left, pair.right),
        );
      }),
      { numRuns: 1000 },
    );
  });

  test.runIf(!text.includes('1000'))('compares under a chain of variables as the kernel does', () => {
    fc.assert(
      fc.property(fc.oneof(pairs(), close), fc.shuffledSubarray([0, 1, 2]), (pair, numbers) => {
        const names = variables(pair.left, pair.right);
        const chain = numbers.filter((n) => n < names.length);
        const expected = greaterGiven(
          spec,
          SIGNATURE,
          chain.map((n) => names[n]),
        )(pair.left, pair.right);
        expect(context.order.greater(...nodesOf(context, pair), chain)).toBe(expected);
      }),
      { numRuns: 1000 },
    );
  });

  test('names a decisive argument only if it decides', () => {
    let named = 0;
    const permuted = fc
      .tuple(terms(), fc.shuffledSubarray(['x', 'y', 'z'], { minLength: 3 }))
      .map(([left, names]) => ({
        left,
        right: substitute(left, new Map(['x', 'y', 'z'].map((name, i) => [name, variable(names[i])]))),
      }));
    fc.assert(
      fc.property(fc.oneof(close, permuted), substitutions(), (pair, sigma) => {
        const i = context.order.decisiveArgument(...nodesOf(context, pair)) - 1;
        const { left, right } = substitutePair(pair, sigma);
        if (i < 0 || equal(left.args[i], right.args[i])) return;
        named++;
        expect(context.setting.order.greater(left, right)).toBe(
          context.setting.order.greater(left.args[i], right.args[i]),
        );
      }),
      { numRuns: 1000 },
    );
    expect(named).toBeGreaterThan(3);
  });

  test('tells apart more variables than a mask has bits', () => {
    const list = (names) => names.map(variable).reduce((rest, x) => app('f', [x, rest]));
    const names = Array.from({ length: 40 }, (_, i) => `x${i}`);
    for (const [name, expected] of [
      ['x2', true],
      ['y', false],
    ])
      expect(
        context.order.greater(...nodesOf(context, { left: list(names), right: variable(name) }), []),
      ).toBe(expected);
  });
});

test.each([1, 2])('a match tree of width %i finds exactly the patterns that match', (width) => {
  const entries = fc.array(fc.tuple(pairs({ depth: 2 }), fc.boolean()), { maxLength: 30, size: 'max' });
  fc.assert(
    fc.property(entries, pairs(), (patterns, query) => {
      const context = shopOf();
      const found = new Set();
      const tree = new MatchTree(context.bank, width, (i) => found.add(i) && false);
      const written = patterns.map(([pair]) => context.flat.write(pair));
      written.forEach(({ left, variables }, i) => tree.add(left, variables, i));
      written.forEach(({ left, variables }, i) => patterns[i][1] && tree.delete(left, variables, i));
      const [s, t] = nodesOf(context, query);
      tree.find(s, width === 1 ? s : t);
      const matches = (pair) => (width === 1 ? match(pair.left, query.left) : matchPair(pair, query));
      expect(found).toEqual(
        new Set(patterns.flatMap(([pair, gone], i) => (!gone && matches(pair) ? [i] : []))),
      );
    }),
  );
});

test('the index of subterms, with the unifier, finds exactly the live subterms that unify or are instances', () => {
  const entries = fc.array(fc.tuple(terms({ depth: 5 }), fc.boolean()), { maxLength: 120, size: 'max' });
  fc.assert(
    fc.property(entries, terms(), (held, query) => {
      const { flat, unifier } = shopOf();
      const sides = [];
      const index = new SubtermIndex(flat, sides, 'subterms');
      for (const [id, [left, live]] of held.entries()) {
        const pair = flat.write({ left, right: left });
        sides.push({ id, term: pair.left, variables: pair.variables, live: true });
        index.add(sides[id]);
        sides[id].live = live;
      }
      const { left: key, variables } = flat.write({ left: query, right: query });
      for (const [wanted, fast, slow] of [
        [
          'unifiable',
          (at, side) => unifier.unifyApart(at, side.variables, key, variables),
          (t) => unifies(query, t),
        ],
        ['instances', (at) => unifier.matches(key, variables, at), (t) => match(query, t)],
      ]) {
        const found = [];
        for (let i = index.query(key, wanted) - 2; i >= 0; i -= 2)
          if (fast(index.found[i + 1], sides[index.found[i]])) found.push(index.found[i + 1]);
        const expected = held.flatMap(([term, live], id) =>
          subterms(term).flatMap((t, i) => (live && !t.isVariable && slow(t) ? [sides[id].term + i] : [])),
        );
        expect(found.sort((a, b) => a - b)).toEqual(expected);
      }
    }),
    { numRuns: 40 },
  );
});

test('an overlap gives the pair that the kernel gives', () => {
  fc.assert(
    fc.property(pairs(), pairs(), (first, second) => {
      const context = shopOf();
      const active = new Active(context);
      const [inner, outer] = [first, second].map((pair) => activate(context, active, 'equation', pair)[0]);
      const critical = new CriticalPairs(context, active, () => 0);
      const items = itemsOf('equation', [first, second]);
      for (const [i, subterm] of subterms(second.left).entries()) {
        const peak =
          !subterm.isVariable &&
          overlaps(reading(items[0]), reading(items[1]), positionOf(second.left, i)).at(0);
        if (!peak) continue;
        const pair = pairOf(context, critical.pairOf({ inner, outer, at: outer.term + i }));
        expect(isVariantPair(pair, peak), showPair(peak)).toBe(true);
      }
    }),
  );
});

test('normal forms are normal, and are where single steps lead', () => {
  const anything = { except: undefined, rule: false, equation: false };
  fc.assert(
    fc.property(fc.array(pairs({ depth: 2 }), { maxLength: 6 }), pairs({ depth: 4 }), (input, query) => {
      const context = shopOf('kbo: f > g > h > a > b', 'ordered');
      const { order } = context.setting;
      const active = new Active(context);
      const items = input.map((pair, id) => ({
        ...pair,
        id,
        kind: order.greater(pair.left, pair.right) ? 'rule' : 'equation',
      }));
      for (const item of items) activate(context, active, item.kind, item);
      const nodes = nodesOf(context, query);
      const stepped = nodes.map((node) => {
        for (let step; (step = context.rewriter.firstStep(node, anything));) node = step.target;
        return node;
      });
      expect(context.rewriter.normalizePair(...nodes)).toEqual(stepped);
      // The kernel tries more values for a variable that only one side has.
      const usable = items.filter(
        (item) => item.kind === 'rule' || [item, mirror(item)].every((by) => extraVariables(by).length === 0),
      );
      const system = new RewriteSystem(usable, { order, signature: SIGNATURE });
      const { left, right } = pairOf(context, stepped);
      expect([...system.steps(left), ...system.steps(right)]).toEqual([]);
    }),
  );
});

test('the queue gives the pairs of live sides by ascending score', () => {
  const batches = fc.array(fc.tuple(fc.array(fc.tuple(fc.nat(), fc.nat(50), fc.boolean())), fc.boolean()));
  fc.assert(
    fc.property(batches, (all) => {
      const sides = all.map(([, live], id) => ({ id, live }));
      const queue = new PairQueue(sides);
      const expected = [];
      for (const [id, [entries]] of all.entries()) {
        for (const [other, score, swapped] of entries) {
          const ends = [sides[id], sides[other % (id + 1)]];
          const [inner, outer] = swapped ? ends.reverse() : ends;
          // The score stands in for the offset.
          queue.push(sides[id], inner, outer, score, score);
          if (inner.live && outer.live) expected.push({ inner, outer, at: score });
        }
        queue.close(sides[id]);
      }
      for (const side of sides) if (!side.live) queue.delete(side);
      const given = [];
      while (queue.least < Infinity) given.push(queue.pop() ?? []);
      const key = ({ inner, outer, at }) => at * 10_000 + inner.id * 100 + outer.id;
      expect(given.flat().map(({ at }) => at)).toEqual(expected.map(({ at }) => at).sort((a, b) => a - b));
      expect(
        given
          .flat()
          .map(key)
          .sort((a, b) => a - b),
      ).toEqual(expected.map(key).sort((a, b) => a - b));
      expect(queue.size).toBe(0);
    }),
  );
});
