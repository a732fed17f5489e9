import { latexDocument, writeReport, type Markup } from '../../../core/export/report-writers.ts';
import {
  problemReport,
  runReport,
  stepReport,
  systemReport,
  type Block,
} from '../../../core/export/report.ts';
import type { Problem } from '../../../core/formats/syntax/problem.ts';
import { writeProblem, type Target } from '../../../core/formats/write.ts';
import { DEFAULT_CALCULUS } from '../../../core/kernel/calculus.ts';
import { answerConvert, type Converted } from '../../../core/questions/convert.ts';
import { answerVerdict } from '../../../core/questions/verdict.ts';
import type { Task } from '../../../core/support/task.ts';
import { msg, type Message } from '../../../core/wording/message.ts';
import { wordVerdict } from '../../../core/wording/kernel/verdict.ts';
import { ENOUGH } from '../../session/judge.ts';
import { Refused, type Session } from '../../session/session.ts';

export type ExportSubject = 'problem' | 'system' | 'run' | 'step';
export type Form = Markup | Target;

export interface Exported extends Converted {
  /** For a file, where that is more than the text for the clipboard: LaTeX with its preamble. */
  readonly file?: string;
}

export function* write(session: Session, subject: ExportSubject, form: Form): Task<Exported> {
  const { problem } = session;
  if (form === 'latex' || form === 'markdown' || form === 'text') {
    const asProblem = form === 'latex' && subject === 'problem';
    const text = asProblem
      ? writeProblem(problem, form)
      : yield* writeReport(yield* reportOf(session, subject), problem.notation, form);
    return { text, file: form === 'latex' ? latexDocument(text) : undefined, leftOut: [] };
  }
  const written = subject === 'problem' ? problem : problemAtHead(session);
  if (subject === 'problem' && form === 'eqs') return { text: session.document.current.source, leftOut: [] };
  return answerConvert({ problem: written, errorAt: (_axiom, message) => new Refused([message]) }, form);
}

function* reportOf(session: Session, subject: ExportSubject): Task<Block[]> {
  const { run } = session;
  if (subject === 'problem') return problemReport(session.problem);
  if (subject === 'run') return runReport(run, yield* summaryOf(session));
  if (subject === 'system') return systemReport(run.state.sets(), run.setting, yield* summaryOf(session));
  if (!run.head.step)
    throw new Refused(msg`No inference leads to this point of the run. Take a step, or go to one.`);
  return stepReport(run.head.step);
}

function* summaryOf({ fairness }: Session): Task<Message> {
  return wordVerdict(yield* answerVerdict(fairness, ENOUGH)).summary;
}

/** The state at the head as a problem of its own, with the order and calculus that give it its meaning. */
function problemAtHead({ problem, run }: Session): Problem {
  const items = [...run.state.equations(), ...run.state.rules()];
  const { signature, goals, notation } = problem;
  const { calculus, order } = run.setting;
  return {
    signature,
    goals,
    notation,
    axioms: items.map(({ left, right, kind }) => ({ left, right, directed: kind === 'rule' })),
    ...(run.head.inferences > 0 ? { order: order.spec } : problem.order && { order: problem.order }),
    ...(calculus !== DEFAULT_CALCULUS && { calculus }),
  };
}
