import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Bench } from '../harness/bench.ts';
import { measure } from '../harness/measure.ts';
import { outputOf } from '../harness/output.ts';
import { seconds, table } from '../harness/report.ts';

const SECONDS = '5';

const LIMITS = [
  ['a > b', '<a, b | aba = bab>'],
  ['a > b', '<a, b | abab = baba>'],
  ['a > b', '<a, b | ababa = babab>'],
  ['b^-1 > b > a^-1 > a', 'group <a, b | aba = bab>'],
  ['b^-1 > a^-1 > b > a', 'group <a, b | ab = ba>'],
  ['d > c > b > a', '<a, b, c, d | ba = ab, cb = bc, dc = cd, da = ad>'],
  ['d > c > b > a', 'group <a, b, c, d | a b a^-1 b^-1 c d c^-1 d^-1>'],
];

const BRAIDS = {
  'braids on four strands': '<a, b, c | aba = bab, bcb = cbc, ac = ca>',
  'braids on five strands': '<a, b, c, d | aba = bab, bcb = cbc, cdc = dcd, ac = ca, ad = da, bd = db>',
};

interface Answer {
  readonly answer?: string;
  readonly reason?: string;
  readonly unique?: boolean;
  readonly answeredBy?: string;
  readonly series?: { readonly text: string };
}

export default function monoids(bench: Bench): void {
  const ask = (command: string, text: string, ...args: string[]): Answer & { cpu: string } => {
    const result = measure(
      bench.valley(command, bench.file('monoid', text), ...args, '--timeout', SECONDS, '--json'),
    );
    return { ...outputOf<Answer>(result), cpu: seconds(result) };
  };
  const limits = table('`valley limit` under shortlex', 'Presentation', 'Answer', 'CPU');
  for (const [precedence, presentation] of LIMITS.filter(([, text]) => bench.wants(text))) {
    const { reason = '', cpu } = ask('limit', `order shortlex: ${precedence}\n${presentation}`);
    limits(presentation.replace('|', '\\|'), reason, cpu);
  }

  const folder = bench.shared('corpus/kbmag');
  const trefoils = folder ? readdirSync(folder).filter((name) => name.includes('trefoil')) : [];
  const counted = [
    ...Object.entries(BRAIDS),
    ...trefoils.map((name) => [name, readFileSync(join(folder!, name), 'utf8')]),
  ];
  const counts = table(
    '`valley count --check --length 10`',
    'Problem',
    'Answered by',
    'Growth series',
    'CPU',
  );
  for (const [name, text] of counted.filter(([each]) => bench.wants(each))) {
    const { answeredBy = '', series, cpu } = ask('count', text, '--check', '--length', '10');
    counts(name, answeredBy, series?.text ?? 'none', cpu);
  }

  const census = bench.shared('baselines/monoids.tsv');
  if (!census) return;
  const rows = readFileSync(census, 'utf8')
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => line.split('\t'));
  const textOf = ([left, right]: string[]): string => `<a, b | ${left} = ${right}>`;
  const tally = table(
    `The census of monoids with one relation, ${SECONDS} s each`,
    'Question',
    'Answered',
    'Of',
  );
  if (bench.wants('census of normal forms'))
    tally(
      'Unique normal forms, no order given',
      rows.filter((row) => ask('normalize', textOf(row), 'abbaba').unique).length,
      rows.length,
    );
  const divergent = rows.filter(([, , status]) => status === 'diverges');
  const isProved = (row: string[]): boolean =>
    ask('limit', textOf(row), '--order', 'shortlex: a > b').answer === 'proved';
  if (bench.wants('census of limits'))
    tally('Limit proved under shortlex a > b', divergent.filter(isProved).length, divergent.length);
}
