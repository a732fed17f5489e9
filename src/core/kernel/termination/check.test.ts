import { describe, expect, test } from 'vitest';
import { pair, pairs, showPair, term, TERMS } from '../../../testing/notation.ts';
import { orderFault } from '../../../testing/rejections.ts';
import { messageText } from '../../formats/print/print.ts';
import { readOrder } from '../../formats/syntax/order-text.ts';
import type { BaseOrder, TerminationProof } from '../../orders/termination-proof.ts';
import { finish } from '../../support/task.ts';
import { signatureOf } from '../../terms/term.ts';
import { explainComparison } from '../../wording/orders/comparison.ts';
import { buildOrder } from '../order.ts';
import { checkProof } from './check.ts';
import { DependencyGraph } from './graph.ts';
import { dependencyPairs } from './pairs.ts';

const base = (text: string) => readOrder(text) as BaseOrder;
const proofOf = (rules: string[], rest: Partial<TerminationProof> = {}): TerminationProof => ({
  rules: pairs(...rules),
  reversed: false,
  removals: [],
  mark: '1',
  steps: [],
  ...rest,
});
const check = (proof: TerminationProof) => () => finish(checkProof(proof));
const byOrder = (order: string, removed: string, filter: [string, number | number[]][] = []) =>
  ({ kind: 'order', order: base(order), filter: new Map(filter), removed: [pair(removed)] }) as const;
const bySubterm = (symbol: string, argument: number, removed: string) =>
  ({ kind: 'subterm', projection: new Map([[symbol, argument]]), removed: [pair(removed)] }) as const;

const DIVISION = [
  'm(x, 0) -> x',
  'm(s(x), s(y)) -> m(x, y)',
  'q(0, s(y)) -> 0',
  'q(s(x), s(y)) -> s(q(m(x, y), s(y)))',
];
const MINUS = bySubterm('m1', 1, 'm1(s(x), s(y)) -> m1(x, y)');
const QUOTIENT = 'q1(s(x), s(y)) -> q1(m(x, y), s(y))';
const division = (...steps: TerminationProof['steps']) => proofOf(DIVISION, { steps });

describe('dependency pairs', () => {
  const rules = pairs(...DIVISION);
  const graph = new DependencyGraph(rules, dependencyPairs(rules, '1'));

  test('are the calls of defined symbols', () => {
    expect(graph.pairs).toEqual(pairs('m1(s(x), s(y)) -> m1(x, y)', QUOTIENT, 'q1(s(x), s(y)) -> m1(x, y)'));
    expect(dependencyPairs(pairs('f(f(x)) -> g(f(x))'), '1')).toEqual([]);
  });

  test('fall into components, each with its usable rules', () => {
    const components = finish(graph.components());
    expect(components).toEqual([[graph.pairs[0]], [graph.pairs[1]]]);
    expect(components.map((component) => graph.usableRules(component).map(showPair))).toEqual([
      [],
      rules.slice(0, 2).map(showPair),
    ]);
  });
});

describe('the checker accepts', () => {
  test.each([
    [
      'an interpretation',
      division(MINUS, byOrder('poly: q1(x,y) = x, m(x,y) = x, s(x) = x + 1, 0 = 0', QUOTIENT)),
    ],
    ['a filtered path order', division(byOrder('lpo: q1 > s', QUOTIENT, [['m', 1]]), MINUS)],
    ['a graph without cycles', proofOf(['f(f(x)) -> f(g(f(x)))'])],
    ['an edge that only rewriting backwards excludes', proofOf(['f(a) -> f(g(b))', 'g(b) -> c'])],
    [
      'mirror images',
      proofOf(['b(a(x)) -> a(b(b(x)))'], {
        reversed: true,
        steps: [bySubterm('a1', 1, 'a1(b(x)) -> a1(x)')],
      }),
    ],
  ])('%s', (_, proof) => expect(check(proof)).not.toThrow());
});

describe('the checker refuses', () => {
  const removal = (order: string, ...removed: string[]) => ({
    removals: [{ order: base(order), removed: pairs(...removed) }],
  });
  test.each([
    ['a component left over', division(MINUS), /still lies on a cycle/],
    ['a projection to the wrong argument', division(bySubterm('q1', 2, QUOTIENT)), /does not go down/],
    ['a projection to no argument', division(bySubterm('q1', 3, QUOTIENT)), /to no argument/],
    [
      'a pair that is none',
      division(bySubterm('q1', 1, 'q1(s(x), y) -> q1(x, y)')),
      /removes q1\(s\(x\), y\) → q1\(x, y\), which does not lie in one component/,
    ],
    [
      'a usable rule that goes up',
      division(MINUS, byOrder('poly: q1(x,y) = x, m(x,y) = 0, s(x) = x + 1, 0 = 0', QUOTIENT)),
      /does not stay level/,
    ],
    ['a filter beyond the arguments', division(byOrder('lpo: q1 > s', QUOTIENT, [['m', 3]])), /filter of m/],
    ['a missing interpretation', division(byOrder('poly: q1(x,y) = x', QUOTIENT)), /no interpretation/],
    [
      'removal by an order that is not monotone',
      proofOf(['a -> f(a)'], removal('poly: a = 1, f(x) = 0', 'a -> f(a)')),
      /not strictly monotone/,
    ],
    [
      'removal while another rule goes up',
      proofOf(['a -> b', 'b -> a'], removal('lpo: a > b', 'a -> b')),
      /stay level/,
    ],
    [
      'removal of a level rule',
      proofOf(['a -> b'], removal('poly: a = 1, b = 1', 'a -> b')),
      /does not go down/,
    ],
    ['a fresh variable', proofOf(['f(x) -> g(y)']), /never terminates/],
    ['a variable on the left', proofOf(['x -> a']), /never terminates/],
    ['a mark that makes an old symbol', proofOf(['f(x) -> f1(x)']), /mark/],
    ['an empty mark', proofOf(['f(x) -> g(x)'], { mark: '' }), /mark/],
    ['the reversal of terms', proofOf(['f(a) -> b'], { reversed: true }), /between words/],
    ["Toyama's system", proofOf(['f(0, 1, x) -> f(x, x, x)', 'g(x, y) -> x', 'g(x, y) -> y']), /cycle/],
    ['two arities', proofOf([], { rules: [pair('f(x) -> x'), pair('f(x, y) -> x')] }), /two arities/],
  ])('%s', (_, proof, fault) => expect(orderFault(check(proof))).toMatch(fault));
});

describe('the order of a proof', () => {
  const build = (proof: TerminationProof) =>
    buildOrder({ kind: 'termination', proof }, signatureOf(proof.rules));
  const order = build(proofOf(['f(f(x)) -> f(g(f(x)))']));

  test.each([
    ['f(f(y))', 'f(g(f(y)))', true, 'is the one rule'],
    ['g(f(f(f(a))))', 'g(f(g(f(g(f(a))))))', true, 'g(f(f(f(a)))) → '],
    ['f(f(x))', 'f(x)', false, 'has 1 reduct'],
    ['g(x)', 'x', false, 'g(x) is a normal form'],
    ['f(f(x))', 'f(f(x))', false, 'greater than itself'],
  ])('%s > %s is %s', (s, t, holds, because) => {
    const explanation = explainComparison(order, term(s), term(t));
    expect([order.greater(term(s), term(t)), explanation.holds]).toEqual([holds, holds]);
    expect(messageText(explanation.because, TERMS)).toContain(because);
  });

  test('is not built from a false proof', () => {
    expect(orderFault(() => build(proofOf(['a -> f(a)'])))).toMatch(/does not hold/);
  });

  test('gives up rather than guess', () => {
    const wide = term(`g(${Array<string>(40).fill('f(f(a))').join()})`);
    expect(() => order.greater(wide, term('a'))).toThrow(/too many reducts/);
  });
});
