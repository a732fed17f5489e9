import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { pairs as randomPairs, terms } from '../../../testing/arbitraries.ts';
import { pairs, show, term } from '../../../testing/notation.ts';
import { expectSteps } from '../../../testing/steps.ts';
import { slopesOf } from '../../rewriting/conversion.ts';
import { itemsOf } from '../../rewriting/item.ts';
import { stepBelow } from '../../rewriting/peaks.ts';
import { RewriteSystem } from '../../rewriting/system.ts';
import { matchPair } from '../../terms/match.ts';
import { subtermAt } from '../../terms/position.ts';
import { substitute } from '../../terms/substitution.ts';
import { app, equal, extraVariables } from '../../terms/term.ts';
import { innerAndOuter, lemmaCase, splitOf } from './lemma.ts';

function caseOf(source: string, ...rules: string[]) {
  const [left, right] = new RewriteSystem(itemsOf('rule', pairs(...rules))).steps(term(source));
  const found = lemmaCase({ left, right });
  return [
    found.kind,
    ...('valley' in found
      ? slopesOf(found.valley).map((steps) => steps.map(({ target }) => show(target)))
      : []),
  ];
}

describe('the critical pair lemma', () => {
  it('commutes parallel steps', () =>
    expect(caseOf('f(a, a)', 'a -> b')).toEqual(['parallel', ['f(b, b)'], ['f(b, b)']]));

  it('balances a repeated variable, and rewrites each copy', () =>
    expect(caseOf('f(a, a)', 'f(x, x) -> g(x, x, x)', 'a -> b')).toEqual([
      'variable',
      ['g(b, a, a)', 'g(b, b, a)', 'g(b, b, b)'],
      ['f(b, b)', 'g(b, b, b)'],
    ]));

  it('sees an overlap in a shared symbol only', () =>
    expect(caseOf('f(g(a))', 'f(g(x)) -> x', 'g(a) -> b')).toEqual(['critical']));

  it('closes any peak or finds its critical peak, and splits it into joins and prime peaks', () => {
    const rule = randomPairs({ depth: 2 }).filter(
      (pair) => !pair.left.isVariable && extraVariables(pair).length === 0,
    );
    const seen = new Set<string>();
    fc.assert(
      fc.property(fc.array(rule, { minLength: 2, maxLength: 4 }), terms({ depth: 2 }), (rules, rest) => {
        const system = new RewriteSystem(itemsOf('rule', rules));
        const source = app('f', [substitute(rules[0].left, new Map([['x', rules[1].left]])), rest]);
        const steps = system.steps(source).slice(0, 6);
        for (const peak of steps.flatMap((left) => steps.map((right) => ({ left, right })))) {
          const found = lemmaCase(peak);
          seen.add(found.kind);
          if (found.kind !== 'critical') {
            expect(
              equal(
                expectSteps(peak.left.target, slopesOf(found.valley)[0]),
                expectSteps(peak.right.target, slopesOf(found.valley)[1]),
              ),
            ).toBe(true);
            continue;
          }
          const [inner, outer] = innerAndOuter(peak);
          const [left, right] = [inner, outer].map(({ target }) => subtermAt(target, outer.position)!);
          expect(matchPair(found.peak, { left, right })).toBeDefined();
          const split = splitOf(system, peak);
          if (split) seen.add('split');
          for (const half of split
            ? [
                { ...peak, right: split },
                { ...peak, left: split },
              ]
            : [peak]) {
            const link = lemmaCase(half);
            expect(link.kind === 'critical' && stepBelow(system, link.peak)).toBeFalsy();
          }
        }
      }),
      { numRuns: 150 },
    );
    expect([...seen].sort()).toEqual(['critical', 'parallel', 'same', 'split', 'variable']);
  });
});
