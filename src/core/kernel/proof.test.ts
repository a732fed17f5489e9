import { describe, expect, it } from 'vitest';
import { pair, pairs, show, term } from '../../testing/notation.ts';
import { orFault } from '../../testing/rejections.ts';
import { itemsOf, reading, type Item } from '../rewriting/item.ts';
import { finish } from '../support/task.ts';
import { checkConclusion, type Lemma } from './proof.ts';

const INPUT = pairs('f(x) = g(x)', 'g(a) = b');
const [ONE, TWO] = itemsOf('equation', INPUT);

/** Each step is its item, its position, its target, and whether it is taken backwards. */
function lemma(statement: string, ...steps: [Item, number[], string, boolean?][]): Lemma {
  const { left, right } = pair(statement);
  const taken = steps.map(([item, position, target, reversed], i) => ({
    source: i === 0 ? left : term(steps[i - 1][2]),
    target: term(target),
    position,
    by: reading(item, reversed),
  }));
  return { id: 0, kind: 'equation', left, right, steps: taken };
}

function outcome(goal: string, lemmas: Lemma[], existential: string[] = []) {
  return orFault(() =>
    [...finish(checkConclusion(INPUT, { ...pair(goal), existential }, lemmas)).witness.values()].map(show),
  );
}

describe('the proof checker', () => {
  const first = lemma('f(a) = b', [ONE, [], 'g(a)'], [TWO, [], 'b']);
  const second = lemma('h(b, x) = h(f(a), x)', [first, [1], 'h(f(a), x)', true]);

  it('accepts steps by the input and by earlier lemmas, in both directions', () => {
    expect(outcome('h(b, x) = h(f(a), x)', [first, second])).toEqual([]);
  });

  it('fills in existential variables, and no others', () => {
    expect(outcome('f(y) = b', [first], ['y'])).toEqual(['a']);
    expect(outcome('f(y) = b', [first])).toMatch('not-the-goal');
    expect(outcome('f(x) = g(y)', [lemma('f(x) = g(x)', [ONE, [], 'g(x)'])])).toMatch('not-the-goal');
    expect(outcome('a = a', [])).toMatch('not-the-goal');
  });

  it('refuses a lemma that is cited without having been proved', () => {
    expect(outcome('h(b, x) = h(f(a), x)', [second])).toMatch('unknown-citation');
  });

  it('takes an input equation from the input, whatever the step says of it', () => {
    const forged: Item = { ...ONE, ...pair('a = b') };
    expect(outcome('a = b', [lemma('a = b', [forged, [], 'b'])])).toMatch('wrong-step');
    expect(outcome('a = b', [lemma('a = b', [{ ...forged, id: 3 }, [], 'b'])])).toMatch('unknown-citation');
  });

  it.each<[string, number[], string, boolean?]>([
    ['f(a) = g(b)', [], 'g(b)'],
    ['f(a) = g(a)', [], 'g(a)', true],
    ['f(a) = g(a)', [2], 'g(a)'],
    ['h(f(a), a) = h(g(a), b)', [1], 'h(g(a), b)'],
  ])('refuses the false step %s at %j', (statement, ...step) => {
    expect(outcome(statement, [lemma(statement, [ONE, ...step])])).toMatch('wrong-step');
  });

  it('refuses a chain that ends elsewhere', () => {
    expect(outcome('f(a) = b', [lemma('f(a) = b', [ONE, [], 'g(a)'])])).toMatch('wrong-end');
  });
});
