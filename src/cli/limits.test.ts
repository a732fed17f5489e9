import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder, valley, valleySince } from '../testing/command.ts';
import { commandLines, EXERCISE, faultOf, LARGE_INPUTS } from '../testing/large-inputs.ts';

/** Most of the overtime is taken as spent, or each command that does not end would add it to the test. */
const SPENT_MS = 350;

function fileOf(text: string): string {
  const file = join(scratchFolder(), 'large.eqs');
  writeFileSync(file, text);
  return file;
}

test.each(LARGE_INPUTS)(
  'every command answers, gives up or refuses in its own words: $name',
  async (input) => {
    const file = fileOf(input.text(input.small));
    writeFileSync(`${file}.exercise`, EXERCISE);
    for (const [command, args] of Object.entries(commandLines(input, file, 0.01))) {
      if (command === 'check' && !existsSync(args[1])) continue;
      const { status, stdout, stderr } = await valleySince(Date.now() - SPENT_MS, args);
      expect(faultOf(status, stderr), command).toBeUndefined();
      if (status === 2) expect(stderr, command).toMatch(/^\S+:\d+:\d+: (?!warning)/m);
      if (args.includes('--json')) expect(JSON.parse(stdout), command).not.toEqual({});
    }
  },
);

test('a symbol of thousands of arguments is counted', async () => {
  const { stdout } = await valley('count', fileOf(`vars\nf(${'a,'.repeat(2999)}a) = a`), '--json');
  expect(JSON.parse(stdout)).toMatchObject({ size: '1', exact: true });
});

test.each(['complete', 'peaks', 'reduce', 'presentations', 'terminates', 'confluent', 'prove', 'count'])(
  '%s refuses a problem beyond the limit, at its place',
  async (command) => {
    expect(await valley(command, fileOf('letters a b\na^11000000 = b'))).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/:2:\d+: Written out, the input has more than 4,000,000 symbols/),
    });
  },
);

test('input without an end is refused', async () => {
  expect((await valley('convert', '/dev/zero')).stderr).toContain('more than 200 MB, which is the limit');
});

test.each([
  [
    'lines',
    () => 'a = b\n'.repeat(500_001),
    ':500001:1: The input has more than 500,000 lines, which is the limit.',
  ],
  [
    'arguments',
    () => `f(${'a,'.repeat(4_000_000)}a) = b`,
    'more than 4,000,000 symbols, which is the limit.',
  ],
])('too many %s are refused before they are read', async (_, text, message) => {
  expect(await valley('peaks', fileOf(text()))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
});
