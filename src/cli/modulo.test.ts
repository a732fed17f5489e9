import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { unify } from '../library/index.ts';
import { scratchFolder, valley } from '../testing/command.ts';

const GROUP = 'ac +\nvars x y z\nx + 0 = x\nx + i(x) = 0\n';

function file(text: string, name = 'problem') {
  const path = join(scratchFolder(), name);
  writeFileSync(path, text);
  return path;
}

async function json(command: string, text: string, ...args: string[]) {
  return JSON.parse((await valley(command, file(text), ...args, '--json')).stdout);
}

test('a run without an order is checked, saved and checked again', async () => {
  const saved = file('', 'run.json');
  const result = await json('complete', GROUP, '--save', saved);
  expect(result).toMatchObject({ status: 'complete', checked: true, calculus: 'ac', ac: ['+'] });
  expect(result.rules).toHaveLength(5);
  expect(JSON.parse((await valley('check', saved, '--json')).stdout)).toMatchObject({
    valid: true,
    status: 'complete',
    ac: ['+'],
  });
});

test.each(['eqs', 'trs', 'ari', 'xtc', 'tptp'])('AC symbols survive %s', async (format) => {
  const { stdout } = await valley('convert', file(GROUP), '--to', format);
  const { ac, pairs } = await json('convert', stdout, '--to', 'json');
  expect([ac?.length ?? 0, pairs.length]).toEqual(format === 'tptp' ? [0, 4] : [1, 2]);
});

test.each([
  [GROUP, 'i(x + y) + x = i(y)', 'proved'],
  [GROUP, 'x + y = y + x', 'proved'],
  [GROUP, 'x + x = 0', 'disproved'],
  [GROUP, 'exists z: x + z = y', 'proved'],
  ['ac +\nx + y + a = x + x + y\nf(x) + y = f(y) + x', 'f(a) + x = a + f(x)', 'proved'],
])('in %j the goal %s is %s', async (text, goal, answer) => {
  expect(await json('prove', text, '--goal', goal)).toMatchObject({ answer });
});

test.each([
  ['terminates', 'a + b -> b + a', 'no'],
  ['terminates', 'a + b -> c\nc + d -> d + b + a', 'no'],
  ['terminates', 'x + 0 -> x', 'yes'],
  ['confluent', 'a + b -> c\na + d -> e', 'no'],
  ['confluent', 'a -> b + c\na -> c + b', 'yes'],
])('%s of %j is %s modulo AC', async (command, rules, answer) => {
  expect(await json(command, `ac +\n${rules}`)).toMatchObject({ answer });
});

test('elements are counted modulo AC', async () => {
  expect(await json('count', 'ac *\na*b = c\nb*c = a\nc*a = b')).toMatchObject({ size: '4', exact: true });
});

test('what does not apply says so', async () => {
  for (const command of ['reduce', 'presentations'])
    expect((await json(command, 'ac +\na + b -> c')).error).toContain('does not apply modulo AC');
  expect((await valley('complete', file(GROUP), '--cpf', file('', 'out.xml'))).stderr).toContain(
    'without AC symbols',
  );
  expect((await json('complete', GROUP, '--calculus', 'finite')).error).toContain('AC');
  expect((await json('complete', 'ac f\nf(x) = x')).error).toMatch(/:1:4: f has 1 argument/);
});

test('unify gives a minimal set, with symbols that only its terms have', async () => {
  expect((await json('unify', 'ac +', 'x + a', 'y + b')).unifiers).toContainEqual([
    ['x', 'b'],
    ['y', 'a'],
  ]);
  expect((await json('unify', 'ac +', 'x + y', 'a + b + c', '--match')).matchers).toHaveLength(6);
  expect(unify(GROUP, 'x + y', 'u + v').unifiers).toHaveLength(7);
  expect(unify(GROUP, 'x + 0', '0 + y', { match: true }).matchers).toEqual([[['x', 'y']]]);
});

test('an explosion of unifiers gives up in time, and lists none', async () => {
  const result = await json(
    'unify',
    'ac +',
    'x1+x2+x3+x4+x5+x6+x7',
    'y1+y2+y3+y4+y5+y6+y7',
    '--timeout',
    '0.2',
  );
  expect(result).toMatchObject({ unifiers: null, error: expect.stringContaining('gave up') });
});

test.each(['unify', 'complete'].flatMap((kind) => ['easy', 'medium', 'hard'].map((level) => [kind, level])))(
  'the exercise %s --ac at level %s accepts its own answer',
  async (kind, level) => {
    const answer = file('', 'answer');
    const { stdout } = await valley(
      'exercise',
      kind,
      '--ac',
      '--level',
      level,
      '--seed',
      '3',
      '--answer',
      answer,
    );
    expect(stdout).toMatch(/^ac \+$/m);
    expect((await valley('grade', file(stdout), answer)).stdout).toMatch(/\bcorrect/);
  },
);

test.each([
  ['{x -> b, y -> a}, {y -> w + a, x -> b + w}', 'Right'],
  ['{x -> b, y -> a}', 'there are more'],
  ['{x -> b + b, y -> a + b}', 'not a most general one'],
  ['{x -> a, y -> b}', 'is not a unifier'],
  ['{x -> b, y -> a} {y -> a, x -> b}', 'twice'],
])('the set %s is judged: %s', async (line, remark) => {
  const { stdout } = await valley(
    'grade',
    file('task unify\nac +\nx + a = y + b'),
    file(`name: A\n${line}\n`),
    '--json',
  );
  expect(stdout).toMatch(remark === 'Right' ? /"correct":true/ : new RegExp(remark));
});

test('a numeral in a ring is questioned until it is defined', async () => {
  const ring = `${GROUP.replace('ac +', 'ac + *')}x * 1 = x\nx * (y + z) = x * y + x * z\n2 * a = b\n`;
  const warnings = async (text) => JSON.stringify((await json('unify', text, 'x', 'y')).warnings);
  expect(await warnings(ring)).toContain('2 is read as a constant');
  expect(await warnings(`${ring}2 = 1 + 1`)).toBe('[]');
});
