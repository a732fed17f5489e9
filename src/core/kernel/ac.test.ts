import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { AC, arrangements, sum, sums, termsModulo } from '../../testing/modulo.ts';
import { byHand } from '../../testing/runs.ts';
import { groebnerBasisOf } from '../explain/board/polynomials.ts';
import { readPair, readTerm } from '../formats/read.ts';
import { readRunFile } from '../formats/run/read.ts';
import { writeRunFile } from '../formats/run/write.ts';
import { AcSystem } from '../rewriting/ac-system.ts';
import { rearrangement } from '../rewriting/conversion.ts';
import { BY_AC, itemsOf } from '../rewriting/item.ts';
import { normalForm } from '../rewriting/normal-form.ts';
import { RewriteSystem } from '../rewriting/system.ts';
import { lemmaOf } from '../search/lemmas/chain.ts';
import { finish } from '../support/task.ts';
import { acOf } from '../terms/ac/theory.ts';
import { isVariant } from '../terms/match.ts';
import { checkConclusion } from './proof.ts';
import {
  checkConfluentModulo,
  checkForkModulo,
  checkLoopModulo,
  checkOrderModulo,
} from './properties/modulo.ts';

const GROUP = ['x+0 = x', 'x+i(x) = 0'];
const DISTRIBUTIVE = 'x*(y+z) = x*y+x*z';
const RING = [...GROUP, 'x*1 = x', DISTRIBUTIVE];
const GROUP_RULES = [...GROUP, 'i(0) = 0', 'i(i(x)) = x', 'i(x+y) = i(x)+i(y)'];
const RING_RULES = [...GROUP_RULES, 'x*1 = x', 'x*0 = 0', 'x*i(y) = i(x*y)', DISTRIBUTIVE];
const BOOLEAN = ['x+0 = x', 'x+x = 0', 'x*1 = x', 'x*x = x', DISTRIBUTIVE];
const NATURALS = ['x+0 = x', 'x+s(y) = s(x+y)', 'x*0 = 0', 'x*s(y) = x*y+x'];
const MONOID = ['a*b = c', 'b*c = a', 'c*a = b'];
const MONOID_RULES = ['a*b = c', 'a*c = b', 'b*c = a', 'b*b = a*a', 'c*c = a*a', 'a*a*a = a'];
const RING_ORDER = 'acrpo: * > i > + > 1 > 0';

function start(order: string, axioms: string[], calculus = 'ac') {
  const symbols = ['+', '*'].filter((name) => axioms.join().includes(name));
  return byHand(
    `ac ${symbols.join(' ') || '+'}`,
    'vars x y z',
    'symbols a/0 b/0 c/0 d/0',
    `calculus ${calculus}`,
    `order ${order}`,
    ...axioms,
  );
}

function expectRules({ run, problem }, texts: string[]) {
  const rules = run.state.rules();
  const ac = acOf(run.signature)!;
  expect(rules).toHaveLength(texts.length);
  for (const text of texts) {
    const wanted = readPair(text, problem);
    const isIt = (rule) =>
      ac.isSameEquation(rule, wanted) &&
      (run.setting.calculus !== 'left-linear' || isVariant(rule.left, wanted.left));
    expect(rules.some(isIt) && run.setting.order.greater(wanted.left, wanted.right), text).toBe(true);
  }
}

const SYSTEMS: [name: string, order: string, axioms: string[], rules: string[], forms?: string[]][] = [
  ['abelian groups', 'acrpo: i > + > 0', GROUP, GROUP_RULES, ['i(a+i(b+a))+b+c = b+b+c']],
  ['abelian groups by weights', 'ackbo: i > + > 0; i = 0', GROUP, GROUP_RULES],
  ['commutative rings', RING_ORDER, RING, RING_RULES, ['(a+b)*(a+i(b)) = a*a+i(b*b)']],
  ['Boolean rings', 'acrpo: * > + > 1 > 0', BOOLEAN, [...BOOLEAN, 'x*0 = 0'], ['(a+b)*(a+b+1) = 0']],
  ['idempotent rings', RING_ORDER, [...RING, 'x*x = x'], [...BOOLEAN, 'x*0 = 0', 'i(x) = x']],
  [
    'distributive lattices',
    'acrpo: * > +',
    ['x+x*y = x', 'x*(x+y) = x', DISTRIBUTIVE],
    ['x+x = x', 'x*x = x', 'x+x*y = x', DISTRIBUTIVE],
    ['(a+b)*(a+c) = a+b*c', '(a+b)*(b+c)*(a+c) = a*b+a*c+b*c'],
  ],
  [
    'naturals',
    'acrpo: * > + > s > 0',
    [...NATURALS, DISTRIBUTIVE],
    [...NATURALS, DISTRIBUTIVE],
    ['s(x)*s(y) = s(x+y+x*y)'],
  ],
  ['a commutative semigroup', 'ackbo: c > b > a > *', MONOID, MONOID_RULES],
  ['a commutative monoid', 'ackbo: c > b > a > 1 > *', [...MONOID, 'x*1 = x'], [...MONOID_RULES, 'x*1 = x']],
  [
    'chameleons',
    'acrpo: a > b > c > +',
    ['a+b = c+c', 'a+c = b+b', 'b+c = a+a'],
    ['a+b = c+c', 'a+c = b+b', 'a+a = b+c', 'b+b+b = c+c+c'],
  ],
  [
    'two sums that share a summand',
    'ackbo: e > d > c > b > a > +',
    ['a+b = c', 'a+d = e'],
    ['a+b = c', 'a+d = e', 'b+e = c+d'],
  ],
];

describe.each(['ac', 'normalized'])('the calculus %s', (calculus) => {
  test.each(SYSTEMS)('completes %s', (_, order, axioms, rules, forms = []) => {
    const hand = start(order, axioms, calculus);
    hand.complete();
    expect(hand.verdict()).toMatch(/^Complete modulo AC/);
    // The built-in rules stay, even where others would collapse them.
    if (calculus === 'ac' || !axioms.includes('x*x = x') || !axioms.includes(GROUP[1]))
      expectRules(hand, rules);
    const system = new AcSystem(hand.run.state.rules(), acOf(hand.run.signature)!);
    for (const { left, right } of forms.map((text) => readPair(text, hand.problem)))
      expect(system.ac.equal(finish(normalForm(system, left)), right)).toBe(true);
  });
});

describe('what only looks complete', () => {
  test.each([
    ['ac', 'ackbo: e > d > c > b > a > +', ['a+b = c', 'a+d = e']],
    ['ac', 'acrpo: g > + > a', ['g(x)+a = x']],
    ['ac', 'acrpo: * > + > s > 0', NATURALS],
    ['ac', 'ackbo: c > b > a > *', MONOID],
    ['normalized', 'ackbo: e > d > c > b > a > +', ['a+b = c', 'a+d = e']],
    ['left-linear', 'acrpo: + > s > 0', NATURALS.slice(0, 2)],
  ])('is unfinished in %s under %s: %j', (calculus, order, axioms) => {
    const hand = start(order, axioms, calculus);
    expect(axioms.map((_, i) => hand.orient(i + 1)).filter(Boolean)).toEqual([]);
    expect(hand.status()).toBe('unfinished');
  });

  test('fails if a rule is not left-linear', () => {
    const hand = start('acrpo: h > + > a', ['h(x,x) = a'], 'left-linear');
    hand.complete();
    expect(hand.verdict()).toMatch(/^Failed: h\(x, x\) → a is not left-linear/);
  });

  test('keeps growing on a + b = c with cliffs', () => {
    const hand = start('acrpo: + > a > b > c', ['a+b = c'], 'left-linear');
    expect([hand.complete(12), hand.status()]).toEqual(['rules', 'unfinished']);
  });
});

describe('left-linear completion', () => {
  test.each([
    ['acrpo: + > s > 0', NATURALS.slice(0, 2), ['x+0 = x', '0+x = x', 'x+s(y) = s(x+y)', 's(x)+y = s(x+y)']],
    [
      'acrpo: f > + > 0',
      ['f(x+y) = f(x)+f(y)', 'f(0) = 0', 'x+0 = x'],
      ['f(x+y) = f(x)+f(y)', 'f(0) = 0', 'x+0 = x', '0+x = x'],
    ],
  ])('under %s gives each arrangement its rule', (order, axioms, rules) => {
    const hand = start(order, axioms, 'left-linear');
    hand.complete();
    expect(hand.status()).toBe('complete');
    expectRules(hand, rules);
    expect(hand.told(hand.run.change({ ...hand.run.setting, calculus: 'ac' }))).toMatch(/cliff/);
  });

  test('does not collapse modulo AC', () => {
    const hand = start('acrpo: + > 0', ['x+0 = x'], 'left-linear');
    hand.orient(1);
    expect(hand.deduce('0+x = x')).toBeUndefined();
    expect(hand.collapse(2, 1, [], { from: readTerm('x+0', hand.problem) })).toMatch(/rearrang/);
  });
});

describe('a step', () => {
  const group = (calculus?: string) => {
    const hand = start('acrpo: i > + > a > b > 0', [...GROUP, 'a+b+i(a) = b+0'], calculus);
    hand.orient(1);
    hand.orient(2);
    return { ...hand, from: (text: string) => ({ from: readTerm(text, hand.problem) }) };
  };

  test('is a rearrangement and then an ordinary step, and both are saved', () => {
    const hand = group();
    expect(hand.simplify(3, 'left', 2, [1])).toMatch(/does not match|not an instance/);
    expect(hand.simplify(3, 'left', 2, [1], hand.from('a+i(a)+a'))).toMatch(/modulo AC|rearrang/);
    expect(hand.simplify(3, 'left', 2, [1], hand.from('a+i(a)+b'))).toBeUndefined();
    expect(hand.apply({ rule: 'delete', item: 3 })).toBeUndefined();
    const { document, bad } = finish(
      readRunFile(writeRunFile({ title: 'AC', current: hand.attempt, earlier: [] })),
    );
    expect([bad, document.current.run.head.inferences, [...document.current.run.signature.ac!]]).toEqual([
      undefined,
      4,
      ['+'],
    ]);
  });

  test('in normalized completion waits for the built-in rules', () => {
    expect(group('normalized').orient(3)).toMatch(/built-in/);
  });

  test('without AC symbols cannot rearrange', () => {
    const hand = byHand('order lpo: + > a > b', 'a + b = a', 'b + a = b');
    hand.orient(1);
    const source = readTerm('a + b', hand.problem);
    const from = readTerm('b + a', hand.problem);
    expect(hand.simplify(2, 'left', 1, [], { from: source })).toBeDefined();
    expect(
      hand.apply({
        rule: 'deduce',
        source,
        left: { by: BY_AC, position: [], contractum: from },
        right: { by: 1, position: [] },
      }),
    ).toBeDefined();
  });
});

test.each([
  [
    ['a*a*b = 1', 'a*b*b = a'],
    ['a² − b', 'b² − 1'],
  ],
  [
    ['a+a = b', 'b+b+b = 0'],
    ['2a − b', '3b', 'ab − 2b²'],
  ],
  [
    ['a*a+b*b = 1', 'a = b'],
    ['2b² − 1', 'a − b'],
  ],
])('the ideal of %j has the Gröbner basis %j', (ideal, basis) => {
  const hand = start('acrpo: a > b > * > i > + > 1 > 0', [...RING, ...ideal], 'normalized');
  hand.complete();
  expect([hand.status(), groebnerBasisOf(hand.run)?.sort()]).toEqual(['complete', basis]);
});

test('normal forms are those of ordinary steps on all arrangements', () => {
  const rules = itemsOf('rule', ['x+x = x', 'x*x = x', 'x+x*y = x', DISTRIBUTIVE].map(sums));
  const plain = new RewriteSystem(rules);
  const slow = (term) => {
    const step = arrangements(term)
      .map((other) => plain.firstStep(other))
      .find(Boolean);
    return step ? slow(step.target) : term;
  };
  const system = new AcSystem(rules, AC);
  const lattice = termsModulo({
    signature: new Map([
      ['+', 2],
      ['*', 2],
      ['a', 0],
      ['b', 0],
    ]),
    variables: ['x'],
  });
  fc.assert(
    fc.property(
      lattice.filter(({ size }) => size <= 7),
      (term) => AC.equal(finish(normalForm(system, term)), slow(term)),
    ),
  );
});

describe('forged evidence is rejected', () => {
  const { run, problem } = start('acrpo: + > a > b > c > d', ['a+b = c', 'a+a = d']);
  const { signature } = run;
  const rules = problem.axioms;
  const system = new AcSystem(itemsOf('rule', rules), AC);
  const [first, second] = system.steps(sum('a+b+a'));

  test('a step ∼ between different terms', () => {
    const pair = sums('a+b = a+a');
    const proof = [lemmaOf(pair, [rearrangement(pair.left, pair.right)])];
    expect(() => finish(checkConclusion([], { ...pair, existential: [] }, proof, AC))).toThrow(
      'unknown-citation',
    );
  });

  test('an order that is not compatible, or does not orient', () => {
    expect(() =>
      checkOrderModulo(rules, { kind: 'lpo', precedence: [['+', 'a', 'b', 'c', 'd']] }, signature),
    ).toThrow('not-compatible');
    expect(() => checkOrderModulo(rules, { kind: 'acrpo', precedence: [['c', '+']] }, signature)).toThrow(
      'not-decreasing',
    );
    expect(finish(checkConfluentModulo(rules, run.setting.order.spec, signature))).toBeUndefined();
  });

  test('a fork or a loop that is none', () => {
    expect(checkForkModulo(rules, first.source, [[first], [second]], AC).answer).toBe('no');
    expect(() => checkForkModulo(rules, first.source, [[first], [first]], AC)).toThrow('not-apart');
    expect(() => checkForkModulo(rules, first.source, [[first], []], AC)).toThrow('not-apart');
    expect(() => checkForkModulo(rules, sum('a+b'), [[first], [second]], AC)).toThrow('wrong-step');
    expect(() => checkLoopModulo(rules, [first], AC)).toThrow('no-instance');
  });
});
