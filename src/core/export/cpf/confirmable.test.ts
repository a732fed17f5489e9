import { describe, expect, it } from 'vitest';
import { AC } from '../../../testing/answers.ts';
import { completed, started } from '../../../testing/completion.ts';
import { pairs } from '../../../testing/notation.ts';
import { Fairness } from '../../kernel/fairness.ts';
import type { Run } from '../../kernel/run.ts';
import { verdictOf } from '../../kernel/verdict.ts';
import { reading } from '../../rewriting/item.ts';
import { finish } from '../../support/task.ts';
import { isVariantPair } from '../../terms/match.ts';
import { Certifier } from './certifier.ts';
import { confirmableRun } from './confirmable.ts';
import { totalKbo } from './ordered.ts';

function groundComplete(...lines: string[]) {
  const { run } = completed(30, 'calculus ordered', ...lines);
  expect(finish(verdictOf(new Fairness(run))).status).toBe('ground-complete');
  return run;
}

const carriedOn = (run: Run) => finish(confirmableRun(run, totalKbo(run), 2));

/** Whether the certifier joins the last equation by the others. */
function joins(order: string, ...equations: string[]) {
  const { run } = started('calculus ordered', `order kbo: ${order}`, ...equations);
  const items = run.state.items().map((item) => reading(item));
  return finish(new Certifier(items.slice(0, -1), [], totalKbo(run), () => {}).joins(items.at(-1)!));
}

describe('the test that a certifier makes', () => {
  it('splits cases, but not against a variable', () => {
    const equations = ['f(x, y) = f(y, x)', 'g(f(x, y), f(x, y), z) = z'];
    expect(joins('g > f > h', ...equations, 'g(f(x, y), f(y, x), h(z)) = h(z)')).toBe(true);
    expect(joins('g > f > h', ...equations, 'g(f(x, y), f(y, x), z) = z')).toBe(false);
  });

  it('does not let a variable make up for a smaller one', () => {
    const equations = ['f(h(x), h(y)) = f(h(y), h(x))', 'g(x, x) = a'];
    expect(joins('g > f > h > a', ...equations, 'g(f(h(x), h(y)), f(h(y), h(x))) = a')).toBe(false);
  });

  it('puts the least constant for an unbound variable', () => {
    expect(joins('g > f > b > a', 'f(x) = f(y)', 'g(f(a), x) = x', 'g(f(b), z) = z')).toBe(true);
    expect(joins('g > f > a > b', 'f(x) = f(y)', 'g(f(a), x) = x', 'g(f(b), z) = z')).toBe(false);
  });
});

describe('a ground-complete run, on its way into a certificate,', () => {
  it('stays as it is if the certifier can confirm it', () => {
    const run = groundComplete('order kbo: *', ...AC);
    const { rules, equations } = carriedOn(run);
    expect(rules).toEqual(run.state.rules());
    expect(new Set(equations.map(({ item }) => item))).toEqual(new Set(run.state.equations()));
  });

  it('gains the rule that the certifier lacks, on a fork', () => {
    const run = groundComplete(
      'order kbo: f',
      'f(x, x, y) = x',
      'f(x, y, z) = f(z, x, y)',
      'f(x, y, z) = f(x, z, y)',
    );
    const { state, head } = run;
    const added = carriedOn(run).rules.filter((rule) => !state.holds(rule));
    expect(added.map((rule) => isVariantPair(rule, pairs('f(x, y, x) -> x')[0]))).toEqual([true]);
    expect(run.head).toBe(head);
    expect(head.children).toEqual([]);
  });

  it('is refused if the pairs to add do not end', () => {
    const run = groundComplete(
      'order kbo: f > p',
      'f(p(x), y) = f(p(y), x)',
      'f(p(f(p(x), y)), z) = f(p(x), f(p(y), z))',
    );
    expect(() => carriedOn(run)).toThrow('CeTA would reject');
  });

  it('is refused if a pair of two variables is left', () => {
    expect(() => carriedOn(groundComplete('order kbo: a', 'a = x'))).toThrow('CeTA would reject');
  });
});
