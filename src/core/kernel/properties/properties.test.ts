// Each checker meets evidence that is forged in one way.
import { describe, expect, it } from 'vitest';
import { order, pair, pairs, show, showPair, term } from '../../../testing/notation.ts';
import { orFault } from '../../../testing/rejections.ts';
import { readOrder } from '../../formats/syntax/order-text.ts';
import { InadmissibleOrder } from '../../orders/inadmissible.ts';
import { itemsOf, reading } from '../../rewriting/item.ts';
import { searchValley } from '../../rewriting/join.ts';
import { criticalPeaks } from '../../rewriting/peak-lists.ts';
import { RewriteSystem } from '../../rewriting/system.ts';
import { proveTermination } from '../../search/termination/prover.ts';
import { finish } from '../../support/task.ts';
import { signatureOf } from '../../terms/term.ts';
import { checkDiagrams, checkPrimePairs } from './confluent.ts';
import { checkFork } from './fork.ts';
import { checkLoop } from './loop.ts';

const system = (text: string) => pairs(...text.split(';'));

/** Steps as [rule, target, position], claimed and not checked. */
function steps(start: string, ...claims: [number, string, number[]?][]) {
  let source = term(start);
  return claims.map(([id, text, position = []]) => {
    const target = term(text);
    // Whatever the step says of its rule must not count.
    const by = reading({ id, kind: 'rule', left: source, right: target });
    const step = { source, target, position, by };
    source = target;
    return step;
  });
}

describe('the checker of loops', () => {
  const rules = system('f(x) -> g(f(h(x))); a -> b');
  const outcome = (claimed, position) =>
    orFault(() => show(checkLoop(rules, claimed, position).sigma.get('x')));

  it('accepts a loop, and finds its substitution', () => {
    expect(outcome(steps('f(x)', [1, 'g(f(h(x)))']), [1])).toBe('h(x)');
  });

  it.each([
    ['no-step', [], []],
    ['wrong-step', steps('a', [2, 'a']), []],
    ['wrong-step', steps('a', [3, 'a']), []],
    ['wrong-step', steps('a', [2, 'b'], [2, 'a']), []],
    ['wrong-step', [...steps('a', [2, 'b']), ...steps('a', [2, 'b'])], []],
    ['no-instance', steps('f(x)', [1, 'g(f(h(x)))']), []],
    ['no-instance', steps('f(x)', [1, 'g(f(h(x)))']), [2]],
    ['no-instance', steps('f(a)', [1, 'g(f(h(a)))']), [1]],
  ])('rejects %s', (fault, claimed, position) => expect(outcome(claimed, position)).toBe(fault));
});

describe('the checker of diagrams', () => {
  /** Gives each critical peak the shortest valley that a search finds. */
  const closedIn = (rules) =>
    [...criticalPeaks(itemsOf('rule', rules))].map((peak) => {
      const valley = finish(searchValley(new RewriteSystem(itemsOf('rule', rules)), peak, 500));
      return { peak, valleys: typeof valley === 'string' ? [] : [valley] };
    });
  const outcome = (text, kind, forge = (closed) => closed, labels = []) => {
    const rules = system(text);
    const criterion = { kind, labels: new Map(labels.map((label, i) => [i + 1, label])) };
    return orFault(() => finish(checkDiagrams(rules, criterion, forge(closedIn(rules)))).answer);
  };
  const SQUARE = 'a -> b; a -> c; b -> d; c -> d';
  // Locally confluent and not confluent, so no criterion may accept it.
  const KLEENE = 'b -> a; b -> c; c -> b; c -> d';

  it.each([
    ['or(t, x) -> t; or(x, t) -> t; d(x) -> or(x, x)', 'orthogonal', 'yes'],
    [SQUARE, 'strongly-closed', 'yes'],
    [SQUARE, 'orthogonal', 'not-closed'],
    ['a -> b; a -> c', 'strongly-closed', 'not-closed'],
    [KLEENE, 'strongly-closed', 'not-closed'],
    ['f(x, x) -> a; f(x, g(x)) -> b; c -> g(c)', 'orthogonal', 'not-linear'],
    ['f(x) -> g(x, x)', 'strongly-closed', 'not-linear'],
    ['f(x) -> g(x, x)', 'rule-labelling', 'not-linear'],
    ['a -> f(x)', 'orthogonal', 'variable-condition'],
    ['x -> a', 'orthogonal', 'variable-condition'],
  ])('says of %s as %s: %s', (text, kind, answer) => expect(outcome(text, kind)).toBe(answer));

  it('accepts no labels for a system that is not confluent', () => {
    expect(outcome(SQUARE, 'rule-labelling', undefined, [1, 1, 0, 0])).toBe('yes');
    expect(outcome(SQUARE, 'rule-labelling', undefined, [0, 0, 1, 1])).toBe('not-closed');
    for (let code = 0; code < 256; code++) {
      const labels = [0, 2, 4, 6].map((shift) => (code >> shift) & 3);
      expect(outcome(KLEENE, 'rule-labelling', undefined, labels)).toBe('not-closed');
    }
  });

  it.each([
    ['missing-peak', (closed) => closed.slice(0, 1)],
    [
      'missing-peak',
      (closed) => closed.map(({ peak }) => ({ peak: { ...peak, right: peak.left }, valleys: [[]] })),
    ],
    ['no-valley', (closed) => closed.map(({ peak }) => ({ peak, valleys: [[]] }))],
    [
      'wrong-step',
      (closed) =>
        closed.map(({ peak }) => ({ peak, valleys: [steps(show(peak.left), [3, show(peak.right)])] })),
    ],
  ])('rejects %s', (fault, forge) => expect(outcome(SQUARE, 'strongly-closed', forge)).toBe(fault));
});

describe('the checker of prime pairs', () => {
  const outcome = (text, termination, slices = 100) =>
    orFault(() => {
      const result = finish(checkPrimePairs(system(text), termination, slices, () => undefined));
      return result && ('peak' in result ? showPair(result.forms) : result.answer);
    });
  const proofOf = (text) => finish(proveTermination(system(text))).proof;
  const lpo = (text, rules) => order(`lpo: ${text}`, signatureOf(system(rules)));

  it('decides a terminating system, from a proof or an order', () => {
    expect(outcome('f(f(x)) -> f(g(f(x)))', proofOf('f(f(x)) -> f(g(f(x)))'))).toBe('yes');
    expect(outcome('a -> b; a -> c', lpo('a > b > c', 'a -> b; a -> c'))).toBe('c = b');
  });

  it('gives no answer where a normal form is too far away', () => {
    const far = 'a -> d^20(o); a -> b; d(o) -> s(o); d(s(x)) -> s(s(d(x)))';
    expect(outcome(far, lpo('a > d > s > o > b', far), 3)).toBeUndefined();
  });

  it('rejects termination that is claimed of other rules, or not proved', () => {
    const cycle = 'a -> b; b -> a';
    expect(outcome(cycle, proofOf('a -> b'))).toBe('not-terminating');
    expect(outcome(cycle, lpo('a > b', cycle))).toBe('not-terminating');
    expect(() => outcome(cycle, { ...proofOf('a -> b'), rules: system(cycle) })).toThrow(InadmissibleOrder);
    expect(() => outcome(cycle, { ...lpo('a > b', cycle), greater: () => true })).toThrow('not validated');
  });
});

describe('the checker of forks', () => {
  /** The fork b ← a → c, by the first two rules. */
  const outcome = (more: string, separation, forged = {}) => {
    const fork = {
      source: term('a'),
      left: steps('a', [1, 'b']),
      right: steps('a', [2, 'c']),
      ends: pair('b = c'),
      separation,
    };
    const rules = system(`a -> b; a -> c; ${more}`);
    const given = typeof separation === 'function' ? { separation: separation(rules) } : {};
    return orFault(() => finish(checkFork(rules, { ...fork, ...given, ...forged })).answer);
  };
  const NORMAL = { kind: 'normal-forms' };
  const shapes = (left: string[], right: string[]) => ({
    kind: 'shapes',
    left: left.map(term),
    right: right.map(term),
  });
  const values = (text: string, falling: number[], rising: number[]) => (rules) => ({
    kind: 'interpretation',
    order: readOrder(`poly: ${text}`),
    falling: falling.map((id) => rules[id - 1]),
    rising: rising.map((id) => rules[id - 1]),
  });
  const GROWING = 'b -> h(b); c -> h(c)';

  it.each([
    ['d -> e', NORMAL, {}],
    ['b -> d', NORMAL, { ends: pair('d = c') }],
    ['b -> d; d -> b', shapes(['b', 'd'], ['c']), {}],
    [
      'b -> f(b); c -> g(c)',
      shapes(['f(x)'], ['g(x)']),
      {
        left: steps('a', [1, 'b'], [3, 'f(b)']),
        right: steps('a', [2, 'c'], [4, 'g(c)']),
        ends: pair('f(b) = g(c)'),
      },
    ],
    [GROWING, values('b = 0, c = 1, h(x) = x', [3], [4]), {}],
  ])('accepts a fork beside %s', (more, separation, changes) =>
    expect(outcome(more, separation, changes)).toBe('no'),
  );

  it.each([
    ['wrong-step', 'd -> e', NORMAL, { left: steps('a', [1, 'd']), ends: pair('d = c') }],
    ['wrong-step', 'd -> e', NORMAL, { source: term('d') }],
    ['wrong-end', 'd -> e', NORMAL, { ends: pair('e = c') }],
    ['not-apart', 'd -> e', NORMAL, { right: steps('a', [1, 'b']), ends: pair('b = b') }],
    ['not-apart', 'b -> c', NORMAL, {}],
    ['not-apart', 'x -> d', NORMAL, {}],
    ['not-apart', 'b -> d; d -> c', shapes(['b', 'd'], ['c']), {}],
    ['not-apart', 'b -> c', shapes(['b', 'c'], ['c']), {}],
    ['not-apart', 'b -> c', shapes(['d'], ['c']), {}],
    ['not-apart', 'b -> c', shapes([], ['c']), {}],
    ['not-apart', 'b -> x', shapes(['b'], ['c']), {}],
    ['not-apart', 'b -> c', values('b = 0, c = 1', [], []), {}],
    ['not-apart', 'b -> c', values('b = 0, c = 1', [3], []), {}],
    ['not-apart', 'c -> b', values('b = 0, c = 1', [], [3]), {}],
    ['not-apart', GROWING, values('b = 1, c = 1, h(x) = x', [3], [4]), {}],
  ])('rejects %s beside %s', (fault, more, separation, forged) =>
    expect(outcome(more, separation, forged)).toBe(fault),
  );
});
