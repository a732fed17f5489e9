import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeOrder } from '../../src/core/formats/syntax/order-text.ts';
import { readProblem } from '../../src/core/formats/read.ts';
import { startAttempt } from '../../src/core/formats/run/document.ts';
import { startSearch } from '../../src/core/search/auto/auto.ts';
import { finish } from '../../src/core/support/task.ts';
import type { Bench } from '../harness/bench.ts';
import { cpuTime, measure } from '../harness/measure.ts';
import { outputOf } from '../harness/output.ts';
import { milliseconds, seconds, table } from '../harness/report.ts';
import { GROUP_AXIOMS } from '../problems.ts';

const TEXTBOOK = {
  groups: GROUP_AXIOMS,
  'central groupoids': '(x * y) * (y * z) = y',
  integers: 'x + 0 = x\nx + s(y) = s(x + y)\nx - 0 = x\nx - s(y) = p(x - y)\np(s(x)) = x\ns(p(x)) = x',
  arithmetic: 'x + 0 = x\nx + s(y) = s(x + y)\nx * 0 = 0\nx * s(y) = (x * y) + x',
  genes: 'letters T G C A\nTCAT = T\nGAG = AG\nCTC = TC\nAGTA = A\nTAT = CT',
  'a commutative unit': 'x + y = y + x\n0 + x = x',
};

const SECONDS = 10;

export default function auto(bench: Bench): void {
  const textbook = table(
    'Textbook problems without an order, searched and checked',
    'Problem',
    'Rules',
    'CPU',
    'Order',
  );
  for (const [name, text] of Object.entries(TEXTBOOK)) {
    if (!bench.wants(name)) continue;
    const { run, problem } = startAttempt(text, readProblem(text).problem);
    const cpu = cpuTime(() => {
      const search = finish(startSearch(run, problem, { record: true }));
      finish(search.work());
      finish(search.commit());
    });
    textbook(name, run.state.ruleCount, milliseconds(cpu), `\`${writeOrder(run.setting.order.spec)}\``);
  }

  const folder = bench.shared('corpus/completion');
  if (!folder) return;
  const row = table(
    `Completion without an order, ${SECONDS} s each`,
    'Problem',
    'Status',
    'Rules',
    'Family',
    'CPU',
    '`valley check`',
  );
  const names = readdirSync(folder).filter((name) => name.endsWith('.trs') && bench.wants(name));
  const byPeers = new Set(
    readFileSync(bench.shared('baselines/completion.tsv')!, 'utf8')
      .split('\n')
      .filter((line) => line.includes('\tcomplete'))
      .map((line) => `${line.split('\t')[0]}.trs`),
  );
  const completed: string[] = [];
  for (const name of names) {
    const saved = bench.file('run.json');
    const result = measure(
      bench.valley('complete', join(folder, name), '--timeout', `${SECONDS}`, '--save', saved, '--json'),
    );
    const { status = 'error', rules, order = '' } = outputOf(result);
    const check = status === 'complete' ? measure(bench.valley('check', saved, '--json')) : undefined;
    const accepted = check?.status === 0 && outputOf(check).status === 'complete';
    if (accepted) completed.push(name);
    row(
      name,
      status,
      rules.length,
      order.split(':')[0],
      seconds(result),
      check ? (accepted ? 'accepts' : 'REFUSES') : '',
    );
  }
  const beyond = completed.filter((name) => !byPeers.has(name)).length;
  console.log(
    `\n${completed.length} of ${names.length} are complete and accepted, ${beyond} of them beyond every recorded peer.`,
  );
}
