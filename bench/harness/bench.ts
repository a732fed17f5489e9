import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { hasShared, sharedPath } from '../../src/testing/shared.ts';
import { measure, median, type Job, type Measurement } from './measure.ts';

/** Each file in `bench/suites` exports one as its default. */
export type Suite = (bench: Bench) => void | Promise<void>;

const VALLEY = fileURLToPath(new URL('../../dist/cli/valley.js', import.meta.url));

/** What a suite works with. Whatever is missing on this machine is named once and left out. */
export class Bench {
  private readonly scratch = mkdtempSync(join(tmpdir(), 'valley-bench-'));
  private readonly missing = new Set<string>();

  constructor(
    readonly runs: number,
    private readonly only: string,
  ) {}

  /** Whether `--only` admits the case of this name. */
  wants(name: string): boolean {
    return name.includes(this.only);
  }

  /** The built command. */
  valley(...args: string[]): Job {
    return { program: process.execPath, args: [VALLEY, ...args] };
  }

  /** `valley complete --json`, held by the job's CPU time alone, since `--timeout` is wall time. */
  complete(file: string, ...args: string[]): Job {
    return this.valley('complete', file, '--json', '--timeout', '86400', ...args);
  }

  /** Another tool, if it is on PATH. */
  peer(name: string, ...args: string[]): Job | undefined {
    const program = (process.env.PATH ?? '')
      .split(delimiter)
      .map((folder) => join(folder, name))
      .find((path) => existsSync(path));
    if (!program) this.miss(`${name} is not on PATH, so nothing is compared with it.`);
    return program ? { program, args } : undefined;
  }

  /** A path among the public problems, if they lie beside the checkout. */
  shared(path: string): string | undefined {
    if (!hasShared) this.miss('The folder ../shared is not there, so its problems are left out.');
    return hasShared ? sharedPath(path) : undefined;
  }

  /** The path of a temporary file, which is written if there is a text. */
  file(name: string, text?: string): string {
    const path = join(this.scratch, name);
    if (text !== undefined) writeFileSync(path, text);
    return path;
  }

  /**
   * The medians of each job. The jobs take turns, so that a change of load falls on all alike.
   * One that reached its limit is not run again.
   */
  race<const Jobs extends readonly (Job | undefined)[]>(...jobs: Jobs): Results<Jobs> {
    const samples = jobs.map((): Measurement[] => []);
    for (let run = 0; run < this.runs; run++)
      for (const [i, job] of jobs.entries())
        if (job && !samples[i][0]?.overLimit) samples[i].push(measure(job));
    return samples.map(
      (sample) =>
        sample[0] && {
          ...sample[0],
          cpu: median(sample.map(({ cpu }) => cpu)),
          megabytes: median(sample.map(({ megabytes }) => megabytes)),
        },
    ) as Results<Jobs>;
  }

  cleanUp(): void {
    rmSync(this.scratch, { recursive: true });
    for (const note of this.missing) console.log(`\n${note}`);
  }

  private miss(note: string): void {
    this.missing.add(note);
  }
}

type Results<Jobs> = { [i in keyof Jobs]: Jobs[i] extends Job ? Measurement : Measurement | undefined };
