import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Bench } from '../harness/bench.ts';
import { measure } from '../harness/measure.ts';
import { outputOf } from '../harness/output.ts';
import { table } from '../harness/report.ts';

const TIMEOUT = 10;
const CETA_LIMIT = 30;

const SETS: readonly (readonly [folder: string, command: string, ...flags: string[]])[] = [
  ['completion', 'complete'],
  ['ordered', 'complete', '--calculus', 'ordered', '--order', 'auto kbo'],
  ['kbmag', 'complete'],
  ['tptp', 'prove'],
  ['tpdb', 'terminates'],
  ['ari', 'confluent'],
  ['cops', 'confluent'],
];

const OUTCOMES = ['Certified', 'No certificate', 'CeTA out of time', 'Rejected'] as const;

/** Hands the CPF 2 certificate of every definite answer to CeTA 2. */
export default function certificates(bench: Bench): void {
  const certificate = bench.file('certificate.xml');
  const ceta = bench.peer('ceta', certificate);
  const corpus = bench.shared('corpus');
  if (!ceta || !corpus) return;
  const row = table(
    `CPF 2, with ${TIMEOUT} s for Valley and ${CETA_LIMIT} s for CeTA`,
    'Problems',
    'Command',
    'Answers',
    ...OUTCOMES,
  );
  const notes: string[] = [];
  for (const [folder, command, ...flags] of SETS) {
    const outcomes = readdirSync(join(corpus, folder))
      .filter((name) => name !== 'status.tsv' && name !== 'Axioms' && bench.wants(`${folder}/${name}`))
      .flatMap((name): (typeof OUTCOMES)[number][] => {
        rmSync(certificate, { force: true });
        const args = ['--json', '--timeout', String(TIMEOUT), '--cpf', certificate, '--cpf-version', '2'];
        const result = measure(bench.valley(command, join(corpus, folder, name), ...flags, ...args));
        if (result.status !== 0) return [];
        if (!existsSync(certificate)) {
          notes.push(`${folder}/${name}: ${outputOf(result).noCertificate}`);
          return ['No certificate'];
        }
        const verdict = measure({ ...ceta, limit: CETA_LIMIT });
        if (verdict.stdout.startsWith('CERTIFIED')) return ['Certified'];
        const outcome = verdict.overLimit ? 'CeTA out of time' : 'Rejected';
        notes.push(`${folder}/${name}: ${outcome}.`);
        return [outcome];
      });
    const counts = OUTCOMES.map((wanted) => outcomes.filter((outcome) => outcome === wanted).length);
    if (outcomes.length > 0) row(folder, [command, ...flags].join(' '), outcomes.length, ...counts);
  }
  console.log(['', ...notes.map((note) => `- ${note}`)].join('\n'));
}
