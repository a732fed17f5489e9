import { describeStep } from '../core/analysis/describe.ts';
import { writeOrder } from '../core/formats/order-text.ts';
import { SIDE_CONDITIONS } from '../core/kernel/calculus.ts';
import { inputWarning, type Verdict } from '../core/kernel/verdict.ts';
import { tidyPeak } from '../core/rewriting/peaks.ts';
import { counted, msg, related } from '../core/terms/message.ts';
import { helpsOff } from '../course/exercises/helps.ts';
import type { Notice, VerdictView, View } from './protocol.ts';
import { BY_USER, type Session } from './session.ts';

const OWED_SHOWN = 8;

export function viewOf(
  session: Session,
  revision: number,
  verdict: Verdict | Error | undefined,
  busy: boolean,
): View {
  const { run, problem, document, keeper } = session;
  const { calculus, order, autoOrder } = run.setting;
  const warning = inputWarning(run);
  return {
    revision,
    opened: session.opened,
    title: keeper.copied ? `${document.title} (copy)` : document.title,
    stored: keeper.id,
    saving: keeper.pending > 0,
    storageFailure: keeper.failure,
    example: session.example,
    source: document.current.source,
    sourceVersion: session.sourceVersion,
    kind: problem.ars ? 'ars' : problem.notation.words ? 'words' : 'terms',
    task: problem.task,
    off: helpsOff(problem).controls,
    calculus,
    calculusName: SIDE_CONDITIONS[calculus].name,
    order: { text: writeOrder(order.spec), spec: order.spec, auto: autoOrder },
    node: run.head.id,
    note: document.current.notes?.get(run.head.id),
    inferences: run.head.inferences,
    canUndo: run.head.parent !== undefined,
    canRedo: run.head.children.length > 0,
    equationCount: run.state.equationCount,
    ruleCount: run.state.ruleCount,
    verdict: busy ? busyVerdict(session) : verdictView(session, verdict),
    notice: session.notice ?? (busy ? undefined : lastStep(session)),
    warning: warning && session.message(warning),
    busy,
    running: session.running,
  };
}

function busyVerdict({ running, stopRequested, stopped: ended, run }: Session): VerdictView {
  // Run searches no further once it is asked to stop, though it may be in the middle of a replay.
  const stopped = running && stopRequested ? { reason: BY_USER, pending: true } : ended;
  const last = stopRequested ? undefined : running?.at(-1);
  const step = `step ${run.head.inferences.toLocaleString('en')}…`;
  const summary = last
    ? `Running: ${counted(last.rules, 'rule')}, ${counted(last.waiting, 'pair')} waiting, ${last.seconds.toFixed(0)} s.`
    : stopped?.pending
      ? `Stopped ${stopped.reason}. The kernel is replaying what was found: ${step}`
      : `Working, at ${step}`;
  return {
    status: last ? 'running' : stopped?.pending ? 'stopped' : 'checking',
    summary: [summary],
    details: [],
    owed: [],
  };
}

function verdictView(session: Session, verdict: Verdict | Error | undefined): VerdictView {
  const { run, stopped } = session;
  if (verdict instanceof Error)
    return {
      status: 'stopped',
      summary: [`No verdict: the check gave up (${verdict.message}).`],
      details: [],
      owed: [],
    };
  const found: VerdictView = verdict
    ? {
        status: verdict.status,
        summary: session.message(verdict.summary),
        details: verdict.details.map((detail) => session.message(detail)),
        owed: verdict.owed.slice(0, OWED_SHOWN).map(({ peak }) => {
          const { left, right, inner, outer } = tidyPeak(peak, run.signature);
          return session.message(
            msg`${related(left, '≈', right)}, from ${inner.item.id} and ${outer.item.id}`,
          );
        }),
      }
    : { status: 'checking', summary: ['Checking which pairs are owed…'], details: [], owed: [] };
  if (stopped?.node !== run.head || (verdict && verdict.status !== 'unfinished')) return found;
  const summary = [
    `Stopped ${stopped.reason}, with ${counted(run.state.ruleCount, 'rule')}. `,
    ...found.summary,
  ];
  return {
    ...found,
    status: 'stopped',
    summary,
    details: [['Run goes on from here, and so can you.'], ...found.details],
  };
}

function lastStep(session: Session): Notice | undefined {
  const { step, parent, setting } = session.run.head;
  if (!parent) return undefined;
  const parts = [
    ...(step ? describeStep(step) : []),
    ...(setting.calculus === parent.setting.calculus
      ? []
      : msg` The calculus is now ${SIDE_CONDITIONS[setting.calculus].name}.`),
    ...(setting.order === parent.setting.order
      ? []
      : msg` The order is now ${writeOrder(setting.order.spec)}.`),
    ...(step ? [] : msg` Every step so far is still legal.`),
  ];
  return { tone: 'step', message: session.message(parts), offers: [], items: [] };
}
