import { Option, type Command } from 'commander';
import type { CpfVersion } from '../core/export/cpf/writer.ts';
import type { Block } from '../core/export/report.ts';
import type { Notation } from '../core/formats/syntax/problem.ts';
import type { Task } from '../core/support/task.ts';
import type { TimeoutOptions } from './command.ts';
import { outputFile, writeFile } from './output.ts';
import { withProgress } from './time.ts';

export interface EvidenceOptions extends TimeoutOptions {
  readonly latex?: string;
  readonly cpf?: string;
  readonly cpfVersion: `${CpfVersion}`;
}

/** What a command can write about its result. The writers are loaded only if a flag asks, which keeps starting quick. */
export interface Evidence {
  report(writers: Writers): Block[];
  certificate(writers: Writers, version: CpfVersion): Task<string> | string;
}

type Writers = typeof import('./writers.ts');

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
  const writers = await import('./writers.ts');
  if (latex !== undefined) writeFile(latex, writers.latexFile(evidence.report(writers), notation));
  if (cpf === undefined) return {};
  try {
    const task = evidence.certificate(writers, options.cpfVersion === '2' ? 2 : 3);
    const deadline = Date.now() + options.timeout * 1000;
    const text =
      typeof task === 'string' ? task : withProgress(task, deadline, () => 'Writing the certificate…').value;
    if (!text) throw new writers.Unwritable(`It was not ready in time (${options.timeout} s).`);
    writeFile(cpf, text);
    return {};
  } catch (error) {
    if (!(error instanceof writers.Unwritable)) throw error;
    process.stderr.write(`warning: No certificate was written. ${error.message}\n`);
    return { noCertificate: error.message };
  }
}
