import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';

export interface Job {
  readonly program: string;
  readonly args: readonly string[];
  /** The process is ended after this many seconds of CPU time: 60 unless given. */
  readonly limit?: number;
  readonly env?: Readonly<Record<string, string>>;
}

export interface Measurement {
  /** User and system time of the whole process, all its threads included, in seconds. */
  readonly cpu: number;
  /** The seconds that passed. */
  readonly clock: number;
  /** The peak resident set. */
  readonly megabytes: number;
  readonly stdout: string;
  readonly stderr: string;
  readonly status: number | null;
  readonly overLimit: boolean;
}

const TIME = '/usr/bin/time';

/** GNU and BSD `time` report the same facts under different flags, words and units. */
const DIALECT =
  process.platform === 'darwin'
    ? { flags: ['-l'], pattern: /([\d.]+) user +([\d.]+) sys\s+(\d+) +maximum resident/, unit: 2 ** 20 }
    : { flags: ['-f', 'measured %U %S %M'], pattern: /measured ([\d.]+) ([\d.]+) (\d+)\s*$/, unit: 2 ** 10 };

/** Runs a job once. */
export function measure({ program, args, limit = 60, env }: Job): Measurement {
  if (!existsSync(TIME)) throw new Error(`${TIME} is missing. On Debian it is the package "time".`);
  const limited = ['sh', '-c', `ulimit -t ${Math.ceil(limit)}; exec "$@"`, 'sh', program, ...args];
  const start = performance.now();
  const { stdout, stderr, status, error } = spawnSync(TIME, [...DIALECT.flags, ...limited], {
    encoding: 'utf8',
    env: { ...process.env, ...env },
    maxBuffer: 2 ** 29,
  });
  const clock = (performance.now() - start) / 1000;
  const report = DIALECT.pattern.exec(stderr ?? '');
  if (!report) throw new Error(`${program} could not be measured: ${error?.message ?? stderr}`);
  const cpu = Number(report[1]) + Number(report[2]);
  // The limit is enforced by clock ticks, which on a busy machine run ahead of the time that is reported.
  const overLimit = (status === null || status > 128) && cpu >= limit / 2;
  return { cpu, clock, megabytes: Number(report[3]) / DIALECT.unit, stdout, stderr, status, overLimit };
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** The CPU seconds that this process spends on some work. */
export function cpuTime(work: () => void): number {
  const before = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1e6;
}
