import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { pairs as anyPairs, SIGNATURE, substitutions, terms } from '../../testing/arbitraries.ts';
import { order, pair, pairs } from '../../testing/notation.ts';
import { searchValley } from '../rewriting/join.ts';
import { applyOrThrow } from '../search/completion/engine.ts';
import { finish } from '../support/task.ts';
import { matchPair } from '../terms/match.ts';
import { substitute, substitutePair } from '../terms/substitution.ts';
import { app, equal, fold, signatureOf, variables } from '../terms/term.ts';
import { wordVerdict } from '../wording/kernel/verdict.ts';
import { Fairness } from './fairness.ts';
import { generalizationsToTry, greaterGiven, isGroundJoinable } from './ground-joinability.ts';
import { Run } from './run.ts';
import { verdictOf } from './verdict.ts';

const ORDERS = [
  'lpo: f > g > h > a > b',
  'lpo: a > g > f > b > h; lex f(2, 1)',
  'kbo: g > f > h > a > b; g = 0',
  'kbo: a > h > f > g > b; f = 0, h = 3, a = 4, b = 2; w0 = 2',
];
const AC = pairs('f(f(x, y), z) = f(x, f(y, z))', 'f(x, y) = f(y, x)', 'f(x, f(y, z)) = f(y, f(x, z))');

function runOf(input, text, signature = SIGNATURE, calculus = 'ordered') {
  return new Run(signature, input, { calculus, order: order(text, signature) });
}

function passes(run, candidate) {
  const { system, history } = new Fairness(run).limit;
  return finish(isGroundJoinable(candidate, system, history, new Set()));
}

/** The term with the arguments of some of its binary symbols exchanged or regrouped. */
function shuffled(term, choices) {
  let i = 0;
  return fold(term, (t, args) => {
    if (args.length < 2) return t.isVariable ? t : app(t.name, args);
    const [s, u] = args;
    const choice = choices[i++ % choices.length];
    if (choice === 0 && s.args.length === 2) return app('f', [s.args[0], app('f', [s.args[1], u])]);
    return app('f', choice === 1 ? [u, s] : args);
  });
}

describe.each(ORDERS)('%s', (text) => {
  const total = order(text, SIGNATURE);
  const choices = fc.array(fc.nat(2), { minLength: 1 });
  const permuted = fc.tuple(terms(), choices).map(([left, how]) => ({ left, right: shuffled(left, how) }));

  test('a comparison under a chain holds of the ground instances that respect the chain', () => {
    let decided = 0;
    fc.assert(
      fc.property(
        fc.oneof(anyPairs(), permuted),
        substitutions({ variables: [] }),
        fc.subarray(['x', 'y', 'z']),
        ({ left, right }, sigma, names) => {
          const chain = names
            .filter((x, i) => !names.slice(0, i).some((y) => equal(sigma.get(x), sigma.get(y))))
            .sort((x, y) => (total.greater(sigma.get(x), sigma.get(y)) ? -1 : 1));
          const holds = greaterGiven(total.spec, SIGNATURE, chain)(left, right);
          if (holds) expect(total.greater(substitute(left, sigma), substitute(right, sigma))).toBe(true);
          if (total.greater(left, right)) expect(holds).toBe(true);
          else if (holds) decided++;
        },
      ),
      { numRuns: 1500 },
    );
    expect(decided).toBeGreaterThan(10);
  });

  test('every small ground instance of a pair that passes is joinable', () => {
    const values = pairs('a = b', 'g(b) = h(a)', 'f(a, b) = f(b, g(a))').flatMap(({ left, right }) => [
      left,
      right,
    ]);
    const systems = fc.tuple(
      fc.subarray(AC),
      fc.array(fc.oneof(permuted, anyPairs({ depth: 1 })), { maxLength: 1 }),
    );
    const outcomes = [0, 0];
    fc.assert(
      fc.property(systems, permuted, (parts, candidate) => {
        fc.pre(!equal(candidate.left, candidate.right) && candidate.left.size < 9);
        const run = runOf(parts.flat(), text);
        const passed = passes(run, candidate);
        outcomes[Number(passed)]++;
        if (!passed) return;
        const { system } = new Fairness(run).limit;
        const instances = variables(candidate.left).reduce(
          (all, x) =>
            all.flatMap((instance) => values.map((value) => substitutePair(instance, new Map([[x, value]])))),
          [candidate],
        );
        for (const instance of instances) expect(finish(searchValley(system, instance))).not.toBe('apart');
      }),
      { numRuns: 50 },
    );
    expect(Math.min(...outcomes)).toBeGreaterThan(5);
  });
});

test('a variable is not mistaken for a symbol of its name in the precedence', () => {
  const { left, right } = pair('x = a');
  expect(greaterGiven({ kind: 'lpo', precedence: [['x', 'a']] }, SIGNATURE, ['x'])(left, right)).toBe(false);
});

test.each([ORDERS[0], ORDERS[2]])(
  'subterms that both sides have are treated as variables under %s',
  (text) => {
    expect(passes(runOf(AC, text), pair('f(x, f(g(y), f(h(z), u))) = f(h(z), f(u, f(x, g(y))))'))).toBe(true);
  },
);

test('a pair is an instance of each generalization that is tried', () => {
  fc.assert(
    fc.property(anyPairs({ depth: 4 }), (candidate) => {
      for (const general of generalizationsToTry(candidate))
        expect(matchPair(general, candidate)).toBeDefined();
    }),
  );
});

test('a pair passes only if it joins in every case', () => {
  const sorting = pairs('g(f(x, y)) = g(f(y, x))');
  const run = runOf(sorting, ORDERS[0]);
  expect(passes(run, pair('f(g(f(x, y)), g(f(y, x))) = f(g(f(y, x)), g(f(x, y)))'))).toBe(true);
  expect(passes(run, pair('g(f(x, y)) = g(f(x, x))'))).toBe(false);
});

describe('associativity and commutativity', () => {
  const statusOf = (input, text) => {
    const run = runOf(input, text, signatureOf(input));
    applyOrThrow(run, { rule: 'orient', item: 1, reversed: false });
    return finish(verdictOf(new Fairness(run)));
  };

  test.each(['lpo: f', 'kbo: f'])(
    'are ground-complete under %s with a third equation, and the verdict says why',
    (text) => {
      const verdict = statusOf(AC, text);
      expect(verdict.status).toBe('ground-complete');
      expect(JSON.stringify(wordVerdict(verdict).details)).toContain('ground joinability');
      expect(statusOf(AC.slice(0, 2), text).status).toBe('unfinished');
    },
  );

  test('stay unfinished under an order that the test cannot split', () => {
    expect(statusOf(AC, 'poly: f(x, y) = 2x + y + 1').status).toBe('unfinished');
  });
});
