import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { pairs as anyPairs, SIGNATURE } from '../../../testing/arbitraries.ts';
import { order, pairs, showPair, term } from '../../../testing/notation.ts';
import { plainEngine } from '../../../core/search/completion/plain-engine.ts';
import { expectCommit, spelled, stateOf } from '../../../testing/searches.ts';
import { FREE_CALCULI } from '../../kernel/calculus.ts';
import { Fairness } from '../../kernel/fairness.ts';
import { Run } from '../../kernel/run.ts';
import { verdictOf } from '../../kernel/verdict.ts';
import { finish } from '../../support/task.ts';
import { signatureOf } from '../../terms/term.ts';
import { wordToTerm } from '../../terms/word.ts';
import { applyOrThrow } from '../completion/engine.ts';
import { Strategy } from '../completion/strategy.ts';
import { termEngine } from './engine.ts';

const GROUPS = pairs('e * x = x', 'i(x) * x = e', '(x * y) * z = x * (y * z)');
const AC = pairs('x + y = y + x', '(x + y) + z = x + (y + z)');

function runOf(input, text, calculus = 'finite', signature = signatureOf(input)) {
  return new Run(signature, input, { calculus, order: order(text, signature) });
}

/** Works for at most so many slices. */
function search(run, { engine = termEngine, slices = Infinity, record = true, maxRules = 200 } = {}) {
  const started = engine.start(run, run.setting, { record, maxRules });
  const work = started.work();
  let result = { done: false, value: undefined };
  for (let i = 0; i < slices && !result.done; i++) result = work.next();
  return { started, ending: result.value };
}

const verdict = (run) => finish(verdictOf(new Fairness(run), { enough: 1 }));

/** Commits, and expects the kernel to arrive at the state that the search reported. */
function commit(run, started) {
  const progress = started.progress();
  expectCommit(started, run);
  expect(progress).toMatchObject({ rules: run.state.ruleCount, equations: run.state.equationCount });
}

function complete(run, options) {
  const { started, ending } = search(run, options);
  commit(run, started);
  return { ending, status: verdict(run).status, ...stateOf(run) };
}

describe('known results', () => {
  test.each(['lpo: i > * > e', 'kbo: i > * > e; i = 0', 'rpo: i > * > e'])(
    'group theory under %s',
    (text) => {
      for (const calculus of ['finite', 'infinite', 'ordered']) {
        const result = complete(runOf(GROUPS, text, calculus));
        expect(result.status).toBe('complete');
        expect(result.rules).toHaveLength(10);
      }
    },
  );

  test('associativity and commutativity end as ground-complete', () => {
    for (const text of ['lpo: +', 'kbo: +']) {
      const result = complete(runOf(AC, text, 'ordered'));
      const equations = ['x + (y + z) = y + (x + z)', 'x + y = y + x'];
      expect(result).toMatchObject({ status: 'ground-complete', rules: [showPair(AC[1])], equations });
    }
  });

  test('abelian groups of exponent 2 end as ground-complete', () => {
    const input = [...AC, ...pairs('0 + x = x', 'x + x = 0')];
    expect(complete(runOf(input, 'kbo: + > 0', 'ordered')).status).toBe('ground-complete');
  });

  test('an equation with a variable on one side only fails in KBf and is oriented through a constant in KBo', () => {
    const input = pairs('f(x, y) = g(x)', 'f(x, y) = h(y)', 'g(a) = b');
    expect(complete(runOf(input, 'lpo: f > g > h > a > b', 'ordered')).status).toBe('complete');
    expect(complete(runOf(input.slice(0, 2), 'lpo: f > g > h')).status).toBe('failed');
    expect(complete(runOf(input.slice(0, 2), 'lpo: f > g > h', 'ordered')).status).toBe('ground-complete');
  });

  test('the limit on rules stops the braid monoid', () => {
    const result = complete(runOf(pairs('a(b(a(x))) = b(a(b(x)))'), 'kbo: a > b'), { maxRules: 12 });
    expect(result).toMatchObject({ ending: 'rules', status: 'unfinished' });
    expect(result.rules).toHaveLength(12);
  });

  test.each(['lpo: f > g', 'kbo: f > g'])('terms 10,000 deep under %s', (text) => {
    const tower = (n) => wordToTerm(Array(n).fill('g'), term('a'));
    const input = [
      { left: wordToTerm(['f'], tower(10_000)), right: tower(9_999) },
      ...pairs('g(g(x)) = g(x)'),
    ];
    const { started } = search(runOf(input, text), { record: false });
    expect(spelled(started.state()).rules).toEqual(
      spelled({ equations: [], rules: pairs('g(g(x)) = g(x)', 'f(g(a)) = g(a)') }).rules,
    );
  });

  test('only what the result rests on is committed', () => {
    const input = [...GROUPS, ...pairs('a * (a * a) = e', 'b * b = e', 'a * (b * (a * (b * (a * b)))) = e')];
    const run = runOf(input, 'kbo: i > * > b > a > e; i = 0');
    expect(complete(run).status).toBe('complete');
    const steps = run.steps();
    const used = new Set(steps.flatMap(({ rewrites }) => rewrites.map(({ by }) => by.item.id)));
    const deduced = steps.filter((step) => !step.before && !step.mergedWith).map(({ after }) => after.id);
    expect(deduced.length).toBeGreaterThan(20);
    expect(deduced.filter((id) => !used.has(id) && !run.state.item(id))).toEqual([]);
  });
});

describe('random input', () => {
  const orders = fc.constantFrom(
    'lpo: f > g > h > a > b',
    'lpo: h > g > f > b > a',
    'lpo: g > f, h > a',
    'kbo: g > f > h > a > b; g = 0',
    'kbo: a > f > h > g > b; f = 0, h = 3, a = 2',
    'kbo: f > g',
    'rpo: g > f > h > a > b; mul f',
    'poly: f(x, y) = 2x + y + 1, g(x) = x + 1, h(x) = 2x + 2, a = 1, b = 2',
  );
  const inputs = fc.array(anyPairs({ depth: 2 }), { minLength: 1, maxLength: 4 });
  const limits = { slices: 40, maxRules: 15 };

  test('every state commits, and a search that ends is fair', () => {
    const statuses = new Set();
    fc.assert(
      fc.property(
        inputs,
        orders,
        fc.constantFrom(...FREE_CALCULI),
        fc.nat(12),
        (input, text, calculus, byHand) => {
          const run = runOf(input, text, calculus, SIGNATURE);
          const strategy = new Strategy(run);
          for (let i = 0, next; i < byHand && (next = finish(strategy.next())); i++) applyOrThrow(run, next);
          const { started, ending } = search(run, limits);
          commit(run, started);
          if (ending !== 'exhausted') return;
          const { status, owed } = verdict(run);
          if (owed.every(({ certain }) => certain)) expect(status).not.toBe('unfinished');
          statuses.add(status);
        },
      ),
      { numRuns: 200 },
    );
    expect(statuses).toEqual(new Set(['complete', 'failed', 'ground-complete', 'saturated']));
  });

  test('it finds the same canonical system as the plain engine, recording or not', () => {
    let compared = 0;
    fc.assert(
      fc.property(inputs, orders, fc.boolean(), (input, text, record) => {
        const canonical = (options) => {
          const { started, ending } = search(runOf(input, text, 'finite', SIGNATURE), options);
          return ending === 'exhausted' && started.progress().equations === 0 && spelled(started.state());
        };
        const fast = canonical({ ...limits, record });
        const slow = fast && canonical({ ...limits, slices: 1000, engine: plainEngine });
        if (!slow) return;
        compared++;
        expect(fast).toEqual(slow);
      }),
      { numRuns: 120 },
    );
    expect(compared).toBeGreaterThan(20);
  });
});
