import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { expect, test } from '@playwright/test';
import { command } from './command-line.ts';

const convert = (input: string, ...args: string[]) => command(['convert', ...args], input);

test('convert finds includes under the TPTP root', () => {
  const files = {
    'Axioms/G.ax': 'cnf(unit, axiom, m(e, X) = X).',
    'Problems/G/G1.p': "include('Axioms/G.ax'). cnf(g, negated_conjecture, m(Y, a) != a).",
  };
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(test.info().outputPath(name)), { recursive: true });
    writeFileSync(test.info().outputPath(name), text);
  }
  const { stdout, status } = convert('', test.info().outputPath('Problems/G/G1.p'), '--to', 'json');
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({
    pairs: [['m(e,X)', 'X']],
    goals: [['m(Y,a)', 'a']],
    existential: ['Y'],
  });
});

test('convert says what it leaves out, what it cannot write and what it cannot read', () => {
  const partial = convert('f(x) -> x\ngoal f(a) = a', '-', '--to', 'ari', '--json');
  expect(JSON.parse(partial.stdout)).toMatchObject({
    text: expect.stringContaining('(rule (f x) x)'),
    leftOut: ['the goal'],
  });
  expect(convert('x * y = x', '-', '--to', 'srs')).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('holds only words'),
  });
  expect(convert('f(x) = x\nf(x, y) = x', '-', '--to', 'trs')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^<stdin>:2:1: f has 2 arguments/),
  });
});
