import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { measure, type Measurement } from './measure.ts';
import { ratio, seconds } from './report.ts';

const HERE = fileURLToPath(new URL('../..', import.meta.url));
const HOUR = 3600;

/** Runs one suite here and then in another checkout, each with its own code, and prints both and their ratio. */
export function compareWith(other: string, args: readonly string[]): void {
  const [ours, theirs] = [HERE, resolve(other)].map((checkout): Measurement => {
    const tsx = join(checkout, 'node_modules/.bin/tsx');
    const result = measure({ program: tsx, args: [join(checkout, 'bench/main.ts'), ...args], limit: HOUR });
    console.log(`\n# In ${checkout}\n\n${result.stdout}`);
    if (result.status !== 0) process.exitCode = 1;
    return result;
  });
  console.log(
    `Suite ${args[0]}: ${seconds(ours)} of CPU against ${seconds(theirs)}, ${ratio(ours, theirs)}.`,
  );
}
