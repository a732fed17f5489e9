import { expect, test } from 'vitest';
import { problem } from '../../../testing/notation.ts';
import { buildOrder } from '../../kernel/order.ts';
import { applyOrThrow } from '../../search/completion/engine.ts';
import { proveTermination } from '../../search/termination/prover.ts';
import { finish } from '../../support/task.ts';
import { startAttempt } from './document.ts';
import { storedProof } from './proof.ts';
import { readRunFile } from './read.ts';
import { writeRunFile } from './write.ts';

const DIVISION = 'm(x, 0) = x\nm(s(x), s(y)) = m(x, y)\nq(s(x), s(y)) = s(q(m(x, y), s(y)))';

/** Written by the first version, and to be read for ever. */
const STORED = JSON.stringify({
  format: 'valley-run',
  version: 1,
  problem: `${DIVISION}\nd(x) = x`,
  setting: {
    calculus: 'finite',
    order: 'termination',
    proof: {
      rules: [
        ['m(?x,0)', '?x'],
        ['m(s(?x),s(?y))', 'm(?x,?y)'],
        ['q(s(?x),s(?y))', 's(q(m(?x,?y),s(?y)))'],
        ['d(?x)', '?x'],
      ],
      reversed: false,
      removals: [],
      mark: '♯',
      steps: [
        { kind: 'subterm', projection: [['m♯', 1]], removed: [['m♯(s(?x),s(?y))', 'm♯(?x,?y)']] },
        {
          kind: 'order',
          order: 'lpo: "q♯" > s',
          filter: [
            ['m', 1],
            ['q♯', [1]],
          ],
          removed: [['q♯(s(?x),s(?y))', 'q♯(m(?x,?y),s(?y))']],
        },
      ],
    },
  },
  steps: [1, 2, 3, 4].map((item) => ({ rule: 'orient', item })),
});

const read = (text: string) => finish(readRunFile(text));

test('a stored proof is read, checked and written again', () => {
  const { document, bad } = read(STORED);
  expect(bad).toBeUndefined();
  expect(document.current.run.state.ruleCount).toBe(4);
  expect(read(writeRunFile(document)).document.current.run.setting.order.spec).toEqual(
    document.current.run.setting.order.spec,
  );
});

test.each([
  ['["m",1]', '["m",2]', /\) → .+\) (does not go down|does not stay level)/],
  ['"kind":"subterm"', '"kind":"trust"', /At "proof.steps.0.kind"/],
  ['lpo: ', 'shortlex: ', /not an order that a termination proof may use/],
  ['"proof"', '"spoof"', /At "proof"/],
  ['["d(?x)","?x"]', '["d(?x)","d(d(?x))"]', /pair d\S*\(x\) → d\S*\(.+\) still lies on a cycle/],
])('with %s changed to %s it is refused', (from, to, fault) => {
  expect(STORED).toContain(from);
  expect(() => read(STORED.replace(from, to))).toThrow(fault);
});

test.each([
  DIVISION,
  'f(x) * g(y) = g(y) * f(x)\n(x * y) * z = x * (y * z)\nf(x) * f(y) = f(x * y)',
  'letters a b c\nbca = abab\nb = cc\naa = acba',
])('a proof that was found for %j survives its file', (source) => {
  const given = problem(source);
  const found = finish(proveTermination(given.axioms));
  if (found.answer !== 'yes') throw new Error(`The answer is ${found.answer}.`);
  const order = buildOrder({ kind: 'termination', proof: found.proof }, given.signature);
  const current = startAttempt(source, given, { calculus: 'finite', order });
  applyOrThrow(current.run, { rule: 'orient', item: 1, reversed: false });
  const { document, bad } = read(writeRunFile({ title: 'Proved', current, earlier: [] }));
  const { spec } = document.current.run.setting.order;
  expect(bad).toBeUndefined();
  expect(spec.kind === 'termination' && storedProof(spec.proof)).toEqual(storedProof(found.proof));
});
