import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { casesOf, outcomeOf, ROOT } from './command.ts';

const VERSIONS = readdirSync(import.meta.dirname).filter((name) => name.startsWith('version-'));

describe.concurrent.each(VERSIONS)('%s', (name) => {
  const version = join(import.meta.dirname, name);

  // An object may gain keys at any depth. A list keeps its length, and every other value stays as it is.
  test.for(casesOf(version).map((each) => [each.name, each] as const))('%s', async ([, each]) => {
    expect(each.outcome, 'The case has not been recorded.').toBeDefined();
    expect(await outcomeOf(version, each)).toMatchObject(each.outcome!);
  });

  describe('the program that uses the library', () => {
    let project: string;

    // The project gets only what the package publishes.
    beforeAll(() => {
      project = mkdtempSync(join(tmpdir(), 'valley-'));
      const installed = join(project, 'node_modules/valley');
      mkdirSync(installed, { recursive: true });
      const { files } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')) as { files: string[] };
      for (const file of ['package.json', ...files])
        cpSync(join(ROOT, file), join(installed, file), { recursive: true });
      cpSync(join(version, 'program'), project, { recursive: true });
    });
    afterAll(() => rmSync(project, { recursive: true }));

    test('compiles against the published types, and prints what it printed', async () => {
      expect(await node(project, join(ROOT, 'node_modules/typescript/bin/tsc'))).toEqual({ output: '' });
      const { output, failure } = await node(project, 'main.mjs');
      expect(failure).toBeUndefined();
      expect(JSON.parse(output)).toMatchObject(
        JSON.parse(readFileSync(join(project, 'output.json'), 'utf8')),
      );
    });
  });
});

function node(cwd: string, script: string): Promise<{ output: string; failure?: string }> {
  return new Promise((resolve) =>
    execFile(process.execPath, [script], { cwd }, (error, output) =>
      resolve({ output, failure: error?.message }),
    ),
  );
}
