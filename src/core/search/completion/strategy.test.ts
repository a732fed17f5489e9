import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hasSets } from '../../../course/reconstruct.ts';
import { pairs, SIGNATURE } from '../../../testing/arbitraries.ts';
import { order } from '../../../testing/notation.ts';
import { byHand } from '../../../testing/runs.ts';
import { choicesFor } from '../../explain/board/choices.ts';
import { orientationOf } from '../../kernel/applicable.ts';
import { FREE_CALCULI } from '../../kernel/calculus.ts';
import { Fairness } from '../../kernel/fairness.ts';
import { deducingPeak } from '../../kernel/inference.ts';
import { Run } from '../../kernel/run.ts';
import { verdictOf } from '../../kernel/verdict.ts';
import { tidyPeak } from '../../rewriting/peak-lists.ts';
import { finish } from '../../support/task.ts';
import { pairSize } from '../../terms/term.ts';
import { settingWith } from '../orders/orienting.ts';
import { replayOn } from '../replay.ts';
import { applyOrThrow } from './engine.ts';
import { doRoutine } from './routine.ts';
import { Strategy } from './strategy.ts';

const ORDERS = ['lpo: f > g > h > a > b', 'kbo: g > h > f > b > a; f = 0', 'lpo: f > g, a > b'].map((text) =>
  order(text, SIGNATURE),
);
const problems = fc.array(
  pairs({ depth: 2, variables: ['x', 'y'] }).filter(
    ({ left, right }) => !left.isVariable && (!right.isVariable || !left.ground),
  ),
  { minLength: 1, maxLength: 3 },
);
const statusOf = (run) => finish(verdictOf(new Fairness(run), { enough: 1 })).status;

/** Whether the strategy came to an end within a number of steps. */
function ends(run, steps = 120, strategy = new Strategy(run)) {
  for (let i = 0; i < steps; i++) {
    const inference = finish(strategy.next());
    if (!inference) return true;
    const { after } = applyOrThrow(run, inference);
    if ((after && pairSize(after) > 24) || run.state.equationCount > 4 || run.state.ruleCount > 8) break;
  }
  return false;
}

/** A person who picks any legal step. */
function meddle(run, pick) {
  const items = run.state.items();
  const options = [
    ...items.flatMap((item) => orientationOf(item, run.setting.order) ?? []),
    ...items.flatMap((item) => choicesFor(run, item, ['left', 'right']).map(({ inference }) => inference)),
    ...finish(new Fairness(run).check(3)).owed.map(({ peak }) => deducingPeak(tidyPeak(peak, SIGNATURE))),
  ];
  if (options.length > 0) run.apply(options[pick % options.length]);
}

test('two strategies that both succeed end in the same canonical system', () => {
  let compared = 0;
  fc.assert(
    fc.property(
      problems,
      fc.constantFrom(...ORDERS),
      fc.constantFrom(...FREE_CALCULI),
      fc.array(fc.nat(), { minLength: 4, maxLength: 10 }),
      (input, chosen, calculus, picks) => {
        const alone = new Run(SIGNATURE, input, { calculus: 'finite', order: chosen });
        const shared = new Run(SIGNATURE, input, { calculus, order: chosen });
        const strategy = new Strategy(shared);
        for (const pick of picks) {
          if (pick % 3 === 0) ends(shared, 1, strategy);
          else meddle(shared, pick);
        }
        if (!ends(alone) || !ends(shared, 120, strategy)) return;
        const statuses = [alone, shared].map(statusOf);
        expect(statuses).not.toContain('unfinished');
        if (statuses.some((status) => status !== 'complete')) return;
        expect(hasSets(shared.state, { equations: [], rules: alone.state.rules() })).toBe(true);
        compared++;
      },
    ),
    { numRuns: 300 },
  );
  expect(compared).toBeGreaterThan(50);
});

test('asking twice gives the same inference', () => {
  const { run } = byHand('order lpo: f > g', 'f(f(x)) = g(x)');
  const strategy = new Strategy(run);
  ends(run, 1, strategy);
  expect(finish(strategy.next())).toEqual(finish(strategy.next()));
});

test('the routine steps leave the choices to the user', () => {
  const hand = byHand('order lpo: a > b > c', 'a = b', 'f(a) = f(b)', 'a = c');
  hand.orient(1);
  expect(finish(doRoutine(hand.run)).map(({ inference }) => inference.rule)).toEqual([
    'simplify',
    'delete',
    'simplify',
  ]);
  expect(hand.items()).toEqual(['a → b', 'b ≈ c']);
});

test('orienting by hand grows the precedence, and takes back an earlier choice', () => {
  const { run, items } = byHand('order auto lpo', 'f(g(x)) = h(x)', 'h(x) = g(x)');
  for (const item of run.state.items())
    run.apply(
      { rule: 'orient', item: item.id, reversed: false },
      finish(settingWith(run, item, run.setting.autoOrder)),
    );
  expect(items()).toEqual(['f(g(x)) → h(x)', 'h(x) → g(x)']);
});

test('after an edit, the steps that still hold are replayed, however the equations are numbered, named and turned', () => {
  const old = byHand(
    'order lpo: i > * > e > a',
    'e * x = x',
    'i(x) * x = e',
    '(x * y) * z = x * (y * z)',
    'a * a = a',
  );
  for (const id of [4, 1, 2, 3]) old.orient(id);
  old.deduce('e * z = i(x) * (x * z)');
  old.simplify(5, 'left', 1);
  const edited = byHand('order lpo: i > * > e', 'u * (v * w) = (u * v) * w', 'e = i(y) * y', 'e * x = x');
  expect(
    finish(replayOn({ run: edited.run, continued: new Set() }, { run: old.run, continued: new Set() })),
  ).toBe(5);
  expect(edited.items()).toEqual(['(u·v)·w → u·(v·w)', 'i(y)·y → e', 'e·x → x', 'z ≈ i(x)·(x·z)']);
});

test.each([
  ['g(f(x)) = f(g(x))', undefined],
  ['f(g(y)) = g(f(y))', undefined],
  ['h(g(f(a)), x) = h(f(g(a)), x)', undefined],
  ['h(g(x), f(f(y))) = h(f(f(x)), g(y))', undefined],
  ['f(f(g(x))) = g(f(x))', /^No peak of the current rules was found/],
  ['g(f(x)) = f(g(y))', /the unifier must be applied to both sides/],
  ['g(g(x)) = f(g(x))', /Rename two left sides apart/],
])('the typed pair %s', (pair, refusal) => {
  const hand = byHand('symbols h/2 a/0', 'order lpo: f > g', 'f(f(x)) = g(x)');
  hand.orient(1);
  expect(hand.deduce(pair)).toEqual(refusal && expect.stringMatching(refusal));
});

test('a typed pair that was simplified too early is recognised', () => {
  const hand = byHand('order lpo: i > * > e', 'e * x = x', 'i(x) * x = e', '(x * y) * z = x * (y * z)');
  for (const id of [1, 2, 3]) hand.orient(id);
  expect(hand.deduce('z = i(x) * (x * z)')).toContain('deduce gives e·y ≈ i(x)·(x·y)');
});
