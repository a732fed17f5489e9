import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { firstGap, type Conversions } from '../../src/testing/conversions.ts';
import type { Bench } from '../harness/bench.ts';
import { measure, median } from '../harness/measure.ts';
import { outputOf } from '../harness/output.ts';
import { table } from '../harness/report.ts';

const LIMIT = 5;

/** The limit is on CPU time, so the command's own limit by the clock is kept out of the way. */
export default function proofs(bench: Bench): void {
  const folder = bench.shared('corpus/tptp');
  if (!folder) return;
  const outcomes = readFileSync(join(folder, 'status.tsv'), 'utf8')
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => line.split('\t'))
    .filter(([name]) => bench.wants(name))
    .map(([name, status]) => {
      const file = join(folder, name);
      const e = bench.peer('eprover', '--auto', '-s', file);
      const [ours, theirs] = bench.race(
        { ...bench.valley('prove', file, '--json', '--timeout', '3600'), limit: LIMIT },
        e && { ...e, limit: LIMIT, env: { TPTP: folder } },
      );
      const { answer, ...proof } = outputOf<Conversions>(ours);
      const input =
        answer === 'proved' && outputOf<Conversions>(measure(bench.valley('convert', file, '--to', 'json')));
      return {
        name,
        cpu: ours.cpu,
        answer: answer === 'unknown' ? undefined : answer,
        wrong: status === (answer === 'proved' ? 'Satisfiable' : answer === 'disproved' && 'Unsatisfiable'),
        faulty:
          input &&
          firstGap({ ...proof, pairs: input.pairs, variables: [...input.variables, ...proof.variables] }),
        byE: theirs && /SZS status (Theorem|Unsatisfiable|(Counter)?Satisfiable)/.test(theirs.stdout),
      };
    });
  const count = (test: (outcome: (typeof outcomes)[number]) => unknown): number =>
    outcomes.filter(test).length;
  const row = table(`valley prove on corpus/tptp, ${LIMIT} s of CPU time each`, 'Measure', 'Value');
  row('Problems', outcomes.length);
  for (const wanted of ['proved', 'disproved'])
    row(
      `Answered ${wanted}`,
      count(({ answer }) => answer === wanted),
    );
  row(
    'Against status.tsv',
    count(({ wrong }) => wrong),
  );
  row(
    'Proofs that an independent step checker refuses',
    count(({ faulty }) => faulty),
  );
  row(
    'Median time of an answer',
    `${median(outcomes.flatMap(({ answer, cpu }) => (answer ? cpu : []))).toFixed(2)} s`,
  );
  if (count(({ byE }) => byE !== undefined) > 0)
    row(
      'Answered by E',
      count(({ byE }) => byE),
    );
  row('Not answered', outcomes.flatMap(({ answer, name }) => (answer ? [] : name)).join(', '));
  if (count(({ wrong, faulty }) => wrong || faulty) > 0) process.exitCode = 1;
}
