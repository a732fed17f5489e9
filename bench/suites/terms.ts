import { readdirSync } from 'node:fs';
import { readProblem } from '../../src/core/formats/read.ts';
import { writeProblem } from '../../src/core/formats/write.ts';
import type { Bench } from '../harness/bench.ts';
import { measure } from '../harness/measure.ts';
import { outputOf } from '../harness/output.ts';
import { megabytes, ratio, seconds, table } from '../harness/report.ts';

const GROUP = ['m(e, x) = x', 'm(i(x), x) = e', 'm(m(x, y), z) = m(x, m(y, z))'];

/** A word in which a capital is the inverse of its letter, as an equation of terms. */
function relator(word: string): string {
  const factors = Array.from(word, (c) => (c === c.toLowerCase() ? c : `i(${c.toLowerCase()})`));
  return `${factors.reduceRight((rest, factor) => `m(${factor}, ${rest})`)} = e`;
}

const presented = (...words: string[]): string[] => [...GROUP, ...words.map(relator)];
const hurwitz = (n: number): string[] => presented('aa', 'bbb', 'ab'.repeat(7), 'abaB'.repeat(n));

/** A group with endomorphisms whose composites in these words are the identity. */
function actedOn(maps: string, ...words: string[]): string[] {
  return [
    ...GROUP,
    ...Array.from(maps, (f) => `${f}(m(x, y)) = m(${f}(x), ${f}(y))`),
    ...words.map((word) => `${Array.from(word).reduceRight((rest, f) => `${f}(${rest})`, 'x')} = x`),
  ];
}

interface Case {
  readonly equations: readonly string[];
  /** In KBO, i weighs 0 and every other symbol 1. */
  readonly order: 'kbo' | 'lpo';
  /** One letter a symbol, greatest first. */
  readonly precedence: string;
}

const CASES: Record<string, Case> = {
  '(2, 3, 7; 6), KBO': { equations: hurwitz(6), order: 'kbo', precedence: 'imbae' },
  '(2, 3, 7; 7), KBO': { equations: hurwitz(7), order: 'kbo', precedence: 'imbae' },
  'a⁷ = b⁷ = (ab)² = (a⁻¹b)³ = e, KBO': {
    equations: presented('a'.repeat(7), 'b'.repeat(7), 'abab', 'Ab'.repeat(3)),
    order: 'kbo',
    precedence: 'imbae',
  },
  '(2, 3, 7; 6), LPO': { equations: hurwitz(6), order: 'lpo', precedence: 'imbae' },
  'A group acted on by (2, 3, 11; 4), LPO': {
    equations: actedOn('fg', 'ff', 'ggg', 'fg'.repeat(11), 'fgfgg'.repeat(4)),
    order: 'lpo',
    precedence: 'gfime',
  },
};

const E_LIMIT = 20;
const ORDERED_LIMIT = 10;

export default function terms(bench: Bench): void {
  againstE(bench);
  ordered(bench);
}

function againstE(bench: Bench): void {
  const cases = Object.entries(CASES).filter(([name]) => bench.wants(name));
  if (cases.length === 0) return;
  const row = table('Terms, with a given order', 'Problem', 'Rules', 'Valley', 'E', 'Ratio', 'Memory', 'E’s');
  for (const [name, { equations, order, precedence }] of cases) {
    const text = equations.join('\n');
    const chain = Array.from(precedence).join('>');
    const weights = Array.from(precedence, (f) => `${f}:${f === 'i' ? 0 : 1}`).join();
    const ours = `${order}: ${chain}${order === 'kbo' ? '; i = 0' : ''}`;
    const theirs = order === 'kbo' ? ['-t', 'KBO6', `--order-weights=${weights}`] : ['-t', 'LPO4'];
    const tptp = bench.file('terms.p', writeProblem(readProblem(text).problem, 'tptp'));
    const [valley, peer] = bench.race(
      bench.valley(
        'complete',
        bench.file('terms.eqs', text),
        '--order',
        ours,
        '--calculus',
        'finite',
        '--json',
      ),
      bench.peer(
        'eprover',
        '-s',
        `--soft-cpu-limit=${E_LIMIT}`,
        '--no-eq-unfolding',
        '--print-statistics',
        ...theirs,
        `--precedence=${chain}`,
        tptp,
      ),
    );
    const e = peer && { ...peer, overLimit: !peer.stdout.includes('SZS status Satisfiable') };
    const { status, rules } = outputOf(valley);
    if (status !== 'complete') throw new Error(`${name} was not completed`);
    if (
      e &&
      !e.overLimit &&
      Number(/Positive orientable unit clauses *: (\d+)/.exec(e.stdout)?.[1]) !== rules.length
    )
      throw new Error(`E has another number of rules for ${name}`);
    row(name, rules.length, seconds(valley), seconds(e), ratio(valley, e), megabytes(valley), megabytes(e));
  }
}

/** One run each, with the order left to the tool and the result checked by the kernel. */
function ordered(bench: Bench): void {
  const folder = bench.shared('corpus/ordered');
  const names = folder ? readdirSync(folder).filter((name) => bench.wants(`ordered/${name}`)) : [];
  if (names.length === 0) return;
  const row = table(
    `Ordered completion, ${ORDERED_LIMIT} s each`,
    'File',
    'Status',
    'Rules',
    'Equations',
    'CPU',
  );
  let ended = 0;
  for (const name of names) {
    const run = measure(
      bench.valley(
        'complete',
        `${folder}/${name}`,
        '--calculus',
        'ordered',
        '--check',
        '--json',
        '--timeout',
        String(ORDERED_LIMIT),
      ),
    );
    const { status = 'error', rules, equations } = outputOf(run);
    if (status === 'complete' || status === 'ground-complete') ended++;
    row(name, status, rules.length, equations.length, seconds(run));
  }
  console.log(`\n${ended} of ${names.length} end complete or ground-complete.`);
}
