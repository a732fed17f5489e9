import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { casesOf, outcomeOf, ROOT } from './command.ts';

const VERSIONS = readdirSync(import.meta.dirname).filter((name) => name.startsWith('version-'));

/** Where a release printed something wrong, or a text for people has gained a last line: by case, the old and the new. */
const CORRECTIONS: Record<string, [old: string, now: string]> = {
  'count: infinitely many words': ['confirm it.",', 'confirm it.","Growth series: 1 / (1 − 2t + t²)",'],
  'check: a forged termination proof, as JSON': ['does not hold: …', 'does not hold: g(x) → g(g(x))'],
};

describe.concurrent.each(VERSIONS)('%s', (name) => {
  const version = join(import.meta.dirname, name);
  const cases = casesOf(version).map((each) =>
    each.name in CORRECTIONS
      ? (JSON.parse(JSON.stringify(each).replace(...CORRECTIONS[each.name])) as typeof each)
      : each,
  );

  // An object may gain keys at any depth. A list keeps its length, and every other value stays as it is.
  test.for(cases.map((each) => [each.name, each] as const))('%s', async ([, each]) => {
    expect(each.outcome, 'The case has not been recorded.').toBeDefined();
    expect(await outcomeOf(version, each)).toMatchObject(withAnyRunVersion(each.outcome!));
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
        withAnyRunVersion(JSON.parse(readFileSync(join(project, 'output.json'), 'utf8')) as object),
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

/** A run file that is written anew has the current format version. All its other keys are pinned. */
function withAnyRunVersion(pinned: object): object {
  return JSON.parse(JSON.stringify(pinned), (_, value: { format?: unknown } | null) =>
    value?.format === 'valley-run' ? { ...value, version: expect.any(Number) as unknown } : value,
  ) as object;
}
