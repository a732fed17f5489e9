import { commutativeSymbols } from '../../../core/explain/board/commutative.ts';
import { basisNote, groebnerBasisOf, isTheoryUnbuilt } from '../../../core/explain/board/polynomials.ts';
import { hasUnorientedRules } from '../../../core/explain/board/typed-rules.ts';
import { keyOf } from '../../../core/explain/peaks/overlaps.ts';
import { holdsNothing, NOTHING_READ } from '../../../core/formats/emptiness.ts';
import { presentedNote } from '../../../core/formats/syntax/presented.ts';
import { CALCULUS } from '../../../core/kernel/calculi.ts';
import type { Calculus } from '../../../core/kernel/calculus.ts';
import type { Verdict } from '../../../core/kernel/verdict.ts';
import { tidyPeak } from '../../../core/rewriting/peak-lists.ts';
import { pairOf } from '../../../core/wording/item.ts';
import { wordVerdict } from '../../../core/wording/kernel/verdict.ts';
import { counted, msg } from '../../../core/wording/message.ts';
import { neverOriented } from '../../../core/wording/orientation.ts';
import { type Offer, remote, type VerdictView } from '../../session/protocol.ts';
import { BY_USER, type Session } from '../../session/session.ts';

const orienting = remote<typeof import('./orient.calls.ts')>('orient');
const settings = remote<typeof import('../orders/settings.calls.ts')>('settings');

const stepping = remote<typeof import('./strategy.calls.ts')>('strategy');
const versions = remote<typeof import('../editor/problem.calls.ts')>('problem');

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
  const found = {
    ...(verdict ? printed(session, verdict) : bare('checking', 'Checking which pairs are owed…')),
    onBoard: [
      ...offersModulo(session, verdict?.status === 'failed'),
      ...(hasUnorientedRules(session)
        ? [{ label: 'Orient all as written', call: orienting.orientAsWritten() }]
        : []),
    ],
  };
  if (stopped?.node !== run.head || (verdict && verdict.status !== 'unfinished')) return found;
  const rules = counted(run.state.ruleCount, 'rule');
  const where = stopped.reason.endsWith(` ${rules}`) ? '' : `, with ${rules}`;
  return { ...found, status: 'stopped', summary: [`Stopped ${stopped.reason}${where}. `, ...found.summary] };
}

function printed(session: Session, verdict: Verdict): VerdictView {
  const { status, owed, exhaustive } = verdict;
  const { problem } = session;
  const { summary, details } = wordVerdict(verdict);
  const basis = status === 'complete' && groebnerBasisOf(session.run);
  const note = status === 'complete' && presentedNote(problem);

  return {
    status,
    ...session.print({
      summary: holdsNothing(problem) ? msg`${NOTHING_READ} The problem holds no equation yet.` : summary,
      details: [...details, ...(note ? [msg`${note}`] : []), ...(basis ? [[basisNote(basis)]] : [])],
    }),
    owed: owed.slice(0, OWED_SHOWN).map(({ peak }) => {
      return { pair: session.message([pairOf(tidyPeak(peak, session.run.signature))]), peak: keyOf(peak) };
    }),
    more: !exhaustive || owed.length > OWED_SHOWN,
    offers: verdict.status === 'failed' ? waysOn(session, verdict.wayOn) : [],
  };
}

/** AC is offered where the input has both laws, and where a run with commutativity has ended badly or been stopped. */
function offersModulo({ problem, run, stopped }: Session, hasFailed: boolean): Offer[] {
  if (problem.task !== undefined) return [];
  if (isTheoryUnbuilt(run)) return [{ label: 'Build the theory in', call: stepping.step() }];
  const isStuck = hasFailed || stopped?.node === run.head;
  const { symbols, added } = commutativeSymbols(problem, isStuck ? run.state : undefined);
  if (symbols.length === 0 || (added.length > 0 && !isStuck)) return [];
  return [
    {
      label: added.length > 0 ? 'Add associativity, and go on modulo AC' : 'Go on modulo AC',
      call: versions.goModuloAc(),
    },
  ];
}

/** After a failure: a larger order, if one might orient an equation, and a calculus that need not. */
function waysOn({ run, problem }: Session, calculus: Calculus | undefined): Offer[] {
  const isOrderFree = !run.setting.autoOrder && problem.task === undefined;
  const stuck = isOrderFree ? run.state.equations().find((equation) => !neverOriented(equation)) : undefined;
  return [
    ...(stuck
      ? [{ label: `Find an order that orients ${stuck.id}`, call: orienting.orientAnyhow(stuck.id) }]
      : []),
    ...(calculus
      ? [{ label: `Go on in ${CALCULUS[calculus].name}`, call: settings.setCalculus(calculus) }]
      : []),
  ];
}
