import { expect, test } from 'vitest';
import { order, pair, problem, TERMS } from '../../../testing/notation.ts';
import { orderFault } from '../../../testing/rejections.ts';
import { messageText } from '../../formats/print/print.ts';
import { signatureOf } from '../../terms/term.ts';
import { explainComparison } from './comparison.ts';

function why(text: string, sides: string) {
  const { left, right } = pair(sides);
  const { holds, because } = explainComparison(order(text, signatureOf([{ left, right }])), left, right);
  return `${holds ? 'Yes' : 'No'}: ${messageText(because, TERMS)}`;
}

test.each([
  ['lpo: a > b, a > c', 'b = c', 'No: b and c are incomparable in the precedence.'],
  ['lpo: g > h', 'g(x) = h(y)', 'No: y occurs in h(y) but not in g(x)'],
  ['lpo:', 'x * (y * z) = (x * y) * z', 'That is because y occurs in x·y but not in x,'],
  ['lpo: c > g > f', 'g(f(x, y), c) = c', 'Yes: c is an argument of g(f(x, y), c)'],
  [
    'lpo: f > g',
    'f(g(b), x) = g(f(g(c), x))',
    'It comes down to b against c, where b and c are incomparable in the precedence.',
  ],
  ['lpo: i > *', 'i(x * y) = i(y) * i(x)', 'Yes: i is above · in the precedence'],
  ['lpo: f > s; lex f(2, 1)', 'f(x, s(y)) = f(s(x), y)', 'taken in the sequence 2, 1, decide: s(y) > y.'],
  ['lpo: b > a', 'f(a, c) = f(b, c)', 'No: No argument of f(a, c) is greater than or equal to f(b, c).'],
  ['lpo: b > a', 'f(a, f(b, b)) = f(b, a)', 'Yes: Already the argument f(b, b)'],
  ['rpo: mul f', 'f(a, b) = f(b, a)', 'differ only in the sequence'],
  ['kbo: f > g', 'f(x) = g(x, x)', 'No: x occurs twice in g(x, x) but only once in f(x)'],
  ['kbo: f = 3', 'f(x) = g(g(x))', 'Yes: f(x) weighs 4, while g(g(x)) weighs only 3'],
  ['kbo:', 'f(g(b)) = f(g(c))', 'b and c are incomparable in the precedence.'],
  [
    'shortlex: a > b',
    'b(a(x)) = a(b(x))',
    'No: Both words have 2 letters, so the first letters that differ decide: b is below a',
  ],
  ['wreath: a > b', 'b(a(x)) = a(b(b(x)))', 'Yes: The words agree in their higher letters'],
  ['poly: f(x) = 2x, g(x) = x + 3', 'f(x) = g(x)', 'For x = 0 these are 0 and 3'],
  ['poly: f(x) = x^2 + x + 2, g(x) = 2x', 'f(x) = g(x)', 'cannot show that it is positive'],
  ['matrix: a = [2,0], b = [1,1]', 'a = b', 'no component may grow'],
  ['ground: a -> f(b)', 'g(a) = g(f(b))', 'Yes: g(a) reaches the normal form g(f(b)) in 1 step'],
])('%s explains %s', (text, sides, expected) => {
  expect(why(text, sides)).toContain(expected);
});

test('a vector that is greater in a later component only is not shown as greater', () => {
  const { left, right } = pair('a = b');
  const { holds, table } = explainComparison(order('matrix: a = [1,2], b = [1,1]'), left, right);
  expect([holds, table[0].relation]).toEqual([false, '≥']);
});

test.each([
  ['lpo: a > b > f, f > a', 'The precedence has a cycle: a > b > f > a.'],
  ['lpo: a > a', 'cycle: a > a'],
  ['lpo: lex g(1, 1)', 'does not name each of its arguments exactly once'],
  ['kbo: w0 = 0', 'The weight w0 of variables is 0'],
  ['kbo: w0 = 2; a = 2', 'The constant b weighs 1'],
  ['kbo: f > a > b; f = 0', 'f and g are incomparable'],
  ['shortlex: a > b', 'g takes 2 arguments'],
  ['shortlex: a = 0', 'The weight of a is 0'],
  ['poly: a = 1, b = 1, f(x) = x', 'g has no interpretation'],
  ['poly: a = 1, b = 1, f(x) = x, g(x) = x', 'g has arity 2, but its interpretation has arity 1'],
  ['poly: a = 1, b = 1, f(x) = x, g(x, y) = x', 'does not grow with argument 2'],
  ['poly: a = 1, b = 1, f(x) = x, g(x, y) = xy', 'least = 1'],
  ['poly: a = 1, b = 2, f(x) = x, g(x, y) = xy; least = 2', 'takes the value 1'],
  ['matrix: a = [0,0], b = [0,0], f(x) = [[0,1],[1,0]] x, g(x, y) = x + y', 'top left entry'],
  ['ground: a -> b, f(a) -> b', 'another rule rewrites the left side of rule 2'],
  ['ground: a -> f(a)', 'rewrites the right side of rule 1'],
])('%s is refused', (text, reason) => {
  expect(orderFault(() => order(text, problem('g(f(a), b) = a').signature))).toContain(reason);
});

test('an inverse that is not mentioned sits just above its letter', () => {
  const { signature } = problem('group <a, b, c | abc>');
  expect(order('shortlex: a > b > b^-1', signature).spec).toMatchObject({
    precedence: [
      ['a^-1', 'a', 'b', 'b^-1'],
      ['c^-1', 'c'],
    ],
  });
});
