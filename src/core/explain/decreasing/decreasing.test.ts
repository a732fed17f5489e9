import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { GALLERY } from '../../../course/gallery.ts';
import { documentOf } from '../../../course/example.ts';
import { pairs as randomPairs, SIGNATURE, terms } from '../../../testing/arbitraries.ts';
import { BRAID, completed, started } from '../../../testing/completion.ts';
import { order, show, showWord, term, TERMS, word } from '../../../testing/notation.ts';
import { plainEngine } from '../../../core/search/completion/plain-engine.ts';
import { byHand } from '../../../testing/runs.ts';
import { statusOf } from '../../../testing/searches.ts';
import { expectSteps } from '../../../testing/steps.ts';
import { messageText, printTerm } from '../../formats/print/print.ts';
import { Fairness } from '../../kernel/fairness.ts';
import { deducingPeak } from '../../kernel/inference.ts';
import { Run } from '../../kernel/run.ts';
import { readings } from '../../rewriting/item.ts';
import { criticalPeaks } from '../../rewriting/peak-lists.ts';
import { withoutLoops } from '../../rewriting/reshape.ts';
import { stepsBy } from '../../rewriting/step.ts';
import { startEngine } from '../../search/engines.ts';
import { subjectOfRun } from '../../search/peaks/subject.ts';
import { orGiveUp, within } from '../../support/budget.ts';
import { finish } from '../../support/task.ts';
import { app, equal, extraVariables, isLinear, type Term } from '../../terms/term.ts';
import { peakOfSteps } from '../peaks/lemma.ts';
import { PICTURE_LIMIT } from '../peaks/pictures.ts';
import { closingOf, isOpen } from './closing.ts';
import { costOf } from './costs.ts';
import { diagramOf, stopsOf } from './diagram.ts';
import { groundSetting, instantiated, proposeInstance } from './ground.ts';
import { depthsOf } from './heights.ts';
import { compareMultisets } from './labels.ts';
import { proofThrough } from './proof.ts';
import { sinkingScene } from './sinking-scene.ts';
import { isValley } from './slopes.ts';
import { Timeline } from './timeline.ts';

const LPO = order('lpo: f > g > h > a > b', SIGNATURE);
const KBO = order('kbo: f > g > h > a > b', SIGNATURE);
const GROUPS = ['order lpo: i > * > e', 'e * x = x', 'i(x) * x = e', '(x * y) * z = x * (y * z)'];

/** Huet and Oppen's definition: whatever N has more of, M has more of something greater. */
function exceeds({ greater }, m, n, isSame = equal) {
  const excess = (t) => m.filter((s) => isSame(s, t)).length - n.filter((s) => isSame(s, t)).length;
  return (
    [...m, ...n].some((t) => excess(t) !== 0) &&
    n.every((t) => excess(t) >= 0 || m.some((s) => excess(s) > 0 && greater(s, t)))
  );
}

const bound = (given) => ({ greater: (s: Term, t: Term) => given.greater(s, t) });

function sceneOf(run: Run) {
  const { limit } = new Fairness(run);
  const { items, peaks } = subjectOfRun(limit, run.signature);
  return { limit, timeline: new Timeline(run.path()), peaks: [...criticalPeaks(items, peaks)] };
}

/** Every frame of every diagram of a fair run. Gives the kinds of inference and of link that were met. */
function expectDecreasing(run: Run) {
  const { limit: general, timeline, peaks } = sceneOf(run);
  const { calculus } = run.setting;
  const ground =
    calculus === 'ordered' && run.state.equationCount > 0
      ? groundSetting(general, run.signature, [])
      : undefined;
  const limit = ground?.limit ?? general;
  const path = run.path();
  const met = new Set<string>();
  for (const critical of peaks.slice(0, 70)) {
    const sigma = ground ? finish(proposeInstance(critical, ground)) : new Map();
    if (!sigma) continue;
    const peak = instantiated(critical, sigma);
    const closing = finish(closingOf(peakOfSteps(peak), limit));
    expect(closing.links.filter(isOpen)).toEqual([]);
    for (const link of closing.links) met.add(link.by);
    if (closing.split) met.add('split');
    const stops = stopsOf(closing, timeline);
    for (const time of stops) {
      const state = run.stateAt(path.find(({ inferences }) => inferences === time)!);
      if (time > 0 && time < timeline.end) met.add(timeline.stepAt(time)!.inference.rule);
      for (const labelling of calculus === 'linear' ? ['modulo'] : ['peak', 'source']) {
        const diagram = finish(
          diagramOf(closing, { timeline, order: limit.setting.order, labelling, time, most: 5000 }),
        );
        const steps = diagram.stretches.flatMap((stretch) => stretch.steps);
        expect(equal(expectSteps(peak.left, steps), peak.right)).toBe(true);
        const right = steps.every(({ by, since, label, source, target }) => {
          const present =
            time === stops.at(-1) ? run.state.holds(by.item) : state.holds(by.item) || since > time;
          const bounds = [source, target].every((end) =>
            label.some((top) => equal(top, end) || limit.setting.order.greater(top, end)),
          );
          return (
            present &&
            bounds &&
            diagram.peakLabels.some((top) => exceeds(bound(limit.setting.order), top, label))
          );
        });
        expect([right, diagram.decreases.every(({ holds }) => holds)]).toEqual([true, true]);
      }
    }
  }
  return met;
}

/** Checks every frame against the run and the definitions. Gives the frames. */
function expectSinking(run: Run, proof) {
  const { setting } = run;
  const { frames, landscape, timeline, heights, cutAt } = finish(sinkingScene(proof, run, run.head, TERMS));
  const [start, end] = [proof[0].source, proof.at(-1).target];
  const path = run.path();
  const costs = frames.map(({ conversion }) => conversion.map((step) => costOf(step, setting, timeline)));
  const isSame = (a, b) =>
    a.departure === b.departure &&
    a.label.length === b.label.length &&
    a.label.every((t) => b.label.some((s) => equal(s, t)));
  const isAbove = (a, b) =>
    exceeds(bound(setting.order), a.label, b.label) ||
    (isSame(a, { ...b, departure: a.departure }) && a.departure < b.departure);
  for (const [i, { conversion, time }] of frames.entries()) {
    expect(equal(expectSteps(start, conversion), end)).toBe(true);
    const state = run.stateAt(path.find(({ inferences }) => inferences === time)!);
    expect(conversion.every(({ by }) => state.holds(by.item))).toBe(true);
    // The picture has these very terms, from left to right.
    expect(
      landscape.frames[i].path.map((step) => landscape.terms[landscape.steps[step].to].label[0].text),
    ).toEqual(conversion.map(({ target }) => printTerm(target, TERMS, { limit: PICTURE_LIMIT }).text));
    if (i === 0) continue;
    expect(exceeds({ greater: isAbove }, costs[i - 1], costs[i], isSame)).toBe(true);
    expect(exceeds({ greater: (a, b) => a > b }, heights[i - 1], heights[i], Object.is)).toBe(true);
  }
  return { frames, cutAt, isValley: isValley(frames.at(-1)!.conversion, setting) };
}

/** A proof by the input that wanders from a term, taking the steps that the numbers choose. */
function wandering(run: Run, start: Term, choices: number[]) {
  const axioms = run
    .stateAt(run.root)
    .items()
    .flatMap(readings)
    .filter((by) => extraVariables(by).length === 0);
  const steps = [];
  for (const choice of choices) {
    const options = [...stepsBy(axioms, steps.at(-1)?.target ?? start)].filter(
      ({ target }) => target.size < 14,
    );
    if (options.length > 0) steps.push(options[choice % options.length]);
  }
  return withoutLoops(steps);
}

const finishedRuns = fc
  .record({
    input: fc.array(randomPairs({ depth: 2, variables: ['x', 'y'] }), { minLength: 2, maxLength: 3 }),
    calculus: fc.constantFrom('finite', 'infinite', 'ordered', 'linear'),
    order: fc.constantFrom(LPO, KBO),
    start: fc.constantFrom(plainEngine.start, startEngine),
  })
  .map(({ input, start, ...setting }) => {
    const run = new Run(
      SIGNATURE,
      input.filter(
        ({ left, right }) =>
          !left.isVariable &&
          !right.isVariable &&
          (setting.calculus !== 'linear' || isLinear({ left, right })),
      ),
      setting,
    );
    const search = start(run, setting, { record: true, maxRules: 10 });
    if (finish(orGiveUp(within(search.work(), { slices: 400 }))) !== 'exhausted') return undefined;
    finish(search.commit());
    return ['complete', 'ground-complete', 'saturated'].includes(statusOf(run)) ? run : undefined;
  });

describe('the diagram of a peak', () => {
  it('consists of real steps with smaller labels, at each time of a random finished run', () => {
    const met = new Set<string>();
    fc.assert(
      fc.property(finishedRuns, (run) => {
        fc.pre(run !== undefined);
        for (const kind of expectDecreasing(run))
          met.add(kind).add(`${run.setting.calculus} ${statusOf(run)}`);
      }),
      { numRuns: 160 },
    );
    expect([...met]).toEqual(
      expect.arrayContaining([
        'lemma',
        'valley',
        'equation',
        'orient',
        'simplify',
        'delete',
        'finite complete',
        'infinite complete',
        'ordered ground-complete',
        'linear saturated',
      ]),
    );
  });

  it('does so for groups, where rules are collapsed and peaks are split', () => {
    expect([...expectDecreasing(completed(Infinity, ...GROUPS).run)]).toEqual(
      expect.arrayContaining(['collapse', 'split', 'equation', 'valley']),
    );
  });

  it('does so for each fair run of the gallery', () => {
    const runs = GALLERY.map((example) => documentOf(example).current.run).filter(
      (run) => run.nodes.length > 1,
    );
    for (const run of runs) run.goTo(run.tip());
    const fair = runs.filter((run) => statusOf(run) === 'complete');
    expect(fair.length).toBeGreaterThan(3);
    fair.forEach(expectDecreasing);
  });

  it('does so on ground instances for associativity and commutativity, which have no constant', () => {
    const { run } = started('calculus ordered', 'order lpo: +', 'x + y = y + x', '(x + y) + z = x + (y + z)');
    const search = startEngine(run, run.setting, { record: true });
    finish(search.work());
    finish(search.commit());
    expect(statusOf(run)).toBe('ground-complete');
    expect(expectDecreasing(run)).toContain('valley');
  });

  it('turns a composed rule into s → u ← t', () => {
    const { run } = started('order lpo: f > a > b > c > d', 'f(a) = b', 'a = d', 'b = c');
    for (const item of [1, 2, 3]) run.apply({ rule: 'orient', item, reversed: false });
    const first = new Fairness(run).limit.system.steps(term('f(a)'))[0];
    run.apply({ rule: 'compose', item: 1, rewrite: { by: 3, position: [] } });
    const { steps } = finish(new Timeline(run.path()).push([first], 4, 10));
    expect(steps.map(({ by, target }) => `${by.reversed ? '←' : '→'} ${show(target)}`)).toEqual([
      '→ c',
      '← b',
    ]);
  });

  it('has a gap while a pair is owed, which deducing closes with an equation', () => {
    const { run } = started(...BRAID);
    run.apply({ rule: 'orient', item: 1, reversed: false });
    const [peak] = sceneOf(run).peaks;
    const links = () => finish(closingOf(peakOfSteps(peak), sceneOf(run).limit)).links.map(({ by }) => by);
    expect(links()).toEqual(['gap']);
    run.apply(deducingPeak(peak));
    expect(links()).toEqual(['equation']);
  });

  it('unfolds only the beginning of a long conversion', () => {
    const n = 40;
    const names = Array.from({ length: n + 1 }, (_, i) => `f${n - i}`);
    const { run } = started(
      `order lpo: ${names.join(' > ')}`,
      ...names.slice(1).map((next, i) => `${names[i]}(x) = ${next}(x)`),
    );
    const [equation] = run.state.equations();
    const step = {
      source: equation.left,
      target: equation.right,
      position: [],
      by: { ...equation, item: equation, reversed: false },
    };
    const oriented = (item: number) => run.apply({ rule: 'orient', item, reversed: false });
    for (let item = 1; item <= n; item++) oriented(item);
    for (let item = 1; item < n; item++)
      run.apply({ rule: 'compose', item, rewrite: { by: item + 1, position: [] } });
    for (let item = 1; item < n - 1; item++)
      run.apply({ rule: 'compose', item, rewrite: { by: item + 2, position: [] } });
    const timeline = new Timeline(run.path());
    const { steps, cut } = finish(timeline.push([step], timeline.end, 20));
    expect([steps.length, cut]).toEqual([20, true]);
    expectSteps(equation.left, steps);
  });
});

describe('the sinking proof', () => {
  const proofIn = (attempt, ...ends: Term[]) => finish(proofThrough(ends, attempt));

  it('is a real conversion in each frame, lower than the one before, and a valley once the run is complete', () => {
    const met = new Set<string>();
    const choices = fc.array(fc.nat(), { minLength: 4, maxLength: 10 });
    fc.assert(
      fc.property(finishedRuns, choices, fc.nat(), (run, chosen, which) => {
        fc.pre(run !== undefined && run.input.length > 0);
        const sources = [
          ...sceneOf(run).peaks.map(({ source }) => source),
          ...run.input.map(({ left }) => app('f', [left, left])),
        ];
        const proof = wandering(run, sources[which % sources.length], chosen);
        fc.pre(proof.length > 0);
        const { frames, cutAt, isValley: hasSunk } = expectSinking(run, proof);
        if (cutAt === undefined && (statusOf(run) === 'complete' || run.setting.calculus === 'linear'))
          expect(hasSunk).toBe(true);
        for (const { closing, time } of frames.slice(1))
          met
            .add(closing ? closing.links[0].by : run.steps()[time - 1].inference.rule)
            .add(run.setting.calculus);
      }),
      { numRuns: 250 },
    );
    expect([...met]).toEqual(
      expect.arrayContaining([
        'orient',
        'simplify',
        'collapse',
        'lemma',
        'equation',
        'finite',
        'infinite',
        'ordered',
        'linear',
      ]),
    );
  });

  it('sinks for groups, also when the run is followed only part of the way', () => {
    const { attempt, run } = byHand(...GROUPS);
    const search = startEngine(run, run.setting, { record: true });
    finish(search.work());
    finish(search.commit());
    const { proof } = proofIn(attempt, term('i(i(x))'), term('x * e'));
    expect(expectSinking(run, proof).isValley).toBe(true);
    run.goTo(run.nodes[6]);
    expect(expectSinking(run, proof).isValley).toBe(false);
  });

  it('takes a typed conversion as it is, and stops at an owed pair', () => {
    const { attempt, run, orient } = byHand(...BRAID);
    orient(1);
    const { frames, isValley: hasSunk } = expectSinking(
      run,
      proofIn(attempt, ...['babba', 'ababa', 'abbab'].map(word)).proof,
    );
    expect([frames.length, hasSunk, frames[1].conversion.map(({ target }) => showWord(target))]).toEqual([
      2,
      false,
      ['ababa', 'abbab'],
    ]);
  });

  it('never uses the equation that it proves', () => {
    const { attempt, problem } = byHand('order lpo: a > b > c', 'a = c', 'a = b', 'b = c', 'c = d');
    expect(proofIn(attempt, term('a'), term('c')).proof.map(({ by }) => by.item.id)).toEqual([2, 3]);
    expect(messageText(proofIn(attempt, term('c'), term('d')).reason, problem.notation)).toContain(
      'is an axiom, and a proof may not use what it proves',
    );
  });

  it('says so of an equation that does not follow', () => {
    const { attempt, problem } = byHand(...GROUPS);
    expect(messageText(proofIn(attempt, term('x * y'), term('y * x')).reason, problem.notation)).toContain(
      'does not follow',
    );
  });
});

describe('labels and heights', () => {
  const multisets = fc.array(terms({ depth: 1 }), { maxLength: 3 });

  it('compare as multisets do', () => {
    fc.assert(
      fc.property(fc.array(multisets, { minLength: 2, maxLength: 2 }), (labels) => {
        expect(compareMultisets(LPO, labels[0], labels[1]).holds).toBe(
          exceeds(bound(LPO), labels[0], labels[1]),
        );
      }),
      { numRuns: 300 },
    );
  });

  it('draw a greater term higher, and the source of the peak above all that is not greater', () => {
    fc.assert(
      fc.property(fc.array(terms({ depth: 2 }), { minLength: 1, maxLength: 8 }), (shown) => {
        const depths = finish(depthsOf(LPO, shown, shown[0]));
        for (const t of shown)
          for (const s of shown)
            if (LPO.greater(s, t) || (s === shown[0] && !equal(s, t) && !LPO.greater(t, s)))
              expect(depths.get(s)).toBeLessThan(depths.get(t)!);
      }),
    );
  });
});
