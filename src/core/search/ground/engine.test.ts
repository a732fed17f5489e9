import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pairs as randomPairs, SIGNATURE } from '../../../testing/arbitraries.ts';
import { order, problem } from '../../../testing/notation.ts';
import { plainEngine } from '../../../core/search/completion/plain-engine.ts';
import { expectCommit, searched, stateOf, statusOf } from '../../../testing/searches.ts';
import { FREE_CALCULI, type Calculus } from '../../kernel/calculus.ts';
import { Refusal } from '../../kernel/refusal.ts';
import { Run } from '../../kernel/run.ts';
import { finish } from '../../support/task.ts';
import { app, type Pair, type Signature } from '../../terms/term.ts';
import { wordToTerm } from '../../terms/word.ts';
import { groundEngine } from './engine.ts';

const UNARY = new Map([...SIGNATURE].filter(([, arity]) => arity < 2));
const CASES: [string, Signature][] = [
  ['lpo: f > g > h > a > b', SIGNATURE],
  ['lpo: a > g > b > f > h', SIGNATURE],
  ['rpo: b > f > a > h > g; lex f(2, 1)', SIGNATURE],
  ['kbo: a > b > h > g > f', SIGNATURE],
  ['kbo: g > a > f > b > h; g = 0, f = 0, a = 4', SIGNATURE],
  ['shortlex: a > g > h > b', UNARY],
  ['wreath: g > a > h > b', UNARY],
];

const runOf = (
  signature: Signature,
  input: readonly Pair[],
  orderText: string,
  calculus: Calculus = 'ground',
) => new Run(signature, input, { calculus, order: order(orderText, signature) });

function runFrom(source: string, orderText: string) {
  const { signature, axioms } = problem(source);
  return runOf(signature, axioms, orderText);
}

test.each(CASES)(
  'under %s it ends as the plain strategy does, also from rules made by hand',
  (orderText, signature) => {
    const inputs = fc.array(randomPairs({ signature, variables: [], depth: 4 }), { maxLength: 6 });
    fc.assert(
      fc.property(
        inputs,
        fc.constantFrom(...FREE_CALCULI),
        fc.subarray([1, 2, 3, 4]),
        (input, calculus, items) => {
          const [fast, slow] = [
            runOf(signature, input, orderText, calculus),
            runOf(signature, input, orderText),
          ];
          for (const item of items)
            if (fast.apply({ rule: 'orient', item, reversed: false }) instanceof Refusal)
              fast.apply({ rule: 'orient', item, reversed: true });
          fc.pre(groundEngine.suits(fast, fast.setting));
          searched(groundEngine, fast);
          searched(plainEngine, slow);
          expect(stateOf(fast)).toEqual(stateOf(slow));
          expect(statusOf(fast)).toBe('complete');
        },
      ),
      { numRuns: 100 },
    );
  },
);

test('two powers give their greatest common divisor, however deep', () => {
  const power = (n: number) => wordToTerm(Array(n).fill('g'), app('a'));
  const input = [100_003, 70_001].map((n) => ({ left: power(n), right: power(0) }));
  const run = runOf(UNARY, input, 'kbo: g > h > a > b');
  const search = groundEngine.start(run, run.setting, { record: false });
  finish(search.work());
  expect(search.state()).toEqual({ equations: [], rules: [{ left: power(1), right: power(0) }] });
});

test('a chain of constants takes a linear number of inferences', () => {
  const names = Array.from({ length: 300 }, (_, i) => `c${i}`);
  const equations = names.slice(1).flatMap((name, i) => [`c${i} = ${name}`, `f(c0) = f(${name})`]);
  const run = runFrom(equations.join('\n'), `lpo: f > ${names.join(' > ')}`);
  searched(groundEngine, run);
  expect(run.state.ruleCount).toBe(299);
  expect(run.head.inferences).toBeLessThan(4 * equations.length);
});

test('stopped early it leaves the run as it was, and it keeps to a limit on rules', () => {
  const run = runFrom('a = b\nf(c) = c\ng(c) = c', 'lpo: f > g > a > b > c');
  expectCommit(groundEngine.start(run, run.setting, { record: true }), run);
  expect(run.head.inferences).toBe(0);
  expect(searched(groundEngine, run, 2)).toBe('rules');
  expect(run.state.ruleCount).toBe(2);
});

test('a limit on rules counts those of the result, not the equations', () => {
  const run = runFrom('f^6(a) = a\nf^10(a) = a\nf^15(a) = a', 'lpo: f > a');
  expect(searched(groundEngine, run, 1)).toBe('exhausted');
  expect(stateOf(run).rules).toEqual(['f(a) = a']);
});

test.each([
  ['f(x) = a', 'lpo: f > a'],
  ['a = b\na = c', 'lpo: a > b, a > c'],
  ['f(a, b) = f(b, a)', 'rpo: f > a > b; mul f'],
])('it leaves %j under %s to another engine', (source, orderText) => {
  const run = runFrom(source, orderText);
  expect(groundEngine.suits(run, run.setting)).toBe(false);
});
