import type { Notation } from '../core/formats/syntax/problem.ts';
import { latexDocument, writeReport } from '../core/export/report-writers.ts';
import type { Block } from '../core/export/report.ts';
import { finish } from '../core/support/task.ts';

export { confluenceCertificate } from '../core/export/cpf/confluence.ts';
export { answerCertificate, completionCertificate } from '../core/export/cpf/equational.ts';
export { terminationCertificate } from '../core/export/cpf/termination.ts';
export { confluenceReport, terminationReport } from '../core/export/report-properties.ts';
export { listing, prose, runReport } from '../core/export/report.ts';
export { Unwritable } from '../core/formats/syntax/unwritable.ts';

export function latexFile(blocks: readonly Block[], notation: Notation): string {
  return latexDocument(finish(writeReport(blocks, notation, 'latex')));
}
