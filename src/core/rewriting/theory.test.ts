import { describe, expect, it } from 'vitest';
import { pairs, show, showPair, term } from '../../testing/notation.ts';
import { byHand } from '../../testing/runs.ts';
import { derive } from '../kernel/derive.ts';
import { Refusal } from '../kernel/refusal.ts';
import { rebuild, tidy } from '../terms/substitution.ts';
import { equal, fold, variable } from '../terms/term.ts';
import { FREE, type Theory } from '../terms/theory.ts';
import { itemsOf } from './item.ts';
import { ORDINARY, scanPeaks } from './peaks.ts';
import { RewriteSystem } from './system.ts';

/** Every way to swap the arguments of + in a term. */
const arrangements = (t) =>
  fold(t, (u, args) => {
    const lists = args.reduce(
      (rows, choices) => rows.flatMap((row) => choices.map((c) => [...row, c])),
      [[]],
    );
    return lists.flatMap((list) =>
      (u.name === '+' ? [list, list.toReversed()] : [list]).map((a) => rebuild(u, a)),
    );
  });

/** + is commutative, by brute force. */
const COMMUTATIVE: Theory = {
  equal: (s, t) => arrangements(s).some((u) => equal(u, t)),
  matchers: (pattern, t, given) => arrangements(t).flatMap((u) => [...FREE.matchers(pattern, u, given)]),
  unifiers: (s, t) => arrangements(s).flatMap((u) => [...FREE.unifiers(u, t)]),
  skeleton: (t) => fold(t, (u, args) => rebuild(u, u.name === '+' ? args.map(() => variable('x')) : args)),
};

describe('under a theory with several matchers and unifiers', () => {
  it('a rule gives a step for each matcher, and the index misses none', () => {
    const reducts = (rule, source, theory) =>
      new RewriteSystem(itemsOf('rule', pairs(rule)), undefined, theory)
        .steps(term(source))
        .map(({ target }) => show(target));
    expect(reducts('x + y -> x', 'f(a + b)', FREE)).toEqual(['f(a)']);
    expect(reducts('x + y -> x', 'f(a + b)', COMMUTATIVE)).toEqual(['f(a)', 'f(b)']);
    expect(reducts('x + 0 -> x', '0 + a', FREE)).toEqual([]);
    expect(reducts('x + 0 -> x', '0 + a', COMMUTATIVE)).toEqual(['a']);
  });

  it('an overlap gives a peak for each unifier, also that of a rule with itself', () => {
    const peaks = (theory, ...rules) =>
      [...scanPeaks(itemsOf('rule', pairs(...rules)), ORDINARY, theory)]
        .filter((peak) => peak && !equal(peak.left, peak.right))
        .map((peak) => showPair(tidy(peak, new Set())));
    expect(peaks(FREE, 'f(x + y) -> g(x)')).toEqual([]);
    expect(peaks(COMMUTATIVE, 'f(x + y) -> g(x)')).toEqual(['g(x) = g(y)']);
    expect(peaks(FREE, 'f(a + b) -> a', 'b + x -> x')).toEqual([]);
    expect(peaks(COMMUTATIVE, 'f(a + b) -> a', 'b + x -> x')).toEqual(['f(a) = a']);
  });

  it('an inference names its matcher by its contractum', () => {
    const { run, orient } = byHand(
      'order lpo: f > + > a > b > c',
      'x + y = x',
      'f(a + b) = c',
      'a + b = b + a',
    );
    orient(1);
    const outcome = (theory, inference) => {
      const step = derive({ state: run.state, signature: run.signature, theory }, inference);
      return step instanceof Refusal ? step.objection.kind : step.after && showPair(step.after);
    };
    const simplify = {
      rule: 'simplify',
      item: 2,
      side: 'left',
      rewrite: { by: 1, position: [1], contractum: term('b') },
    };
    expect(outcome(FREE, simplify)).toBe('wrong-contractum');
    expect(outcome(COMMUTATIVE, simplify)).toBe('f(b) = c');
    expect(outcome(FREE, { rule: 'delete', item: 3 })).toBe('sides-differ');
    expect(outcome(COMMUTATIVE, { rule: 'delete', item: 3 })).toBeUndefined();
  });
});
