import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { exampleById } from '../../../course/gallery.ts';
import { documentOf } from '../../../course/example.ts';
import { pairsOf, setsOf, termOf } from '../../../course/paper.ts';
import { WORKED_EXAMPLES } from '../../../course/worked-examples.ts';
import { pairs as randomPairs, SIGNATURE } from '../../../testing/arbitraries.ts';
import { BRAID, completed } from '../../../testing/completion.ts';
import { order, problem, show, showPair, TERMS } from '../../../testing/notation.ts';
import { messageText } from '../../formats/print/print.ts';
import { settingOf } from '../../formats/run/document.ts';
import { Fairness } from '../../kernel/fairness.ts';
import { systemOf } from '../../kernel/setting.ts';
import { itemsOf } from '../../rewriting/item.ts';
import { criticalPeaks, tidyPeak } from '../../rewriting/peak-lists.ts';
import type { CriticalPeak } from '../../rewriting/peaks.ts';
import { notARule, type PeakSubject, subjectAsWritten, subjectOfRun } from '../../search/peaks/subject.ts';
import { finish } from '../../support/task.ts';
import { isVariantPair } from '../../terms/match.ts';
import { tidy } from '../../terms/substitution.ts';
import { equal, type Pair } from '../../terms/term.ts';
import { admissionOf } from './admission.ts';
import { closedBySearch } from './closed.ts';
import { peakOfSteps } from './lemma.ts';
import { isAdmitted, keyOf, overlapAt, overlapsOf } from './overlaps.ts';
import { ReductionGraph } from './reducts.ts';
import { splitPeak } from './split.ts';
import { PeakTable } from './table.ts';
import { unificationOf } from './unification.ts';

const written = (...lines: string[]) => {
  const read = problem(lines.join('\n'));
  return { ...subjectAsWritten(read, settingOf(read).order), notation: read.notation };
};

function listsOf(subject: PeakSubject, among?: number[]) {
  const table = new PeakTable(subject, among);
  finish(table.survey);
  return table.lists;
}

const spelled = (found: readonly Pair[]) =>
  [...new Set(found.map((pair) => showPair(tidy(pair, new Set()))))].sort();
const sources = (peaks: readonly CriticalPeak[]) =>
  peaks.map((peak) => show(tidyPeak(peak, new Map()).source));

const GROUPS = ['e * x -> x', 'i(x) * x -> e', '(x * y) * z -> x * (y * z)'];

describe('the worked examples', () => {
  const having = (key: string) =>
    WORKED_EXAMPLES.filter((example) => key in example.expect).map((example) => [
      example.id,
      example,
      example.expect[key],
    ]);

  function lastState(example, kind = 'ordinary'): PeakSubject {
    const { equations, rules } = setsOf(example, example.steps.at(-1) ?? example);
    const items = [...itemsOf('rule', rules), ...itemsOf('equation', equations, rules.length + 1)];
    const { setting, signature } = documentOf(exampleById(example.id)!).current.run;
    const system = systemOf(
      items,
      { ...setting, calculus: kind === 'extended' ? 'ordered' : 'finite' },
      signature,
    );
    return { items, signature, system, peaks: { kind, order: setting.order } };
  }

  it.each(having('critical_pairs'))('%s: critical pairs', (_, example, wanted) => {
    expect(spelled(listsOf(lastState(example)).all)).toEqual(spelled(pairsOf(example, wanted)));
  });

  it.each(having('prime_critical_pairs'))('%s: prime pairs', (_, example, wanted) => {
    expect(spelled(listsOf(lastState(example)).prime)).toEqual(spelled(pairsOf(example, wanted)));
  });

  it.each(having('linear_critical_pairs'))('%s: linear pairs', (_, example, wanted) => {
    expect(spelled(listsOf(lastState(example, 'linear')).all)).toEqual(spelled(pairsOf(example, wanted)));
  });

  it.each(having('linear_critical_pairs_as_printed'))(
    '%s: linear pairs that are extended too',
    (_, example, wanted) => {
      const both = listsOf(lastState(example, 'linear')).all.filter((peak) =>
        isAdmitted(lastState(example, 'extended'), peak),
      );
      expect(spelled(both)).toEqual(spelled(pairsOf(example, wanted)));
    },
  );

  it.each(having('extended_overlaps'))('%s: extended overlaps', (_, example, wanted) => {
    const [inner, outer] = pairsOf(example, [wanted.inner, wanted.outer]);
    const { all, prime } = listsOf(lastState(example, 'extended'));
    const found = all.filter((peak) => isVariantPair(peak.inner, inner) && isVariantPair(peak.outer, outer));
    expect(
      found.map((peak) => ({ position: peak.position, pair: spelled([peak]), prime: prime.includes(peak) })),
    ).toEqual(wanted.at.map((at) => ({ ...at, pair: spelled(pairsOf(example, [at.pair])) })));
  });

  function graphOf(example, text: string, most: number) {
    const graph = new ReductionGraph(lastState(example).system, termOf(example, text));
    finish(graph.grow(most));
    return graph;
  }

  it.each(having('normal_forms'))('%s: normal forms in the reduction graph', (_, example, wanted) => {
    for (const [text, forms] of Object.entries(wanted)) {
      const graph = graphOf(example, text, 200);
      expect(graph.terms.filter((_, node) => graph.isOpen(node))).toEqual([]);
      expect(
        graph.terms
          .filter((_, node) => graph.isNormal(node))
          .map(show)
          .sort(),
      ).toEqual(forms.map((form) => show(termOf(example, form))).sort());
    }
  });

  it.each(having('reduction'))('%s: a reduction is a path of the graph', (_, example, wanted) => {
    const graph = graphOf(example, wanted[0], 30);
    const nodes = wanted.map((text) => graph.numberOf(termOf(example, text)));
    for (const [i, node] of nodes.slice(1).entries())
      expect(graph.stepsFrom(nodes[i]).map(({ target }) => graph.numberOf(target))).toContain(node);
    expect(graph.terms.some((_, node) => graph.isOpen(node))).toBe(true);
  });

  it.each(having('not_wcr1'))('%s: a peak that one step on each side cannot close', (_, example, wanted) => {
    const { system } = lastState(example);
    const [t, s, u] = wanted.map((text) => termOf(example, text));
    const next = (term) => system.steps(term).map(({ target }) => show(target));
    expect(next(s)).toEqual(expect.arrayContaining([show(t), show(u)]));
    expect([show(t), ...next(t)].filter((term) => [show(u), ...next(u)].includes(term))).toEqual([]);
  });
});

describe('a system on its own', () => {
  it('has three peaks for groups, of which one does not join', () => {
    const { all, apart, joinable } = listsOf(written(...GROUPS));
    expect([all.length, joinable.length, sources(apart)]).toEqual([3, 2, ['(i(x)·x)·y']]);
  });

  it('keeps the peaks of one rule, or those between two', () => {
    const keys = (...among: number[]) =>
      listsOf(written(...GROUPS), among).all.map(({ inner, outer }) => `${inner.item.id}${outer.item.id}`);
    expect([keys(2), keys(3), keys(1, 2), keys(3, 2), keys(3, 3)]).toEqual([
      ['23'],
      ['13', '23', '33'],
      [],
      ['23'],
      ['33'],
    ]);
  });

  it('says unknown where the reducts have no end, and still finds a join among them', () => {
    const endless = listsOf(written('a -> b', 'a -> c', 'b -> f(b)', 'c -> g(c, c)'));
    expect([endless.all.length, endless.joinable.length, endless.apart.length]).toEqual([2, 0, 0]);
    expect(listsOf(written('a -> b', 'a -> f(f(b))', 'b -> f(b)')).joinable).toHaveLength(2);
  });

  it('does not take different normal forms for a proof', () => {
    const { apart, joinable } = listsOf(written('a -> b', 'a -> c', 'b -> d', 'b -> c'), [1, 2]);
    expect([apart.length, joinable.length]).toEqual([0, 2]);
  });

  it('names the reducts that do not meet', () => {
    const subject = written(...GROUPS);
    const peak = tidyPeak(listsOf(subject).apart[0], subject.signature);
    const { outcome } = finish(closedBySearch(subject.system, peakOfSteps(peak), TERMS));
    expect(messageText(outcome, TERMS)).toBe(
      'They do not join: e·y rewrites only to y, and i(x)·(x·y) is a normal form.',
    );
  });

  it('does not say that a rule goes down if it does not', () => {
    const subject = written('calculus ordered', 'order lpo: a > b > c', 'b -> a', 'b = c');
    const peak = listsOf(subject, [1, 2]).all.find(({ inner }) => inner.item.kind === 'rule')!;
    expect(messageText(admissionOf(subject.peaks, peak)!.slopes[0].claim, TERMS)).toContain(
      'the order does not have b > a',
    );
  });

  it('does not call a pair apart whose reducts depend on a value that an equation leaves open', () => {
    const subject = written(
      'calculus ordered',
      'order lpo: k > f > g > b > a',
      'f(x) = g(y)',
      'k -> f(a)',
      'k -> g(b)',
    );
    expect(listsOf(subject, [2, 3]).apart).toEqual([]);
  });

  it('refuses what is no rewrite rule', () => {
    const faults = written('x -> f(x)', 'f(x) -> g(y)', 'f(x) -> x').items.map(notARule);
    expect(faults.map((fault) => fault && messageText(fault, TERMS))).toEqual([
      expect.stringContaining('x alone'),
      expect.stringContaining('lacks y'),
      undefined,
    ]);
  });
});

describe('the overlaps', () => {
  const lpo = order('lpo: f > g > h > a > b', SIGNATURE);
  const subjects = fc
    .tuple(
      fc.array(randomPairs({ depth: 2 }), { minLength: 1, maxLength: 4 }),
      fc.constantFrom('ordinary', 'extended', 'linear'),
    )
    .map(([found, kind]) => {
      const items = found.map((pair, i) => ({
        ...pair,
        id: i + 1,
        kind: lpo.greater(pair.left, pair.right) ? 'rule' : 'equation',
      }));
      return { items, signature: SIGNATURE, peaks: { kind, order: lpo } };
    });

  it("are the kernel's peaks and those that a stated comparison excludes, each found again by its key", () => {
    fc.assert(
      fc.property(subjects, (subject) => {
        const all = [...overlapsOf(subject)].filter((peak) => peak !== undefined);
        const keys = (peaks) => peaks.map((peak) => JSON.stringify(keyOf(peak))).sort();
        expect(keys(all.filter((peak) => isAdmitted(subject, peak)))).toEqual(
          keys([...criticalPeaks(subject.items, subject.peaks)]),
        );
        for (const peak of all) {
          expect(admissionOf(subject.peaks, peak)?.admitted ?? true).toBe(isAdmitted(subject, peak));
          expect(equal(overlapAt(subject, keyOf(peak))!.left, peak.left)).toBe(true);
        }
      }),
      { numRuns: 150 },
    );
  });

  it("are owed exactly where the kernel's fairness says so", () => {
    const { run } = completed(3, ...BRAID);
    while (run.state.equationCount > 0) run.goTo(run.head.parent!);
    const fairness = new Fairness(run);
    const { owed } = listsOf(subjectOfRun(fairness.limit, run.signature));
    expect(owed.length).toBeGreaterThan(0);
    expect(spelled(owed)).toEqual(spelled(finish(fairness.check()).owed.map(({ peak }) => peak)));
  });
});

describe('what is shown of a peak', () => {
  it('finds the unifier step by step', () => {
    const subject = written(...GROUPS);
    const { steps, result } = unificationOf(listsOf(subject).apart[0], subject.signature);
    expect(steps.map(({ equation }) => messageText(equation, TERMS))).toEqual([
      "i(x')·x' = x·y",
      "x = i(x')",
      "x' = y",
    ]);
    expect(messageText(result, TERMS)).toContain("{x ↦ i(y), x' ↦ y}");
  });

  it('splits a peak that is not prime at an innermost redex', () => {
    const subject = written('f(g(a)) -> b', 'g(a) -> c', 'a -> d');
    const { all, prime } = listsOf(subject);
    const [composite] = all.filter((peak) => !prime.includes(peak));
    const { picture, links } = splitPeak(subject, peakOfSteps(composite), TERMS)!;
    expect(picture.terms.map(({ label }) => label.at(-1).text)).toEqual(['f(c)', 'f(g(d))', 'b']);
    expect(
      links.map(({ peak }) => prime.some((other) => JSON.stringify(keyOf(other)) === JSON.stringify(peak))),
    ).toEqual([true, true]);
    expect(splitPeak(subject, peakOfSteps(prime[0]), TERMS)).toBeUndefined();
  });

  it('folds a long reduction and a deep term, and says so', () => {
    const subject = written('f(a) -> g^10000(b)', 'a -> c', 'f(c) -> h^30(b)', 'h(x) -> x');
    const { picture, folded, outcome } = finish(
      closedBySearch(subject.system, peakOfSteps(listsOf(subject).all[0]), TERMS),
    );
    expect([folded, outcome[0]]).toEqual([true, 'They do not join: ']);
    expect(picture.steps.length).toBeLessThan(8);
    expect(picture.terms.at(-1).label[0].tokens.length).toBeLessThan(50);
  });
});
