import fc from 'fast-check';
import { strToU8 } from 'fflate';
import { expect, test } from 'vitest';
import { finish } from '../../core/support/task.ts';
import { gradeAll, sort } from '../../worker/features/exercises/grading.calls.ts';
import {
  adopt,
  type Batches,
  branch,
  clear,
  join,
  NO_BATCHES,
  receive,
  regrade,
  withdraw,
} from './batches.ts';

const FILES = {
  'one.eqs': 'task unify; id one\nf(x) = f(a)',
  'two.eqs': 'task unify; id two\nf(x) = f(b)',
  'copy.eqs': '# Mine\ntask unify; id one\nf(x)  =  f(a)',
  'longer.eqs': 'task unify; id one\nf(x) = f(a)\ng(x) = g(y)',
  'plain.eqs': 'task unify\nf(x) = f(a)',
  'plain-longer.eqs': 'task unify\nf(x) = f(a)\ng(x) = g(y)',
  'broken.eqs': 'task unify; id one\nf(x = f(a)',
  'ann.txt': 'exercise: one\n1. x -> a',
  'bob.txt': 'exercise: two\n1. x -> b',
  'eve.txt': 'x -> a',
  'ida.txt': 'exercise: one\n1. none',
};
type Name = keyof typeof FILES;

const sorted = (names: readonly Name[]) =>
  finish(
    sort(
      undefined!,
      names.map((name) => [name, strToU8(FILES[name])]),
    ),
  );
const after = (drops: readonly (readonly Name[])[], open?: Name, start = NO_BATCHES) =>
  drops.reduce(
    (batches, names) => receive(batches, sorted(names), open && sorted([open]).exercises[0]),
    start,
  );

/** Every score, in any batch. */
const scores = ({ all }: Batches) =>
  all
    .filter(({ exercises }) => exercises.length > 0)
    .flatMap((batch) => finish(gradeAll(undefined!, batch)).results)
    .flatMap(({ file, score, outOf, against }) =>
      score === null ? [] : `${file} ${score}/${outOf} ${against}`,
    )
    .sort();

test('no drop changes a grade', () => {
  const drop = fc.shuffledSubarray(Object.keys(FILES) as Name[], { minLength: 1, maxLength: 3 });
  const open = fc.constantFrom<Name | undefined>(undefined, 'one.eqs', 'two.eqs', 'plain.eqs');
  fc.assert(
    fc.property(fc.array(fc.tuple(drop, open), { minLength: 2, maxLength: 6, size: 'max' }), (drops) => {
      let batches = NO_BATCHES;
      for (const [names, opened] of drops) {
        const before = scores(batches);
        batches = after([names], opened, batches);
        expect(scores(batches)).toEqual(expect.arrayContaining(before));
      }
    }),
    { seed: 1, numRuns: 400 },
  );
});

test('the scores do not depend on the sequence of the drops', () => {
  const names: Name[] = ['one.eqs', 'two.eqs', 'broken.eqs', 'ann.txt', 'bob.txt', 'ida.txt'];
  fc.assert(
    fc.property(
      fc.shuffledSubarray(names, { minLength: names.length }),
      fc.subarray([1, 2, 3, 4, 5]),
      (all, cuts) => {
        const drops = [0, ...cuts].map((from, i) => all.slice(from, cuts[i]));
        expect(scores(after(drops))).toEqual([
          'ann.txt 1/1 one.eqs',
          'bob.txt 1/1 two.eqs',
          'ida.txt 0/1 one.eqs',
        ]);
      },
    ),
    { seed: 1, numRuns: 500 },
  );
});

test.each([
  ['one.eqs', 'longer.eqs'],
  ['plain.eqs', 'plain-longer.eqs'],
] as const)("a student's version of %s is used only if the lecturer says so", (own, other) => {
  for (const batches of [after([[own], ['eve.txt'], [other]]), after([['eve.txt'], [other]], own)]) {
    const [rival] = batches.all[0].rivals;
    expect(scores(batches)).toEqual([`eve.txt 1/1 ${own}`]);
    expect(scores(adopt(batches, rival))).toEqual([`eve.txt 1/2 ${other}`]);
    expect(scores(after([['eve.txt']], undefined, branch(batches, rival)))).toEqual([
      `eve.txt 1/1 ${own}`,
      `eve.txt 1/2 ${other}`,
    ]);
  }
});

test('of two versions that come together, neither is chosen', () => {
  const batches = after([['one.eqs', 'longer.eqs', 'ann.txt']]);
  expect(scores(batches)).toEqual([]);
  const chosen = adopt(
    batches,
    batches.all[0].rivals.find(({ file }) => file === 'one.eqs')!,
  );
  expect(scores(chosen)).toEqual(['ann.txt 1/1 one.eqs']);
  expect(chosen.all[0]).toMatchObject({ rivals: [], answers: [{ file: 'ann.txt' }, { file: 'longer.eqs' }] });
});

test('a mere copy asks nothing, and has a row', () =>
  expect(after([['one.eqs'], ['ann.txt'], ['copy.eqs'], ['one.eqs']]).all).toMatchObject([
    {
      rivals: [],
      answers: [{ file: 'ann.txt' }, { file: 'copy.eqs', failure: expect.stringContaining('a copy') }],
    },
  ]));

test('another exercise starts a new batch, and a late answer finds the old one', () => {
  const batches = after([['one.eqs', 'eve.txt'], ['two.eqs']]);
  expect(batches).toMatchObject({ current: 1, left: 0 });
  expect(after([['ann.txt']], undefined, batches).current).toBe(0);
  expect(scores(join(batches))).toEqual(['eve.txt 1/1 one.eqs']);
  expect(scores(regrade(batches))).toEqual(['eve.txt 0/1 two.eqs']);
  expect(scores(withdraw(join(batches), batches.all[0].exercises[0]))).toEqual(['eve.txt 0/1 two.eqs']);
  expect(clear(batches).all).toEqual([batches.all[0]]);
});

test('answers to the document that is open now start a batch of their own', () =>
  expect(scores(after([['bob.txt']], 'two.eqs', after([['ann.txt']], 'one.eqs')))).toEqual([
    'ann.txt 1/1 one.eqs',
    'bob.txt 1/1 two.eqs',
  ]));
