import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SIGNATURE, terms } from '../../testing/arbitraries.ts';
import { order } from '../../testing/notation.ts';
import { app, equal, sameRoot, subterms, variable, variableCounts, type Term } from '../terms/term.ts';
import { wordToTerm } from '../terms/word.ts';
import { buildOrder } from '../kernel/order.ts';
import { Precedence } from './precedence.ts';

const precedences = (names: string[]) =>
  fc
    .tuple(fc.shuffledSubarray(names, { minLength: names.length }), fc.subarray(names))
    .map(([all, left]) => [all.filter((name) => name !== left[0]), all.filter((name) => name !== left[1])]);
const batch = fc.array(terms({ variables: ['x', 'y'] }), { minLength: 12, maxLength: 12 });
const agree = <T>(all: T[], fast: (s: T, t: T) => boolean, slow: (s: T, t: T) => boolean) =>
  all.every((s) => all.every((t) => fast(s, t) === slow(s, t)));

/** The textbook's definition, for binary symbols. */
function slowRpo(precedence: Precedence, status: string) {
  const same = (s: Term, t: Term): boolean =>
    sameRoot(s, t) &&
    [t.args, status === 'mul' ? t.args.toReversed() : t.args].some((args) =>
      s.args.every((a, i) => same(a, args[i])),
    );
  const greater = (s: Term, t: Term): boolean => {
    if (s.isVariable) return false;
    if (s.args.some((a) => same(a, t) || greater(a, t))) return true;
    if (t.isVariable || !t.args.every((b) => greater(s, b))) return false;
    if (s.name !== t.name) return precedence.greater(s.name, t.name);
    if (status === 'mul' && s.args.length === 2) {
      for (const i of [0, 1])
        for (const j of [0, 1]) if (same(s.args[i], t.args[j])) return greater(s.args[1 - i], t.args[1 - j]);
      return t.args.every((b) => s.args.some((a) => greater(a, b)));
    }
    const differs = (a: Term, k: number) => !same(a, t.args[k]);
    const i = status === 'right' ? s.args.findLastIndex(differs) : s.args.findIndex(differs);
    return i >= 0 && greater(s.args[i], t.args[i]);
  };
  return greater;
}

test.each(['left', 'right', 'mul'])('the path order with status %s agrees with its definition', (status) => {
  fc.assert(
    fc.property(precedences([...SIGNATURE.keys()]), batch, (precedence, all) => {
      const fast = buildOrder(
        {
          kind: 'rpo',
          precedence,
          multiset: status === 'mul' ? ['f'] : [],
          permutations: new Map(status === 'right' ? [['f', [2, 1]]] : []),
        },
        SIGNATURE,
      );
      return agree(all, (s, t) => fast.greater(s, t), slowRpo(new Precedence(precedence), status));
    }),
  );
});

test('KBO agrees with its definition', () => {
  fc.assert(
    fc.property(precedences(['f', 'h', 'a', 'b']), fc.nat(1), fc.nat(1), batch, (chains, f, g, all) => {
      const precedence = chains.map((chain) => ['g', ...chain]);
      const weights = new Map([
        ['f', f],
        ['g', g],
        ['b', 2],
      ]);
      const weight = (term: Term) => subterms(term).reduce((sum, t) => sum + (weights.get(t.name) ?? 1), 0);
      const above = new Precedence(precedence);
      const slow = (s: Term, t: Term): boolean => {
        if ([...variableCounts(t)].some(([x, n]) => n > (variableCounts(s).get(x) ?? 0))) return false;
        if (weight(s) !== weight(t)) return weight(s) > weight(t);
        if (s.isVariable || t.isVariable) return !s.isVariable;
        if (s.name !== t.name) return above.greater(s.name, t.name);
        const i = s.args.findIndex((a, k) => !equal(a, t.args[k]));
        return i >= 0 && slow(s.args[i], t.args[i]);
      };
      const fast = buildOrder({ kind: 'kbo', precedence, w0: 1, weights }, SIGNATURE);
      return agree(all, (s, t) => fast.greater(s, t), slow);
    }),
  );
});

test.each([
  ['wreath: a > b > c', 'lpo: a > b > c', true],
  ['wreath: a > b, a > c', 'lpo: a > b, a > c', true],
  ['wreath: a > b > c; reversed', 'lpo: a > b > c', false],
  ['wreath: levels a = 3, b = 2', 'lpo: a > b > c', true],
  ['wreath: a > b > c; levels a = 1', 'shortlex: a > b > c', false],
  ['shortlex: a > b > c; b = 2', 'kbo: a > b > c; b = 2', false],
  ['shortlex: a > b > c; reversed', 'kbo: a > b > c', true],
])('%s is %s (on reversed words: %s)', (first, second, reversed) => {
  const [fast, slow] = [order(first), order(second)];
  const mirrored = (word: string[]) => wordToTerm(reversed ? word.toReversed() : word);
  fc.assert(
    fc.property(fc.array(fc.array(fc.constantFrom('a', 'b', 'c'), { maxLength: 6 })), (words) =>
      agree(
        words,
        (u, v) => fast.greater(wordToTerm(u), wordToTerm(v)),
        (u, v) => slow.greater(mirrored(u), mirrored(v)),
      ),
    ),
  );
});

test('path orders are not exponential, and do not recurse on binary symbols', () => {
  const comb = (depth: number, leaf: Term) =>
    Array.from({ length: depth }).reduce<Term>((t) => app('f', [t, variable('x')]), leaf);
  for (const text of ['lpo: a > b', 'rpo: a > b; mul f', 'kbo: a > b']) {
    const built = order(text, SIGNATURE);
    expect(built.greater(comb(10_000, app('a')), comb(10_000, app('b')))).toBe(true);
    expect(built.greater(comb(300, app('b')), comb(300, app('a')))).toBe(false);
  }
});
