import { nameOf, shown } from '../rewriting/item.ts';
import { tidyPeak } from '../rewriting/peaks.ts';
import type { Task } from '../support/task.ts';
import { counted, msg, related, type Message } from '../wording/message.ts';
import { constantsOf, isGround, isLinear, mirror } from '../terms/term.ts';
import { applicable } from './applicable.ts';
import { SIDE_CONDITIONS, type Calculus } from './calculus.ts';
import type { Limit } from './covers.ts';
import type { Fairness, FairnessReport, OwedPeak } from './fairness.ts';
import type { Run } from './run.ts';
import { neverOriented } from './side-conditions.ts';
import { State } from './state.ts';

export type Status = 'complete' | 'ground-complete' | 'saturated' | 'failed' | 'unfinished';

export interface Verdict {
  readonly status: Status;
  /** One line, which starts with the status. */
  readonly summary: Message;
  /** What the status rests on and what it means. */
  readonly details: readonly Message[];
  /** For a failed run, a calculus that could go on from its state. */
  readonly wayOn?: Calculus;
  /** One peak for each owed pair, up to renaming and direction. */
  readonly owed: readonly OwedPeak[];
  /** `owed` has them all. */
  readonly exhaustive: boolean;
}

export interface VerdictOptions {
  /** How many owed peaks are worth finding. With 1, only the status is exact. */
  readonly enough?: number;
  /** The order is not final, and can be extended to orient an equation. Then the run has neither failed nor ended. */
  readonly orderMayGrow?: boolean;
}

type Finding = Pick<Verdict, 'status' | 'summary' | 'details' | 'wayOn'>;

/** What the run may claim, taking its head as the limit. */
export function* verdictOf(
  fairness: Fairness,
  { enough = Infinity, orderMayGrow = false }: VerdictOptions = {},
): Task<Verdict> {
  const limit = yield* fairness.indexed();
  let report = yield* fairness.check(enough);
  // KBl has failed only if it can deduce none of the owed pairs.
  if (
    !report.exhaustive &&
    limit.setting.calculus === 'linear' &&
    !report.owed.some(({ peak }) => isLinear(peak))
  )
    report = yield* fairness.check();
  const owed = distinct(report.owed);
  const finding =
    (orderMayGrow ? undefined : yield* ending(fairness.run, limit, report)) ??
    unfinished(limit, owed, report);
  return { ...finding, owed, exhaustive: report.exhaustive };
}

/** A warning if the input is outside the class that the calculus is made for. */
export function inputWarning({ input, setting }: Run): Message | undefined {
  const misfit = input.find(
    (pair) =>
      (setting.calculus === 'ground' && !isGround(pair)) ||
      (setting.calculus === 'linear' && !isLinear(pair)),
  );
  if (!misfit) return undefined;
  const equation = related(misfit.left, '≈', misfit.right);
  return setting.calculus === 'ground'
    ? msg`KBg is made for ground equations, and ${equation} has a variable. Its steps stay legal, but it cannot deduce a pair that becomes owed.`
    : msg`KBl is made for linear equations, and ${equation} repeats a variable. Its steps stay legal, but it cannot deduce a pair that is not linear.`;
}

/** "no rules", "3 rules and 1 equation" */
export function contentsOf(rules: number, equations: number): string {
  return `${rules === 0 ? 'no rules' : counted(rules, 'rule')}${equations === 0 ? '' : ` and ${counted(equations, 'equation')}`}`;
}

function* ending(run: Run, limit: Limit, { owed, groundOnly }: FairnessReport): Task<Finding | undefined> {
  const { state, setting } = limit;
  const { name, deduce, peaks } = SIDE_CONDITIONS[setting.calculus];
  if (owed.some(({ peak }) => deduce.rule && (!deduce.linear || isLinear(peak)))) return undefined;
  const fair = owed.length === 0;
  const empty = state.equationCount === 0;
  if (fair && peaks === 'extended' && (!empty || groundOnly)) return ordered(run, groundOnly);
  // KBg is fair only when no inference applies; the others need not be interreduced.
  if (fair && empty && deduce.rule) return complete(limit, !(yield* applicable(limit, 'finite')));
  if (fair && peaks === 'linear') return linear(run, !(yield* applicable(limit, 'finite')));
  if (yield* applicable(limit)) return undefined;
  if (fair && empty) return complete(limit, true);
  if (!empty && peaks === 'ordinary') return unorientable(limit);
  const certain = owed.find((candidate) => candidate.certain)?.peak;
  if (!certain) return undefined;
  const { left, right } = tidyPeak(certain, run.signature);
  const wayOn = deduce.rule ? 'ordered' : 'finite';
  const why = deduce.rule ? 'deduces linear equations only' : 'has no deduce';
  return {
    status: 'failed',
    summary: msg`Failed: the pair ${related(left, '≈', right)} is owed, and ${name} ${why}.`,
    details: [
      msg`No other inference applies. ${SIDE_CONDITIONS[wayOn].name} can deduce this pair and go on.`,
    ],
    wayOn,
  };
}

function complete({ state, setting }: Limit, reduced: boolean): Finding {
  return {
    status: 'complete',
    summary: msg`Complete: ${contentsOf(state.ruleCount, 0)}${reduced ? ', canonical' : ', not yet reduced'}.`,
    details: [
      msg`No equation is left and every ${pairName(setting)} is covered, so the run is fair. The rules terminate, are confluent, and prove exactly what the input proves.`,
      reduced
        ? msg`They are reduced too, which makes them the only such system for this order, up to renaming.`
        : msg`One rule still rewrites another. Compose and collapse lead on to the canonical system.`,
    ],
  };
}

function ordered({ state, setting, signature }: Run, groundOnly: boolean): Finding {
  const contents = contentsOf(state.ruleCount, state.equationCount);
  const details = [msg`Every extended prime pair is covered, so the run is fair.`];
  if (groundOnly)
    details.push(
      msg`Some pairs are covered by ground joinability: they join under every ordering of their variables. That speaks of ground terms only.`,
    );
  if (setting.order.totality === 'total') {
    details.push(
      msg`The order is total on ground terms, so ordered rewriting gives each ground term one normal form. Terms with variables may have several.`,
    );
    if (constantsOf(signature).length === 0)
      details.push(
        msg`This problem has no constant. The claim holds once constants are added to it and to the precedence.`,
      );
    return { status: 'ground-complete', summary: msg`Ground-complete: ${contents}.`, details };
  }
  details.push(
    setting.order.totality === 'extensible'
      ? msg`The precedence is partial, so a ground term may still have two normal forms. The result is ground-complete under every total extension of the precedence.`
      : msg`This order is not known to be total on ground terms, so fairness does not give ground-completeness.`,
  );
  return {
    status: 'saturated',
    summary: msg`Saturated: ${contents}, under an order that is not ground-total.`,
    details,
  };
}

function linear({ state, input }: Run, simplified: boolean): Finding {
  const meaning = !simplified
    ? msg`The state is not simplified yet: an item can still be oriented, rewritten or deleted, and that may remove the equations.`
    : input.every(isLinear)
      ? msg`The input is linear and the state is simplified, so no complete system for these equations fits this order.`
      : msg`The input is not linear, so this does not show whether a complete system exists.`;
  return {
    status: 'saturated',
    summary: msg`Saturated: no linear pair is owed, but ${counted(state.equationCount, 'equation')} ${state.equationCount === 1 ? 'is' : 'are'} left.`,
    details: [meaning],
  };
}

function unorientable({ state, setting }: Limit): Finding {
  const [equation, ...others] = state.equations();
  const never = neverOriented(equation);
  const why = never
    ? [msg`No reduction order orients ${nameOf(equation)} either way, since ${never}.`]
    : [equation, mirror(equation)].map(
        ({ left, right }) =>
          msg`${related(left, '>', right)} does not hold. ${setting.order.explain(left, right).because}`,
      );
  return {
    status: 'failed',
    summary: msg`Failed: ${shown(equation)}${others.length > 0 ? ` and ${others.length} more` : ''} cannot be oriented or simplified.`,
    details: [
      ...why,
      msg`That a run fails does not say whether the input has a complete system. ${never ? 'Ordered completion (KBo) can keep such an equation' : 'Another order or other choices may succeed, and ordered completion (KBo) can keep the equation'}.`,
    ],
    wayOn: 'ordered',
  };
}

function unfinished(
  { state, setting }: Limit,
  owed: readonly OwedPeak[],
  { exhaustive, owed: peaks }: FairnessReport,
): Finding {
  const unsure = owed.filter(({ certain }) => !certain).length;
  // Without equations, two normal forms refute confluence, so the run is unfair and some pair is owed for sure.
  const sure = Math.max(owed.length - unsure, state.equationCount === 0 ? 1 : 0);
  const [bound, count] = exhaustive
    ? [sure < owed.length ? 'at most ' : '', owed.length]
    : sure > 0
      ? ['at least ', sure]
      : ['perhaps ', owed.length];
  const parts = [
    ...(state.equationCount > 0 ? [`${counted(state.equationCount, 'equation')} left`] : []),
    ...(owed.length > 0 ? [`${bound}${counted(count, pairName(setting))} owed`] : []),
  ];
  const details =
    owed.length > 0
      ? [msg`A pair is owed until it is joinable, or one step of an equation from some state of this run.`]
      : [];
  if (exhaustive && peaks.length > owed.length)
    details.push(
      msg`The ${counted(peaks.length, 'peak')} that are owed give ${counted(owed.length, 'different pair')}, up to renaming and direction.`,
    );
  if (unsure > 0)
    details.push(
      msg`For ${counted(unsure, 'pair')} the search for a common reduct gave up, so ${unsure === 1 ? 'it counts' : 'they count'} as owed.`,
    );
  return {
    status: 'unfinished',
    summary: msg`Not finished: ${parts.join(', ') || 'a rule can still be composed or collapsed'}.`,
    details,
  };
}

function pairName({ calculus }: Limit['setting']): string {
  return { ordinary: 'prime pair', extended: 'extended prime pair', linear: 'linear pair' }[
    SIDE_CONDITIONS[calculus].peaks
  ];
}

function distinct(owed: readonly OwedPeak[]): OwedPeak[] {
  const pairs = State.initial(owed.map(({ peak }) => peak));
  return pairs.items().map(({ id }) => owed[id - 1]);
}
