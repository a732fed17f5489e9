import { checkDiagrams, type ClosedPeak, type DiagramCriterion } from '../../kernel/properties/confluent.ts';
import type { OrderSpec } from '../../orders/spec.ts';
import { type Item, itemsOf } from '../../rewriting/item.ts';
import { tidyPeak } from '../../rewriting/peak-lists.ts';
import type { CriticalPeak } from '../../rewriting/peaks.ts';
import { scanPeaks } from '../../rewriting/scan.ts';
import { RewriteSystem } from '../../rewriting/system.ts';
import { LimitError } from '../../support/limit.ts';
import type { Task } from '../../support/task.ts';
import {
  equal,
  isLinear,
  isRewriteRule,
  type Pair,
  repeatedVariable,
  signatureOf,
} from '../../terms/term.ts';
import { VariantSet } from '../../terms/variant-set.ts';
import { shown } from '../../wording/item.ts';
import { counted, type Message, msg } from '../../wording/message.ts';
import { proveTermination, type Termination } from '../termination/prover.ts';
import { stronglyClosed } from './closedness.ts';
import type { Confluence } from './evidence.ts';
import { findFork, type ForkEffort, forkOfFreshVariable } from './forks.ts';
import { byNormalForms } from './newman.ts';
import { refutation } from './refutation.ts';
import { ruleLabelling } from './rule-labelling.ts';

/** Each round tries every method, harder than the last. */
const ROUNDS: readonly ForkEffort[] = [
  { sources: 50, reducts: 300, interpretations: 0 },
  { sources: 200, reducts: 3_000, interpretations: 12 },
  { sources: 500, reducts: 30_000, interpretations: 60 },
  { sources: 500, reducts: 200_000, interpretations: 0 },
];

/** The criteria that do without termination keep every critical peak, up to so many symbols in all. */
const MAX_PEAK_SYMBOLS = 100_000;

export interface ConfluenceOptions {
  /** The number of rounds, from 1 to 4. */
  readonly effort?: number;
  /** An order that may orient the rules. */
  readonly hint?: OrderSpec;
}

/** Whether the pairs, read from left to right and numbered from 1, are confluent on all terms. */
export function* decideConfluence(pairs: readonly Pair[], options: ConfluenceOptions = {}): Task<Confluence> {
  try {
    return yield* decide(itemsOf('rule', pairs), options);
  } catch (error) {
    if (error instanceof LimitError)
      return { answer: 'unknown', reason: msg`The search gave up: ${error.message}.` };
    throw error;
  }
}

function* decide(
  rules: readonly Item[],
  { effort = ROUNDS.length, hint }: ConfluenceOptions,
): Task<Confluence> {
  const improper = rules.find((rule) => !isRewriteRule(rule));
  if (improper) {
    const fork = forkOfFreshVariable(rules);
    const reason = msg`The criteria for confluence do not cover ${shown(improper)}: a left side must not be a variable, and must hold every variable of its right side.`;
    return fork ? yield* refutation(rules, fork) : { answer: 'unknown', reason };
  }

  const system = new RewriteSystem(rules);
  const peaks = rules.some(({ left }) => repeatedVariable(left) !== undefined)
    ? undefined
    : yield* allPeaks(rules);
  if (peaks?.every(({ left, right }) => equal(left, right))) return yield* orthogonal(rules, peaks);
  const linearPeaks = rules.every(isLinear) ? peaks : undefined;
  let termination: Termination | undefined;
  for (const [round, forks] of ROUNDS.slice(0, effort).entries()) {
    const terminates = function* (): Task<Confluence | undefined> {
      if (termination && termination.answer !== 'unknown') return undefined;
      termination = yield* proveTermination(new VariantSet(rules).members, { effort: round + 1, hint });
      return termination.answer === 'yes' ? yield* byNormalForms(rules, termination.checked) : undefined;
    };
    const refuted = function* (): Task<Confluence | undefined> {
      const fork = yield* findFork(rules, forks);
      return fork && (yield* refutation(rules, fork));
    };
    const closed = (): Task<Confluence | undefined> => byDiagrams(rules, system, linearPeaks, forks.reducts);
    // The first try at termination is quick and gives the plainest proof; the later ones are the slowest method.
    for (const method of round === 0 ? [terminates, closed, refuted] : [closed, refuted, terminates]) {
      const answer = yield* method();
      if (answer) return answer;
    }
  }
  return { answer: 'unknown', reason: whyUnknown(rules, termination) };
}

function* allPeaks(rules: readonly Item[]): Task<CriticalPeak[] | undefined> {
  const signature = signatureOf(rules);
  const peaks: CriticalPeak[] = [];
  let symbols = 0;
  for (const peak of scanPeaks(rules)) {
    yield;
    if (!peak) continue;
    if ((symbols += peak.source.size) > MAX_PEAK_SYMBOLS) return undefined;
    peaks.push(tidyPeak(peak, signature));
  }
  return peaks;
}

function orthogonal(rules: readonly Item[], peaks: readonly CriticalPeak[]): Task<Confluence> {
  const closed = peaks.map((peak) => ({ peak, valleys: [[]] }));
  const reason =
    peaks.length === 0
      ? msg`The system is orthogonal: no left side repeats a variable, and there are no critical pairs.`
      : msg`The system is weakly orthogonal: no left side repeats a variable, and both sides of each critical pair are the same term.`;
  return confirmed(rules, { kind: 'orthogonal' }, closed, reason);
}

function* byDiagrams(
  rules: readonly Item[],
  system: RewriteSystem,
  peaks: readonly CriticalPeak[] | undefined,
  limit: number,
): Task<Confluence | undefined> {
  if (!peaks) return undefined;
  const strong = yield* stronglyClosed(system, peaks, limit);
  if (strong) {
    const reason = msg`The system is linear and strongly closed: ${each(peaks)} closes with at most one step on the left, and also with at most one on the right.`;
    return yield* confirmed(rules, { kind: 'strongly-closed' }, strong, reason);
  }
  return yield* byLabelling(rules, system, peaks, limit);
}

/** Rule labelling alone, even where a plainer criterion applies. */
export function* labelRules(pairs: readonly Pair[]): Task<Confluence> {
  const rules = itemsOf('rule', pairs);
  const misfit = rules.find((rule) => !isLinear(rule) || !isRewriteRule(rule));
  if (misfit)
    return {
      answer: 'unknown',
      reason: msg`Rule labelling needs linear rewrite rules, and ${shown(misfit)} is not one.`,
    };
  const peaks = yield* allPeaks(rules);
  const labelled = peaks && (yield* byLabelling(rules, new RewriteSystem(rules), peaks, ROUNDS[1].reducts));
  return (
    labelled ?? {
      answer: 'unknown',
      reason: msg`No labels were found under which every critical peak closes in a decreasing diagram.`,
    }
  );
}

function each({ length }: readonly CriticalPeak[]): string {
  return length === 1 ? 'its one critical peak' : `each of its ${counted(length, 'critical peak')}`;
}

function* byLabelling(
  rules: readonly Item[],
  system: RewriteSystem,
  peaks: readonly CriticalPeak[],
  limit: number,
): Task<Confluence | undefined> {
  const labelling = yield* ruleLabelling(rules, system, peaks, limit);
  if (!labelling) return undefined;
  const reason = msg`The system is linear, and its rules can be labelled so that ${each(peaks)} closes in a decreasing diagram.`;
  return yield* confirmed(
    rules,
    { kind: 'rule-labelling', labels: labelling.labels },
    labelling.closed,
    reason,
  );
}

function* confirmed(
  rules: readonly Item[],
  criterion: DiagramCriterion,
  peaks: readonly ClosedPeak[],
  reason: Message,
): Task<Confluence> {
  return Object.assign(
    { criterion, peaks, total: peaks.length, reason },
    yield* checkDiagrams(rules, criterion, peaks),
  );
}

function whyUnknown(rules: readonly Item[], termination: Termination | undefined): Message {
  if (termination?.answer === 'yes')
    return msg`The system terminates, but the normal forms of a critical pair are out of reach: they are too large, or too many steps away.`;
  const terminates = termination?.answer === 'no' ? 'does not terminate' : 'was not shown to terminate';
  const nonlinear = rules.find((rule) => !isLinear(rule));
  const diagrams = nonlinear
    ? msg`${shown(nonlinear)} is not linear, as strong closedness and rule labelling need`
    : msg`its critical peaks were not shown strongly closed or decreasing`;
  return msg`No criterion was shown to hold: the system ${terminates} and is not orthogonal, and ${diagrams}. No counterexample was found either.`;
}
