import { latexDocument, type Markup, writeReport } from '../../../core/export/report-writers.ts';
import {
  type Block,
  problemReport,
  runReport,
  stepReport,
  systemReport,
} from '../../../core/export/report.ts';
import { textUnderSetting, underSetting } from '../../../core/formats/eqs/overridden.ts';
import { textAgrees } from '../../../core/formats/run/text-and-problem.ts';
import type { Problem } from '../../../core/formats/syntax/problem.ts';
import { type Target, writeProblem } from '../../../core/formats/write.ts';
import { DEFAULT_CALCULUS } from '../../../core/kernel/calculus.ts';
import {
  answerConvert,
  changeOfKind,
  type Converted,
  hasOnlyRules,
} from '../../../core/questions/convert.ts';
import { answerVerdict } from '../../../core/questions/verdict.ts';
import type { Task } from '../../../core/support/task.ts';
import { wordVerdict } from '../../../core/wording/kernel/verdict.ts';
import { type Message, msg } from '../../../core/wording/message.ts';
import { ENOUGH } from '../../session/judge.ts';
import { Refused, type Session } from '../../session/session.ts';
import { diagnosisOf } from '../editor/diagnosis.ts';

export type ExportSubject = 'problem' | 'system' | 'run' | 'step';
export type Form = Markup | Target;

export interface Exported extends Converted {
  /** For a file, where that is more than the text for the clipboard: LaTeX with its preamble. */
  readonly file?: string;
}

export function* write(
  session: Session,
  subject: ExportSubject,
  form: Form,
  rulesOnly = false,
): Task<Exported> {
  const { problem } = session;
  if (form === 'latex' || form === 'markdown' || form === 'text') {
    const asProblem = form === 'latex' && subject === 'problem';
    const text = asProblem
      ? writeProblem(problem, form)
      : yield* writeReport(yield* reportOf(session, subject), problem.notation, form);
    return { text, file: form === 'latex' ? latexDocument(text) : undefined, leftOut: [] };
  }
  const { setting } = session.run;
  const { current } = session.document;
  if (subject === 'problem' && form === 'eqs' && textAgrees(current, diagnosisOf(current.source)))
    return { text: textUnderSetting(current.source, problem, setting), leftOut: [] };
  const written = subject === 'problem' ? underSetting(problem, setting) : problemAtHead(session);
  const isChoice = mixture(session, subject, form) !== undefined;
  const offered = isChoice && !rulesOnly ? ' The rules alone may still be written.' : '';
  const errorAt = (_axiom: number, message: string): Refused => new Refused([message + offered]);
  const converted = answerConvert({ problem: written, errorAt }, form, { rulesOnly: rulesOnly && isChoice });
  const omitted = rulesOnly && isChoice ? 'Without the equations, the rules may prove less.' : undefined;
  return {
    ...converted,
    cautions: [...converted.cautions!, omitted ?? changeOfKind(written, form) ?? []].flat(),
  };
}

/** How many rules and equations there are, if the format has only rules and the user must choose. */
export function mixture(
  session: Session,
  subject: ExportSubject,
  form: Form,
): { rules: number; equations: number } | undefined {
  if (form === 'markdown' || form === 'text' || !hasOnlyRules(form)) return undefined;
  const { axioms } = subject === 'problem' ? session.problem : problemAtHead(session);
  const rules = axioms.filter(({ directed }) => directed).length;
  return rules > 0 && rules < axioms.length ? { rules, equations: axioms.length - rules } : undefined;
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
  const { order: chosen, strategy } = underSetting(problem, run.setting);
  return {
    signature,
    goals,
    notation,
    axioms: items.map(({ left, right, kind }) => ({ left, right, directed: kind === 'rule' })),
    ...(run.head.inferences > 0 ? { order: order.spec } : { order: chosen, strategy }),
    ...(calculus !== DEFAULT_CALCULUS && { calculus }),
  };
}
