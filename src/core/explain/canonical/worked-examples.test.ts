import { describe, expect, test } from 'vitest';
import EXAMPLES from '../../../course/worked-examples.json';
import { problem, show } from '../../../testing/notation.ts';
import type { ArsInput } from '../../formats/syntax/problem.ts';
import { buildOrder } from '../../kernel/order.ts';
import { compare } from '../../orders/order.ts';
import type { OrderSpec } from '../../orders/spec.ts';
import { itemsOf, type Item } from '../../rewriting/item.ts';
import { searchValley } from '../../rewriting/join.ts';
import { criticalPeaks } from '../../rewriting/peak-lists.ts';
import { RewriteSystem } from '../../rewriting/system.ts';
import { Ars } from '../../search/ars/answer.ts';
import { Graph, peaksOf } from '../../kernel/ars/graph.ts';
import { decideArs, type Property } from '../../search/ars/properties.ts';
import {
  interreduceOrdered,
  metivier,
  resultOf,
  type Interreduction,
} from '../../search/canonical/interreduce.ts';
import { isReduced, offencesOf } from '../../search/canonical/reduced.ts';
import { strictStep } from '../../search/canonical/strict.ts';
import { finish } from '../../support/task.ts';
import { app, signatureOf, type Signature, type Term } from '../../terms/term.ts';
import { composeRun } from '../compare/compose-family.ts';
import { compareSystems } from '../compare/similar.ts';

type Pairs = string[][];
type Example = (typeof EXAMPLES)[number];

/** Facts about runs, verdicts, completion and critical pairs are tested with the kernel and the peaks. */
const ELSEWHERE = /^(legal_in|repeats|stuck|fair|unfair_pairs|completion|extended_overlaps)$|critical_pairs/;

/** The last state of an example. */
class Last {
  readonly rules: Item[];
  readonly equations: Item[];

  constructor(readonly example: Example) {
    const state = example.steps.at(-1) ?? example;
    this.rules = this.items('rule', state.rules);
    this.equations = this.items('equation', state.equations);
  }

  term(text: string): Term {
    return problem(`vars ${this.example.variables.join(' ')}\n${text} = ${text}`).axioms[0].left;
  }

  items(kind: Item['kind'], pairs: Pairs): Item[] {
    const read = pairs.map(([left, right]) => ({ left: this.term(left), right: this.term(right) }));
    return itemsOf(kind, read, kind === 'rule' ? 1 : 100);
  }

  ordering(constants: string[] = []) {
    const signature = signatureOf([
      ...this.rules,
      ...this.equations,
      ...this.items('equation', this.example.equations),
    ]);
    for (const name of constants) signature.set(name, 0);
    const given = this.example.order as unknown as { weights?: object; interpretation?: object };
    const maps = {
      weights: new Map(Object.entries(given.weights ?? {})),
      interpretation: new Map(Object.entries(given.interpretation ?? {})),
    };
    return { order: buildOrder({ ...given, ...maps } as unknown as OrderSpec, signature), signature };
  }

  compare(pairs: Pairs): string[] {
    return this.items('rule', pairs).map(({ left, right }) => compare(this.ordering().order, left, right));
  }

  reducts(text: string): string[] {
    return new RewriteSystem(this.rules).steps(this.term(text)).map(({ target }) => show(target));
  }

  ars(second: Pairs = []): ArsInput {
    const steps = (pairs: Pairs) => pairs.map(([from, to]) => ({ from, to }));
    const { rules, order } = this.example;
    const elements = [...new Set([...rules, ...second].flat())];
    return {
      elements,
      steps: steps(rules),
      modulo: steps(second),
      order: (order as { precedence: Pairs } | null)?.precedence,
    };
  }

  has(property: Property, second?: Pairs): boolean {
    return finish(decideArs(this.ars(second), property)).answer === 'yes';
  }
}

function expectSimilar(actual: readonly Item[], expected: readonly Item[]) {
  expect(compareSystems(actual, expected).filter(({ kind }) => kind !== 'same')).toEqual([]);
  expect(actual).toHaveLength(expected.length);
}

/** Follows every step. The terms that the examples ask about have finitely many reducts. */
function normalForms(system: RewriteSystem, start: Term): string[] {
  const reached = new Map([[show(start), start]]);
  const normal: string[] = [];
  for (const [text, term] of reached) {
    const steps = system.steps(term);
    if (steps.length === 0) normal.push(text);
    for (const { target } of steps) reached.set(show(target), target);
  }
  return normal.sort();
}

function groundTerms(signature: Signature, size: number): Term[] {
  const tuples = (length: number, room: number): Term[][] =>
    length === 0
      ? [[]]
      : groundTerms(signature, room - length + 1).flatMap((first) =>
          tuples(length - 1, room - first.size).map((rest) => [first, ...rest]),
        );
  return size < 1
    ? []
    : [...signature].flatMap(([name, arity]) => tuples(arity, size - 1).map((args) => app(name, args)));
}

const stagesOf = (last: Last) => (finish(metivier(last.rules)) as Interreduction).stages.map(resultOf);

const FACTS: Record<string, (last: Last, fact: never) => void> = {
  reduced: (last, fact: boolean) => expect(isReduced(finish(offencesOf(last.rules)))).toBe(fact),
  complete(last, fact: boolean) {
    const { order } = last.ordering();
    const system = new RewriteSystem(last.rules);
    expect(last.rules.every(({ left, right }) => order.greater(left, right))).toBe(true);
    expect(
      [...criticalPeaks(last.rules)].every((peak) => typeof finish(searchValley(system, peak)) !== 'string'),
    ).toBe(fact);
  },
  dot: (last, fact: Pairs) => expectSimilar(stagesOf(last)[0], last.items('rule', fact)),
  ddot: (last, fact: Pairs) => expectSimilar(stagesOf(last)[1], last.items('rule', fact)),
  greater: (last, fact: Pairs) => expect(new Set(last.compare(fact))).toEqual(new Set(['greater'])),
  incomparable: (last, fact: Pairs) => expect(new Set(last.compare(fact))).toEqual(new Set(['incomparable'])),
  reduction(last, fact: string[]) {
    for (const [i, next] of fact.slice(1).entries())
      expect(last.reducts(fact[i])).toContain(show(last.term(next)));
  },
  normal_forms(last, fact: Record<string, string[]>) {
    for (const [start, ends] of Object.entries(fact))
      expect(normalForms(new RewriteSystem(last.rules), last.term(start))).toEqual(
        ends.map((end) => show(last.term(end))).sort(),
      );
  },
  not_wcr1(last, [t, s, u]: string[]) {
    const steps = [t, s, u].flatMap((from) =>
      last.reducts(from).map((to) => ({ from: show(last.term(from)), to })),
    );
    const elements = [...new Set(steps.flatMap(({ from, to }) => [from, to]))];
    const { answer, highlight } = finish(decideArs({ elements, steps, modulo: [] }, 'wcr1'));
    expect(answer).toBe('no');
    expect(highlight.elements!.map((i) => elements[i]).sort()).toEqual(
      [t, u].map((end) => show(last.term(end))).sort(),
    );
  },
  interreduced(last, fact: { equations: Pairs; rules: Pairs }) {
    const result = finish(
      interreduceOrdered([...last.rules, ...last.equations], last.ordering()),
    ) as Interreduction;
    expectSimilar(result.rules, last.items('rule', fact.rules));
    expectSimilar(result.equations, last.items('equation', fact.equations));
  },
  strictly_reducible(last, fact: Record<string, boolean>) {
    const system = new RewriteSystem([...last.rules, ...last.equations], last.ordering());
    for (const [text, holds] of Object.entries(fact))
      expect(finish(strictStep(system, last.term(text))), text).toEqual(holds ? expect.any(Object) : 'none');
  },
  ground_confluent(last, { constants, size, holds }: { constants: string[]; size: number; holds: boolean }) {
    const ordering = last.ordering(constants);
    const items = [...last.rules, ...last.equations];
    const terms = groundTerms(ordering.signature, size);
    const ends = (of: readonly Item[]) => {
      const system = new RewriteSystem(of, ordering);
      return terms.map((term) => normalForms(system, term));
    };
    const before = ends(items);
    expect(terms.length > 0 && before.every(({ length }) => length === 1)).toBe(holds);
    const { rules, equations } = finish(interreduceOrdered(items, ordering)) as Interreduction;
    if (holds) expect(ends([...rules, ...equations])).toEqual(before);
  },
  compose_steps(_, fact: Record<'ascending' | 'descending', number[]>) {
    for (const [strategy, counts] of Object.entries(fact)) {
      const runs = counts.map((_count, i) => finish(composeRun(i + 1, strategy as keyof typeof fact)));
      expect(
        runs.map((run) => run.steps().filter(({ inference }) => inference.rule === 'compose').length),
      ).toEqual(counts);
    }
  },
  terminating: (last, fact: boolean) => expect(last.has('terminating')).toBe(fact),
  confluent: (last, fact: boolean) => expect(last.has('confluent')).toBe(fact),
  source_decreasing: (last, fact: boolean) =>
    expect([last.has('source-decreasing-given'), last.has('source-decreasing')]).toEqual([fact, fact]),
  versus: (last, fact: { rules: Pairs }) =>
    expect({
      rules: fact.rules,
      conversion_equivalent: last.has('conversion-equivalent', fact.rules),
      normalization_equivalent: last.has('normalization-equivalent', fact.rules),
    }).toEqual(fact),
  modulo(last, fact: { rules: Pairs }) {
    const { first, edges } = new Ars(last.ars(fact.rules));
    expect({
      rules: fact.rules,
      // Read one way, the example has no peak at all.
      decreasing_one_way: [...peaksOf(new Graph(first.size, edges))].length === 0,
      decreasing_both_ways: last.has('decreasing-modulo', fact.rules),
      church_rosser: last.has('church-rosser-modulo', fact.rules),
    }).toEqual(fact);
  },
};

const facts = EXAMPLES.flatMap((example) =>
  Object.entries(example.expect)
    .filter(([key, fact]) => fact !== null && !ELSEWHERE.test(key))
    .map(([key, fact]) => [example.id, key, example, fact] as const),
);

describe('the facts of the worked examples', () => {
  test.each(facts)('%s: %s', (_id, key, example, fact) => {
    expect(FACTS).toHaveProperty(key);
    FACTS[key](new Last(example), fact as never);
  });
});
