import type { CpfVersion } from '../../../core/export/cpf/writer.ts';
import { latexDocument, type Markup, writeReport } from '../../../core/export/report-writers.ts';
import { Unwritable } from '../../../core/formats/syntax/unwritable.ts';
import { runEvidence } from '../../../core/questions/complete.ts';
import { CONFLUENT } from '../../../core/questions/confluent.ts';
import { goalEvidence } from '../../../core/questions/prove.ts';
import { TERMINATES } from '../../../core/questions/terminates.ts';
import { answerVerdict } from '../../../core/questions/verdict.ts';
import type { Evidence } from '../../../core/questions/writers.ts';
import * as writers from '../../../core/questions/writers.ts';
import type { Task } from '../../../core/support/task.ts';
import { wordVerdict } from '../../../core/wording/kernel/verdict.ts';
import { msg } from '../../../core/wording/message.ts';
import { Refused, type Session } from '../../session/session.ts';
import type { Exported } from '../export/export.calls.ts';
import { askedRulesOf, BUDGETS } from '../properties/subject.ts';
import type { RuleSource } from '../properties/view.ts';
import { answerBySearch, answerOnBoard, withoutLemmas } from './answers.ts';

export type ProofClaim = 'goal' | 'completion' | 'termination' | 'confluence';
export type ProofFormat = Markup | `cpf${CpfVersion}`;

/** What a claim is about: the text of the goal, and whose rules are to terminate or be confluent. */
export interface Topic {
  readonly goal?: string;
  /** A proof of the goal is written out with the axioms alone. */
  readonly flat?: boolean;
  readonly source: RuleSource;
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
    const text = yield* writeReport(evidence.report(writers), session.problem.notation, form);
    return { text, file: form === 'latex' ? latexDocument(text) : undefined, leftOut: [] };
  }
  try {
    const task = evidence.certificate(writers, form === 'cpf2' ? 2 : 3);
    return { text: typeof task === 'string' ? task : yield* task, leftOut: [] };
  } catch (error) {
    throw error instanceof Unwritable ? new Refused([error.message]) : error;
  }
}

function* evidenceFor(session: Session, claim: ProofClaim, { goal, flat, source }: Topic): Task<Evidence> {
  const { run, fairness } = session;
  if (claim === 'goal') {
    if (goal === undefined)
      throw new Refused(msg`There is no goal yet. Ask one in the inspector's tab Prove.`);
    const now = yield* answerOnBoard(session, goal);
    const entry =
      now.found.answer === 'unknown' ? yield* answerBySearch(session, goal, SECONDS_FOR_A_GOAL) : now;
    const { found } = entry;
    return goalEvidence(
      entry,
      flat && found.answer === 'proved' ? yield* withoutLemmas(entry, found) : found,
    );
  }
  if (claim === 'completion') {
    const verdict = yield* answerVerdict(fairness, 1);
    return runEvidence(run, verdict.status, wordVerdict(verdict).summary);
  }
  // The tab Properties searches no longer than this, so whatever it found can be exported.
  const asked = askedRulesOf(session, source);
  return claim === 'termination'
    ? TERMINATES.evidence(asked.rules, yield* TERMINATES.decide(asked, BUDGETS.hard))
    : CONFLUENT.evidence(asked.rules, yield* CONFLUENT.decide(asked, BUDGETS.hard));
}
