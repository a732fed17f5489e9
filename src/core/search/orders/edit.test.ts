import { expect, test } from 'vitest';
import { SIGNATURE } from '../../../testing/arbitraries.ts';
import { readOrder, writeOrder } from '../../formats/syntax/order-text.ts';
import { converted, editedOrder, type OrderEdit, type PrecedenceSpec } from './edit.ts';

const spec = (text: string) => readOrder(text) as PrecedenceSpec;

test.each<[string, OrderEdit, string]>([
  ['lpo: f > g', { kind: 'place', symbol: 'h', where: 'below', other: 'f' }, 'lpo: f > g, f > h'],
  ['lpo: f > g > h > a', { kind: 'place', symbol: 'a', where: 'above', other: 'g' }, 'lpo: f > a > g > h'],
  ['lpo: f > g > h > a', { kind: 'place', symbol: 'f', where: 'below', other: 'h' }, 'lpo: g > h > f > a'],
  ['lpo: f > g > h', { kind: 'unlink', above: 'g', below: 'h' }, 'lpo: f > g, f > h'],
  ['lpo: f > g > h', { kind: 'unplace', symbol: 'g' }, 'lpo: f > h'],
  ['kbo: f > g; g = 2', { kind: 'clear' }, 'kbo: w0 = 1; g = 2'],
  ['kbo: g = 2, f = 0', { kind: 'number', symbol: 'g', value: 1 }, 'kbo: w0 = 1; f = 0'],
  ['rpo: mul f', { kind: 'status', symbol: 'f', status: 'right' }, 'rpo: lex f(2, 1)'],
])('%s, edited by %j', (before, edit, after) => {
  expect(writeOrder(editedOrder(spec(before), SIGNATURE, edit))).toBe(after);
});

test('another family keeps what it can', () => {
  expect(writeOrder(converted(spec('kbo: g > f; g = 0, f = 2'), 'shortlex'))).toBe('shortlex: g > f; f = 2');
});
