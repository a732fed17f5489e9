import { describe, expect, it } from 'vitest';
import { BRAID, completed, started } from '../../../testing/completion.ts';
import { word, WORDS } from '../../../testing/notation.ts';
import { writeOrder } from '../../formats/syntax/order-text.ts';
import { pairText } from '../../formats/print/print.ts';
import type { Inference } from '../../kernel/inference.ts';
import { applyOrThrow } from '../../search/completion/engine.ts';
import { finish } from '../../support/task.ts';
import type { Pair } from '../../terms/term.ts';
import type { Way } from '../../search/infinite/candidates.ts';
import { inKBi, lifetimesOf, collapseChainOf } from './lifetimes.ts';
import { tryWay } from '../../search/infinite/ways-out.ts';

const texts = (pairs: readonly Pair[]) => pairs.map((pair) => pairText(pair, '→', WORDS)).sort();

function wayOut(way: Way, ...lines: string[]) {
  const { run, signature, axioms, rules, notation } = completed(8, ...lines);
  const { calculus, order } = run.setting;
  const divergence = {
    signature,
    input: axioms,
    calculus,
    order: order.spec,
    rules,
    words: notation.words,
    declared: notation.variables,
  };
  return finish(tryWay(way, divergence));
}

describe('ways out', () => {
  it('c = ab gives the braid monoid four rules', () => {
    const found = wayOut('generator', ...BRAID).found!;
    expect(texts([found.definition!])).toEqual(['ab → c']);
    expect(writeOrder(found.order)).toBe('shortlex: c > b > a');
    expect(texts(found.rules)).toEqual(['ab → c', 'bcb → cc', 'ca → bc', 'ccb → acc']);
  });

  it('no order does that', () => {
    expect(wayOut('order', ...BRAID)).toEqual({ tried: 8, maxRules: 32 });
  });

  it('another order ends the run of ℤ²', () => {
    const { found } = wayOut('order', 'order shortlex: a^-1 > b^-1 > a > b', 'group <a, b | ab = ba>');
    expect(found?.rules).toHaveLength(8);
  });

  it('a new symbol names a subterm, and is not called like a variable', () => {
    const { found } = wayOut('generator', 'vars x h', 'order lpo: f > g', 'f(g(f(x))) = g(f(x))');
    expect(found).toMatchObject({ status: 'complete', definition: { right: { name: 'k' } } });
  });

  it('ordered completion keeps what cannot be oriented', () => {
    const { found } = wayOut('ordered', 'order lpo: + > 0', '0 + x = x', 'x + y = y + x');
    expect(found).toMatchObject({ status: 'ground-complete', calculus: 'ordered', equations: { length: 1 } });
  });
});

/** Each round deduces aba ≈ abⁿ⁺¹ from aba → abⁿ, and collapses the old rule with the new. */
function relayed(rounds: number) {
  const { run } = started('letters a b', 'order lpo: a > b', 'aba = ab', 'bb = b');
  const apply = (inference: Inference) => applyOrThrow(run, inference).after!.id;
  const at = (by: number, depth: number) => ({ by, position: Array<number>(depth).fill(1) });
  let current = apply({ rule: 'orient', item: 1, reversed: false });
  apply({ rule: 'orient', item: 2, reversed: false });
  for (let n = 1; n <= rounds; n++) {
    const item = apply({
      rule: 'deduce',
      source: word('ababa'),
      left: at(current, 0),
      right: at(current, 2),
    });
    const simplify = (side: 'left' | 'right', by: number, depth: number) =>
      apply({ rule: 'simplify', item, side, rewrite: at(by, depth) });
    for (let i = 0; i < n; i++) simplify('left', 2, 1);
    simplify('right', current, 0);
    for (let i = 1; i < n; i++) simplify('right', 2, 1);
    apply({ rule: 'orient', item, reversed: false });
    apply({ rule: 'collapse', item: current, rewrite: at(item, 0) });
    current = item;
  }
  return run;
}

describe('lifetimes', () => {
  it('are open exactly for the present rules', () => {
    const { run, rules } = completed(
      99,
      'order lpo: i > * > e',
      'e * x = x',
      'i(x) * x = e',
      '(x * y) * z = x * (y * z)',
    );
    const lifetimes = lifetimesOf(run);
    expect(new Set(lifetimes.filter(({ end }) => !end).map(({ rule }) => rule))).toEqual(new Set(rules));
    expect(lifetimes.length).toBeGreaterThan(rules.length);
    for (const { rule, born, end } of lifetimes)
      expect(
        [born.parent!, born, end?.node.parent ?? run.head].map((node) => run.stateAt(node).holds(rule)),
      ).toEqual([false, true, true]);
    expect(finish(collapseChainOf(run, lifetimes))).toBeUndefined();
  });

  it('show that the limit of KBf loses aba = ab, and that KBi keeps it', () => {
    const run = relayed(3);
    const { successors, limit, lost, refused } = finish(collapseChainOf(run, lifetimesOf(run)))!;
    expect([successors, limit, [lost!]].map(texts)).toEqual([['aba → ab⁴'], ['bb → b'], ['aba → ab']]);
    expect(texts(finish(inKBi(run, refused, 100))!.state.rules())).toEqual(['aba → ab', 'bb → b']);
  });

  it('claim nothing about the limit after one such collapse', () => {
    const run = relayed(1);
    expect(finish(collapseChainOf(run, lifetimesOf(run)))).toMatchObject({ successors: [] });
  });
});
