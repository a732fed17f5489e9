import type { CpfVersion } from '../core/export/cpf/writer.ts';
import type { Notation } from '../core/formats/syntax/problem.ts';
import type { Evidence } from '../core/questions/writers.ts';
import { finish } from '../core/support/task.ts';
import type { TimeoutOptions } from './command.ts';
import { outputFile, writeFile } from './output.ts';
import { answerOf } from './time.ts';
import { Option, type Command } from 'commander';

export interface EvidenceOptions extends TimeoutOptions {
  readonly latex?: string;
  readonly cpf?: string;
  readonly cpfVersion: `${CpfVersion}`;
}

/** Adds `--latex` and `--cpf`. */
export function withEvidence(command: Command): Command {
  return command
    .option('--latex <file>', 'write the result and its proof as a LaTeX document', outputFile)
    .option('--cpf <file>', 'write a certificate in the Certification Problem Format', outputFile)
    .addOption(
      new Option('--cpf-version <number>', 'the version of that format').choices(['2', '3']).default('3'),
    );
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
  if (latex !== undefined) writeFile(latex, finish(writers.latexFile(evidence.report(writers), notation)));
  if (cpf === undefined) return {};
  const version = options.cpfVersion === '2' ? 2 : 3;
  const made = answerOf(options, (asking) =>
    writers.certify(() => evidence.certificate(writers, version), asking),
  );
  if ('cpf' in made) writeFile(cpf, made.cpf);
  else process.stderr.write(`warning: No certificate was written. ${made.noCertificate}\n`);
  return 'cpf' in made ? {} : made;
}
