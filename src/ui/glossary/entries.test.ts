import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ENTRIES, findWords } from './entries.ts';

const found = (prose, seen = new Set<string>()) =>
  findWords(prose, seen).flatMap(({ entry }) => entry?.word ?? []);

test.each([
  ['Not finished: 2 prime pairs owed.', ['prime', 'owed']],
  ['1 extended prime pair, and a critical peak', ['extended pair', 'critical peak']],
  [
    'Ground-complete: by ground joinability, on ground terms',
    ['ground-complete', 'ground joinable', 'ground'],
  ],
  ['Complete: 10 rules, not yet reduced.', ['complete', 'reduced']],
  ['KBi needs it to properly encompass the side', ['encompassment']],
  ['KBo under KBO', ['KBO']],
  ['Valley simplifies, as Valley’s strategy does.', []],
  ['Valleys alone', ['valley']],
  ['For instance, complete the run in KBo with a linear polynomial, fairly soon.', []],
])('%s', (prose, words) => expect(found(prose)).toEqual(words));

test('a word is marked once in a message', () => {
  const seen = new Set<string>();
  expect(found('Peaks, and a peak', seen)).toEqual(['peak']);
  expect(found('one more peak and its valley', seen)).toEqual(['valley']);
});

test('every entry is found by its own name', () => {
  for (const { word } of ENTRIES) expect(found(`it is ${word}.`)).toEqual([word]);
});

test('the pieces spell the prose', () => {
  const piece = fc.oneof(fc.string(), fc.constantFrom(' ', ...ENTRIES.map(({ word }) => word)));
  fc.assert(
    fc.property(fc.array(piece), (pieces) => {
      const prose = pieces.join('');
      return (
        findWords(prose, new Set())
          .map(({ text }) => text)
          .join('') === prose
      );
    }),
  );
});
