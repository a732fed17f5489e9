import { scanPeaks } from './scan.ts';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pairs as randomPairs, SIGNATURE, terms } from '../../testing/arbitraries.ts';
import { order, pair, pairs, show, term } from '../../testing/notation.ts';
import { finish } from '../support/task.ts';
import { match } from '../terms/match.ts';
import { renamingApart, substitute } from '../terms/substitution.ts';
import { app, equal, mirror, signatureOf, type Term, variable, variables } from '../terms/term.ts';
import { unify } from '../terms/unify.ts';
import { wordToTerm } from '../terms/word.ts';
import { itemsOf, readings } from './item.ts';
import { searchValley } from './join.ts';
import { normalForm, reduction } from './normal-form.ts';
import { criticalPeaks } from './peak-lists.ts';
import { stepsOf } from './peaks.ts';
import { stepBetween, stepsBy } from './step.ts';
import { RewriteSystem } from './system.ts';
import { TermIndex } from './term-index.ts';

const lpo = order('lpo: f > g > h > a > b', SIGNATURE);
const rules = fc.array(randomPairs({ depth: 2 }), { maxLength: 6 }).map((list) =>
  itemsOf(
    'rule',
    list.flatMap((p) => [p, mirror(p)].filter(({ left, right }) => lpo.greater(left, right))),
  ),
);
const spelled = (steps) =>
  steps.map(({ position, by, target }) => `${position} ${by.item.id} ${show(target)}`).sort();

test('the index misses no generalization and no unifiable key, also after deletions', () => {
  fc.assert(
    fc.property(fc.array(terms(), { maxLength: 12 }), terms(), (keys, query) => {
      const index = new TermIndex();
      keys.forEach((key, i) => index.add(key, i));
      keys.forEach((key, i) => i % 3 === 0 && index.delete(key, (value) => value === i));
      const general = [];
      index.generalizations(query, (i) => void general.push(i));
      const apart = substitute(query, renamingApart(variables(query), new Set(['x', 'y', 'z'])));
      keys.forEach((key, i) => {
        if (i % 3 === 0 || match(key, query)) expect(general.includes(i)).toBe(i % 3 !== 0);
        if (i % 3 === 0 || unify(key, apart)) expect(index.unifiable(query).includes(i)).toBe(i % 3 !== 0);
      });
    }),
  );
});

test('indexed steps are the naive ones, and the normal form is where the reduction ends', () => {
  fc.assert(
    fc.property(rules, terms(), (items, t) => {
      const system = new RewriteSystem(items);
      expect(spelled(system.steps(t))).toEqual(spelled(stepsBy(items.flatMap(readings), t)));
      expect(show(finish(normalForm(system, t)))).toBe(show([...reduction(system, t)].at(-1)?.target ?? t));
    }),
  );
});

test('both steps of a critical peak are real, and can be found again from their ends', () => {
  fc.assert(
    fc.property(rules, (items) => {
      for (const step of [...criticalPeaks(items)].flatMap(stepsOf)) {
        expect(stepsBy([step.by], step.source).some(({ target }) => equal(target, step.target))).toBe(true);
        expect(stepBetween(step.source, step.target, () => [step.by])).toBeDefined();
      }
    }),
  );
});

test('ordered rewriting goes down only, and fills in the least constant', () => {
  const equations = pairs('x + y = y + x', 'g(x) = g(y)', 'b = c');
  const signature = signatureOf(equations);
  const system = new RewriteSystem(itemsOf('equation', equations.slice(0, 2)), {
    order: order('lpo: g > + > b > c', signature),
    signature,
  });
  expect(
    ['b + c', 'x + y', 'g(g(b)) + b', 'g(g(x))'].map((text) => show(finish(normalForm(system, term(text))))),
  ).toEqual(['c + b', 'x + y', 'b + g(c)', 'g(c)']);
});

test('the search for a valley tells "apart" from "gave up"', () => {
  const search = (goal, ...texts) =>
    finish(searchValley(new RewriteSystem(itemsOf('rule', pairs(...texts))), pair(goal), 500));
  expect(search('a = b', 'a -> c', 'a -> d', 'b -> d')).toHaveLength(2);
  expect(search('a = b', 'a -> c', 'b -> d')).toBe('apart');
  expect(search('a = b', 'a -> f(a)')).toBe('unknown');
});

test('a pair is not called apart if an equation has reducts that were not tried', () => {
  const signature = signatureOf(pairs('f(a) = g(b)'));
  const ordering = { order: order('lpo: f > g > b > a', signature), signature };
  const system = new RewriteSystem(itemsOf('equation', pairs('f(x) = g(y)')), ordering);
  expect(finish(searchValley(system, pair('f(a) = g(b)')))).not.toBe('apart');
  expect(finish(searchValley(system, pair('a = b')))).toBe('apart');
});

test('a scan of a long rule without overlaps has a gap at each long suffix', () => {
  const scan = [...scanPeaks(itemsOf('rule', pairs('f^500(g(x)) = x')))];
  expect(scan.filter(Boolean)).toEqual([]);
  expect(scan.length).toBeGreaterThan(400);
});

test('a survey of a deep term pauses often, and leaves the first step as it is', () => {
  const chain = (length: number, end: string): Term => wordToTerm(Array(length).fill('f'), app(end));
  const rules = itemsOf('rule', [
    { left: chain(1500, 'a'), right: app('a') },
    { left: app('g', [variable('x')]), right: app('a') },
  ]);
  const source = app('h', [chain(3000, 'b'), app('g', [chain(1600, 'b')])]);
  const system = new RewriteSystem(rules);
  expect([...system.survey(source)].length).toBeGreaterThan(3);
  const { effort } = system;
  expect(system.firstStep(source)?.position).toEqual([2]);
  expect(system.effort - effort).toBeLessThan(10);

  // A rule that arrives during a pause is not overlooked.
  const survey = system.survey(source);
  survey.next();
  system.add({ id: 3, kind: 'rule', left: app('b'), right: app('a') });
  finish(survey);
  expect(system.firstStep(source)?.by.item.id).toBe(3);
});
