import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { terminates } from '../library/index.ts';
import { scratchFolder, valley } from '../testing/command.ts';

const ASSOCIATIVITY = 'f(f(x, y), z) -> f(x, f(y, z))';
const LEVEL = 'poly: f(x, y) = x + y + 1';
const FAILURE = `The given order, ${LEVEL}, fails on rule 1, f(f(x, y), z) → f(x, f(y, z)). The left side has the value`;

function ask(command: string, text: string, ...flags: string[]) {
  const file = join(scratchFolder(), 'rules.eqs');
  writeFileSync(file, text);
  return valley(command, file, ...flags);
}

const json = async (command: string, text: string, ...flags: string[]): Promise<{ reason: string }> =>
  JSON.parse((await ask(command, text, '--json', ...flags)).stdout);

test.each(['terminates', 'confluent'])('%s first says where the given order fails', async (command) => {
  const found = await json(command, `order ${LEVEL}\n${ASSOCIATIVITY}`);
  expect(found).toMatchObject({ answer: 'yes', unoriented: [1] });
  expect(found.reason.slice(0, FAILURE.length)).toBe(FAILURE);
  expect(await json(command, `order lpo: f\n${ASSOCIATIVITY}`, '--order', LEVEL)).toEqual(found);
});

test('the library takes an order too', () => {
  expect(terminates(ASSOCIATIVITY, { order: LEVEL })).toMatchObject({
    answer: 'yes',
    unoriented: [1],
    reason: expect.stringContaining(FAILURE),
  });
});

test('every rule that fails is named, also beside a loop', async () => {
  expect(await json('terminates', 'order lpo: a > b > c\na -> b\nc -> a\nb -> a')).toMatchObject({
    answer: 'no',
    unoriented: [2, 3],
    reason: expect.stringMatching(/fails on rule 2, c → a\..* It also fails on rule 3\./),
  });
});

test('an order that works is the proof', async () => {
  expect(await json('terminates', ASSOCIATIVITY, '--order', 'poly: f(x, y) = 2x + y + 1')).toEqual({
    answer: 'yes',
    warnings: [],
    reason: 'Every rule goes down in a polynomial interpretation.',
    proof: expect.anything(),
  });
});

test('a proof of confluence that uses no order says nothing of it', async () => {
  expect(await json('confluent', 'order lpo: b > a\na -> b')).not.toHaveProperty('unoriented');
});

test('an order that cannot be read is blamed on the flag', async () => {
  expect(await ask('terminates', ASSOCIATIVITY, '--order', 'lpo: f > f')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^--order:1:/),
  });
});

test.each([
  ['terminates', 'a -> b', 'YES', 0],
  ['terminates', 'a -> f(a)', 'NO', 0],
  ['confluent', 'a -> b', 'YES', 0],
  ['confluent', 'a -> b\na -> c', 'NO', 0],
  ['confluent', 'letters a b\na^9000 b -> b a^9001\nb b a -> a b', 'MAYBE', 1],
  ['confluent', 'f(a -> b', 'MAYBE', 2],
])('%s --competition on %j', async (command, text, word, status) => {
  const outcome = await ask(command, text, '--competition', ...(status === 1 ? ['--timeout', '0.001'] : []));
  expect([outcome.stdout.split('\n')[0], outcome.status]).toEqual([word, status]);
});

test('--competition changes the first line only', async () => {
  const [usual, competing] = [
    await ask('terminates', ASSOCIATIVITY),
    await ask('terminates', ASSOCIATIVITY, '--competition'),
  ];
  expect(competing.stdout).toBe(usual.stdout.replace(/^yes/, 'YES'));
});
