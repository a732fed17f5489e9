import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { pairs as randomPairs } from '../../../testing/arbitraries.ts';
import { pairs, TERMS } from '../../../testing/notation.ts';
import { messageText } from '../../formats/print/print.ts';
import type { Loop } from '../../kernel/properties/loop.ts';
import { checkProof } from '../../kernel/termination/check.ts';
import { instanceOf } from '../../rewriting/step.ts';
import { finish } from '../../support/task.ts';
import { match, matchPair } from '../../terms/match.ts';
import { replaceAt, subtermAt } from '../../terms/position.ts';
import { equal, extraVariables, signatureOf, type Pair } from '../../terms/term.ts';
import { wordToTerm } from '../../terms/word.ts';
import { findLoop } from './loops.ts';
import { ProofSearch } from './proof-search.ts';
import { proveTermination } from './prover.ts';

const system = (text: string) => pairs(...text.split(';'));

function expectLoop(rules: readonly Pair[], { steps, position }: Loop) {
  steps.forEach((step, i) => {
    expect(matchPair(rules[step.by.item.id - 1], instanceOf(step))).toBeDefined();
    expect(equal(replaceAt(step.source, step.position, instanceOf(step).right), step.target)).toBe(true);
    expect(i === 0 || equal(steps[i - 1].target, step.source)).toBe(true);
  });
  expect(match(steps[0].source, subtermAt(steps.at(-1)!.target, position)!)).toBeDefined();
}

describe('terminating systems', () => {
  test.each([
    [
      'a(0, y) -> s(y); a(s(x), 0) -> a(x, s(0)); a(s(x), s(y)) -> a(x, a(s(x), y))',
      'lexicographic path order',
    ],
    ['f(f(x)) -> f(g(f(x)))', 'no cycle'],
    ['f(g(x)) -> g(g(f(x))); g(h(x)) -> f(x); k(x, y) -> k2(y, x)', 'goes down'],
    [
      'm(x, 0) -> x; m(s(x), s(y)) -> m(x, y); q(0, s(y)) -> 0; q(s(x), s(y)) -> s(q(m(x, y), s(y)))',
      'subterm criterion',
    ],
    ['f(0, 1, x) -> f(x, x, x)', 'no cycle'],
    [
      'a(0, y) -> s(y); a(s(x), 0) -> a(x, s(0)); a(s(x), s(y)) -> a(x, a(s(x), y)); m(x, y) -> x; f(a(s(x), y)) -> f(m(a(x, y), a(s(x), y)))',
      'subterm criterion and a lexicographic path order',
    ],
    ['f(x, a) -> f(x, g(x, b)); g(a, y) -> y; g(h(x), y) -> g(x, h(y))', 'interpretation'],
    [
      'f(x) * g(y) -> g(y) * f(x); (x * y) * z -> x * (y * z); f(x) * (g(y) * z) -> g(y) * (f(x) * z)',
      'dependency pairs',
    ],
  ])('%s', (text, reason) => {
    const result = finish(proveTermination(system(text)));
    expect(result.answer).toBe('yes');
    expect(messageText(result.reason, TERMS)).toContain(reason);
  });

  test.each([9_999, 10_001])('a word of 10,000 letters that becomes one of %i others', (length) => {
    const rule = {
      left: wordToTerm(Array<string>(10_000).fill('a')),
      right: wordToTerm(Array<string>(length).fill('b')),
    };
    expect(finish(proveTermination([rule])).answer).toBe('yes');
  });
});

describe('looping systems', () => {
  test.each([
    ['x + y -> y + x', 'instance'],
    ['a -> b; b -> a', 'a → b → a. This cycle'],
    ['f(x) -> g(f(s(x)))', 'at position 1'],
    ['f(x) -> g(x, y)', 'f(x) → g(x, f(x))'],
    ['f(x) -> f^10000(x)', 'for ever'],
    ['x -> f(x)', 'x → f(x)'],
    ['f(0, 1, x) -> f(x, x, x); g(x, y) -> x; g(x, y) -> y', 'g(0, 1)'],
    ['a(b(x)) -> b(b(a(a(x))))', 'for ever'],
    ['f(x, g(y)) -> f(g(x), x)', 'for ever'],
  ])('%s', (text, reason) => {
    const rules = system(text);
    const result = finish(proveTermination(rules));
    if (result.answer !== 'no') throw new Error(`The answer is ${result.answer}.`);
    expectLoop(rules, result.loop);
    expect(messageText(result.reason, TERMS).replaceAll(/,\s*/g, ', ')).toContain(reason);
  });
});

test('a system that runs for ever without a loop is unknown', () => {
  const rules = system('f(0, y) -> f(s(y), 0); f(s(x), y) -> f(x, s(y))');
  expect(finish(proveTermination(rules, { effort: 1 })).answer).toBe('unknown');
});

test('no random system has both a proof and a loop, and remembered orders give proofs that check', () => {
  const rule = randomPairs({ depth: 2, variables: ['x', 'y'] }).filter(
    (pair) => !pair.left.isVariable && extraVariables(pair).length === 0,
  );
  const answers = { proofs: 0, loops: 0 };
  fc.assert(
    fc.property(fc.array(rule, { minLength: 2, maxLength: 4 }), (rules) => {
      const search = new ProofSearch(signatureOf(rules));
      finish(search.prove(rules.slice(1), 1));
      const proof = finish(search.prove(rules, 1));
      const loop = finish(findLoop(rules, 3000));
      if (loop) expectLoop(rules, loop);
      if ('rules' in proof) finish(checkProof(proof));
      expect('rules' in proof && loop !== undefined).toBe(false);
      answers.proofs += Number('rules' in proof);
      answers.loops += Number(loop !== undefined);
    }),
    { numRuns: 100 },
  );
  expect(Math.min(answers.proofs, answers.loops)).toBeGreaterThan(10);
});
