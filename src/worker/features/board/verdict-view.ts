import { keyOf } from '../../../core/explain/peaks/overlaps.ts';
import { holdsNothing, NOTHING_READ } from '../../../core/formats/emptiness.ts';
import { presentedNote } from '../../../core/formats/syntax/presented.ts';
import { CALCULUS } from '../../../core/kernel/calculi.ts';
import type { Calculus } from '../../../core/kernel/calculus.ts';
import type { Verdict } from '../../../core/kernel/verdict.ts';
import { tidyPeak } from '../../../core/rewriting/peak-lists.ts';
import { wordVerdict } from '../../../core/wording/kernel/verdict.ts';
import { counted, msg, related } from '../../../core/wording/message.ts';
import { neverOriented } from '../../../core/wording/orientation.ts';
import { type Offer, remote, type VerdictView } from '../../session/protocol.ts';
import { BY_USER, type Session } from '../../session/session.ts';

const orienting = remote<typeof import('./orient.calls.ts')>('orient');
const settings = remote<typeof import('../orders/settings.calls.ts')>('settings');

const OWED_SHOWN = 8;

function bare(status: VerdictView['status'], summary: string): VerdictView {
  return { status, summary: [summary], details: [], owed: [], offers: [] };
}

/** What stands in the verdict's place while an action is at work. */
export function busyVerdict({ running, stopRequested, stopped: ended, run }: Session): VerdictView {
  // Run searches no further once it is asked to stop, though it may be in the middle of a replay.
  const stopped = running && stopRequested ? { reason: BY_USER, pending: true } : ended;
  const last = stopRequested ? undefined : running?.at(-1);
  const step = `step ${run.head.inferences.toLocaleString('en')}…`;
  const summary = last
    ? `Running: ${counted(last.rules, 'rule')}, ${counted(last.waiting, 'pair')} waiting, ${last.seconds.toFixed(0)} s.`
    : stopped?.pending
      ? `Stopped ${stopped.reason}. The kernel is replaying what was found: ${step}`
      : `Working, at ${step}`;
  return bare(last ? 'running' : stopped?.pending ? 'stopped' : 'checking', summary);
}

export function verdictView(session: Session, verdict: Verdict | Error | undefined): VerdictView {
  const { run, stopped, limit } = session;
  if (limit) return { ...bare('limit', limit.summary), details: limit.details.map((detail) => [detail]) };
  if (verdict instanceof Error) return bare('stopped', `No verdict: the check gave up (${verdict.message}).`);
  const found = verdict ? printed(session, verdict) : bare('checking', 'Checking which pairs are owed…');
  if (stopped?.node !== run.head || (verdict && verdict.status !== 'unfinished')) return found;
  const rules = counted(run.state.ruleCount, 'rule');
  const where = stopped.reason.endsWith(` ${rules}`) ? '' : `, with ${rules}`;
  return { ...found, status: 'stopped', summary: [`Stopped ${stopped.reason}${where}. `, ...found.summary] };
}

function printed(session: Session, verdict: Verdict): VerdictView {
  const { status, owed, exhaustive } = verdict;
  const { problem } = session;
  const { summary, details } = wordVerdict(verdict);
  const note = status === 'complete' && presentedNote(problem);

  return {
    status,
    ...session.print({
      summary: holdsNothing(problem) ? msg`${NOTHING_READ} The problem holds no equation yet.` : summary,
      details: note ? [...details, msg`${note}`] : details,
    }),
    owed: owed.slice(0, OWED_SHOWN).map(({ peak }) => {
      const { left, right } = tidyPeak(peak, session.run.signature);
      return { pair: session.message([related(left, '≈', right)]), peak: keyOf(peak) };
    }),
    more: !exhaustive || owed.length > OWED_SHOWN,
    offers: verdict.status === 'failed' ? waysOn(session, verdict.wayOn) : [],
  };
}

/** After a failure: a larger order, if one might orient an equation, and a calculus that need not. */
function waysOn({ run, problem }: Session, calculus: Calculus): Offer[] {
  const isOrderFree = !run.setting.autoOrder && problem.task === undefined;
  const stuck = isOrderFree ? run.state.equations().find((equation) => !neverOriented(equation)) : undefined;
  return [
    ...(stuck
      ? [{ label: `Find an order that orients ${stuck.id}`, call: orienting.orientAnyhow(stuck.id) }]
      : []),
    { label: `Go on in ${CALCULUS[calculus].name}`, call: settings.setCalculus(calculus) },
  ];
}
