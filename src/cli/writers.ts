import type { Notation } from '../core/formats/problem.ts';
import { latexDocument, writeReport } from '../core/formats/report-writers.ts';
import type { Block } from '../core/formats/report.ts';
import { finish } from '../core/support/task.ts';

export { confluenceCertificate } from '../core/formats/cpf/confluence.ts';
export { answerCertificate, completionCertificate } from '../core/formats/cpf/equational.ts';
export { terminationCertificate } from '../core/formats/cpf/termination.ts';
export { confluenceReport, terminationReport } from '../core/formats/report-properties.ts';
export { listing, prose, runReport } from '../core/formats/report.ts';
export { Unwritable } from '../core/formats/unwritable.ts';

export function latexFile(blocks: readonly Block[], notation: Notation): string {
  return latexDocument(finish(writeReport(blocks, notation, 'latex')));
}
