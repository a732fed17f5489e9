import { describe, expect, test } from 'vitest';
import { pair, problem, showPair } from '../../../testing/notation.ts';
import { byHand } from '../../../testing/runs.ts';
import { startAttempt } from '../../formats/run/document.ts';
import { writeOrder } from '../../formats/syntax/order-text.ts';
import { Fairness } from '../../kernel/fairness.ts';
import { verdictOf } from '../../kernel/verdict.ts';
import { finish, runUntil } from '../../support/task.ts';
import { RefusalText } from '../../wording/kernel/refusal.ts';
import { applyOrThrow } from '../completion/engine.ts';
import { settingWith } from '../orders/orienting.ts';
import { SPACES } from '../orders/spaces.ts';
import { startSearch } from './auto.ts';
import { maximalCompletion } from './maximal.ts';
import { distribute, type PortfolioPlan } from './plans.ts';
import { Portfolio } from './portfolio.ts';
import { JobPool } from './jobs.ts';
import { runOnCore, type Cores, type CoreReport } from './cores.ts';

const GROUPS = 'e * x = x\ni(x) * x = e\n(x * y) * z = x * (y * z)';
const BRAID = '<a, b | aba = bab>';
/** The order that makes the left side greater leads to infinitely many rules. */
const DIVERGENT = 's(x + y) -> x + s(y)\nx + 0 -> x';

function complete(text: string, prepare?: (attempt: ReturnType<typeof startAttempt>) => void) {
  const attempt = startAttempt(text, problem(text));
  prepare?.(attempt);
  const { run } = attempt;
  const search = finish(startSearch(run, attempt.problem, { record: true }));
  finish(search.work());
  finish(search.commit());
  const { status } = finish(verdictOf(new Fairness(run)));
  return {
    status,
    calculus: run.setting.calculus,
    order: writeOrder(run.setting.order.spec),
    rules: run.state.rules().map(showPair),
  };
}

describe('completion without a given order', () => {
  test("gives the textbook's rules for groups", () => {
    const { status, rules } = complete(GROUPS);
    expect([status, rules.length]).toEqual(['complete', 10]);
    expect(rules).toContain(showPair(pair('i(x * y) = i(y) * i(x)')));
  });

  test('stays in the family that was asked for', () => {
    expect(complete(`order auto kbo\n${GROUPS}`)).toMatchObject({
      status: 'complete',
      order: expect.stringMatching(/^kbo/),
    });
    expect(complete('order termination\nf(f(x)) = g(x)')).toMatchObject({
      status: 'complete',
      order: 'termination',
    });
  });

  test('keeps an orientation made by hand', () => {
    const { status, rules } = complete(GROUPS, ({ run }) => {
      const setting = finish(settingWith(run, pair('x * (y * z) = (x * y) * z'), { kind: 'auto' }));
      if (!(setting instanceof RefusalText)) run.change(setting);
      applyOrThrow(run, { rule: 'orient', item: 3, reversed: true });
    });
    expect(status).toBe('complete');
    expect(rules).toContain(showPair(pair('x * (y * z) = (x * y) * z')));
  });

  test('goes on as KBo only where no calculus was named', () => {
    const stuck = 'f(a, x, z) = f(y, b, z)\nf(a, b, z) = b';
    expect(complete(stuck)).toMatchObject({ status: 'complete', calculus: 'ordered' });
    expect(complete('x + y = y + x\n0 + x = x')).toMatchObject({
      status: 'ground-complete',
      calculus: 'ordered',
    });
    expect(complete('calculus finite\nx + y = y + x')).toMatchObject({
      status: 'failed',
      calculus: 'finite',
    });
  });

  test('stays in KBf after a collapse that KBo forbids', () => {
    const text = 'f(x) = a\nf(x) = b\nx + y = y + x';
    const result = complete(text, ({ run }) => {
      for (const item of [1, 2])
        run.apply(
          { rule: 'orient', item, reversed: false },
          finish(settingWith(run, run.state.item(item), { kind: 'auto' })),
        );
      applyOrThrow(run, { rule: 'collapse', item: 2, rewrite: { by: 1, position: [] } });
    });
    expect(result).toMatchObject({ status: 'failed', calculus: 'finite' });
  });

  test('adds nothing to a run that it has completed', () => {
    const hand = byHand(GROUPS);
    hand.complete();
    const { head } = hand.run;
    hand.complete();
    expect(hand.run.head).toBe(head);
  });

  test('turns to the termination prover where no path order or KBO will do', () => {
    const devie = [1, 2].flatMap((n) => [
      `f${n}(g${n}(i${n}(x))) = g${n}(i${n}(f${n}(g${n}(i${3 - n}(x)))))`,
      `h${n}(g${n}(i${n}(x))) = g${n}(i${n}(x))`,
      ...['f', 'g', 'h', 'i'].map((name) => `${name}${n}(a) = a`),
    ]);
    expect(complete(devie.join('\n'))).toMatchObject({ status: 'complete', order: 'termination' });
  });

  test('shows its first order when it is stopped', () => {
    const { run, problem: braid } = startAttempt(BRAID, problem(BRAID));
    const search = finish(startSearch(run, braid, { record: true }));
    expect(runUntil(search.work(), Date.now() + 80).done).toBe(false);
    finish(search.commit());
    expect(writeOrder(run.setting.order.spec)).toBe('shortlex: b > a');
    expect(run.state.ruleCount).toBeGreaterThan(0);
  });
});

test('maximal completion leaves a divergent order', () => {
  const { axioms, signature } = problem(DIVERGENT);
  const order = finish(maximalCompletion({ equations: axioms, signature, constraints: [] }, SPACES.lpo, 1))!;
  expect(order.greater(axioms[0].right, axioms[0].left)).toBe(true);
});

test('maximal completion ends when it can learn nothing more', () => {
  const { axioms, signature } = problem('g(x) = h(y)');
  expect(
    finish(maximalCompletion({ equations: axioms, signature, constraints: [] }, SPACES.lpo, 1)),
  ).toBeUndefined();
});

test('an order found on another core is run again on the first', () => {
  const { run } = startAttempt(DIVERGENT, problem(DIVERGENT));
  const plan = (chain: string[], share: number): PortfolioPlan => ({
    kind: 'order',
    spec: { kind: 'lpo', precedence: [chain] },
    calculus: 'finite',
    share,
  });
  const maximal: PortfolioPlan = { kind: 'maximal', families: ['lpo'], seed: 1, share: 1 };
  // This core is sent a divergent plan, and works on a better one instead.
  const cores: Cores = {
    count: 1,
    send(request) {
      const reports: CoreReport[] = [];
      finish(
        runOnCore(structuredClone({ ...request, plans: [maximal] }), (report) =>
          reports.push(structuredClone(report)),
        ),
      );
      return () => reports.shift();
    },
    close() {},
  };
  const search = new Portfolio(
    new JobPool(run, run.setting, [], { record: true }),
    [plan(['s', '+', '0'], 3), plan(['s', '0', '+'], 1)],
    cores,
  );
  expect(finish(search.work())).toBe('exhausted');
  expect(search.standings().map(({ core, status }) => `${core} ${status}`)).toEqual(
    expect.arrayContaining(['1 complete', '2 found']),
  );
  finish(search.commit());
  expect(finish(verdictOf(new Fairness(run))).status).toBe('complete');
});

test('plans are dealt out evenly', () => {
  const plans = [1, 5, 1, 3].map((share): PortfolioPlan => ({ kind: 'termination', share }));
  expect(distribute(plans, [4, 0]).map((batch) => batch.map(({ share }) => share))).toEqual([[3], [5, 1, 1]]);
});
