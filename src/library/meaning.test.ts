import { describe, expect, test } from 'vitest';
import {
  check,
  complete,
  confluent,
  convert,
  count,
  peaks,
  promises,
  prove,
  terminates,
  unify,
} from './index.ts';

test('every result has the warnings, and says what words present', async () => {
  const text = 'G = <i, j | i^2 = j^2 = (ij)^2>';
  const notes = {
    presents: 'monoid',
    warnings: [{ line: 1, column: 1, message: expect.stringContaining('monoid') }],
  };
  for (const result of [
    count(text),
    complete(text),
    peaks(text),
    await promises.count(text),
    unify(text, 'i', 'j'),
  ])
    expect(result).toMatchObject(notes);
  expect(count(`group ${text}`)).toMatchObject({ size: '8', presents: 'group', warnings: [] });
  expect(terminates('# f(x) -> f(x)').warnings[0].message).toContain('Nothing was read');
});

test('check says that a text is not the problem of its run', () => {
  const saved = complete('f(f(x)) = x').save();
  expect(check(saved).warnings).toEqual([]);
  expect(check(saved.replace('f(f(x)) = x', 'f(x) = x')).warnings[0].message).toContain('structure');
});

test.each([
  ['INNERMOST', 'f(a) -> f(a) a -> b', 'unknown', 'unknown'],
  ['INNERMOST', 'f(x) -> g(f(x))', 'no', 'yes'],
  ['INNERMOST', 'f(f(x)) -> x', 'yes', 'yes'],
  ['INNERMOST', 'f(a) -> b a -> c', 'yes', 'unknown'],
  ['OUTERMOST', 'a -> f(a) f(x) -> b', 'unknown', 'unknown'],
  ['OUTERMOST', 'f(x) -> f(g(x))', 'no', 'unknown'],
])('an answer holds under %s for %s, also after conversion', (strategy, rules, terminating, isConfluent) => {
  const given = `(VAR x)(STRATEGY ${strategy})(RULES ${rules})`;
  for (const text of [given, convert(given, 'eqs'), convert(given, 'xtc'), convert(given, 'trs')])
    expect([terminates(text).answer, confluent(text).answer]).toEqual([terminating, isConfluent]);
});

test.each([
  ['cnf(a, axiom, 3 = 4).', 'Unsatisfiable'],
  ["cnf(a, axiom, '3' = '4').", 'Satisfiable'],
  ['cnf(a, axiom, f(3) = 4).', 'Satisfiable'],
  ["fof(c, conjecture, '3' = 3).", 'CounterSatisfiable'],
  ['fof(a, axiom, ![X]: f(X) = X). fof(d, axiom, a != b). fof(c, conjecture, f(a) = a).', 'Theorem'],
  [
    'fof(a, axiom, ![X]: f(X) = X). fof(d, axiom, a != b). fof(c, conjecture, f(a) = c).',
    'CounterSatisfiable',
  ],
  ['fof(a, axiom, ![X]: f(X) = X). fof(d, axiom, f(b) != b). fof(c, conjecture, f(a) = c).', 'Theorem'],
  ['fof(c, conjecture, (![X]: f(X) = X) => (f(a) = a & f(b) = b)).', 'Theorem'],
  ['fof(c, conjecture, f(a) = a => (f(a) = a & f(b) = b)).', 'CounterSatisfiable'],
  [Array.from({ length: 20 }, (_, i) => `cnf(a, axiom, f(${i}) = a).`).join('\n'), 'GaveUp'],
])('TPTP: %s', (text, szs) => expect(prove(text).szs).toBe(szs));

test('a goal of Prover9 is proved', () => {
  expect(
    prove('formulas(sos). g(g(x)) = x. end_of_list.\nformulas(goals). g(g(g(y))) = g(y). end_of_list.')
      .answer,
  ).toBe('proved');
});

describe('a format of rules', () => {
  const written = (text, options) => {
    const warnings: string[] = [];
    return {
      text: convert(text, { ...options, onWarning: ({ message }) => warnings.push(message) }),
      warnings,
    };
  };

  test.each(['trs', 'ari', 'xtc'])(
    '%s says that equations become rules, and offers the rules alone',
    (to) => {
      const mixed = 'x + 0 -> x\nx + y = y + x';
      expect(written(mixed, { to }).warnings).toEqual([
        expect.stringMatching(/2 rules in place of 1.*rulesOnly/),
      ]);
      expect(written(mixed, { to, rulesOnly: true })).toEqual({
        text: convert('x + 0 -> x', to),
        warnings: [],
      });
    },
  );

  test('turns an equation round if only that is a rule', () => {
    expect(written('x = f(x)', { to: 'ari' })).toEqual({
      text: expect.stringContaining('(rule (f x) x)'),
      warnings: [expect.stringContaining('turned round')],
    });
    expect(written('g(x) = h(y)', { to: 'trs' }).warnings).toEqual([
      expect.stringContaining('no rewrite rule'),
    ]);
  });

  test.each([
    ['g(x) = h(y)', 'ari', 'none in either direction'],
    ['x -> f(x)', 'ari', 'its left side is a variable'],
    ['x = y', 'xtc', 'only rewrite rules'],
    ['f(x, "\uffff") -> x', 'xtc', 'U+FFFF'],
    ['VAR(x) -> x', 'trs', 'reserves VAR'],
    ['letters a RULES\nRULES -> a', 'srs', 'reserves RULES'],
    ['letters a end\nend -> a', 'kbmag', 'cannot be called'],
  ])('refuses %j as %s', (text, to, reason) => expect(() => convert(text, to)).toThrow(reason));
});
