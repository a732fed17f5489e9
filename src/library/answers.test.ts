import { describe, expect, it } from 'vitest';
import { GROUP } from '../testing/answers.ts';
import { firstGap } from '../testing/conversions.ts';
import { complete, convert, promises, prove, rewrite, unify } from './index.ts';

const PLUS = '0 + y -> y\ns(x) + y -> s(x + y)';
const TAKE =
  'from(x) -> cons(x, from(s(x)))\ntake(0, y) -> nil\ntake(s(x), cons(y, z)) -> cons(y, take(x, z))';

describe('a goal that does not follow', () => {
  it('gets a model, with its tables and the failing instance', () => {
    const found = prove('x * x = x\n(x * y) * z = x * (y * z)', { goal: 'x * y = y * x', latex: true });
    const { size, operations } = found.model;
    const { x, y } = found.valuation;
    expect([found.answer, size]).toEqual(['disproved', 2]);
    expect(operations['*'][2 * x + y]).not.toBe(operations['*'][2 * y + x]);
    expect(found.latex).toMatch(/begin\{(array|tabular)\}/);
  });

  it('keeps its answer when no certificate can be had', () => {
    expect(prove('<a, b | aba = bab>', { goal: 'ab = ba', cpf: true, timeout: 1 })).toMatchObject({
      answer: 'disproved',
      noCertificate: expect.stringContaining('CPF'),
    });
  });

  it('may be existential', () => {
    expect(prove('f(x) = a\ngoal exists y: f(y) = b')).toMatchObject({
      answer: 'disproved',
      model: { size: 2 },
    });
  });

  it.each([
    [PLUS, 'x + 0 = x', { hold: true, exhaustive: false }, /by induction/],
    [
      PLUS,
      'x + y = x',
      {
        hold: false,
        values: [
          ['x', '0'],
          ['y', 's(0)'],
        ],
      },
      /0 \+ s\(0\) = 0 does not follow/,
    ],
    ['not(t) = f\nnot(f) = t', 'not(not(x)) = x', { hold: true, exhaustive: true }, /by cases/],
    [GROUP.join('\n'), 'x * y = y * x', { hold: true }, /only because all ground terms are equal/],
  ])('is tried on ground terms: %j, %s', (text, goal, instances, reason) => {
    expect(prove(`vars x y z\n${text}`, { goal })).toMatchObject({
      answer: 'disproved',
      instances,
      reason: expect.stringMatching(reason),
    });
  });
});

describe('an existential goal over a complete system', () => {
  it('lists its solutions', () => {
    const { found, exhaustive } = prove(PLUS, { goal: 'exists x y: x + y = s(s(0))' }).solutions;
    expect(found.map((values) => values.map(([, term]) => term).join(' ')).sort()).toEqual([
      '0 s(s(0))',
      's(0) s(0)',
      's(s(0)) 0',
    ]);
    expect(exhaustive).toBe(true);
  });

  it('says so if there may be more', () => {
    expect(prove(PLUS, { goal: 'exists x: x + 0 = x' })).toMatchObject({
      solutions: { exhaustive: false },
      reason: expect.stringContaining('before it is stopped'),
    });
  });
});

it('writes a proof with the laws of AC as plain steps', () => {
  const ring = [
    'x + y = y + x',
    '(x + y) + z = x + (y + z)',
    'x + 0 = x',
    'x + n(x) = 0',
    'x * (y + z) = (x * y) + (x * z)',
    '(x + y) * z = (x * z) + (y * z)',
    'x * x = x',
    'goal a * b = b * a',
  ].join('\n');
  const { answer, lemmas, variables } = prove(ring);
  expect(answer).toBe('proved');
  expect(firstGap({ pairs: JSON.parse(convert(ring, 'json')).pairs, lemmas, variables })).toBeUndefined();
});

describe('rewriting with the rules as written', () => {
  const take = (options) => rewrite(TAKE, 'take(s(s(0)), from(0))', options);

  it.each(['leftmost-outermost', 'parallel-outermost'])('ends under %s', (strategy) => {
    expect(take({ strategy }).normalForm).toBe('cons(0,cons(s(0),nil))');
  });

  it.each([undefined, 'parallel-innermost'])('is stopped under %s', (strategy) => {
    const { normalForm, terms, reason } = take({ strategy, steps: 20 });
    expect([normalForm, terms.length]).toEqual([null, 21]);
    expect(reason).toContain('Stopped after 20 steps');
  });

  it.each([
    ['leftmost-innermost', 'f(g(b),g(a))'],
    ['leftmost-outermost', 'f(h(a),g(a))'],
    ['parallel-innermost', 'f(g(b),g(b))'],
    ['parallel-outermost', 'f(h(a),h(a))'],
  ])('contracts the redexes of %s', (strategy, next) => {
    expect(rewrite('vars x\na -> b\ng(x) -> h(x)', 'f(g(a), g(a))', { strategy }).terms[1]).toBe(next);
  });

  it('sees a cycle, and works on words and modulo AC', () => {
    expect(rewrite('vars\na -> b\nb -> a', 'a')).toMatchObject({ terms: ['a', 'b', 'a'], normalForm: null });
    expect(rewrite('letters a b\nba -> ab', 'baba').normalForm).toBe('a a b b');
    expect(rewrite('ac +\nvars\na + b -> c', 'b + d + a').normalForm).toMatch(/^\+\((c,d|d,c)\)$/);
  });

  it('gives the steps so far when the time runs out', () => {
    expect(take({ timeout: 0, steps: 1e6 })).toMatchObject({
      normalForm: null,
      reason: expect.stringContaining('the time ran out'),
    });
  });

  it('refuses what is no rule, and what is no strategy', () => {
    expect(() => rewrite('vars x\na -> f(x)', 'a')).toThrow(expect.objectContaining({ line: 2 }));
    expect(() => take({ strategy: 'lazy' })).toThrow('There is no strategy "lazy"');
  });
});

it('unifies terms over symbols that the problem lacks', () => {
  expect(unify('vars x y', 'p(x, q)', 'p(q, y)').unifiers).toEqual([
    [
      ['x', 'q'],
      ['y', 'q'],
    ],
  ]);
});

it('rewrites and unifies without blocking', async () => {
  expect((await promises.rewrite(PLUS, 's(0) + 0')).normalForm).toBe('s(0)');
  expect((await promises.unify(PLUS, 's(x)', 's(0)', { match: true })).matchers).toEqual([[['x', '0']]]);
});

it('gives each word a variable of its own', () => {
  expect(unify('letters a b', 'ab', 'aba').unifiers).toEqual([[['x', expect.stringMatching(/^a\(/)]]]);
});

it('is normalized where a line is marked to be built in', () => {
  expect(complete('ac +\nmodulo x + x = x\na + b = c').calculus).toBe('normalized');
});
