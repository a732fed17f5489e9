import { latexDocument, writeReport, type Markup } from '../../../core/export/report-writers.ts';
import {
  problemReport,
  runReport,
  stepReport,
  systemReport,
  type Block,
} from '../../../core/export/report.ts';
import type { Problem } from '../../../core/formats/syntax/problem.ts';
import { leftOut, Unwritable, writeProblem, type Target } from '../../../core/formats/write.ts';
import { DEFAULT_CALCULUS } from '../../../core/kernel/calculus.ts';
import { verdictOf } from '../../../core/kernel/verdict.ts';
import { growing } from '../../../core/search/orders/orienting.ts';
import type { Task } from '../../../core/support/task.ts';
import { msg, type Message } from '../../../core/wording/message.ts';
import { wordVerdict } from '../../../core/wording/verdict.ts';
import { ENOUGH } from '../../session/judge.ts';
import { Refused, type Session } from '../../session/session.ts';

export type Subject = 'problem' | 'system' | 'run' | 'step';
export type Form = Markup | Target;

export interface Exported {
  /** For the clipboard. */
  readonly text: string;
  /** For a file, where that is more: LaTeX with its preamble. */
  readonly file?: string;
  readonly leftOut: readonly string[];
}

export function* write(session: Session, subject: Subject, form: Form): Task<Exported> {
  const { problem } = session;
  if (form === 'latex' || form === 'markdown' || form === 'text') {
    const asProblem = form === 'latex' && subject === 'problem';
    const text = asProblem
      ? writeProblem(problem, form)
      : yield* writeReport(yield* reportOf(session, subject), problem.notation, form);
    return { text, file: form === 'latex' ? latexDocument(text) : undefined, leftOut: [] };
  }
  const written = subject === 'problem' ? problem : problemAtHead(session);
  try {
    const isOwn = subject === 'problem' && form === 'eqs';
    return {
      text: isOwn ? session.document.current.source : writeProblem(written, form),
      leftOut: leftOut(written, form),
    };
  } catch (error) {
    throw error instanceof Unwritable ? new Refused([error.message]) : error;
  }
}

function* reportOf(session: Session, subject: Subject): Task<Block[]> {
  const { run } = session;
  if (subject === 'problem') return problemReport(session.problem);
  if (subject === 'run') return runReport(run, yield* summaryOf(session));
  if (subject === 'system') return systemReport(run.state.sets(), run.setting, yield* summaryOf(session));
  if (!run.head.step)
    throw new Refused(msg`No inference leads to this point of the run. Take a step, or go to one.`);
  return stepReport(run.head.step);
}

function* summaryOf({ fairness, run }: Session): Task<Message> {
  const orderMayGrow = (yield* growing(run)) !== undefined;
  return wordVerdict(yield* verdictOf(fairness, { enough: ENOUGH, orderMayGrow })).summary;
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
