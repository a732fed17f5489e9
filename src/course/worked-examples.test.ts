import { describe, expect, test } from 'vitest';
import { applicable } from '../core/kernel/applicable.ts';
import { Fairness } from '../core/kernel/fairness.ts';
import { Refusal } from '../core/kernel/refusal.ts';
import { Run } from '../core/kernel/run.ts';
import { State } from '../core/kernel/state.ts';
import { verdictOf } from '../core/kernel/verdict.ts';
import { startEngine } from '../core/search/engines.ts';
import { finish } from '../core/support/task.ts';
import { plainEngine } from '../core/search/completion/plain-engine.ts';
import { exampleById } from './gallery.ts';
import { documentOf } from './example.ts';
import { pairsOf, setsOf } from './paper.ts';
import { hasSets, inferencesTo } from './reconstruct.ts';
import { CALCULUS_NAMED, WORKED_EXAMPLES } from './worked-examples.ts';

const NAMES = Object.keys(CALCULUS_NAMED);

/** A fresh run on the example's input and order. */
function start(example, name) {
  const { run } = documentOf(exampleById(example.id)).current;
  return new Run(run.signature, run.input, { calculus: CALCULUS_NAMED[name], order: run.root.setting.order });
}

/** Takes the printed steps for as long as the calculus allows them. */
function play(example, name, count = example.steps.length) {
  const run = start(example, name);
  const legal = example.steps
    .slice(0, count)
    .every((step) =>
      inferencesTo(run, step.rule, setsOf(example, step)).some(
        (inference) => !(run.apply(inference) instanceof Refusal),
      ),
    );
  return { run, legal };
}

describe.each(WORKED_EXAMPLES.filter(({ kind }) => kind !== 'ars'))('$id', (example) => {
  const facts = example.expect;
  const recorded = () => {
    const { run } = documentOf(exampleById(example.id)).current;
    run.goTo(run.tip());
    return run;
  };

  test.each(example.steps.map((step, i) => [i + 1, step.rule, step]))(
    'step %i is a single %s',
    (number, rule, step) => {
      const run = recorded();
      const node = run.path()[number];
      expect(node.step.inference.rule).toBe(rule);
      expect(hasSets(run.stateAt(node), setsOf(example, step))).toBe(true);
    },
  );

  test.each(example.refused)('$calculus refuses to $rule after step $after: $why', (refused) => {
    const { run } = play(example, example.calculus, refused.after);
    const setting = { ...run.setting, calculus: CALCULUS_NAMED[refused.calculus] };
    const sets = setsOf(example, refused);
    const attempts = inferencesTo(run, refused.rule, sets);
    expect(attempts.length).toBeGreaterThan(0);
    // The step itself must be the reason, not an earlier one that this calculus would not have allowed.
    for (const inference of attempts) expect(run.attempt(inference, setting).constructor).toBe(Refusal);
  });

  test('opens from the gallery with its input', () => {
    const run = recorded();
    const { equations, rules } = setsOf(example, example);
    expect(hasSets(run.stateAt(run.root), { equations: [...equations, ...rules], rules: [] })).toBe(true);
  });

  if (facts.legal_in)
    test(`is legal in exactly ${facts.legal_in}`, () => {
      expect(NAMES.filter((name) => play(example, name).legal)).toEqual(facts.legal_in);
    });

  if (typeof facts.stuck === 'boolean')
    test(`${facts.stuck ? 'no' : 'some'} inference but deduce applies at the end`, () => {
      expect(finish(applicable(new Fairness(recorded()).limit)) === undefined).toBe(facts.stuck);
    });

  if (facts.repeats)
    test(`its last ${facts.repeats} steps are a cycle`, () => {
      const run = recorded();
      const before = run.stateAt(run.path().at(-1 - facts.repeats));
      expect(hasSets(before, { equations: run.state.equations(), rules: run.state.rules() })).toBe(true);
    });

  test.each(Object.entries(facts.fair ?? {}))('fairness in %s is %s', (name, fair) => {
    const { run, legal } = play(example, name);
    expect(legal).toBe(true);
    const { status, owed } = finish(verdictOf(new Fairness(run)));
    expect(['complete', 'ground-complete', 'saturated'].includes(status)).toBe(fair);
    const unfair = facts.unfair_pairs?.[name];
    if (unfair)
      expect(
        hasSets(State.initial(owed.map(({ peak }) => peak)), {
          equations: pairsOf(example, unfair),
          rules: [],
        }),
      ).toBe(true);
  });

  const outcomes = (facts.completion ?? []).flatMap((outcome) =>
    outcome.calculi.map((name) => [name, outcome.outcome, outcome]),
  );
  describe.each([
    ['the plain strategy', plainEngine.start],
    ['the engine for it', startEngine],
  ])('%s', (_, engine) => {
    test.each(outcomes)('ends in %s as %s', (name, status, outcome) => {
      const run = start(example, name);
      const search = engine(run, run.setting, { record: true, maxRules: 100 });
      expect(finish(search.work())).toBe('exhausted');
      finish(search.commit());
      expect(finish(verdictOf(new Fairness(run))).status).toBe(status);
      expect(hasSets(run.state, setsOf(example, outcome))).toBe(true);
    });
    test('leaves a run that its own verdict does not call unfinished, or meets its limit', () => {
      const run = start(example, example.calculus ?? 'KBf');
      const search = engine(run, run.setting, { record: true, maxRules: 20 });
      const ending = finish(search.work());
      finish(search.commit());
      expect(finish(verdictOf(new Fairness(run), { enough: 1 })).status === 'unfinished').toBe(
        ending === 'rules',
      );
    });
  });
});

test.each([
  ['strategy-succeeds', 'complete'],
  ['strategy-fails', 'failed'],
  ['strategy-linear', 'complete'],
  ['compose-descending', 'complete'],
  ['ground-run', 'complete'],
  ['klein', 'failed'],
  ['linear-pairs-uninstantiated', 'unfinished'],
  ['collapse-encompassment', 'complete'],
  ['braid', 'unfinished'],
  ['okb1-standard-fails', 'failed'],
  ['okb1-ordered', 'complete'],
  ['okb2', 'saturated'],
  ['ordered-needs-totality', 'saturated'],
  ['commutative-unit', 'saturated'],
  ['interreduce-instance', 'ground-complete'],
  ['devie', 'complete'],
])('the recorded run of %s ends %s', (id, status) => {
  const { run } = documentOf(exampleById(id)).current;
  run.goTo(run.tip());
  expect(finish(verdictOf(new Fairness(run))).status).toBe(status);
});
