import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { jsonPair } from '../../src/core/formats/json.ts';
import { readProblem } from '../../src/core/formats/read.ts';
import type { Bench } from '../harness/bench.ts';
import { measure, type Job, type Measurement } from '../harness/measure.ts';
import { outputOf } from '../harness/output.ts';
import { megabytes, ratio, seconds, table } from '../harness/report.ts';
import { BRAID, GROUPS } from '../problems.ts';

const BRAID_RULES = '1000';
const CORPUS_LIMIT = 10;

export default function words(bench: Bench): void {
  groups(bench);
  if (bench.wants('checked')) checked(bench);
  if (bench.wants('braid')) braid(bench);
  corpus(bench);
}

function groups(bench: Bench): void {
  const cases = Object.entries(GROUPS).filter(([name]) => bench.wants(name));
  if (cases.length === 0) return;
  const row = table(
    'Finite groups, shortlex',
    'Group',
    'Rules',
    'Valley',
    'kbprog',
    'Ratio',
    'Memory',
    'kbprog’s',
  );
  for (const [name, text] of cases) {
    const file = bench.file('group', text);
    const [ours, theirs] = bench.race(bench.complete(file), kbprog(bench, file));
    const rules = completeRules(ours);
    if (!rules) throw new Error(`${name} was not completed`);
    if (theirs && !theirs.overLimit && !sameAsKbprog(rules, file))
      throw new Error(`kbprog has other rules for ${name}`);
    row(
      name,
      rules.length,
      seconds(ours),
      seconds(theirs),
      ratio(ours, theirs),
      megabytes(ours),
      megabytes(theirs),
    );
  }
}

function checked(bench: Bench): void {
  const row = table('M12 with `--check`', 'CPU', 'Memory');
  const [ours] = bench.race(bench.complete(bench.file('group', GROUPS.M12), '--check'));
  if (!completeRules(ours)) throw new Error('M12 was not completed');
  row(seconds(ours), megabytes(ours));
}

function braid(bench: Bench): void {
  const row = table(
    `aba = bab to ${BRAID_RULES} rules`,
    'Valley',
    'libsemigroups',
    'Ratio',
    'Memory',
    'libsemigroups’',
  );
  const [ours, theirs] = bench.race(
    bench.complete(bench.file('braid.eqs', BRAID), '--max-rules', BRAID_RULES),
    bench.peer('libsemigroups-kb', bench.file('braid.txt', 'ba\naba bab\n'), BRAID_RULES),
  );
  if (outputOf(ours).rules.length !== Number(BRAID_RULES)) throw new Error('the braid monoid stopped early');
  row(seconds(ours), seconds(theirs), ratio(ours, theirs), megabytes(ours), megabytes(theirs));
}

/** One run each: these are for agreement, and most are over before Node has started. */
function corpus(bench: Bench): void {
  const folder = bench.shared('corpus/kbmag');
  const names = folder ? readdirSync(folder).filter((name) => bench.wants(`kbmag/${name}`)) : [];
  if (names.length === 0) return;
  const row = table(
    `KBMAG’s examples, ${CORPUS_LIMIT} s each`,
    'File',
    'Rules',
    'Valley',
    'kbprog',
    'Same rules',
  );
  for (const name of names) {
    const file = bench.file(name, readFileSync(`${folder}/${name}`, 'utf8'));
    const peer = kbprog(bench, file);
    const ours = measure({ ...bench.complete(file), limit: CORPUS_LIMIT });
    const theirs = peer && measure({ ...peer, limit: CORPUS_LIMIT });
    const rules = completeRules(ours);
    const finished = theirs?.status === 0 && /isConfluent := true/.test(kbprogOutput(file));
    if (finished && rules && !sameAsKbprog(rules, file))
      throw new Error(`kbprog has other rules for ${name}`);
    row(
      name,
      rules?.length ?? '',
      rules ? seconds(ours) : 'unfinished',
      finished || !theirs ? seconds(theirs) : 'unfinished',
      finished && rules ? 'yes' : '',
    );
  }
}

function completeRules(result: Measurement): string[][] | undefined {
  const { status, rules } = outputOf(result);
  return status === 'complete' ? rules : undefined;
}

function kbprog(bench: Bench, file: string): Job | undefined {
  return bench.peer('kbprog', '-me', '1000000', file);
}

function kbprogOutput(file: string): string {
  return existsSync(`${file}.kbprog`) ? readFileSync(`${file}.kbprog`, 'utf8') : '';
}

/** Its output lists the laws of inverses among the rules where they hold as such, so they are not to be implied. */
function sameAsKbprog(rules: string[][], file: string): boolean {
  const { axioms, notation } = readProblem(
    kbprogOutput(file).replace(/inverses := \[[^\]]*\]/, 'inverses := []'),
  ).problem;
  const text = (pairs: string[][]): string =>
    pairs
      .map((pair) => pair.join())
      .sort()
      .join('\n');
  return text(rules) === text(axioms.map((pair) => jsonPair(pair, notation)));
}
