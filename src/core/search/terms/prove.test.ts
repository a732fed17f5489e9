import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pairs as anyPairs, SIGNATURE } from '../../../testing/arbitraries.ts';
import { problem, show } from '../../../testing/notation.ts';
import { statusOf } from '../../../testing/searches.ts';
import { addedBy } from '../../kernel/inference.ts';
import { systemOf } from '../../kernel/setting.ts';
import { itemsOf } from '../../rewriting/item.ts';
import { normalForm } from '../../rewriting/normal-form.ts';
import { instanceOf } from '../../rewriting/step.ts';
import { finish } from '../../support/task.ts';
import { matchPair } from '../../terms/match.ts';
import { replaceAt } from '../../terms/position.ts';
import { substitutePair } from '../../terms/substitution.ts';
import { equal, isGround, variables } from '../../terms/term.ts';
import { unfoldDefinitions } from './definitions.ts';
import { startGoalSearch } from './prove.ts';

const GROUPS = 'e * x = x\ni(x) * x = e\n(x * y) * z = x * (y * z)\n';

function outcomeOf(text) {
  const { signature, axioms, goals } = problem(text);
  return finish(startGoalSearch(signature, axioms, goals[0]).work());
}

/** Each step is an instance of an item of the run, and the two lines of steps meet. */
function expectJoined({ kind, run, goal, witness, left, right }) {
  expect(kind).toBe('joined');
  const items = new Set([...run.stateAt(run.root).items(), ...run.steps().map(addedBy)]);
  const instance = substitutePair(goal, witness);
  expect(isGround(instance)).toBe(true);
  const end = (start, steps) =>
    steps.reduce((term, step) => {
      const { item, reversed } = step.by;
      const contracted = instanceOf(step);
      expect(items.has(item) && equal(term, step.source)).toBe(true);
      expect(matchPair(reversed ? { left: item.right, right: item.left } : item, contracted)).toBeDefined();
      return replaceAt(term, step.position, contracted.right);
    }, start);
  expect(equal(end(instance.left, left), end(instance.right, right))).toBe(true);
}

test.each([
  `${GROUPS}x * x = e\ngoal x * y = y * x`,
  `${GROUPS}goal i(x * y) = i(y) * i(x)`,
  'x + y = y + x\n(x + y) + z = x + (y + z)\ngoal (x + y) + (z + u) = (u + y) + (x + z)',
  'a(b(a(x))) = b(a(b(x)))\ngoal a(b(b(b(a(b(x)))))) = b(a(b(b(a(a(x))))))',
  'f(x) = y\ngoal a = b',
  'goal f(x) = f(x)',
  `${GROUPS}d(x, y) = x * i(y)\nq(x) = d(x, x)\ngoal q(d(x, y)) = d(e, q(z))`,
])('proves %j', (text) => expectJoined(outcomeOf(text)));

test('a tower of definitions is unfolded only a little way', () => {
  const tower = Array.from({ length: 30 }, (_, i) => `f${i + 1}(x) = f${i}(f${i}(x))`);
  const { axioms, goals } = problem([...tower, 'goal f30(a) = a'].join('\n'));
  const { goal, steps } = unfoldDefinitions(itemsOf('equation', axioms), goals[0]);
  expect(steps.length).toBeGreaterThan(0);
  expect(goal.left.size).toBeLessThan(300);
});

test('finds a witness, which may mention the universal variables', () => {
  const outcome = outcomeOf(`${GROUPS}goal exists y: x * y = z`);
  expectJoined(outcome);
  expect([...outcome.skolems.keys()]).toEqual(['x', 'z']);
  const sum = outcomeOf('0 + y = y\ns(x) + y = s(x + y)\ngoal exists z: z + z = s(s(s(s(0))))');
  expectJoined(sum);
  expect(show(sum.witness.get('z'))).toBe('s(s(0))');
});

test.each(['', 'd(x, y) = x * i(y)\n'])(
  'a goal that does not hold leaves a run that the kernel finds complete',
  (more) => {
    const outcome = outcomeOf(`${GROUPS}${more}goal x * y = y * x`);
    expect(outcome.kind).toBe('exhausted');
    expect(statusOf(outcome.run)).toBe('complete');
  },
);

test('on random input a goal is joined by real steps, or has two normal forms', () => {
  const kinds = new Set();
  const axioms = fc.array(anyPairs({ depth: 2 }), { minLength: 1, maxLength: 3 });
  fc.assert(
    fc.property(axioms, anyPairs({ depth: 2 }), fc.subarray(['x', 'y']), (input, goal, existential) => {
      const work = startGoalSearch(SIGNATURE, input, { ...goal, existential }).work();
      let result = work.next();
      for (let i = 0; i < 60 && !result.done; i++) result = work.next();
      if (!result.done) return;
      const outcome = result.value;
      kinds.add(outcome.kind);
      if (outcome.kind === 'joined') return expectJoined(outcome);
      const {
        run,
        goal: { left, right },
      } = outcome;
      expect(['complete', 'ground-complete']).toContain(statusOf(run));
      const system = systemOf(run.state.items(), run.setting, run.signature);
      if (variables(left, right).length === 0)
        expect(equal(finish(normalForm(system, left)), finish(normalForm(system, right)))).toBe(false);
    }),
    { numRuns: 80 },
  );
  expect(kinds.size).toBe(2);
});
