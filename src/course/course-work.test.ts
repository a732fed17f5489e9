import { expect, test } from 'vitest';
import { termText } from '../core/formats/print/print.ts';
import { readTerm } from '../core/formats/read.ts';
import { normalForm } from '../core/rewriting/normal-form.ts';
import { criticalPeaks } from '../core/rewriting/peak-lists.ts';
import { RewriteSystem } from '../core/rewriting/system.ts';
import { finish } from '../core/support/task.ts';
import { byHand } from '../testing/runs.ts';
import { exampleById, GALLERY } from './gallery.ts';
import { documentOf } from './example.ts';

const example = (id, ...more) => byHand(exampleById(id).source, ...more);

function completed(hand) {
  hand.complete();
  expect(hand.status()).toBe('complete');
  return hand.items().sort();
}

const normalise = ({ run, problem }, text) =>
  termText(
    finish(normalForm(new RewriteSystem(run.state.items()), readTerm(text, problem))),
    problem.notation,
  );

test('every example of the gallery opens, under an id of its own', () => {
  expect(new Set(GALLERY.map(({ id }) => id)).size).toBe(GALLERY.length);
  for (const entry of GALLERY) expect(documentOf(entry).current.problem.axioms.length).toBeGreaterThan(0);
});

test.each([
  [
    'groups',
    [
      'e·x → x',
      'i(x)·x → e',
      '(x·y)·z → x·(y·z)',
      'i(x)·(x·y) → y',
      'x·e → x',
      'i(e) → e',
      'i(i(x)) → x',
      'x·i(x) → e',
      'x·(i(x)·y) → y',
      'i(x·y) → i(y)·i(x)',
    ],
  ],
  ['twice', ['f(f(x)) → g(x)', 'f(g(x)) → g(f(x))']],
  ['fgf', ['f(g(f(x))) → g(x)', 'g(g(f(x))) → f(g(g(x)))']],
  ['involution', ['f(a) → b', 'f(f(x)) → x', 'f(b) → a']],
  [
    'integers',
    [
      'x + 0 → x',
      'x + s(y) → s(x + y)',
      'x − 0 → x',
      'x − s(y) → p(x − y)',
      'p(s(x)) → x',
      's(p(x)) → x',
      'x + p(y) → p(x + y)',
      'x − p(y) → s(x − y)',
    ],
  ],
  ['central-groupoid', ['(x·y)·(y·z) → y', 'x·((x·y)·z) → x·y', '(x·(y·z))·z → y·z']],
  ['gcd', ['f(a) → a']],
  ['braid-new-letter', ['ab → c', 'ca → bc', 'bcb → cc', 'ccb → acc']],
])('%s completes to the textbook rules', (id, rules) => {
  expect(completed(example(id))).toEqual(rules.toSorted());
});

test('the group axioms have three critical peaks, and only that of (i(x)·x)·z does not join', () => {
  const hand = example('group-peaks');
  for (const id of [1, 2, 3]) hand.orient(id);
  expect([...criticalPeaks(hand.run.state.items())]).toHaveLength(3);
  expect(hand.verdict()).toContain('1 prime pair owed');
  expect(hand.deduce('e * z = i(x) * (x * z)')).toBeUndefined();
  expect(hand.verdict()).toBe('Not finished: 1 equation left.');
});

test('two rules that are not confluent owe a pair', () => {
  const hand = example('not-confluent');
  for (const id of [1, 2]) hand.orient(id);
  expect(hand.status()).toBe('unfinished');
  expect(hand.deduce('g(f(f(x))) = x')).toBeUndefined();
});

test('a student who unifies a constant is told just that', () => {
  const hand = example('involution');
  for (const id of [1, 2]) hand.orient(id);
  expect(hand.deduce('x = b')).toContain('a is a constant, not a variable');
  expect(hand.deduce('f(b) = x')).toContain('the unifier must be applied to both sides');
  expect(hand.deduce('f(b) = a')).toBeUndefined();
});

test('a right pair that comes too early asks for orienting, not for another calculus', () => {
  expect(example('groups').deduce('e * z = i(x) * (x * z)')).toMatch(
    /Orient equation 2 and equation 3 first\.$/,
  );
});

test('g(x) = h(y) fails, and ordered completion goes on', () => {
  const standard = example('unorientable');
  standard.complete();
  expect(standard.verdict()).toMatch(
    /^Failed: (g\(.\) ≈ h\(.\)|h\(.\) ≈ g\(.\)).*No reduction order orients/,
  );
  const ordered = example('unorientable', 'calculus ordered');
  ordered.complete();
  expect(ordered.status()).toBe('ground-complete');
});

test('six rules decide the gene problem', () => {
  const hand = example('genes');
  expect(completed(hand)).toHaveLength(6);
  expect(['TAGCTAGCTAGCT', 'CTGACTGACT', 'CTGCTACTGACT'].map((word) => normalise(hand, word))).toEqual([
    'T',
    'T',
    'TGT',
  ]);
});

test('aaa = a, abba = bb never finishes', () => {
  const hand = example('endless-words');
  expect(hand.complete(20)).toBe('rules');
  expect(hand.status()).toBe('unfinished');
  expect(normalise(hand, 'aa(ba)^4bb')).toBe(normalise(hand, '(ba)^4bb'));
});

test('in the group with a⁴ = 1, a⁴ and 1 are equal', () => {
  const hand = byHand('group <a | a^4>');
  completed(hand);
  expect(normalise(hand, 'a^4')).toBe('ε');
  expect(new Set(Array.from({ length: 9 }, (_, n) => normalise(hand, `a^-1 a^${n + 1}`))).size).toBe(4);
});

test('list append is complete with four rules', () => {
  expect(completed(example('append'))).toHaveLength(4);
});

test('an overlap with a constant is not overlooked', () => {
  expect(completed(byHand('b -> a', 'f(b) -> b'))).toEqual(['b → a', 'f(a) → a']);
});

test.each(['', 'letters', 'f(x) = f(x)'])('%j is complete with no rules', (source) => {
  expect(completed(byHand(source))).toEqual([]);
});
