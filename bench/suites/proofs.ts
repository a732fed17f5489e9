import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { firstGap, type Conversions } from '../../src/testing/conversions.ts';
import type { Bench } from '../harness/bench.ts';
import { measure, median } from '../harness/measure.ts';
import { outputOf } from '../harness/output.ts';
import { table } from '../harness/report.ts';

const LIMIT = 5;

export default function proofs(bench: Bench): void {
  const corpus = bench.shared('corpus');
  if (!corpus) return;
  survey(bench, corpus, 'tptp', () => true);
  for (const wanted of ['Unsatisfiable', 'Satisfiable'])
    survey(bench, corpus, 'tptp-hard', (status) => status === wanted);
  magmas(bench, corpus);
}

function rowsOf(file: string): string[][] {
  return readFileSync(file, 'utf8')
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => line.split('\t'));
}

function magmas(bench: Bench, corpus: string): void {
  const row = table('valley prove on corpus/magmas.tsv, 2 s each', 'Implies', 'Answered rightly', 'Of');
  const rows = rowsOf(join(corpus, 'magmas.tsv')).filter(([law, goal]) =>
    bench.wants(`magmas/${law}-${goal}`),
  );
  for (const [implies, right] of [
    ['true', 'proved'],
    ['false', 'disproved'],
  ]) {
    const answers = rows
      .filter((each) => each[4] === implies)
      .map(([, , law, goal]) => {
        const file = bench.file('magma', `vars x y z w u v\n${law}\ngoal ${goal}`);
        return outputOf(measure(bench.valley('prove', file, '--json', '--timeout', '2'))).answer;
      });
    row(implies, answers.filter((answer) => answer === right).length, answers.length);
    if (answers.some((answer) => answer !== right && answer !== 'unknown')) process.exitCode = 1;
  }
}

/** The limit is on CPU time, so the command's own limit by the clock is kept out of the way. */
function survey(bench: Bench, corpus: string, set: string, hasStatus: (status: string) => boolean): void {
  const folder = join(corpus, set);
  const env = { TPTP: join(corpus, 'tptp') };
  const outcomes = rowsOf(join(folder, 'status.tsv'))
    .filter(([name, status]) => hasStatus(status) && bench.wants(`${set}/${name}`))
    .map(([name, status]) => {
      const file = join(folder, name);
      const peer =
        set === 'tptp-hard' && status === 'Satisfiable'
          ? bench.peer('cvc5', '--lang=tptp', '--finite-model-find', file)
          : bench.peer('eprover', '--auto', '-s', file);
      const [ours, theirs] = bench.race(
        { ...bench.valley('prove', file, '--json', '--timeout', '3600'), limit: LIMIT, env },
        peer && { ...peer, limit: LIMIT, env },
      );
      const { answer, ...proof } = outputOf<Conversions>(ours);
      const input =
        answer === 'proved' &&
        outputOf<Conversions>(measure({ ...bench.valley('convert', file, '--to', 'json'), env }));
      return {
        name,
        cpu: ours.cpu,
        answer: answer === 'unknown' ? undefined : answer,
        wrong: status === (answer === 'proved' ? 'Satisfiable' : answer === 'disproved' && 'Unsatisfiable'),
        faulty:
          input &&
          firstGap({ ...proof, pairs: input.pairs, variables: [...input.variables, ...proof.variables] }),
        byPeer: theirs && /SZS status (Theorem|Unsatisfiable|(Counter)?Satisfiable)/.test(theirs.stdout),
      };
    });
  const count = (test: (outcome: (typeof outcomes)[number]) => unknown): number =>
    outcomes.filter(test).length;
  const row = table(`valley prove on corpus/${set}, ${LIMIT} s of CPU time each`, 'Measure', 'Value');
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
  if (count(({ byPeer }) => byPeer !== undefined) > 0)
    row(
      'Answered by E or, for hard satisfiable problems, by cvc5',
      count(({ byPeer }) => byPeer),
    );
  row('Not answered', outcomes.flatMap(({ answer, name }) => (answer ? [] : name)).join(', '));
  if (count(({ wrong, faulty }) => wrong || faulty) > 0) process.exitCode = 1;
}
