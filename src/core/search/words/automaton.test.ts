import fc from 'fast-check';
import { expect, test } from 'vitest';
import { IntList } from '../../support/arrays.ts';
import { START_STATE } from './automaton.ts';
import { WordRules } from './rules.ts';
import { Store } from './store.ts';

const text = (minLength: number, maxLength: number) =>
  fc.string({ unit: fc.constantFrom('0', '0', '1', '1', '2'), minLength, maxLength, size: 'max' });
const encoded = (word: string) => ({ letters: Uint16Array.from(word, Number), length: word.length });
const listed = (list: IntList) => [...list.items.subarray(0, list.length)];

/** Adds the irreducible words in turn, beside a list that is kept by plain search. */
function build(words: string[]) {
  const store = new Store();
  const rules = new WordRules(store, 3);
  const lefts = new Map<number, string>();
  for (const word of words) {
    const id = store.add(encoded(word), encoded(''));
    const reducible = [...lefts.values()].some((left) => word.includes(left));
    expect(rules.reduces(2 * id)).toBe(reducible);
    if (reducible) continue;
    const collapsed = [...lefts].filter(([, left]) => left.includes(word)).map(([other]) => other);
    expect(listed(rules.add(id)).sort((a, b) => a - b)).toEqual(collapsed);
    for (const other of collapsed) lefts.delete(other);
    lefts.set(id, word);
  }
  return { rules, lefts };
}

/** Long powers make the automaton rebuild itself. */
const powers = fc
  .tuple(text(0, 2), fc.integer({ min: 20, max: 60 }), text(0, 2))
  .map(([before, n, after]) => before + '0'.repeat(n) + after);
const systems = fc.oneof(
  ...[text(2, 8), powers].map((words) => fc.array(words, { maxLength: 30, size: 'max' })),
);

test('after any insertions and collapses, it finds the redex that ends first and has no state to spare', () => {
  fc.assert(
    fc.property(systems, fc.oneof(text(0, 20), powers), (words, probe) => {
      const { rules, lefts } = build(words);
      const prefixes = Array.from(probe, (_, i) => probe.slice(0, i + 1));
      const [first] = prefixes.flatMap((prefix) => [...lefts].filter(([, left]) => prefix.endsWith(left)));
      const state = rules.forwards.read(START_STATE, encoded(probe).letters, 0, probe.length);
      expect(state < 0 ? ~state : undefined).toBe(first?.[0]);
      const states = [...lefts.values()].flatMap((left) => Array.from(left, (_, i) => left.slice(0, i)));
      expect(rules.forwards.size).toBe(new Set(['', ...states]).size);
    }),
  );
});

test('each minimal overlap is listed once, by the newer rule, however the overhangs are divided', () => {
  fc.assert(
    fc.property(systems, fc.integer({ min: 1, max: 5 }), (words, step) => {
      const { rules, lefts } = build(words);
      const expected: string[] = [];
      for (const [first, u] of lefts)
        for (const [second, v] of lefts)
          for (const shared of rules.sharedLengths(first, second)) {
            const inside = (u + v.slice(shared)).slice(1, -1);
            const minimal = ![...lefts.values()].some((left) => inside.includes(left));
            expect(rules.isMinimal(first, second, shared)).toBe(minimal);
            if (minimal) expected.push([first, second, shared].join());
          }
      const list = new IntList();
      for (const rule of lefts.keys())
        for (let from = 0; rules.overlaps(rule, from, from + step, list);) from += step;
      const found = Array.from({ length: list.length / 3 }, (_, i) =>
        list.items.subarray(3 * i, 3 * i + 3).join(),
      );
      expect(found.sort()).toEqual(expected.sort());
    }),
  );
});

test('powers of half a million letters at opposite ends of two rules go in and out', () => {
  const power = '0'.repeat(500_000);
  const { rules, lefts } = build([`1${power}`, `${power}2`, '02']);
  expect([...lefts.keys()]).toEqual([0, 2]);
  expect(rules.forwards.size).toBe(power.length + 2);
});
