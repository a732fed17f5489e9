import { describe, expect, test } from 'vitest';
import { order, problem, showPair } from '../../../testing/notation.ts';
import type { Calculus } from '../../kernel/calculus.ts';
import { Fairness } from '../../kernel/fairness.ts';
import { Run } from '../../kernel/run.ts';
import { verdictOf } from '../../kernel/verdict.ts';
import { finish } from '../../support/task.ts';
import { applyOrThrow } from '../completion/engine.ts';
import { terminationEngine } from './completion.ts';

const GROUP = 'e * x = x; i(x) * x = e; (x * y) * z = x * (y * z)';
const ENDOMORPHISMS = `${GROUP}; f(x * y) = f(x) * f(y); g(x * y) = g(x) * g(y); f(x) * g(y) = g(y) * f(x)`;
const DEVIE = [
  'f1(g1(i1(x))) = g1(i1(f1(g1(i2(x))))); h1(g1(i1(x))) = g1(i1(x))',
  'f2(g2(i2(x))) = g2(i2(f2(g2(i1(x))))); h2(g2(i2(x))) = g2(i2(x))',
  ...['f1', 'g1', 'h1', 'i1', 'f2', 'g2', 'h2', 'i2'].map((name) => `${name}(a) = a`),
].join(';');

function start(text: string, calculus: Calculus = 'finite', precedence = 'lpo:') {
  const { signature, axioms } = problem(text.replaceAll(';', '\n'));
  return new Run(signature, axioms, { calculus, order: order(precedence, signature) });
}

function complete(run: Run, maxRules?: number) {
  const search = terminationEngine.start(run, run.setting, { record: true, maxRules });
  const ending = finish(search.work());
  finish(search.commit());
  return { ending, status: finish(verdictOf(new Fairness(run))).status, rules: run.state.ruleCount };
}

describe('completion with the prover', () => {
  test.each([
    ['two commuting endomorphisms', ENDOMORPHISMS, 20],
    ["Devie's equations", DEVIE, 12],
    ["Devie's equations written backwards", DEVIE.replaceAll(/([^;]+) = ([^;]+)/g, '$2 = $1'), 12],
  ])('completes %s', (_, text, rules) => {
    const run = start(text);
    expect(complete(run)).toEqual({ ending: 'exhausted', status: 'complete', rules });
    expect(run.setting.order.spec.kind).toBe('termination');
  });

  test.each(['infinite', 'ordered'] as const)('keeps to the calculus %s', (calculus) => {
    const run = start(GROUP, calculus);
    expect(complete(run).status).toBe('complete');
    expect(run.setting.calculus).toBe(calculus);
  });

  test('goes on from a step by hand, and keeps it legal', () => {
    const run = start('a = b; f(a) = c', 'finite', 'lpo: b > a');
    applyOrThrow(run, { rule: 'orient', item: 1, reversed: true });
    expect(complete(run).status).toBe('complete');
    expect(run.state.rules().map(showPair)).toContain('b = a');
  });

  test('fails on commutativity, and stops at a limit on rules', () => {
    expect(complete(start('x + y = y + x; f(a) = a'))).toEqual({
      ending: 'exhausted',
      status: 'failed',
      rules: 1,
    });
    expect(complete(start(GROUP), 2)).toMatchObject({ ending: 'rules', rules: 2 });
  });

  test('can be stopped anywhere, and then commits a legal run', () => {
    for (const slices of [0, 1, 30, 700]) {
      const run = start(ENDOMORPHISMS);
      const search = terminationEngine.start(run, run.setting, { record: true });
      const work = search.work();
      for (let i = 0; i < slices; i++) work.next();
      const { rules } = search.state();
      finish(search.commit());
      expect(run.state.rules().map(showPair)).toEqual(rules.map(showPair));
    }
  });
});
