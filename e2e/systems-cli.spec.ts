import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from '@playwright/test';

const VALLEY = fileURLToPath(new URL('../dist/cli/valley.js', import.meta.url));

const CASES: [command: string, input: string, status: number, json: object][] = [
  [
    'reduce',
    'f(x) -> a, f(y) -> b, a -> c, b -> c',
    0,
    {
      variables: ['x'],
      equations: [],
      rules: [
        ['f(x)', 'c'],
        ['a', 'c'],
        ['b', 'c'],
      ],
    },
  ],
  [
    'reduce',
    'calculus ordered\norder lpo: + > 0\nx + y = y + x, x = x + 0',
    0,
    { equations: [['+(x,y)', '+(y,x)']], rules: [['+(x,0)', 'x']] },
  ],
  ['reduce', 'b -> a, f(b) -> b', 0, { equivalent: false }],
  ['reduce', 'a -> f(a)', 1, { status: 'stopped', rules: [['a', 'f(a)']] }],
  ['reduce', 'x -> f(x)', 2, { error: expect.stringContaining('is not a rewrite rule') }],
  ['presentations', 'f^3(a) = a, f^5(a) = a', 0, { presentations: [[['f(a)', 'a']]], exhaustive: true }],
  ['presentations --max 1', 'a = b', 1, { presentations: [expect.anything()], exhaustive: false }],
  ['presentations', 'f(x) = a', 2, { error: expect.stringContaining('has a variable') }],
  ['terminates', 'ars\na -> b -> a -> c', 0, { answer: 'no', reason: expect.stringContaining('a → b → a') }],
  ['confluent', 'ars\na -> b -> a -> c', 0, { answer: 'yes' }],
];

for (const [command, input, status, json] of CASES)
  test(`valley ${command} on ${JSON.stringify(input)}`, () => {
    const result = spawnSync(process.execPath, [VALLEY, ...command.split(' '), '-', '--json'], {
      input,
      encoding: 'utf8',
    });
    expect(JSON.parse(result.stdout)).toMatchObject({ ...json });
    expect(result.status).toBe(status);
  });
