// What docs/architecture.md says of the source, held against the source.
import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, it } from 'vitest';
import { stronglyConnected } from './core/support/components.ts';

const read = (path: string) => readFileSync(new URL(path, import.meta.url), 'utf8');

/** The text of each source file, by its path below `src`. */
const SOURCES = new Map(
  readdirSync(new URL('.', import.meta.url), { recursive: true, encoding: 'utf8' })
    .map((path) => path.replaceAll('\\', '/'))
    .filter((path) => /\.tsx?$/.test(path) && !/\.test\.|^testing\//.test(path))
    .map((path) => [path, read(path)]),
);

/** Imports of types count too. */
const importsOf = (file: string) =>
  [...SOURCES.get(file)!.matchAll(/\b(?:from |import |import\()'([^']+)'/g)].map(([, name]) => name);

const sourcesImportedBy = (file: string) =>
  importsOf(file)
    .map((name) => posix.join(posix.dirname(file), name))
    .filter((path) => SOURCES.has(path));

const matching = (pattern: RegExp, folder = '') =>
  [...SOURCES].filter(([path, text]) => path.startsWith(folder) && pattern.test(text)).map(([path]) => path);

const TRUSTED = new Set([...SOURCES.keys()].filter((path) => path.startsWith('core/kernel/')));
for (const file of TRUSTED) for (const other of sourcesImportedBy(file)) TRUSTED.add(other);

it('lists as trusted exactly the kernel and what it imports', () => {
  const section = read('../docs/reference/kernel.md').split('## The trusted files')[1].split('\n## ')[0];
  const listed = [...section.matchAll(/^\| `([\w/-]+)` +\|(.*)\|$/gm)].flatMap(([, folder, files]) =>
    [...files.matchAll(/`([\w-]+)`/g)].map(([, name]) => `core/${folder}/${name}.ts`),
  );
  expect(listed.sort()).toEqual([...TRUSTED].sort());
  const packages = [...TRUSTED].flatMap(importsOf).filter((name) => !name.startsWith('.'));
  expect(new Set(packages)).toEqual(new Set(['immutable']));
});

it('imports only from its own layer and those below', () => {
  const core = 'support terms orders rewriting kernel wording formats search explain export questions';
  const layers = [...core.split(' ').map((name) => `core/${name}/`), 'course/', 'worker/', 'ui/'];
  const layerOf = (file: string) => layers.findIndex((layer) => file.startsWith(layer));
  const mayImport = (file: string, other: string) =>
    layerOf(file) < 0
      ? layerOf(other) < layers.indexOf('worker/')
      : layerOf(other) >= 0 && layerOf(other) <= layerOf(file);
  const upwards = [...SOURCES.keys()].flatMap((file) =>
    sourcesImportedBy(file)
      .filter((other) => !mayImport(file, other))
      .map((other) => `${file} imports ${other}`),
  );
  expect(upwards).toEqual([]);
});

// At each depth a folder counts together with all that lies below it.
it.each([1, 2, 3, Infinity])('has no folders that import each other, down to depth %d', (depth) => {
  const folderOf = (file: string) => posix.dirname(file).split('/').slice(0, depth).join('/');
  const files = [...SOURCES.keys()];
  const imported = (folder: string) =>
    files
      .filter((file) => folderOf(file) === folder)
      .flatMap(sourcesImportedBy)
      .map(folderOf);
  expect(
    stronglyConnected(new Set(files.map(folderOf)), imported).filter(({ length }) => length > 1),
  ).toEqual([]);
});

it('exports no name twice', () => {
  const homes = new Map<string, Set<string>>();
  for (const [path, text] of SOURCES) {
    // The library's names are public, and a call is known by the name of its module.
    if (path.startsWith('library/')) continue;
    for (const [, kind, name] of text.matchAll(
      /^export (?:async |abstract )?(function|class|const|interface|type)\*? (\w+)/gm,
    ))
      if (kind !== 'function' || !path.endsWith('.calls.ts'))
        homes.set(name, (homes.get(name) ?? new Set()).add(path));
  }
  expect([...homes].filter(([, paths]) => paths.size > 1)).toEqual([]);
});

it('gives each feature of the worker the name that it has in the page', () => {
  const folders = (root: string) =>
    new Set([...SOURCES.keys()].flatMap((path) => new RegExp(`^${root}/([^/]+)/`).exec(path)?.[1] ?? []));
  const inPage = folders('ui');
  expect(
    [...folders('worker/features'), ...folders('core/explain')].filter((name) => !inPage.has(name)),
  ).toEqual([]);
});

it('keeps the clock out of the kernel and the searches', () => {
  const clock = /Date\.now\(|performance\.now\(|\brunUntil\(/;
  expect([...matching(clock, 'core/kernel/'), ...matching(clock, 'core/search/')]).toEqual([]);
});

it('asks the record of a calculus, and never compares its name', () => {
  expect(matching(/[cC]alculus [=!]== '/)).toEqual([]);
});
