import { confluenceCertificate } from '../../../core/export/cpf/confluence.ts';
import { answerCertificate, completionCertificate } from '../../../core/export/cpf/equational.ts';
import { terminationCertificate } from '../../../core/export/cpf/termination.ts';
import type { CpfVersion } from '../../../core/export/cpf/writer.ts';
import { answerReport } from '../../../core/export/report-proof.ts';
import { confluenceReport, terminationReport } from '../../../core/export/report-properties.ts';
import { latexDocument, writeReport, type Markup } from '../../../core/export/report-writers.ts';
import { runReport, type Block } from '../../../core/export/report.ts';
import { Unwritable } from '../../../core/formats/syntax/unwritable.ts';
import { verdictOf } from '../../../core/kernel/verdict.ts';
import { decideConfluence } from '../../../core/search/confluence/confluence.ts';
import { growing } from '../../../core/search/orders/orienting.ts';
import { proveTermination } from '../../../core/search/termination/prover.ts';
import { within } from '../../../core/support/budget.ts';
import type { Task } from '../../../core/support/task.ts';
import { msg } from '../../../core/wording/message.ts';
import { wordVerdict } from '../../../core/wording/verdict.ts';
import { Refused, type Session } from '../../session/session.ts';
import type { Exported } from '../export/export.calls.ts';
import { BUDGETS, outOfTime, rulesOf } from '../properties/subject.ts';
import type { Source } from '../properties/view.ts';
import { answerOnBoard, answerBySearch } from './answers.ts';

export type ProofClaim = 'goal' | 'completion' | 'termination' | 'confluence';
export type ProofFormat = Markup | `cpf${CpfVersion}`;

/** What a claim is about: the text of the goal, and whose rules are to terminate or be confluent. */
export interface Topic {
  readonly goal?: string;
  readonly source: Source;
}

interface Evidence {
  report(): Block[];
  certificate(version: CpfVersion): Task<string> | string;
}

const SECONDS_FOR_A_GOAL = 10;

export function* writeProof(
  session: Session,
  claim: ProofClaim,
  form: ProofFormat,
  topic: Topic,
): Task<Exported> {
  const evidence = yield* evidenceFor(session, claim, topic);
  if (form !== 'cpf2' && form !== 'cpf3') {
    const text = yield* writeReport(evidence.report(), session.problem.notation, form);
    return { text, file: form === 'latex' ? latexDocument(text) : undefined, leftOut: [] };
  }
  try {
    const task = evidence.certificate(form === 'cpf2' ? 2 : 3);
    return { text: typeof task === 'string' ? task : yield* task, leftOut: [] };
  } catch (error) {
    throw error instanceof Unwritable ? new Refused([error.message]) : error;
  }
}

function* evidenceFor(session: Session, claim: ProofClaim, { goal, source }: Topic): Task<Evidence> {
  const { run, fairness } = session;
  if (claim === 'goal') {
    if (goal === undefined)
      throw new Refused(msg`There is no goal yet. Ask one in the inspector's tab Prove.`);
    const now = yield* answerOnBoard(session, goal);
    const entry =
      now.found.answer === 'unknown' ? yield* answerBySearch(session, goal, SECONDS_FOR_A_GOAL) : now;
    return {
      report: () => answerReport(entry, entry.found),
      certificate: (version) => answerCertificate(entry, entry.found, version),
    };
  }
  if (claim === 'completion') {
    const orderMayGrow = (yield* growing(run)) !== undefined;
    const verdict = yield* verdictOf(fairness, { enough: 1, orderMayGrow });
    return {
      report: () => runReport(run, wordVerdict(verdict).summary),
      certificate: (version) => completionCertificate(run, verdict.status, version),
    };
  }
  const { rules, hint } = rulesOf(session, source);
  if (claim === 'termination') {
    const result = yield* inTime(proveTermination(rules, { hint }));
    return {
      report: () => terminationReport(rules, result),
      certificate: (version) => terminationCertificate(rules, result, version),
    };
  }
  const result = yield* inTime(decideConfluence(rules, { hint }));
  return {
    report: () => confluenceReport(rules, result),
    certificate: (version) => confluenceCertificate(rules, result, version),
  };
}

/** As long as the tab Properties searches at most, so that whatever it found can be exported. */
function* inTime<T>(task: Task<T>): Task<T> {
  const { seconds } = BUDGETS.hard;
  const result = yield* within(task, { seconds });
  if (!result) throw new Refused(outOfTime(seconds));
  return result;
}
