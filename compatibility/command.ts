import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

export interface Call {
  readonly args: readonly string[];
  /** Standard input. */
  readonly input?: string;
}

/** JSON is kept as its value, and any other text as its lines, so that a difference is easy to see. */
export type Content = { readonly json: unknown } | { readonly lines: readonly string[] };

export interface Outcome {
  readonly status: number | null;
  readonly stdout: Content;
  readonly stderr: string;
  /** The files that the command wrote into the folder `out`. */
  readonly written: Readonly<Record<string, Content>>;
}

export interface Case extends Call {
  readonly name: string;
  readonly outcome?: Outcome;
}

export function casesOf(version: string): Case[] {
  return JSON.parse(readFileSync(join(version, 'commands.json'), 'utf8')) as Case[];
}

/** Runs the built command in a folder of its own, which holds a copy of the version's `files` and an empty `out`. */
export async function outcomeOf(version: string, { args, input }: Call): Promise<Outcome> {
  const cwd = mkdtempSync(join(tmpdir(), 'valley-'));
  const out = join(cwd, 'out');
  try {
    if (input === undefined) cpSync(join(version, 'files'), cwd, { recursive: true });
    mkdirSync(out);
    const child = spawn(process.execPath, [join(ROOT, 'dist/cli/valley.js'), ...args], { cwd });
    // A command that refuses its flags ends without reading.
    child.stdin.on('error', () => {}).end(input);
    const [stdout, stderr] = await Promise.all([
      text(child.stdout),
      text(child.stderr),
      once(child, 'close'),
    ]);
    const written = readdirSync(out).map(
      (name) => [name, contentOf(readFileSync(join(out, name), 'utf8'), name.endsWith('.json'))] as const,
    );
    return {
      status: child.exitCode,
      stdout: contentOf(stdout, args.includes('--json') || args.includes('json')),
      stderr,
      written: Object.fromEntries(written),
    };
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

function contentOf(text: string, isJson: boolean): Content {
  return isJson && text !== '' ? { json: JSON.parse(text) } : { lines: text.split('\n') };
}
