import { describe, expect, it } from 'vitest';
import { BRAID, completed } from '../../../testing/completion.ts';
import { WORDS } from '../../../testing/notation.ts';
import { messageText, pairText } from '../../formats/print/print.ts';
import { writeOrder } from '../../formats/syntax/order-text.ts';
import type { Way } from '../../search/infinite/candidates.ts';
import { tryWay } from '../../search/infinite/ways-out.ts';
import { finish } from '../../support/task.ts';
import type { Pair } from '../../terms/term.ts';
import { findFamilies } from './conjecture.ts';
import { commutativityNote } from './way.ts';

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
    expect(texts(found.definitions)).toEqual(['ab → c']);
    expect(writeOrder(found.order)).toBe('shortlex: c > b > a');
    expect(texts(found.rules)).toEqual(['ab → c', 'bcb → cc', 'ca → bc', 'ccb → acc']);
  });

  it.each([
    ['several letters', 'order shortlex: a > b\n<a, b | abba = bab>', 2],
    ['the simple braids', 'order shortlex: a > b > c\n<a, b, c | aba = bab, bcb = cbc, ac = ca>', 20],
  ])('names %s at once', (_, presentation, least) => {
    const { found } = wayOut('generator', presentation);
    expect(found?.status).toBe('complete');
    expect(found!.definitions.length).toBeGreaterThanOrEqual(least);
  });

  it.each([
    [
      ['order shortlex: a^-1 > b^-1 > a > b', 'group <a, b | ab = ba>'],
      /^The cause is commutativity, such as ab = ba/,
    ],
    [['order lpo: + > 0', '0 + x = x', 'x + y = y + x'], /^The cause is x \+ y = y \+ x/],
    [BRAID, /^$/],
  ])('says whether commutativity is why %j does not end', (lines, said) => {
    const { signature, axioms, rules, notation } = completed(20, ...lines);
    expect(
      messageText(commutativityNote(axioms, finish(findFamilies(rules, signature))) ?? [], notation),
    ).toMatch(said);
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
    expect(found).toMatchObject({ status: 'complete', definitions: [{ right: { name: 'k' } }] });
  });

  it('ordered completion keeps what cannot be oriented', () => {
    const { found } = wayOut('ordered', 'order lpo: + > 0', '0 + x = x', 'x + y = y + x');
    expect(found).toMatchObject({ status: 'ground-complete', calculus: 'ordered', equations: { length: 1 } });
  });
});
