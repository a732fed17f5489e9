import { describe, expect, test } from 'vitest';
import { fixed, reports } from '../../../testing/diagnostics.ts';
import { problem } from '../../../testing/notation.ts';
import { writeOrder } from '../syntax/order-text.ts';
import { diagnose, readOrderFor, readPair, readTerm } from '../read.ts';

const fixesOf = (text) => diagnose(text).diagnostics.flatMap(({ fixes }) => fixes.map(({ label }) => label));

describe('orders', () => {
  const sums = 'x + s(y) = p(x - y)';
  const four = 'order lpo: + > s, + > p, - > s, - > p';

  test.each([
    ['order lpo: +, - > s, p', 'Write', four],
    ['order lpo: +, - > s, p', 'Leave out + and p', 'order lpo: - > s'],
    ['order lpo: {+,-} > {s,p}', 'Write', four],
    ['order lpo: { s, p } < { +, - }', 'Write', four],
    ['order kbo: +, - > s; s = 2', 'Write', 'order kbo: + > s, - > s; s = 2'],
    ['order using KBO with precedence s > p.', 'Write', 'order kbo: s > p'],
    ['order s > p', 'kbo', 'order kbo: s > p'],
    ['using LPO with precedence s > p.', 'the order', 'order lpo: s > p'],
    ['LPO with + and - above s and p', 'the order', four],
    ['+, - > s, p', 'the order', four],
    ['s < p # why not', 'the order', 'order lpo: p > s # why not'],
  ])('%s is mended at one click', (line, label, mended) => {
    expect(fixed(`${sums}\n${line}`, label)).toBe(`${sums}\n${mended}`);
    expect(fixed(`${line}\n${sums}`, label)).toBe(`${mended}\n${sums}`);
    expect(reports(`${sums}\n${mended}`)).toEqual([]);
  });

  test('a warning leaves the meaning alone', () => {
    expect(problem(`${sums}\norder lpo: +, - > s, p`).order.precedence).toEqual([['+'], ['-', 's'], ['p']]);
    expect(problem(`${sums}\norder lpo: {+,-} > {s,p}`).signature.get('{+')).toBe(0);
    expect(problem('KBO: {\na = b\n}').axioms).toHaveLength(1);
  });

  test.each([
    'we want s > everything else',
    'order lpo: s > p\np > s',
    'order s > x',
    's > x',
    'order s > p > s',
  ])('%j is offered nothing that leads nowhere', (line) => expect(fixesOf(`${sums}\n${line}`)).toEqual([]));

  test('a bare precedence is of the family given', () => {
    expect(writeOrder(readOrderFor('+ > s', problem(sums), 'rpo').order)).toBe('rpo: + > s');
    expect(writeOrder(readOrderFor('lpo + > s', problem(sums), 'rpo').order)).toBe('lpo: + > s');
    expect(() => readOrderFor('+ > s', problem(sums))).toThrow('Expected an order');
  });
});

describe('products without a sign', () => {
  test.each([
    ['ex = x, i(x)x = e, (xy)z = x(yz)', 'e * x = x, i(x) * x = e, (x * y) * z = x * (y * z)'],
    ['(xy)(yz) = y', '(x * y) * (y * z) = y'],
    ['(ab)c = a(bc)', '(a * b) * c = a * (b * c)'],
    ['xi(x) = e\ni(xy) = i(y)i(x)', 'x * i(x) = e\ni(x * y) = i(y) * i(x)'],
    ['x/yz = 2x', 'x/(y * z) = 2 * x'],
    ['xx^-1 = e(xy)\ne = f(x)', 'x * x^-1 = e * (x * y)\ne = f(x)'],
    ['max(x, y)z = f^2(x)', 'max(x, y) * z = f^2(x)'],
  ])('%j', (text, mended) => expect(fixed(text, 'every product')).toBe(mended));

  test('are not seen in a symbol that lacks its argument', () => expect(fixesOf('f(x) = f')).toEqual([]));

  test('get a comma only where one can stand', () => {
    expect(fixed('f(x y) = x', 'comma')).toBe('f(x, y) = x');
    expect(fixed('a = b c = d', 'comma')).toBe('a = b, c = d');
    expect(fixesOf('(x y) = x')).toEqual(['Write every product with *']);
  });
});

describe('beside a problem', () => {
  const given = problem('f(a) * b = -a');

  test.each(['⟨-a * b, f(b)⟩', '<-a * b, f(b)>', '(-a * b, f(b))', '-a * b, f(b)', '(-a) * b, (f(b))'])(
    '%s is a pair',
    (text) => expect(readPair(text, given)).toEqual(readPair('-a * b = f(b)', given)),
  );

  test('so are two words, but not three terms', () => {
    const words = problem('letters a b');
    expect(readPair('⟨ab, ε⟩', words)).toEqual(readPair('ab = 1', words));
    expect(() => readPair('(a, b, a)', given)).toThrow('only two terms');
  });

  test('an unknown name has a way out, except in an exercise', () => {
    expect(() => readTerm('h(a, b)', given)).toThrow('the line “symbols h/2”.');
    expect(() => readTerm('c', problem('task peaks\na -> b'))).toThrow(/Its symbols are a, b\.$/);
  });

  test('an equation is no term', () => expect(() => readTerm('a = b', given)).toThrow('Type one term here'));
});
