import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { started } from '../../../testing/completion.ts';
import { order, problem, showWord, word } from '../../../testing/notation.ts';
import { plainEngine } from '../../../core/search/completion/plain-engine.ts';
import { expectCommit, searched, spelled, stateOf, statusOf } from '../../../testing/searches.ts';
import { hasShared, sharedPath } from '../../../testing/shared.ts';
import type { Calculus } from '../../kernel/calculus.ts';
import { Refusal } from '../../kernel/refusal.ts';
import { Run } from '../../kernel/run.ts';
import { compare } from '../../orders/order.ts';
import { LimitError } from '../../support/limit.ts';
import { finish } from '../../support/task.ts';
import { applyOrThrow } from '../completion/engine.ts';
import { Strategy } from '../completion/strategy.ts';
import { LetterCodes } from './alphabet.ts';
import { totalComparison } from './compare.ts';
import { wordEngine } from './engine.ts';

const SIGNATURE = new Map(['a', 'b', 'c'].map((name) => [name, 1]));
const TOTAL = [
  'shortlex: a > b > c',
  'shortlex: c > a > b; a = 3, b = 2; reversed',
  'kbo: b > a > c; b = 0, a = 2',
  'wreath: a > b > c',
  'wreath: b > c > a; levels a = 2, c = 2',
  'wreath: a > c > b; levels a = 0; reversed',
  'lpo: c > b > a',
  'rpo: b > a > c; mul a',
];
const PARTIAL = ['shortlex: a > b', 'lpo: a > b, a > c', 'poly: a(x) = 2x + 1, b(x) = x + 1, c(x) = x + 2'];

const text = (maxLength: number) => fc.string({ unit: fc.constantFrom('a', 'b', 'c'), maxLength });
const presentations = fc.array(fc.tuple(text(4), text(3)), { minLength: 1, maxLength: 5 });
const calculi = fc.constantFrom<Calculus>('finite', 'infinite', 'ordered', 'linear');

function runOf(equations: string[][], orderText: string, calculus: Calculus = 'finite') {
  const input = equations.map(([left, right]) => ({ left: word(left), right: word(right) }));
  return new Run(SIGNATURE, input, { calculus, order: order(orderText, SIGNATURE) });
}

function runFrom(source: string, orderText: string, calculus: Calculus = 'finite') {
  const { signature, axioms } = problem(source);
  return new Run(signature, axioms, { calculus, order: order(orderText, signature) });
}

const rulesOf = (run: Run) =>
  run.state
    .rules()
    .map(({ left, right }) => `${showWord(left)} → ${showWord(right)}`)
    .sort();

test.each(TOTAL)('words of numbers compare as their terms do under %s', (orderText) => {
  const slow = order(orderText, SIGNATURE);
  const alphabet = new LetterCodes(['b', 'a', 'c'], SIGNATURE);
  const fast = totalComparison(slow, alphabet.names)!;
  fc.assert(
    fc.property(text(3), text(6), text(6), (prefix, u, v) => {
      fc.pre(u !== v);
      const [s, t] = [word(prefix + u), word(prefix + v)];
      const [x, y] = [s, t].map((term) => ({ letters: alphabet.encode(term), length: term.size - 1 }));
      expect([-1, 1].indexOf(Math.sign(fast(x, y)))).toBe(['less', 'greater'].indexOf(compare(slow, s, t)));
    }),
    { numRuns: 500 },
  );
});

describe('on random presentations', () => {
  test('it ends in the canonical system of the plain strategy, in every calculus with deduce', () => {
    let compared = 0;
    fc.assert(
      fc.property(presentations, fc.constantFrom(...TOTAL), calculi, (equations, orderText, calculus) => {
        const [fast, slow] = [runOf(equations, orderText, calculus), runOf(equations, orderText)];
        if (searched(wordEngine, fast, 15) === 'rules') return;
        expect(statusOf(fast)).toBe('complete');
        const unchecked = wordEngine.start(slow, slow.setting, { record: false });
        finish(unchecked.work());
        expect(spelled(unchecked.state())).toEqual(stateOf(fast));
        if (searched(plainEngine, slow, 15) === 'rules') return;
        expect(stateOf(fast)).toEqual(stateOf(slow));
        compared++;
      }),
    );
    expect(compared).toBeGreaterThan(120);
  });

  test('under a partial order it ends complete, or failed with no pair owed', () => {
    const statuses = new Set<string>();
    fc.assert(
      fc.property(
        presentations,
        fc.constantFrom(...PARTIAL),
        fc.boolean(),
        (equations, orderText, finite) => {
          const run = runOf(equations, orderText, finite ? 'finite' : 'infinite');
          if (searched(wordEngine, run, 8) === 'exhausted') statuses.add(statusOf(run));
        },
      ),
    );
    expect([...statuses].sort()).toEqual(['complete', 'failed']);
  });

  test('it goes on from rules oriented by hand, and from wherever the plain strategy is', () => {
    const start = fc.tuple(fc.subarray([1, 2, 3, 4, 5]), fc.nat(6));
    fc.assert(
      fc.property(
        presentations,
        fc.constantFrom(...TOTAL),
        calculi,
        start,
        (equations, orderText, calculus, [items, steps]) => {
          const [whole, run] = [runOf(equations, orderText), runOf(equations, orderText, calculus)];
          for (const item of items)
            if (run.apply({ rule: 'orient', item, reversed: false }) instanceof Refusal)
              run.apply({ rule: 'orient', item, reversed: true });
          const strategy = new Strategy(run);
          for (let i = 0, next; i < steps && (next = finish(strategy.next())); i++) applyOrThrow(run, next);
          fc.pre(wordEngine.suits(run, run.setting));
          if (searched(wordEngine, run, 15) === 'rules' || searched(wordEngine, whole, 15) === 'rules')
            return;
          expect(stateOf(run)).toEqual(stateOf(whole));
        },
      ),
    );
  });
});

test('an equation that turns into another, or into its mirror image, takes it over', () => {
  const run = runOf(
    [
      ['a', 'bb'],
      ['ac', 'cccc'],
      ['cccc', 'bbc'],
    ],
    'lpo: a > b > c',
  );
  searched(wordEngine, run);
  expect(run.steps().some((step) => step.mergedWith)).toBe(true);
  expect(statusOf(run)).toBe('complete');
});

test('it can be stopped at every pause, and a new search goes on from there', () => {
  const start = () => runFrom('group <a, b | a^2, b^3, (ab)^7, (a b a b^-1)^7>', 'shortlex: b > a');
  const whole = start();
  searched(wordEngine, whole);
  let pauses = 0;
  for (; ; pauses++) {
    const run = start();
    const search = wordEngine.start(run, run.setting, { record: true });
    const task = search.work();
    let done = false;
    for (let i = 0; i < pauses && !done; i++) done = task.next().done!;
    expectCommit(search, run);
    searched(wordEngine, run);
    expect(stateOf(run)).toEqual(stateOf(whole));
    if (done) break;
  }
  expect(pauses).toBeGreaterThan(2);
});

test('the braid monoid stops at the limit with its shortest rules', () => {
  const run = runOf([['aba', 'bab']], 'shortlex: a > b > c');
  expect(searched(wordEngine, run, 3)).toBe('rules');
  const family = [
    ['aba', 'bab'],
    ['abbab', 'babba'],
    ['abbbab', 'babbaa'],
  ];
  expect(rulesOf(run)).toEqual(family.map((rule) => rule.map(word).map(showWord).join(' → ')).sort());
  expect(statusOf(run)).toBe('unfinished');
});

test('a letter may be called x', () => {
  const run = runFrom('<x, y | xx = 1, yyy = 1, xyxy = 1>', 'shortlex: y > x');
  searched(wordEngine, run);
  expect(statusOf(run)).toBe('complete');
});

test('a million letters are rewritten in many short slices', () => {
  const run = runOf(
    [
      ['a'.repeat(1_000_001), 'b'],
      ['aa', ''],
    ],
    'shortlex: b > a > c',
  );
  const search = wordEngine.start(run, run.setting, { record: false });
  expect([...search.work()].length).toBeGreaterThan(4);
  expect(spelled(search.state()).rules).toEqual(['a(a(x)) = x', 'b(x) = a(x)']);
});

test('a word that explodes ends the search with a limit, and the state stays whole', () => {
  const run = runOf(
    [
      ['ab', 'b' + 'a'.repeat(99)],
      ['a'.repeat(200) + 'bbbbb', 'c'],
    ],
    'wreath: c > b > a',
  );
  const search = wordEngine.start(run, run.setting, { record: false });
  expect(() => finish(search.work())).toThrow(LimitError);
  expect(search.state().rules.length + search.state().equations.length).toBe(2);
});

test.each<[string, string, Calculus]>([
  ['f(x) = g(y)', 'lpo: f > g', 'finite'],
  ['f(a) = a', 'lpo: f > a', 'finite'],
  ['f(x, y) = x', 'lpo: f', 'finite'],
  ['f(f(x)) = g(x)', 'lpo: f > g', 'ground'],
  ['f(g(x)) = g(f(x))', 'lpo: f', 'ordered'],
])('it leaves %s under %s in %s to another engine', (source, orderText, calculus) => {
  const run = runFrom(source, orderText, calculus);
  expect(wordEngine.suits(run, run.setting)).toBe(false);
});

describe.skipIf(!hasShared)("KBMAG's examples", () => {
  const counts = {
    '237': 32,
    '3a6': 183,
    cosets: 29,
    d22: 41,
    degen1: 0,
    degen4b: 6,
    e8: 192,
    f25: 100,
    nilp2: 18,
    s16: 211,
  };
  test.each(Object.entries(counts))('%s is complete with the %i rules of kbprog', (name, count) => {
    const { run } = started(readFileSync(sharedPath(`corpus/kbmag/${name}`), 'utf8'));
    searched(wordEngine, run);
    expect([statusOf(run), run.state.ruleCount]).toEqual(['complete', count]);
  });
});
