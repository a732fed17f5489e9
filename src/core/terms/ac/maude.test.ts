import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { askMaude, hasMaude, maudeTerm } from '../../../testing/maude.ts';
import { AC, MODULO, sum, sums, termsModulo } from '../../../testing/modulo.ts';
import { AcSystem } from '../../rewriting/ac-system.ts';
import { itemsOf } from '../../rewriting/item.ts';
import { allMatchers, minimalUnifiers } from '../../search/peaks/solutions.ts';
import { finish } from '../../support/task.ts';

const { signature } = MODULO;
const sumsOf = (pool: string[], most: number) =>
  fc.array(fc.constantFrom(...pool), { minLength: 2, maxLength: most }).map((parts) => sum(parts.join('+')));
const OPEN = ['x', 'y', 'z', 'a', 'g(x)', 'g(y+a)', 'x*y', 'h(z,a)'];

describe.skipIf(!hasMaude)('Maude agrees', () => {
  test.each([
    [
      'unifiers',
      'irredundant unify',
      '=?',
      sumsOf(['x', 'u', 'v', 'b', 'a', 'g(u)', 'u*a', 'h(u,v)'], 3),
      (pair) => finish(minimalUnifiers(pair, signature)),
    ],
    [
      'matchers',
      'match',
      '<=?',
      sumsOf(['a', 'a', 'b', 'g(a)', 'g(a+b)', 'a*b', 'a*b*b', 'h(b,a)'], 6),
      (pair) => allMatchers(pair, signature),
    ],
  ])('on the number of %s', (_, command, sign, right, solve) => {
    const pairs = fc.sample(fc.record({ left: sumsOf(OPEN, 3), right }), 120);
    const answers = askMaude(
      signature,
      [],
      pairs.map((pair) => `${command} ${maudeTerm(pair.left)} ${sign} ${maudeTerm(pair.right)}`),
    );
    const counts = answers.map((answer) => answer.match(/^(Unifier|Matcher|Solution) \d+/gm)?.length ?? 0);
    expect(pairs.map((pair) => solve(pair).length)).toEqual(counts);
    expect(counts.filter(Boolean).length).toBeGreaterThan(10);
  });

  test('on normal forms in rings', () => {
    const rules = [
      'x+0=x',
      'x+i(x)=0',
      'i(0)=0',
      'i(i(x))=x',
      'i(x+y)=i(x)+i(y)',
      'x*1=x',
      'x*0=0',
      'x*i(y)=i(x*y)',
      'x*(y+z)=x*y+x*z',
    ].map(sums);
    const system = new AcSystem(itemsOf('rule', rules), AC);
    const ring = new Map([...signature].filter(([name]) => '+*i01ab'.includes(name)));
    const terms = fc.sample(termsModulo({ signature: ring, variables: [], depth: 4 }), 200);
    const forms = (given, by) =>
      askMaude(
        signature,
        by,
        given.map((term) => `red ${maudeTerm(term)}`),
      ).map((answer) => /result T: (.*)/.exec(answer)![1]);
    expect(
      forms(
        terms.map((term) => finish(system.normalForm(term))),
        [],
      ),
    ).toEqual(forms(terms, rules));
  });
});
