import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { printed } from './command-line.ts';

const ROOT = new URL('..', import.meta.url);
const read = (path: string) => readFileSync(new URL(path, ROOT), 'utf8');

const SCRIPTS = [
  ...read('docs/library.md').matchAll(/^### (.*)\n[^#]*?```js\n([^]*?)```\s+```text\n([^]*?)```/gm),
];

test('the manual has three scripts', () => expect(SCRIPTS).toHaveLength(3));

for (const [, title, input, output] of SCRIPTS)
  test(`the script "${title}" prints what the manual says`, () => {
    const { stdout, stderr } = spawnSync(process.execPath, ['--input-type=module'], {
      input,
      cwd: ROOT,
      encoding: 'utf8',
    });
    expect(stdout, stderr).toBe(output);
  });

const TWICE = 'order lpo: f > g\nf(f(x)) = g(x)\ngoal f^3(a) = g(f(a))';

test("each function gives at least its command's JSON", async () => {
  const valley = await import(new URL('dist/library/index.js', ROOT).href);
  const braid = 'order shortlex: a > b\n<a, b | aba = bab>';
  const saved = valley.complete(TWICE).save();
  for (const [name, text, flags, ...args] of [
    ['complete', braid, '--check --max-rules 5', { maxRules: 5 }],
    ['check', saved, '--states', { states: true }],
    ['peaks', TWICE, ''],
    ['reduce', 'a -> b\nb -> c', ''],
    ['presentations', 'a = b', ''],
    ['terminates', 'f(x) -> g(f(x))', ''],
    ['confluent', TWICE, ''],
    ['prove', TWICE, ''],
    ['normalize', TWICE, 'f^3(x) --check', 'f^3(x)', { check: true }],
    ['count', '<a | a^3>', '--check --list 2', { check: true, list: 2 }],
  ]) {
    const { exit: _, ...json } = printed(text, name, '-', ...flags.split(' ').filter(Boolean));
    // A valid run has always had no `error` here, where the command prints null.
    if (name === 'check') delete json.error;
    expect(valley[name](text, ...args), name).toMatchObject(json);
  }
  expect(valley.convert(TWICE, { to: 'tptp' })).toBe(printed(TWICE, 'convert', '-', '--to', 'tptp').text);
});
