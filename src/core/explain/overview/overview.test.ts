import { describe, expect, it } from 'vitest';
import { completed, started } from '../../../testing/completion.ts';
import { word, WORDS } from '../../../testing/notation.ts';
import { pairText } from '../../formats/print/print.ts';
import type { Inference } from '../../kernel/inference.ts';
import { applyOrThrow } from '../../search/completion/engine.ts';
import { finish } from '../../support/task.ts';
import { collapseChainOf, inKBi } from './collapses.ts';
import { derivationsOf } from './derivations.ts';

const texts = (pairs) => pairs.map((pair) => pairText(pair, '→', WORDS)).sort();

/** Each round deduces aba ≈ abⁿ⁺¹ from aba → abⁿ, and collapses the old rule with the new. */
function relayed(rounds: number) {
  const { run } = started('letters a b', 'order lpo: a > b', 'aba = ab', 'bb = b');
  const apply = (inference: Inference) => applyOrThrow(run, inference).after!.id;
  const at = (by: number, depth: number) => ({ by, position: Array<number>(depth).fill(1) });
  let current = apply({ rule: 'orient', item: 1, reversed: false });
  apply({ rule: 'orient', item: 2, reversed: false });
  for (let n = 1; n <= rounds; n++) {
    const item = apply({
      rule: 'deduce',
      source: word('ababa'),
      left: at(current, 0),
      right: at(current, 2),
    });
    const simplify = (side: 'left' | 'right', by: number, depth: number) =>
      apply({ rule: 'simplify', item, side, rewrite: at(by, depth) });
    for (let i = 0; i < n; i++) simplify('left', 2, 1);
    simplify('right', current, 0);
    for (let i = 1; i < n; i++) simplify('right', 2, 1);
    apply({ rule: 'orient', item, reversed: false });
    apply({ rule: 'collapse', item: current, rewrite: at(item, 0) });
    current = item;
  }
  return run;
}

describe('the derivations of a run', () => {
  const { run, rules } = completed(
    99,
    'order lpo: i > * > e',
    'e * x = x',
    'i(x) * x = e',
    '(x * y) * z = x * (y * z)',
  );
  const all = derivationsOf(run, run.head);

  it('stay exactly for the final rules', () => {
    expect(new Set(all.filter(({ removal }) => !removal).map(({ item }) => item))).toEqual(new Set(rules));
    expect(all.length).toBeGreaterThan(rules.length);
  });

  it('have each step that leads to a rule, or removes one, once', () => {
    const steps = all.flatMap((each) => each.steps);
    expect(new Set(steps).size).toBe(steps.length);
    for (const node of run.path())
      if (/orient|collapse/.test(node.step?.inference.rule ?? '')) expect(steps).toContain(node);
  });

  it('name the rules that were overlapped, and those that collapsed others', () => {
    for (const {
      steps: [first],
      parents,
      removal,
    } of all) {
      if (first.step!.inference.rule === 'deduce')
        expect(new Set(parents.map(({ item }) => item.id))).toEqual(
          new Set(first.step!.rewrites.map(({ by }) => by.item.id)),
        );
      if (removal) expect(removal.by!.item.id).toBe(removal.node.step!.rewrites[0].by.item.id);
    }
    expect(finish(collapseChainOf(run))).toBeUndefined();
  });
});

describe('rules that collapse each other', () => {
  it('show that the limit of KBf loses aba = ab, and that KBi keeps it', () => {
    const run = relayed(3);
    const { successors, limit, lost, refused } = finish(collapseChainOf(run))!;
    expect([successors, limit, [lost!]].map(texts)).toEqual([['aba → ab⁴'], ['bb → b'], ['aba → ab']]);
    expect(texts(finish(inKBi(run, refused, 100))!.state.rules())).toEqual(['aba → ab', 'bb → b']);
  });

  it('claim nothing about the limit after one such collapse', () => {
    const run = relayed(1);
    expect(finish(collapseChainOf(run))).toMatchObject({ successors: [] });
  });
});
