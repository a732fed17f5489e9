import type { Bench } from '../harness/bench.ts';
import { megabytes, ratio, seconds, table } from '../harness/report.ts';

export default function startup(bench: Bench): void {
  const row = table('Starting the command', 'Command', 'CPU', 'Memory', 'Against Node alone');
  const small = bench.file('small.eqs', 'f(f(x)) = g(x)\norder lpo: f > g\n');
  const [node, version, complete] = bench.race(
    { program: process.execPath, args: ['-e', '0'] },
    bench.valley('--version'),
    bench.valley('complete', small),
  );
  if (version.status !== 0 || complete.status !== 0) throw new Error('the command did not run');
  row('`node -e 0`', seconds(node), megabytes(node), '');
  row('`valley --version`', seconds(version), megabytes(version), ratio(version, node));
  row('`valley complete` on one equation', seconds(complete), megabytes(complete), ratio(complete, node));
}
