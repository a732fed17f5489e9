import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { runCommand } from '../cli/program.ts';
import { startClock } from '../cli/time.ts';

export interface CommandOutcome {
  readonly status: number;
  readonly stdout: string;
  readonly stderr: string;
}

/** Runs a command line inside this process. */
export function valley(...args: string[]): Promise<CommandOutcome> {
  return valleySince(Date.now(), args);
}

/** The same, with a `--timeout` that counts from that moment. */
export async function valleySince(since: number, args: readonly string[]): Promise<CommandOutcome> {
  const spies = [process.stdout, process.stderr].map((stream) =>
    vi.spyOn(stream, 'write').mockReturnValue(true),
  );
  try {
    await runCommand(args, since);
    const [stdout, stderr] = spies.map(({ mock }) => mock.calls.map(([text]) => text).join(''));
    return { status: Number(process.exitCode ?? 0), stdout, stderr };
  } finally {
    for (const spy of spies) spy.mockRestore();
    process.exitCode = undefined;
    startClock(undefined, 0);
  }
}

/** An empty folder, which is removed when the test ends. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'valley-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}
