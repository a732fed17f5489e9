import { expect, test } from 'vitest';
import { problem } from '../../../testing/notation.ts';
import { editArs, type ArsEdit } from './edit.ts';

const step = (from: string, to: string, label?: string, second = false) => ({ from, to, label, second });

test.each<[string, ArsEdit, string]>([
  ['a -> b', { kind: 'add-element', name: 'c' }, 'a -> b\nc\n'],
  ['a → b # mine\nc\n', { kind: 'add-step', step: step('b', 'c') }, 'a → b # mine\nb -> c\n'],
  ['a, b, c\n', { kind: 'add-step', step: step('c', 'a', '1', true) }, 'b\nc ~[1]~ a\n'],
  ['a -> b -> c -> d # chain\n', { kind: 'step', step: step('b', 'c') }, 'a -> b, c -> d # chain\n'],
  ['a -> b\nb <- c\n', { kind: 'step', step: step('c', 'b') }, 'a -> b\nc\n'],
  ['a -> b # why\na ~ b\n', { kind: 'step', step: step('a', 'b') }, '# why\na ~ b\n'],
  [
    'a -> b; b -> a\n',
    { kind: 'step', step: step('b', 'a'), to: step('b', 'a', 'x y') },
    'a -> b; b -["x y"]-> a\n',
  ],
  [
    'order a > b # o\na -> b\ngoal a = b\n',
    { kind: 'element', name: 'a', to: 'goal' },
    'order goal > b # o\n"goal" -> b\ngoal "goal" = b\n',
  ],
  ['order a > b\na -> b, c -> b\ngoal a = b\n', { kind: 'element', name: 'a' }, 'c -> b\n'],
  ['order a > b > c\na -> b -> c\n', { kind: 'element', name: 'b' }, 'order a > c\na\nc\n'],
  ['a -> b\r\nb -> c\r\n', { kind: 'element', name: 'a' }, 'b -> c\r\n'],
  ['1. a -> b\n2. b -> a', { kind: 'step', step: step('a', 'b') }, '2. b -> a'],
  ['R1: a -> b.\nR2: b -> a.', { kind: 'step', step: step('a', 'b') }, 'R2: b -> a.'],
  ['(1) b -> a, (2) a -> b', { kind: 'step', step: step('a', 'b') }, '(1) b -> a'],
  ['1) a -> b; 2) b -> a', { kind: 'step', step: step('a', 'b') }, '2) b -> a'],
  ['a -> b\n', { kind: 'order', chain: ['a', 'b'] }, 'a -> b\norder a > b\n'],
  [
    'order b > a, 1 > 2\na -[1]-> b -[2]-> a\n',
    { kind: 'order', chain: ['a', 'b'] },
    'order 1 > 2, a > b\na -[1]-> b -[2]-> a\n',
  ],
])('%j after %j', (before, edit, after) => {
  const text = editArs(`ars\n${before}`, problem(`ars\n${before}`).ars!, edit);
  expect(text).toBe(`ars\n${after}`);
  expect(problem(text).ars).toBeDefined();
});
