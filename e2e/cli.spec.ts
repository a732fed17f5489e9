import { readFileSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { expect, test } from '@playwright/test';
import { command } from './command-line.ts';

const GROUPS = 'e * x = x\ni(x) * x = e\n(x * y) * z = x * (y * z)\n';

test('complete says that it is unchecked, and its order gives the same rules again', () => {
  const first = command(['complete', '-', '--json'], GROUPS);
  expect(first).toMatchObject({
    status: 0,
    json: { status: 'complete', checked: false, equations: [], rules: { length: 10 } },
  });
  const { order, calculus } = first.json;
  const again = command(
    ['complete', '-', '--order', order, '--calculus', calculus, '--check', '--json'],
    GROUPS,
  ).json;
  expect(again.checked).toBe(true);
  expect(again.rules.map(String).toSorted()).toEqual(first.json.rules.map(String).toSorted());
  expect(command(['complete', '-'], GROUPS).stdout).toContain('Unchecked');
});

test('check replays a saved run state by state, and rejects a forged one', () => {
  const file = test.info().outputPath('twice.json');
  expect(command(['complete', '-', '--order', 'lpo: f > g', '--save', file], 'f(f(x)) = g(x)').status).toBe(
    0,
  );
  const { status, json } = command(['check', file, '--states', '--json']);
  expect(status).toBe(0);
  expect(json).toMatchObject({
    valid: true,
    status: 'complete',
    error: null,
    variables: ['x'],
    start: { equations: [['f(f(x))', 'g(x)']], rules: [] },
  });
  expect(json.steps.map(({ rule }) => rule)).toEqual(['orient', 'deduce', 'orient']);

  const saved = readFileSync(file, 'utf8');
  writeFileSync(file, saved.replaceAll('"order":"lpo: f > g"', '"order":"lpo: g > f"'));
  expect(command(['check', file, '--json'])).toMatchObject({
    status: 1,
    json: { valid: false, step: 1, error: expect.stringContaining('Orient needs') },
  });
  writeFileSync(file, saved.slice(0, 60));
  expect(command(['check', file])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/twice\.json:\d+:\d+: This run file is damaged/),
  });
});

for (const [flags, source, expected] of [
  [['--order', 'lpo: f > g'], 'f(x) = g(y)', { status: 'failed' }],
  [['--order', 'lpo:', '--calculus', 'linear'], 'x + y = y + x', { status: 'saturated' }],
  [
    ['--order', 'shortlex: a > b', '--max-rules', '4'],
    '<a, b | aba = bab>',
    { status: 'stopped', reason: 'max-rules', rules: { length: 4 } },
  ],
  [
    ['--order', 'lpo: f > g', '--timeout', '0.5'],
    'f(g(f(x))) = g(f(x))',
    { status: 'stopped', reason: 'timeout' },
  ],
] as const)
  test(`no answer is exit status 1: ${flags.join(' ')}`, () => {
    expect(command(['complete', '-', '--json', ...flags], source)).toMatchObject({
      status: 1,
      json: expected,
    });
  });

for (const [args, source, message] of [
  [['complete', '-'], 'f(x = a', /^<stdin>:1:\d+: /],
  [['complete', '-'], 'f(a) = a\nf(a, a) = a', /^<stdin>:2:1: .*2 arguments/],
  [['complete', '-', '--order', 'lpo: a > b > a'], 'a = b', /^--order:1:\d+: .*a > b > a/m],
  [['complete', 'no-such-file'], '', /^no-such-file:1:1: /],
  [['complete', '-', '--calculus', 'none'], '', /finite, ground/],
] as const)
  test(`bad input is exit status 2, with its place: ${args.join(' ')} ${source}`, () => {
    const { status, stdout, stderr } = command([...args], source);
    expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
    expect(stderr).toMatch(message);
    expect(stderr).not.toContain('    at ');
  });

test('serve gives nothing outside the page', async ({ baseURL }) => {
  const { hostname, port } = new URL(baseURL);
  const statusOf = (path) =>
    new Promise((resolve) =>
      request({ hostname, port, path }, (response) => resolve(response.resume().statusCode)).end(),
    );
  const paths = ['/', '/../cli/valley.js', '/%2e%2e/cli/valley.js', '/..%2f..%2fpackage.json', '/%'];
  expect(await Promise.all(paths.map(statusOf))).toEqual([200, 404, 404, 404, 404]);
});
