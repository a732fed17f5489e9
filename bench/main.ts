import { Command, InvalidArgumentError } from 'commander';
import { readdirSync } from 'node:fs';
import { availableParallelism, cpus, loadavg, totalmem, type } from 'node:os';
import { compareWith } from './harness/against.ts';
import { Bench, type Suite } from './harness/bench.ts';

const folder = new URL('suites/', import.meta.url);
const names = readdirSync(folder)
  .filter((file) => file.endsWith('.ts'))
  .map((file) => file.slice(0, -'.ts'.length));

function positive(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('It must be a positive whole number.');
  return Number(text);
}

const program = new Command('npm run bench --')
  .argument('[suite...]', `any of ${names.join(', ')}; all unless given`)
  .option('--runs <count>', 'how many runs each median is taken from', positive, 3)
  .option('--only <text>', 'only the cases whose name contains this text', '')
  .option('--against <folder>', 'also run each suite in this built checkout, and compare their CPU times')
  .parse();

const unknown = program.args.find((name) => !names.includes(name));
if (unknown) program.error(`There is no suite "${unknown}". The suites are ${names.join(', ')}.`);

const { runs, only, against } = program.opts<{ runs: number; only: string; against?: string }>();
console.log(
  `${availableParallelism()} × ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GB, ${type()}, ` +
    `Node ${process.versions.node}, load ${loadavg()[0].toFixed(1)}. Medians of ${runs}.`,
);

for (const name of program.args.length > 0 ? program.args : names) {
  if (against !== undefined) {
    compareWith(against, [name, '--runs', String(runs), '--only', only]);
    continue;
  }
  const { default: suite } = (await import(new URL(`${name}.ts`, folder).href)) as { default: Suite };
  const bench = new Bench(runs, only);
  console.log(`\n## ${name}`);
  try {
    await suite(bench);
  } catch (error) {
    console.error(`The suite failed: ${error instanceof Error ? error.message : String(error)}`);
    process.exitCode = 1;
  } finally {
    bench.cleanUp();
  }
}
