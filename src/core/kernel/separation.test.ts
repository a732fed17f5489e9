import { describe, expect, it } from 'vitest';
import { completed, started } from '../../testing/completion.ts';
import { pair } from '../../testing/notation.ts';
import { finish } from '../support/task.ts';
import { Fairness } from './fairness.ts';
import { separate } from './separation.ts';

describe('different normal forms', () => {
  const status = ({ run }: ReturnType<typeof started>, goal: string) =>
    finish(separate(new Fairness(run), pair(goal)))?.status;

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
