import { expect, test } from '@playwright/test';
import { command } from './command-line.ts';

const CASES: [line: string, input: string, status: number, json: object][] = [
  [
    'peaks',
    'e * x = x\ni(x) * x = e\n(x * y) * z = x * (y * z)',
    0,
    {
      variables: ['x', 'y', 'z', 'u'],
      peaks: [
        { joinable: true },
        {
          source: '*(*(i(x),x),y)',
          position: [1],
          left: '*(e,y)',
          right: '*(i(x),*(x,y))',
          prime: true,
          joinable: false,
        },
        { joinable: true },
      ],
    },
  ],
  [
    'peaks',
    '<a, b | aba = bab>',
    0,
    { peaks: [{ source: 'a b a b a', position: [1, 1], left: 'a b b a b' }] },
  ],
  ['peaks', 'a -> b\na -> c\nb -> f(b)', 1, { peaks: [{ joinable: null }, { joinable: null }] }],
  [
    'peaks',
    'calculus linear\norder lpo: f > a > b\nf(x) = f(a)\nf(b) -> b',
    0,
    { kind: 'linear', peaks: { length: 3 } },
  ],
  ['peaks --timeout 0.2', 'letters a b\na^200000 b = b', 1, { exhaustive: false }],
  [
    'peaks',
    'f(x) = x\n\n  x = f(x)',
    2,
    { error: expect.stringMatching(/^<stdin>:3:3: .* is not a rewrite rule/) },
  ],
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
  ['reduce --timeout 0.2', 'letters a b\na^200000 b = b', 1, { status: 'stopped' }],
  ['reduce', 'a -> f(a)', 1, { status: 'stopped', rules: [['a', 'f(a)']] }],
  ['reduce', 'f(x) -> x, x -> f(x)', 2, { error: expect.stringMatching(/:1:12: .* is not a rewrite rule/) }],
  ['presentations', 'f^3(a) = a, f^5(a) = a', 0, { presentations: [[['f(a)', 'a']]], exhaustive: true }],
  ['presentations --max 1', 'a = b', 1, { presentations: [expect.anything()], exhaustive: false }],
  ['presentations', 'a = b\nf(x) = a', 2, { error: expect.stringMatching(/:2:1: .* has a variable/) }],
  ['terminates', 'ars\na -> b -> a -> c', 0, { answer: 'no', reason: expect.stringContaining('a → b → a') }],
  ['confluent', 'ars\na -> b -> a -> c', 0, { answer: 'yes' }],
];

for (const [line, input, status, json] of CASES)
  test(`valley ${line} on ${JSON.stringify(input)}`, () => {
    const result = command([...line.split(' '), '-', '--json'], input);
    expect(result.json).toMatchObject({ ...json });
    expect(result.status).toBe(status);
  });
