import { existsSync, rmSync } from 'node:fs';
import { graceOf } from '../../src/core/questions/asking.ts';
import { commandLines, EXERCISE, faultOf, LARGE_INPUTS } from '../../src/testing/large-inputs.ts';
import type { Bench } from '../harness/bench.ts';
import { measure } from '../harness/measure.ts';
import { megabytes, table } from '../harness/report.ts';

const TIMEOUT = Number(process.env.TIMEOUT ?? 2);
const HEAP = { NODE_OPTIONS: '--max-old-space-size=2048' };

/** Every command on every large input, once each and by the clock. It fails if one is late, aborts or overflows. */
export default function limits(bench: Bench): void {
  const row = table(
    `A heap of 2 GB, and --timeout ${TIMEOUT}`,
    'Input',
    'Command',
    'Clock',
    'Memory',
    'Exit',
    'Note',
  );
  const allowed = TIMEOUT + graceOf(TIMEOUT);
  let faults = 0;
  for (const input of LARGE_INPUTS)
    for (const size of input.full) {
      const name = size > 0 ? `${input.name} ${size}` : input.name;
      const file = bench.file('large.eqs');
      const wanted = Object.entries(commandLines(input, file, TIMEOUT)).filter(([command]) =>
        bench.wants(`${name}: ${command}`),
      );
      if (wanted.length === 0) continue;
      bench.file('large.eqs', input.text(size));
      bench.file('large.eqs.exercise', EXERCISE);
      rmSync(`${file}.run`, { force: true });
      for (const [command, args] of wanted) {
        if (command === 'check' && !existsSync(`${file}.run`)) continue;
        const result = measure({ ...bench.valley(...args), env: HEAP, limit: 60 + 4 * TIMEOUT });
        const late = args.includes('--timeout') && result.clock > allowed;
        const fault = faultOf(result.status, result.stderr) ?? (late ? 'late' : undefined);
        if (fault) faults++;
        const said =
          result.status === 0
            ? ''
            : (/^(?!.*warning: ).*(: gave up: |:\d+:\d+: )(.{1,80})/m.exec(result.stderr)?.[2] ?? '');
        row(
          name,
          command,
          `${result.clock.toFixed(2)} s`,
          megabytes(result),
          String(result.status),
          fault ? `**${fault}**` : said,
        );
      }
    }
  if (faults > 0) throw new Error(`${faults} of the commands broke a limit`);
}
