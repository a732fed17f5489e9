import { expect, test } from 'vitest';
import { axiomsOf } from '../../testing/diagnostics.ts';
import { problem, term } from '../../testing/notation.ts';
import { finish } from '../support/task.ts';
import { writeReport } from './report-writers.ts';
import { problemReport, runReport, stepReport } from './report.ts';
import { startAttempt } from '../formats/run/document.ts';

const twice = problem('order lpo: f > g\nf(f(x)) = g(x)');
const { run } = startAttempt('', twice);
run.apply({ rule: 'orient', item: 1, reversed: false });
run.change({ ...run.setting, calculus: 'infinite' });
run.apply({
  rule: 'deduce',
  source: term('f(f(f(x)))'),
  left: { by: 1, position: [1] },
  right: { by: 1, position: [] },
});
run.apply({ rule: 'orient', item: 2, reversed: false });

const written = (blocks, markup) => finish(writeReport(blocks, twice.notation, markup));

test('a run is a derivation, which ends with the verdict it is given', () =>
  expect(written(runReport(run, ['Not finished.']), 'text').split(/\n+/)).toEqual([
    'The run starts from these equations:',
    '(1)  f(f(x)) ≈ g(x)',
    'It takes these steps in KBf with the order lpo: f > g:',
    '1.  orient  (1)  f(f(x)) → g(x)',
    'It goes on in KBi with the order lpo: f > g:',
    '2.  deduce  (2)  f(g(x)) ≈ g(f(x))  from (1) at 1 and (1) at ε',
    '3.  orient  (2)  f(g(x)) → g(f(x))',
    'After 3 steps it has:',
    '(1)  f(f(x)) → g(x)',
    '(2)  f(g(x)) → g(f(x))',
    'Not finished.',
    '',
  ]));

test('a step is an instance of its inference rule', () => {
  const [orient, deduce] = run.steps();
  expect(written(stepReport(orient), 'text')).toContain(
    '(E ⊎ {f(f(x)) ≈ g(x)}, R) ⊢ (E, R ∪ {f(f(x)) → g(x)})',
  );
  expect(written(stepReport(deduce), 'latex')).toContain(String.raw`\frac{\mathcal{E},\; \mathcal{R}}`);
});

test.each(['text', 'latex'])('a system in %s can be pasted back', (markup) => {
  const text = 'f(f(x)) -> g(x)\nx * y = y * x';
  expect(axiomsOf(written(problemReport(problem(text)), markup))).toEqual(axiomsOf(text));
});

test('names stay text in Markdown', () =>
  expect(written(problemReport(problem('"<b>|*_"(x) = x')), 'markdown')).toContain(
    String.raw`| (1) | \<b\>\|\*\_(x) ≈ x |`,
  ));
