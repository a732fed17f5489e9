import type { CpfVersion } from '../export/cpf/writer.ts';
import { latexDocument, writeReport } from '../export/report-writers.ts';
import type { Block } from '../export/report.ts';
import type { Notation } from '../formats/syntax/problem.ts';
import { Unwritable } from '../formats/syntax/unwritable.ts';
import { within } from '../support/budget.ts';
import type { Task } from '../support/task.ts';
import type { Asking } from './asking.ts';

export { confluenceCertificate } from '../export/cpf/confluence.ts';
export {
  answerCertificate,
  completionCertificate,
  NO_CERTIFICATE_MODULO_AC,
} from '../export/cpf/equational.ts';
export { terminationCertificate } from '../export/cpf/termination.ts';
export { confluenceReport, terminationReport } from '../export/report-properties.ts';
export { listing, prose, runReport } from '../export/report.ts';
export { Unwritable };

/** What can be written about an answer. It is given this module, so that only a caller who writes has to load it. */
export interface Evidence {
  report(writers: Writers): Block[];
  certificate(writers: Writers, version: CpfVersion): Task<string> | string;
}

type Writers = typeof import('./writers.ts');

export function* latexFile(blocks: readonly Block[], notation: Notation): Task<string> {
  return latexDocument(yield* writeReport(blocks, notation, 'latex'));
}

/** A certificate, or why there is none.  */
export function* certify(
  write: () => Task<string> | string,
  asking: Asking,
): Task<{ cpf: string } | { noCertificate: string }> {
  asking.progress = () => 'Writing the certificate…';
  try {
    const task = write();
    const cpf = typeof task === 'string' ? task : yield* within(task, { deadline: asking.closing });
    return cpf ? { cpf } : { noCertificate: `It was not ready in time (${asking.timeout} s).` };
  } catch (error) {
    if (error instanceof Unwritable) return { noCertificate: error.message };
    throw error;
  }
}
