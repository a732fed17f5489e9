import { CALCULUS } from '../../kernel/calculi.ts';
import type { Run } from '../../kernel/run.ts';
import type { Setting } from '../../kernel/setting.ts';
import type { Verdict } from '../../kernel/verdict.ts';
import { tidyPeak } from '../../rewriting/peak-lists.ts';
import { constantsOf, mirror, repeatedVariable, variable } from '../../terms/term.ts';
import { nameOf, shown } from '../item.ts';
import { counted, type Message, msg, related } from '../message.ts';
import { explainComparison } from '../orders/comparison.ts';
import { neverOriented } from '../orientation.ts';

/** A verdict in words. */
export interface VerdictText {
  /** One line, which starts with the status. */
  readonly summary: Message;
  /** What the status rests on and what it means. */
  readonly details: readonly Message[];
}

type Of<Kind> = Extract<Verdict, { kind: Kind }>;

export function wordVerdict(verdict: Verdict): VerdictText {
  switch (verdict.kind) {
    case 'complete':
      return complete(verdict);
    case 'ordered':
      return ordered(verdict);
    case 'linear':
      return linear(verdict);
    case 'unorientable':
      return unorientable(verdict);
    case 'undeducible':
      return stuck(verdict);
    case 'not-left-linear':
      return notLeftLinear(verdict);
    case 'unfinished':
      return unfinished(verdict);
  }
}

/** A warning if the input is outside the class that the calculus is made for. */
export function inputWarning({ input, setting }: Run): Message | undefined {
  const { name, madeFor } = CALCULUS[setting.calculus];
  const misfit = madeFor && input.find((pair) => !madeFor.test(pair));
  if (!misfit) return undefined;
  const [flaw, beyond] = {
    ground: ['has a variable', 'becomes owed'],
    linear: ['repeats a variable', 'is not linear'],
  }[madeFor.kind];
  return msg`${name} is made for ${madeFor.kind} equations, and ${related(misfit.left, '≈', misfit.right)} ${flaw}. Its steps stay legal, but it cannot deduce a pair that ${beyond}.`;
}

/** "no rules", "3 rules and 1 equation" */
export function contentsOf(rules: number, equations: number): string {
  return `${rules === 0 ? 'no rules' : counted(rules, 'rule')}${equations === 0 ? '' : ` and ${counted(equations, 'equation')}`}`;
}

function stuck({ setting, signature, peak, wayOn }: Of<'undeducible'>): VerdictText {
  const { name, deduce } = CALCULUS[setting.calculus];
  const { left, right } = tidyPeak(peak, signature);
  const why = deduce.rule ? 'deduces linear equations only' : 'has no deduce';
  return {
    summary: msg`Failed: the pair ${related(left, '≈', right)} is owed, and ${name} ${why}.`,
    details: [msg`No other inference applies. ${CALCULUS[wayOn].name} can deduce this pair and go on.`],
  };
}

function notLeftLinear({ rule }: Of<'not-left-linear'>): VerdictText {
  const x = variable(repeatedVariable(rule.left)!);
  return {
    summary: msg`Failed: ${shown(rule)} is not left-linear.`,
    details: [
      msg`Ordinary rewriting needs the same term for each ${x}, and misses two that are only equal modulo AC. No peak or cliff shows that. AC completion matches modulo AC, and can go on from here.`,
    ],
  };
}

function completeModulo({ state, setting, reduced }: Of<'complete'>): VerdictText {
  const { cliffs, normalizes } = CALCULUS[setting.calculus];
  const builtIn = normalizes ? state.rules().filter((rule) => rule.builtIn).length : 0;
  return {
    summary: msg`Complete modulo AC: ${contentsOf(state.ruleCount - builtIn, 0)}${builtIn > 0 ? ` beside ${builtIn} built in` : ''}${reduced ? '' : ', not yet reduced'}.`,
    details: [
      cliffs
        ? msg`No equation is left, the rules are left-linear, and all their prime peaks and cliffs join up to AC. Two terms are equal exactly if ordinary rewriting gives them normal forms that are equal modulo AC.`
        : msg`No equation is left, and all prime pairs of the rules and their extensions join. Two terms are equal exactly if rewriting modulo AC gives them one normal form.`,
      ...(reduced
        ? []
        : [msg`One rule still rewrites another. Compose and collapse lead on to the reduced system.`]),
    ],
  };
}

function complete(verdict: Of<'complete'>): VerdictText {
  const { state, setting, signature, reduced } = verdict;
  if (signature.ac) return completeModulo(verdict);
  return {
    summary: msg`Complete: ${contentsOf(state.ruleCount, 0)}${reduced ? ', canonical' : ', not yet reduced'}.`,
    details: [
      msg`No equation is left and every ${pairName(setting)} is covered, so the run is fair. The rules terminate, are confluent, and prove exactly what the input proves.`,
      reduced
        ? msg`They are reduced too, which makes them the only such system for this order, up to renaming.`
        : msg`One rule still rewrites another. Compose and collapse lead on to the canonical system.`,
    ],
  };
}

function ordered({ status, state, setting, signature, groundOnly }: Of<'ordered'>): VerdictText {
  const contents = contentsOf(state.ruleCount, state.equationCount);
  const details = [msg`Every extended prime pair is covered, so the run is fair.`];
  if (groundOnly)
    details.push(
      msg`Some pairs are covered by ground joinability: they join under every ordering of their variables. That speaks of ground terms only.`,
    );
  if (status === 'ground-complete') {
    details.push(
      msg`The order is total on ground terms, so ordered rewriting gives each ground term one normal form. Terms with variables may have several.`,
    );
    if (constantsOf(signature).length === 0)
      details.push(
        msg`This problem has no constant. The claim holds once constants are added to it and to the precedence.`,
      );
    return { summary: msg`Ground-complete: ${contents}.`, details };
  }
  details.push(
    setting.order.totality === 'extensible'
      ? msg`The precedence is partial, so a ground term may still have two normal forms. The result is ground-complete under every total extension of the precedence.`
      : msg`This order is not known to be total on ground terms, so fairness does not give ground-completeness.`,
  );
  return {
    summary: msg`Saturated: ${contents}, under an order that is not ground-total.`,
    details,
  };
}

function linear({ state, simplified, linearInput }: Of<'linear'>): VerdictText {
  const meaning = !simplified
    ? msg`The state is not simplified yet: an item can still be oriented, rewritten or deleted, and that may remove the equations.`
    : linearInput
      ? msg`The input is linear and the state is simplified, so no complete system for these equations fits this order.`
      : msg`The input is not linear, so this does not show whether a complete system exists.`;
  return {
    summary: msg`Saturated: no linear pair is owed, but ${counted(state.equationCount, 'equation')} ${state.equationCount === 1 ? 'is' : 'are'} left.`,
    details: [meaning],
  };
}

function unorientable({ state, setting, wayOn }: Of<'unorientable'>): VerdictText {
  const [equation, ...others] = state.equations();
  const never = neverOriented(equation);
  const why = never
    ? [msg`No reduction order orients ${nameOf(equation)} either way, since ${never}.`]
    : [equation, mirror(equation)].map(
        ({ left, right }) =>
          msg`${related(left, '>', right)} does not hold. ${explainComparison(setting.order, left, right).because}`,
      );
  return {
    summary: msg`Failed: ${shown(equation)}${others.length > 0 ? ` and ${others.length} more` : ''} cannot be oriented or simplified.`,
    details: [
      ...why,
      msg`That a run fails does not say whether the input has a complete system. ${!wayOn ? 'Another order or other choices may succeed' : never ? 'Ordered completion (KBo) can keep such an equation' : 'Another order or other choices may succeed, and ordered completion (KBo) can keep the equation'}.`,
    ],
  };
}

function unfinished({
  state,
  setting,
  signature,
  owed,
  owedPeaks,
  exhaustive,
}: Of<'unfinished'>): VerdictText {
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
      ? [
          msg`A pair is owed until it is joinable, or ${signature.ac ? 'waits among the equations' : 'one step of an equation from some state of this run'}.`,
        ]
      : [];
  if (exhaustive && owedPeaks > owed.length)
    details.push(
      msg`The ${counted(owedPeaks, 'peak')} that are owed give ${counted(owed.length, 'different pair')}, up to renaming and direction.`,
    );
  if (unsure > 0)
    details.push(
      msg`For ${counted(unsure, 'pair')} the search for a common reduct gave up, so ${unsure === 1 ? 'it counts' : 'they count'} as owed.`,
    );
  return {
    summary: msg`Not finished: ${parts.join(', ') || 'a rule can still be composed or collapsed'}.`,
    details,
  };
}

function pairName({ calculus }: Setting): string {
  return {
    ordinary: 'prime pair',
    extended: 'extended prime pair',
    linear: 'linear pair',
    ac: 'prime pair',
    cliffs: 'prime pair',
  }[CALCULUS[calculus].peaks];
}
