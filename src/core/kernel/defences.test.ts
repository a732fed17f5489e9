import { describe, expect, it } from 'vitest';
import { order, pair } from '../../testing/notation.ts';
import { byHand } from '../../testing/runs.ts';
import { finish } from '../support/task.ts';
import { coverOf } from './covers.ts';
import { Fairness } from './fairness.ts';
import { StaleTask } from './limit.ts';
import { Run } from './run.ts';
import { compareNormalForms } from './separation.ts';
import { verdictOf } from './verdict.ts';

const PROBLEM = ['order lpo: f > g > h > a > b > c', 'f(g(x), h(y)) = a', 'g(c) = c', 'h(b) = h(c)'];

function started() {
  const hand = byHand(...PROBLEM);
  hand.orient(1);
  hand.orient(3);
  return { ...hand, fairness: new Fairness(hand.run) };
}

const statusOf = (fairness, options?) => finish(verdictOf(fairness, options)).status;

describe('a task whose run has moved on', () => {
  it('cannot make an unfinished run complete', () => {
    const { fairness, orient } = started();
    const old = fairness.check();
    for (let slice = 0; slice < 5; slice++) expect(old.next().done).toBe(false);
    orient(2);
    expect(fairness.limit.state.equationCount).toBe(0);
    expect(() => finish(old)).toThrow(StaleTask);
    expect(statusOf(fairness)).toBe('unfinished');
  });

  const tasks = {
    check: (fairness) => fairness.check(),
    verdict: (fairness) => verdictOf(fairness),
    separation: (fairness) =>
      compareNormalForms(
        fairness,
        fairness.run.input,
        { ...pair('f(g(a), h(b)) = c'), existential: [] },
        new Map(),
      ),
  };
  const moves = {
    'a step': ({ orient }) => orient(2),
    'a step back': ({ run }) => run.goTo(run.head.parent),
    'another calculus': ({ run }) => run.change({ ...run.setting, calculus: 'ordered' }),
  };
  for (const [name, task] of Object.entries(tasks))
    it.each(Object.entries(moves))(`gives no ${name} after %s, at whichever slice`, (_, move) => {
      let interrupted = 0;
      for (let slices = 1; ; slices++) {
        const hand = started();
        const { fairness, run } = hand;
        finish(fairness.indexed());
        const old = task(fairness);
        if (Array.from({ length: slices }, () => old.next().done).includes(true)) break;
        move(hand);
        if (slices % 2 === 0) finish(fairness.indexed());
        expect(() => finish(old)).toThrow(StaleTask);
        expect(finish(fairness.check()).owed.length).toBe(finish(new Fairness(run).check()).owed.length);
        interrupted++;
      }
      expect(interrupted).toBeGreaterThan(2);
    });

  it('cannot cover a peak by an old limit', () => {
    const { fairness, orient, run } = started();
    orient(2);
    const { limit } = fairness;
    const [{ peak }] = finish(fairness.check()).owed;
    run.goTo(run.root);
    expect(() => finish(coverOf(peak, limit))).toThrow(StaleTask);
  });
});

it('does not call a run fair that it was asked not to look at', () => {
  const { fairness, orient, run } = started();
  orient(2);
  expect(statusOf(fairness, { enough: 0 })).toBe('unfinished');
  run.change({ ...run.setting, calculus: 'ground' });
  expect(statusOf(fairness, { enough: 0 })).toBe('unfinished');
});

describe('an order that nobody validated', () => {
  const { run } = byHand('order lpo: f > a', 'a = f(a)');
  const forged = { ...run.setting, order: { ...run.setting.order, greater: (s, t) => s.size < t.size } };

  it('reaches no verdict, and its steps do not survive a change to a real order', () => {
    const looping = new Run(run.signature, run.input, forged);
    looping.apply({ rule: 'orient', item: 1, reversed: false });
    expect(looping.state.ruleCount).toBe(1);
    expect(() => statusOf(new Fairness(looping))).toThrow('not validated');
    expect(looping.change(run.setting).objection.cause.objection.kind).toBe('not-greater');
  });

  it('cannot be swapped in afterwards', () => {
    expect(() => Object.assign(run.setting, forged)).toThrow(TypeError);
    expect(() => Object.assign(run.setting.order, forged.order)).toThrow(TypeError);
  });

  it('cannot come with the node of another run', () => {
    expect(() => run.goTo({ ...run.root, setting: forged })).toThrow('another run');
  });

  it('includes one that was validated for other symbols', () => {
    // A weight of 0 is admissible for a binary f, and not for a unary f below a.
    const other = order(
      'kbo: a > f; f = 0',
      new Map([
        ['f', 2],
        ['a', 0],
      ]),
    );
    const misfit = new Run(run.signature, run.input, { ...run.setting, order: other });
    expect(() => statusOf(new Fairness(misfit))).toThrow('not validated');
  });
});
