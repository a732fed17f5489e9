import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const VALLEY = fileURLToPath(new URL('../dist/cli/valley.js', import.meta.url));

/** Runs the built `valley`. With `--json`, `json` is what it printed. */
export function command(args: readonly string[], input = '', cwd?: string) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [VALLEY, ...args], {
    input,
    cwd,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  return { status, stdout, stderr, json: args.includes('--json') ? JSON.parse(stdout) : undefined };
}

/** The JSON that a command prints, with its exit status as `exit`. */
export function printed(input: string, ...args: string[]) {
  const { status, json } = command([...args, '--json'], input);
  return { ...json, exit: status };
}
