import { describe, expect, test } from 'vitest';
import { order, term } from '../../testing/notation.ts';
import { byHand } from '../../testing/runs.ts';
import { LimitError } from '../support/limit.ts';
import { app, variable } from '../terms/term.ts';
import { inputWarning } from '../wording/kernel/verdict.ts';

describe('a refusal names the side condition', () => {
  test('orient against the order', () => {
    expect(byHand('order lpo: f > g', 'g(x) = f(x)').orient(1)).toMatch(
      /^Orient needs g\(x\) > f\(x\).*The other direction works/,
    );
  });

  test('orient with a variable of its own on each side', () => {
    expect(byHand('order lpo: f > g', 'f(x) = g(y)').orient(1)).toContain(
      'No order orients this equation either way',
    );
  });

  test('delete of two different terms, even variants', () => {
    expect(byHand('f(x) = f(y)').apply({ rule: 'delete', item: 1 })).toContain('f(x) is not f(y)');
  });

  test('collapse without proper encompassment', () => {
    const hand = byHand('letters a b', 'order lpo: a > b', 'calculus infinite', 'aba = ab', 'aba = abb');
    hand.orient(1);
    hand.orient(2);
    expect(hand.collapse(1, 2)).toMatch(/^KBi needs aba to properly encompass aba.*KBf allows this step\.$/);
  });

  test('a rule that does not match, a position that does not exist, an item that does not', () => {
    const hand = byHand('order lpo: f > a > b', 'f(a) = b', 'f(x) = a');
    hand.orient(1);
    expect(hand.simplify(2, 'left', 1)).toContain('f(x), at position ε of f(x), is not an instance of f(a)');
    expect(hand.simplify(2, 'left', 1, [2])).toBe('f(x) has no position 2.');
    expect(hand.simplify(2, 'left', 7)).toBe('There is no equation or rule 7 in this state.');
    expect(hand.simplify(2, 'left', 1, [], { reversed: true })).toContain('from left to right only');
    expect(hand.compose(2, 1)).toContain('Compose acts on a rule');
    expect(hand.orient(1)).toContain('Orient acts on an equation');
    expect(hand.collapse(1, 1)).toContain('never rewrites itself');
    expect(hand.run.nodes).toHaveLength(2);
  });

  test.each([
    [app('k'), 'k is not a symbol of this problem.'],
    [app('f'), 'f takes 1 argument, not 0.'],
    [variable('a'), 'a is a symbol of this problem, and cannot also be a variable.'],
  ])('a peak outside the signature', (arg, reason) => {
    const hand = byHand('order lpo: f > a', 'f(x) = a');
    hand.orient(1);
    const step = { by: 1, position: [] };
    expect(hand.apply({ rule: 'deduce', source: app('f', [arg]), left: step, right: step })).toBe(reason);
  });
});

describe('KBo has three different conditions', () => {
  const start = (...lines) => byHand('order lpo: g > f > a > b', 'calculus ordered', ...lines);

  test('compose has none', () => {
    const hand = start('g(x) = f(x)', 'f(x) = b');
    hand.orient(1);
    expect(hand.compose(1, 2)).toBeUndefined();
  });

  test('simplify needs proper encompassment of an equation, but not of a rule', () => {
    const hand = start('f(x) = a', 'f(x) = b');
    expect(hand.simplify(1, 'left', 2)).toContain('KBo needs f(x) to properly encompass f(x)');
    hand.orient(2);
    expect(hand.simplify(1, 'left', 2)).toBeUndefined();
  });

  test('collapse needs it of both', () => {
    const hand = start('f(x) = a', 'f(x) = b');
    hand.orient(1);
    expect(hand.collapse(1, 2)).toContain('properly encompass');
    hand.orient(2);
    expect(hand.collapse(1, 2)).toContain('properly encompass');
  });

  test('an equation rewrites downwards only', () => {
    const hand = start('x + y = y + x', 'b + a = a + b');
    expect(hand.simplify(2, 'left', 1)).toContain('rewrites only downwards');
    expect(hand.simplify(2, 'right', 1)).toBeUndefined();
  });

  test("an equation's own variables must be filled in, and rightly", () => {
    const hand = start('f(x) = f(y)', 'g(f(a)) = b');
    expect(hand.simplify(2, 'left', 1, [1])).toContain('gives no value for y');
    expect(hand.simplify(2, 'left', 1, [1], { contractum: term('b') })).toContain('cannot give b');
    expect(hand.simplify(2, 'left', 1, [1], { contractum: term('f(b)') })).toBeUndefined();
  });
});

describe('E and R are sets', () => {
  test('the input loses repeats, variants and mirror images', () => {
    expect(
      byHand('f(x) = g(x)', 'g(y) = f(y)', 'a = b')
        .run.state.items()
        .map(({ id }) => id),
    ).toEqual([1, 3]);
  });

  test('an item that arrives merges with its twin', () => {
    const hand = byHand('order lpo: a > b > c', 'a = b', 'f(a) = c', 'c = f(b)');
    hand.orient(1);
    hand.simplify(2, 'left', 1, [1]);
    expect(hand.run.head.step.mergedWith.id).toBe(3);
    expect(hand.items()).toEqual(['a → b', 'c ≈ f(b)']);
  });
});

describe('a run is a tree', () => {
  const strategy = () => byHand('order lpo: a > b > d, a > c > d', 'a = b', 'a = c');

  test('a step after undo branches, the same step again does not, and redo follows the last branch', () => {
    const { run, orient } = strategy();
    for (const id of [1, 2, 1]) {
      run.goTo(run.root);
      orient(id);
    }
    expect(run.root.children).toHaveLength(2);
    expect(run.next(run.root)).toBe(run.nodes[1]);
  });

  test('the order may change exactly when the whole run stays legal, and undo restores it', () => {
    const { run, orient, collapse, told } = byHand('order lpo: a > b > c', 'a = b', 'a = c');
    const first = run.setting;
    const under = (text) => ({ ...first, order: order(text, run.signature) });
    orient(1);
    orient(2);
    collapse(1, 2);
    // The only rule left, a → c, would still be oriented.
    expect(told(run.change(under('lpo: b > a > c')))).toContain(
      'Step 1 of this run would no longer be legal',
    );
    expect(run.change(under('lpo: a > c > b'))).toBeUndefined();
    expect(told(run.change({ ...run.setting, calculus: 'infinite' }))).toContain('Step 3');
    run.goTo(run.head.parent);
    expect(run.setting).toBe(first);
  });

  test('any state of 100,000 steps is found again', () => {
    const { run, orient, apply } = byHand('order lpo: a > b', 'a = b');
    orient(1);
    const step = { by: 1, position: [] };
    for (let i = 0; i < 50_000; i++) {
      apply({ rule: 'deduce', source: app('a'), left: step, right: step });
      apply({ rule: 'delete', item: i + 2 });
    }
    expect(run.head.inferences).toBe(100_001);
    run.goTo(run.nodes[77_778]);
    expect(run.state.items().map(({ id }) => id)).toEqual([1, 38_890]);
  });
});

describe('verdicts', () => {
  test('a pair that is joinable, though not by normal forms, is covered', () => {
    const hand = byHand('order lpo: a > b > c > d > e', 'a = b', 'a = c', 'b = d', 'b = e', 'c = e');
    for (const id of [1, 2, 3, 4, 5]) hand.orient(id);
    expect(hand.verdict()).toContain('Not finished: 1 prime pair owed');
  });

  test('KBg is not finished while a rule can be composed', () => {
    const hand = byHand('order lpo: a > b > c', 'calculus ground', 'a = b', 'b = c');
    for (const id of [1, 2]) hand.orient(id);
    expect(hand.status()).toBe('unfinished');
    hand.compose(1, 2);
    expect(hand.status()).toBe('complete');
  });

  test('KBg fails on a pair that it cannot deduce, having warned', () => {
    const hand = byHand('order lpo: f > g', 'calculus ground', 'f(f(x)) = g(x)');
    expect(inputWarning(hand.run)).toBeDefined();
    hand.orient(1);
    expect(hand.verdict()).toMatch(/^Failed: the pair .* is owed, and KBg has no deduce/);
  });

  test('KBl fails on a pair that is not linear', () => {
    const hand = byHand('order lpo: f > h > g > a', 'calculus linear', 'f(g(x), y) = h(x, y)', 'f(x, x) = a');
    hand.complete();
    expect(hand.verdict()).toMatch(/^Failed: .*KBl deduces linear equations only/);
  });

  test('KBl rules out a complete system only in a simplified state', () => {
    const hand = byHand('order lpo:', 'calculus linear', 'x + y = y + x', 'f(x) = x');
    expect(hand.verdict()).toContain('not simplified yet');
    hand.orient(2);
    expect(hand.verdict()).toContain('no complete system for these equations fits this order');
  });

  test('a partial precedence claims ground-completeness of its total extensions only', () => {
    const verdict = (precedence) =>
      byHand(`order lpo: ${precedence}`, 'calculus ordered', 'symbols a/0 b/0', 'x + y = y + x').verdict();
    expect(verdict('+ > a > b')).toMatch(/^Ground-complete/);
    expect(verdict('+ > a')).toMatch(/^Saturated.*under every total extension/);
  });
});

test('nothing recurses on the depth of a term', () => {
  const hand = byHand('order lpo: f > g > a > b', 'a = b', 'f^30000(a) = g^30000(x)', 'f^30000(b) = b');
  hand.orient(1);
  expect(hand.simplify(2, 'left', 1, Array(30_000).fill(1))).toBeUndefined();
  expect(hand.orient(3)).toBeUndefined();
  expect(hand.simplify(2, 'left', 3)).toBeUndefined();
  expect(hand.orient(2, true)).toBeUndefined();
});

test('a run gives up before its log outgrows the memory, and stays whole', () => {
  const hand = byHand('order lpo: a > b', 'a = b', 'f^5000(a) = b');
  hand.orient(1);
  // Twelve million real copies would take this test ten seconds.
  Object.assign(hand.run, { copied: 12_000_000 - 4999 });
  expect(() => hand.simplify(2, 'left', 1, Array(5000).fill(1))).toThrow(LimitError);
  expect(hand.run.nodes).toHaveLength(2);
  expect(hand.run.state.item(2).left.size).toBe(5001);
});
