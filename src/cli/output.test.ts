import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { outputFile, writeFile } from './output.ts';

const folder = mkdtempSync(join(tmpdir(), 'valley-'));
afterAll(() => rmSync(folder, { recursive: true }));

test('a file that can be written is accepted, new or not, and is left alone', () => {
  const path = join(folder, 'run.json');
  expect(outputFile(path)).toBe(path);
  expect(readdirSync(folder)).toEqual([]);
  writeFile(path, '');
  expect(outputFile(path)).toBe(path);
});

test.each([
  ['.', 'it is a folder'],
  ['missing/run.json', 'there is no such folder'],
])('%s is refused beforehand as it would be on writing', (name, reason) => {
  const path = join(folder, name);
  const message = `${path}:1:1: This file cannot be written: ${reason}.`;
  expect(() => outputFile(path)).toThrow(message);
  expect(() => writeFile(path, '')).toThrow(message);
});

test.each(['', '-'])('"%s" names no file', (path) => {
  expect(() => outputFile(path)).toThrow('It must name a file');
});
