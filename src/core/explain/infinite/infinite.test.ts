import { describe, expect, it } from 'vitest';
import { BRAID, completed } from '../../../testing/completion.ts';
import { WORDS } from '../../../testing/notation.ts';
import { pairText } from '../../formats/print/print.ts';
import { writeOrder } from '../../formats/syntax/order-text.ts';
import type { Way } from '../../search/infinite/candidates.ts';
import { tryWay } from '../../search/infinite/ways-out.ts';
import { finish } from '../../support/task.ts';
import type { Pair } from '../../terms/term.ts';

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
