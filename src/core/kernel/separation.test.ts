import { describe, expect, it } from 'vitest';
import { completed, started } from '../../testing/completion.ts';
import { pair, pairs, term } from '../../testing/notation.ts';
import { orFault } from '../../testing/rejections.ts';
import type { Pair } from '../terms/term.ts';
import type { Run } from './run.ts';
import { finish } from '../support/task.ts';
import { Fairness } from './fairness.ts';
import { compareNormalForms } from './separation.ts';

interface Evidence {
  readonly input?: readonly Pair[];
  readonly existential?: string[];
  readonly skolems?: Record<string, string>;
}

function compared(
  run: Run,
  goal: string,
  { input = run.input, existential = [], skolems = {} }: Evidence = {},
) {
  const constants = new Map(Object.entries(skolems).map(([name, text]) => [name, term(text)]));
  return finish(compareNormalForms(new Fairness(run), input, { ...pair(goal), existential }, constants));
}

describe('one normal form', () => {
  const { run } = completed(9, 'order lpo: f > g > a > b', 'f(a) = b', 'g(x, x) = b');
  const answer = (goal: string, evidence?: Evidence) => orFault(() => compared(run, goal, evidence).answer);

  it('proves a goal, also with new constants for its variables', () => {
    expect(answer('g(x, x) = f(a)')).toBe('proved');
    expect(answer('g(x, x) = f(a)', { skolems: { x: 'c' } })).toBe('proved');
    expect(answer('g(x, y) = b', { skolems: { x: 'c', y: 'd' } })).toBe('disproved');
  });

  it.each<[string, string, Record<string, string>]>([
    ['a constant of the input', 'f(x) = g(y, y)', { x: 'a' }],
    ['a constant of the goal', 'g(x, c) = b', { x: 'c' }],
    ['one constant for two variables', 'g(x, y) = b', { x: 'c', y: 'c' }],
    ['a variable', 'g(x, y) = b', { x: 'y' }],
    ['a compound term', 'g(x, y) = b', { x: 'h(y)' }],
  ])('is rejected with %s as a Skolem constant', (_, goal, skolems) => {
    expect(answer(goal, { skolems })).toBe('not-a-new-constant');
  });

  it.each([
    ['more axioms', 'f(a) = b', pairs('g(x, x) = b')],
    ['fewer axioms', 'a = b', pairs('f(a) = b', 'g(x, x) = b', 'a = b')],
    ['other axioms', 'f(a) = b', pairs('f(b) = b', 'g(x, x) = b')],
  ])('is rejected from a run on %s', (_, goal, input) => {
    expect(answer(goal, { input })).toBe('other-input');
  });

  it('is not needed by an existential goal, which is never disproved', () => {
    expect(answer('f(x) = b')).toBe('disproved');
    expect(answer('f(x) = b', { existential: ['x'] })).toBe('unknown');
    expect(answer('f(x) = b', { existential: ['x'], skolems: { x: 'c' } })).toBe('unknown');
  });
});

describe('different normal forms', () => {
  const status = ({ run }: ReturnType<typeof started>, goal: string) => {
    const found = compared(run, goal);
    return found.answer === 'disproved' ? found.status : undefined;
  };

  it('disprove only once the run is complete', () => {
    const lines = ['order lpo: f > g > a', 'f(f(x)) = g(x)'];
    expect(status(started(...lines), 'f(x) = g(x)')).toBeUndefined();
    expect(status(completed(9, ...lines), 'f(x) = g(x)')).toBe('complete');
    expect(status(completed(9, ...lines), 'f(g(x)) = g(f(x))')).toBeUndefined();
  });

  it('disprove only ground goals over the signature if it is ground-complete', () => {
    const commutative = completed(9, 'calculus ordered', 'order lpo: * > a > b', 'x * y = y * x');
    expect(status(commutative, 'a * b = a')).toBe('ground-complete');
    expect(status(commutative, 'x * y = y * x')).toBeUndefined();
    expect(status(commutative, 'c * d = d * c')).toBeUndefined();
  });
});
