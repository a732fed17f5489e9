import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { pairs as randomPairs } from '../../../testing/arbitraries.ts';
import { pairs, problem, TERMS } from '../../../testing/notation.ts';
import { hasShared, sharedPath } from '../../../testing/shared.ts';
import { messageText } from '../../formats/print/print.ts';
import { decreasingParts } from '../../kernel/properties/confluent.ts';
import { checkFork } from '../../kernel/properties/fork.ts';
import { slopesOf, type Conversion } from '../../rewriting/conversion.ts';
import { itemsOf } from '../../rewriting/item.ts';
import { searchValley } from '../../rewriting/join.ts';
import { instanceOf } from '../../rewriting/step.ts';
import { RewriteSystem } from '../../rewriting/system.ts';
import { finish } from '../../support/task.ts';
import { matchPair } from '../../terms/match.ts';
import { equal, extraVariables, type Pair, type Term } from '../../terms/term.ts';
import { decideConfluence } from './confluence.ts';
import type { Confluence } from './evidence.ts';
import { findFork } from './forks.ts';

const system = (text: string) => pairs(...text.split(';'));
const decide = (rules: readonly Pair[], effort = 2) => finish(decideConfluence(rules, { effort }));
const methodOf = (result: Confluence) =>
  result.answer === 'yes'
    ? result.criterion.kind
    : result.answer === 'no'
      ? result.fork.separation.kind
      : 'unknown';

function expectReduction(rules: readonly Pair[], start: Term, steps: Conversion) {
  steps.forEach((step, i) => {
    expect(equal(step.source, steps[i - 1]?.target ?? start)).toBe(true);
    expect(matchPair(rules[step.by.item.id - 1], instanceOf(step))).toBeDefined();
  });
}

function expectEvidence(rules: readonly Pair[], result: Confluence) {
  if (result.answer === 'no')
    for (const side of [result.fork.left, result.fork.right])
      expectReduction(rules, result.fork.source, side);
  for (const { peak, valleys } of result.answer === 'yes' ? result.peaks : [])
    for (const [left, right] of valleys.map(slopesOf)) {
      expectReduction(rules, peak.left, left);
      expectReduction(rules, peak.right, right);
      expect(equal(left.at(-1)?.target ?? peak.left, right.at(-1)?.target ?? peak.right)).toBe(true);
    }
}

test.each([
  ['s * x -> x * x; d * x -> d * (d * x)', 'yes', 'orthogonal', 'is orthogonal'],
  ['or(t, x) -> t; or(x, t) -> t; a -> or(a, a)', 'yes', 'orthogonal', 'weakly orthogonal'],
  ['f(f(x)) -> f(g(f(x)))', 'yes', 'terminating', 'one prime critical pair'],
  ['f(x, x) -> a; f(x, g(x)) -> b', 'yes', 'terminating', 'no prime critical pair'],
  ['0 + y -> y; x + 0 -> x; x + y -> y + x', 'yes', 'strongly-closed', 'linear'],
  ['a -> b; a -> c; b -> d; d -> e; c -> f; f -> e; e -> g(e)', 'yes', 'rule-labelling', 'decreasing'],
  [
    'nats -> 0 :: inc(nats); inc(x :: y) -> s(x) :: inc(y); hd(x :: y) -> x; tl(x :: y) -> y; inc(tl(nats)) -> tl(inc(nats))',
    'yes',
    'rule-labelling',
    'one critical peak',
  ],
  ['f(g(f(x))) -> g(x)', 'no', 'normal-forms', 'different normal forms'],
  ['b -> a; b -> c; c -> b; c -> d', 'no', 'normal-forms', 'to a and to d'],
  ['f(x, x) -> a; f(x, g(x)) -> b; c -> g(c)', 'no', 'normal-forms', 'f(c, c)'],
  ['f(x) -> g(y)', 'no', 'normal-forms', 'g(y) and to g(z)'],
  ['a -> f(a); a -> g(a)', 'no', 'shapes', 'has the shape f(□)'],
  ['a -> b; a -> d; b -> c; c -> b; d -> e; e -> d', 'no', 'shapes', 'stays among b and c'],
  ['b -> a; b -> d; a -> h(a); d -> h(d)', 'no', 'interpretation', 'smaller value'],
  ['d(x, x) -> e; c(x) -> d(x, c(x)); a -> c(a)', 'unknown', 'unknown', 'is not linear'],
  ['x -> f(x)', 'unknown', 'unknown', 'must not be a variable'],
])('%s: %s, %s', (text, answer, method, reason) => {
  const rules = system(text);
  const result = decide(rules);
  expect([result.answer, methodOf(result)]).toEqual([answer, method]);
  expect(messageText(result.reason, TERMS).replaceAll(/,\s*/g, ', ')).toContain(reason);
  expectEvidence(rules, result);
});

test.each([
  [[], [0, 0]],
  [
    [0, 1, 3, 2],
    [2, 3],
  ],
  [
    [2, 2],
    [0, 0],
  ],
  [[3, 3], undefined],
  [[2, 3], undefined],
  [[4], undefined],
])('after a step labelled 2, opposite one labelled 3, the labels %j have the parts %j', (labels, parts) => {
  expect(decreasingParts(labels, 2, 3)).toEqual(parts);
});

test('a rule that is given twice has one label', () => {
  const result = decide(system('c -> b; c -> d; b -> c; b -> c; a -> b'));
  if (result.answer !== 'yes' || result.criterion.kind !== 'rule-labelling')
    throw new Error(methodOf(result));
  expect(result.criterion.labels.get(3)).toBe(result.criterion.labels.get(4));
});

test('on random systems a proof meets no counterexample, and a counterexample no common reduct', () => {
  const rule = randomPairs({ depth: 2, variables: ['x'] }).filter(
    (pair) => !pair.left.isVariable && extraVariables(pair).length === 0,
  );
  const methods = new Set<string>();
  fc.assert(
    fc.property(fc.array(rule, { minLength: 2, maxLength: 4 }), (rules) => {
      const result = decide(rules, 1);
      const items = itemsOf('rule', rules);
      const fork = finish(findFork(items, { sources: 10, reducts: 200, interpretations: 2 }));
      expectEvidence(rules, result);
      methods.add(methodOf(result));
      if (!fork) return;
      expect(result.answer).not.toBe('yes');
      expect(finish(checkFork(rules, fork)).answer).toBe('no');
      expect(finish(searchValley(new RewriteSystem(items), fork.ends, 2000))).toBeTypeOf('string');
    }),
    { numRuns: 100 },
  );
  expect(methods.size).toBeGreaterThan(3);
});

describe.skipIf(!hasShared)('the confluence problems of the corpus', () => {
  test('get no answer against the record, and every terminating one is decided', () => {
    const rows = readFileSync(sharedPath('corpus/ari/status.tsv'), 'utf8').trim().split('\n').slice(1);
    for (const [file, confluent, , , terminating] of rows.map((row) => row.split('\t'))) {
      const { answer } = decide(problem(readFileSync(sharedPath(`corpus/ari/${file}`), 'utf8')).axioms, 1);
      const allowed = [confluent.toLowerCase(), ...(terminating === 'yes' ? [] : ['unknown'])];
      expect(allowed, file).toContain(answer);
    }
  });
});
