import { type Command, Option } from 'commander';
import type { CpfVersion } from '../core/export/cpf/writer.ts';
import type { Notation } from '../core/formats/syntax/problem.ts';
import { resultOrLimit } from '../core/questions/asking.ts';
import type { Evidence } from '../core/questions/writers.ts';
import { orLimit } from '../core/support/limit.ts';
import { capitalized } from '../core/wording/message.ts';
import type { TimeoutOptions } from './command.ts';
import { outputName, writeFile } from './files.ts';
import { answerOf } from './time.ts';

export interface EvidenceOptions extends TimeoutOptions {
  readonly latex?: string;
  readonly cpf?: string;
  readonly cpfVersion: `${CpfVersion}`;
}

/** Adds `--latex` and `--cpf`. */
export function withEvidence(command: Command): Command {
  return command
    .option('--latex <file>', 'write the result and its proof as a LaTeX document', outputName)
    .option('--cpf <file>', 'write a certificate in the Certification Problem Format', outputName)
    .addOption(
      new Option('--cpf-version <number>', 'the version of that format').choices(['2', '3']).default('3'),
    );
}

export function evidenceOutputs({ latex, cpf }: EvidenceOptions): [string, string | undefined][] {
  return [
    ['--latex', latex],
    ['--cpf', cpf],
  ];
}

/** Writes the files asked for. If there can be no certificate, standard error and the JSON key given back say why. */
export async function writeEvidence(
  options: EvidenceOptions,
  notation: Notation,
  evidence: Evidence,
): Promise<{ noCertificate?: string }> {
  const { latex, cpf } = options;
  if (latex === undefined && cpf === undefined) return {};
  const writers = await import('../core/questions/writers.ts');
  if (latex !== undefined) {
    const { value, limit } = orLimit(
      () =>
        answerOf(
          options,
          ({ closing }) => resultOrLimit(writers.latexFile(evidence.report(writers), notation), closing),
          'writing it',
        ),
      (reached) => ({ value: undefined, limit: reached }),
    );
    if (value !== undefined) await writeFile(latex, value);
    else process.stderr.write(`warning: No LaTeX was written: ${limit}.\n`);
  }
  if (cpf === undefined) return {};
  const version = options.cpfVersion === '2' ? 2 : 3;
  const made = orLimit(
    () =>
      answerOf(
        options,
        (asking) => writers.certify(() => evidence.certificate(writers, version), asking),
        'writing it',
      ),
    (limit) => ({ noCertificate: `${capitalized(limit)}.` }),
  );
  if ('cpf' in made) await writeFile(cpf, made.cpf);
  else process.stderr.write(`warning: No certificate was written. ${made.noCertificate}\n`);
  return 'cpf' in made ? {} : made;
}
