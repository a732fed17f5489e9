import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { beforeEach, expect, onTestFinished, test } from 'vitest';
import { scratchFolder, valley } from '../testing/command.ts';

const PROBLEM = 'order lpo: f > g\nf(f(x)) = g(x)\ngoal f(g(x)) = g(f(x))\n';

let folder = '';
const at = (name: string): string => `${folder}/${name}`;
const read = (name: string): string => fs.readFileSync(at(name), 'utf8');
/** A word with a dot or a slash in it is a file in the folder. */
const run = (line: string) =>
  valley(...line.split(' ').map((word) => (/^[^/].*[./]/.test(word) ? at(word) : word)));

beforeEach(() => {
  folder = scratchFolder();
  fs.mkdirSync(at('sub/deeper'), { recursive: true });
  fs.writeFileSync(at('g.eqs'), PROBLEM);
  fs.writeFileSync(at('old.run'), 'old');
  fs.writeFileSync(at('axioms.ax'), 'cnf(a, axiom, f(X) = X).\n');
  fs.writeFileSync(at('main.p'), "include('axioms.ax').\ncnf(g, negated_conjecture, f(a) != a).\n");
  fs.writeFileSync(at('task.eqs'), 'task peaks\nf(f(x)) -> g(x)\n');
  fs.writeFileSync(at('sub/answer.txt'), 'f(g(x)) = g(f(x))\n');
  fs.linkSync(at('g.eqs'), at('hard.eqs'));
  fs.symlinkSync('g.eqs', at('soft.eqs'));
  fs.symlinkSync('new.run', at('dangling.run'));
  fs.symlinkSync('circle.run', at('circle.run'));
  fs.symlinkSync('sub/deeper', at('shortcut'));
});

function contents(): [string, string | false][] {
  const names = fs.readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort();
  return names.map((name) => [name, fs.lstatSync(at(name)).isFile() && read(name)]);
}

test.each([
  ['complete g.eqs --latex g.eqs', 'it is also the input'],
  ['complete g.eqs --save sub/../g.eqs', 'it is also the input'],
  ['complete g.eqs --cpf soft.eqs', 'it is also the input'],
  ['complete soft.eqs --save hard.eqs', 'it is also the input'],
  ['terminates g.eqs --cpf g.eqs', 'it is also the input'],
  ['confluent g.eqs --latex g.eqs', 'it is also the input'],
  ['prove main.p --latex axioms.ax', 'axioms.ax.\n'],
  ['exercise complete --from g.eqs --latex g.eqs', 'it is also the input'],
  ['grade task.eqs sub/ --csv task.eqs', 'it is also the input'],
  ['grade task.eqs sub/ --csv sub/answer.txt', 'it is also the input'],
  ['complete g.eqs --save x.run --cpf x.run', '--save and --cpf name the same file'],
  ['complete g.eqs --save old.run --latex ./old.run', '--save and --latex name the same file'],
  ['complete g.eqs --save new.run --cpf dangling.run', '--save and --cpf name the same file'],
  ['prove g.eqs --latex sub/x.tex --cpf shortcut/../x.tex', '--latex and --cpf name the same file'],
  ['exercise peaks --latex x.tex --solutions x.tex', '--latex and --solutions name the same file'],
  ['exercise peaks --answer x.txt --latex missing/x.tex', 'there is no such folder'],
  ['complete g.eqs --save old.run --cpf missing/x.xml', 'there is no such folder'],
  ['complete g.eqs --save g.eqs/x.run', 'there is no such folder'],
  ['complete g.eqs --save sub/', 'it is a folder'],
  ['complete g.eqs --save missing/', 'it names a folder'],
  ['complete g.eqs --save circle.run', 'its links go round in a circle'],
  [`complete g.eqs --save ${'n'.repeat(246)}.run`, 'its name is too long'],
  ['exercise peaks --out g.eqs', 'This folder cannot be made: a file has this name'],
  ['complete g.eqs --save -', 'It must name a file'],
])('%s is refused, and no file changes', async (line, cause) => {
  const before = contents();
  expect(await run(line)).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(cause) });
  expect(contents()).toEqual(before);
});

test('a file of --out is no place for another output', async () => {
  const file = (await run('exercise peaks --out sub/')).stdout.trim();
  const { stderr } = await valley('exercise', 'peaks', '--out', at('sub'), '--form', file);
  expect(stderr).toContain('--out and --form name the same file');
});

test('a replaced file keeps its permissions, and a link to it stays a link', async () => {
  fs.chmodSync(at('old.run'), 0o640);
  fs.symlinkSync('old.run', at('link.run'));
  expect((await run('complete g.eqs --save link.run --latex dangling.run')).status).toBe(0);
  expect((await run('check old.run')).status).toBe(0);
  expect(fs.statSync(at('old.run')).mode & 0o777).toBe(0o640);
  expect(read('new.run')).toContain('\\documentclass');
  expect(['link.run', 'dangling.run'].map((name) => fs.readlinkSync(at(name)))).toEqual([
    'old.run',
    'new.run',
  ]);
});

test('a write that fails half-way leaves the old file, and nothing else', () => {
  const before = contents();
  const files = JSON.stringify(join(import.meta.dirname, 'files.ts'));
  const script = `import(${files}).then(({ writeFile }) => writeFile(process.argv[1], 'x'.repeat(1e5))).catch((error) => console.log(error.message))`;
  const node = [process.execPath, '--import', 'tsx', '--eval', script, at('old.run')];
  const said = execFileSync('sh', ['-c', 'ulimit -f 1; exec "$@"', 'sh', ...node], {
    encoding: 'utf8',
    env: { ...process.env, TSX_DISABLE_CACHE: '1' },
  });
  expect(said).toContain('This file cannot be written: it would be larger than the system allows.');
  expect(contents()).toEqual(before);
});

test('a device or a pipe is written to, and not replaced', async () => {
  expect((await run('complete g.eqs --save /dev/null --cpf /dev/null')).status).toBe(0);
  expect(fs.statSync('/dev/null').isCharacterDevice()).toBe(true);

  execFileSync('mkfifo', [at('pipe.run')]);
  const reader = fs.openSync(at('pipe.run'), fs.constants.O_RDONLY | fs.constants.O_NONBLOCK);
  onTestFinished(() => fs.closeSync(reader));
  expect((await run('complete g.eqs --save pipe.run --cpf pipe.run')).status).toBe(2);
  expect((await run('complete g.eqs --save pipe.run')).status).toBe(0);
  expect(fs.readFileSync(reader, 'utf8')).toContain('"format":"valley-run"');
  expect(fs.statSync(at('pipe.run')).isFIFO()).toBe(true);
});

test('standard output takes a file before the result, but not under --json', async () => {
  expect((await run('complete g.eqs --latex /dev/stdout')).stdout).toMatch(
    /documentclass.*Checked by the kernel/s,
  );
  const { status, stdout } = await run('complete g.eqs --latex /dev/stdout --json');
  expect([status, JSON.parse(stdout)]).toEqual([
    2,
    { error: expect.stringContaining('holds the result alone') },
  ]);
});
