import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Bench } from '../harness/bench.ts';
import type { Measurement } from '../harness/measure.ts';
import { outputOf } from '../harness/output.ts';
import { seconds, table } from '../harness/report.ts';

/** Seconds of wall time for a question. A completion gets more, so that its CPU time can be told on a busy machine too. */
const LIMIT = 10;
const COMPLETION_LIMIT = 60;

const DEVIE = ['12', '21']
  .flatMap(([a, b]) => [
    `f${a}(g${a}(i${a}(x))) = g${a}(i${a}(f${a}(g${a}(i${b}(x)))))`,
    `h${a}(g${a}(i${a}(x))) = g${a}(i${a}(x))`,
    ...['f', 'g', 'h', 'i'].map((name) => `${name}${a}(a) = a`),
  ])
  .join('\n');

const BEYOND_PATH_ORDERS = [
  'slothrop_cge',
  'slothrop_cge3',
  'LS06_CGE4',
  'LS06_CGE5',
  'slothrop_equiv_proofs',
  'slothrop_equiv_proofs_or',
];

export default function termination(bench: Bench): void {
  completion(bench);
  questions(bench, 'confluent', 'corpus/ari');
  questions(bench, 'terminates', 'corpus/tpdb');
}

function run(bench: Bench, limit: number, ...args: string[]): Measurement {
  return bench.race({ ...bench.valley(...args, '--json', '--timeout', String(limit)), limit: 3 * limit })[0];
}

function completion(bench: Bench): void {
  const folder = bench.shared('corpus/completion');
  const files = [
    ['Devie', bench.file('devie.eqs', DEVIE)],
    ...(folder ? BEYOND_PATH_ORDERS.map((name) => [name, join(folder, `${name}.trs`)]) : []),
  ].filter(([name]) => bench.wants(name));
  if (files.length === 0) return;
  const row = table(
    'Completion with the termination prover, checked',
    'Problem',
    'Rules',
    '--order termination',
    'No order given',
  );
  for (const [name, file] of files) {
    const results = ['termination', 'auto'].map((order) =>
      run(bench, COMPLETION_LIMIT, 'complete', file, '--order', order, '--check'),
    );
    const cells = results.map((result) => {
      const { status, checked } = outputOf(result);
      return status === 'complete' && checked ? seconds(result) : (status ?? 'no answer');
    });
    row(name, outputOf(results[0]).rules.length, ...cells);
  }
}

/** Answers are compared with the folder's `status.tsv`, where it has one. */
function questions(bench: Bench, command: 'confluent' | 'terminates', path: string): void {
  const folder = bench.shared(path);
  if (!folder || !bench.wants(path)) return;
  const names = readdirSync(folder);
  const status = names.includes('status.tsv') ? readFileSync(join(folder, 'status.tsv'), 'utf8') : '';
  const record = new Map(
    status.split('\n').map((line) => [line.split('\t')[0], line.toLowerCase().split('\t')]),
  );
  const outcomes = names
    .filter((name) => name !== 'status.tsv')
    .map((name) => {
      const result = run(bench, LIMIT, command, join(folder, name));
      const { answer } = outputOf(result);
      const [, recorded, , , terminating] = record.get(name) ?? [];
      const decided = answer === 'yes' || answer === 'no';
      const wrong = decided && recorded === (answer === 'yes' ? 'no' : 'yes');
      return { answer, decided, wrong, terminating: terminating === 'yes', cpu: result.cpu };
    });
  type Outcome = (typeof outcomes)[number];
  const count = (test: (outcome: Outcome) => boolean): number => outcomes.filter(test).length;
  const row = table(`valley ${command} on ${path}, ${LIMIT} s each`, 'Measure', 'Value');
  row('Problems', outcomes.length);
  for (const wanted of ['yes', 'no'])
    row(
      `Answered ${wanted}`,
      count(({ answer }) => answer === wanted),
    );
  row(
    'Slowest answer',
    `${Math.max(...outcomes.map(({ decided, cpu }) => (decided ? cpu : 0))).toFixed(2)} s`,
  );
  if (!status) return;
  row(
    'Against the record',
    count(({ wrong }) => wrong),
  );
  row(
    'Terminating ones decided',
    `${count(({ terminating, decided }) => terminating && decided)} of ${count(({ terminating }) => terminating)}`,
  );
  if (outcomes.some(({ wrong }) => wrong)) process.exitCode = 1;
}
