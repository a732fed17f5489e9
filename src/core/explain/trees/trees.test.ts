import fc from 'fast-check';
import { expect, it } from 'vitest';
import { pairs } from '../../../testing/arbitraries.ts';
import { TERMS } from '../../../testing/notation.ts';
import { byHand } from '../../../testing/runs.ts';
import { textOf } from '../../../testing/workbench.ts';
import { itemsOf } from '../../rewriting/item.ts';
import { criticalPeaks } from '../../rewriting/peak-lists.ts';
import { stepsOf } from '../../rewriting/peaks.ts';
import { extraVariables } from '../../terms/term.ts';
import { peakAnimation } from './peak.ts';
import { stepAnimation } from './step.ts';

const flat = ({ nodes }) =>
  nodes.map(({ label, tone }) => `${textOf(label)}${tone ? `:${tone}` : ''}`).join(' ');

function firstPeak(...lines: string[]) {
  const { run, problem, orient } = byHand(...lines);
  for (const { id } of run.state.items()) orient(id);
  const peak = [...criticalPeaks(run.state.rules())].find(
    ({ inner, outer }) => lines.length < 4 || inner.item !== outer.item,
  )!;
  return { peak, notation: problem.notation };
}

it('lays two left sides over each other, in the variables of the unifier that it names', () => {
  const { peak, notation } = firstPeak(
    'vars x y z',
    'order lpo: i > * > e',
    'i(x) * x = e',
    '(x * y) * z = x * (y * z)',
  );
  const { poses } = peakAnimation(peak, notation);
  expect(textOf(poses[1].caption)).toContain("{x ↦ i(x'), y ↦ x'}");
  expect(flat(poses[2].trees[0])).toBe("·:outer ·:overlap z i:inner x' x'");
});

it('aligns the letters of words', () => {
  const { peak, notation } = firstPeak('letters a b', 'order shortlex: a > b', 'aba = b');
  expect(flat(peakAnimation(peak, notation).poses[2].trees[0])).toBe(
    'a:outer b:outer a:overlap b:inner a:inner',
  );
});

it('lets each node of a result travel from a node with its symbol, and gives no key twice', () => {
  fc.assert(
    fc.property(fc.array(pairs({ depth: 2 }), { minLength: 2, maxLength: 3 }), (input) => {
      const rules = itemsOf(
        'rule',
        input.filter((pair) => !pair.left.isVariable && extraVariables(pair).length === 0),
      );
      for (const peak of [...criticalPeaks(rules)].filter(
        ({ source, left, right }) => source.size + left.size + right.size < 48,
      )) {
        const steps = stepsOf(peak).map((step) => stepAnimation(step, TERMS));
        for (const { poses } of [peakAnimation(peak, TERMS), ...steps]) {
          const keyed = poses.map(({ trees }) =>
            trees.flatMap(({ nodes }) =>
              nodes.flatMap(({ keys, label }) => keys.map((key) => [key, textOf(label)])),
            ),
          );
          for (const pose of keyed) expect(new Map(pose).size).toBe(pose.length);
          const before = new Map(keyed.at(-2));
          for (const [key, symbol] of keyed.at(-1)!)
            expect(key.includes('new ') && poses.length > 3 ? symbol : before.get(key)).toBe(symbol);
        }
      }
    }),
  );
});
