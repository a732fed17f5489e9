import type { Limit } from '../../kernel/limit.ts';
import { buildOrder } from '../../kernel/order.ts';
import { systemOf } from '../../kernel/setting.ts';
import { Precedence } from '../../orders/precedence.ts';
import { type CriticalPeak, stepsOf } from '../../rewriting/peaks.ts';
import type { Task } from '../../support/task.ts';
import { freshNames, substitute, substitutePair, type Substitution } from '../../terms/substitution.ts';
import { app, constantsOf, equal, type Signature, type Term, variables } from '../../terms/term.ts';

/** The last state of an ordered run, as the theorem on ground-completeness sees it. */
export interface GroundSetting {
  readonly limit: Limit;
  readonly signature: Signature;
  /** Constants that the problem lacked, greatest first, below all its symbols. */
  readonly added: readonly string[];
  /** The precedence was partial, and this is one of its total extensions. */
  readonly extended: boolean;
}

const NEW_CONSTANTS = 3;
const LETTERS = 'abcdek';
const MAX_TRIES = 3000;
const MAX_VALUES = 24;

/** Fairness holds under every total extension of the precedence, and with more constants. These avoid the `reserved` names. */
export function groundSetting(
  limit: Limit,
  signature: Signature,
  reserved: readonly string[],
): GroundSetting {
  const { spec, totality } = limit.setting.order;
  if (spec.kind !== 'lpo' && spec.kind !== 'rpo' && spec.kind !== 'kbo')
    return { limit, signature, added: [], extended: false };
  const added =
    constantsOf(signature).length > 0
      ? []
      : freshNames(NEW_CONSTANTS, new Set([...signature.keys(), ...reserved]), LETTERS).reverse();
  const larger = new Map([...signature, ...added.toReversed().map((name) => [name, 0] as const)]);
  const precedence = [[...new Precedence(spec.precedence).linear(signature.keys()), ...added]];
  const weights = spec.kind === 'kbo' && {
    weights: new Map([...spec.weights, ...added.map((name) => [name, spec.w0] as const)]),
  };
  const setting = { ...limit.setting, order: buildOrder({ ...spec, precedence, ...weights }, larger) };
  const system = systemOf(limit.state.items(), setting, larger);
  return {
    limit: { ...limit, setting, system },
    signature: larger,
    added,
    extended: totality === 'extensible',
  };
}

export function variablesOf({ source, left, right }: CriticalPeak): string[] {
  return variables(source, left, right);
}

export function instantiated(peak: CriticalPeak, sigma: Substitution): CriticalPeak {
  return { ...peak, source: substitute(peak.source, sigma), ...substitutePair(peak, sigma) };
}

/** Only then is an instance a peak of ordered rewriting. */
export function goesDown(peak: CriticalPeak, { setting }: Limit): boolean {
  return stepsOf(peak).every(({ source, target }) => setting.order.greater(source, target));
}

/**
 * Small ground values under which both steps go down. Best are those that keep the two ends apart and leave no
 * further redex, since they show the pair itself.
 */
export function* proposeInstance(
  peak: CriticalPeak,
  { limit, signature }: GroundSetting,
): Task<Substitution | undefined> {
  const names = variablesOf(peak);
  const values = smallTerms(signature);
  let best: { sigma: Substitution; flaws: number } | undefined;
  let tries = 0;
  for (const choice of tuples(names.length, values.length)) {
    if (++tries > MAX_TRIES || best?.flaws === 0 || (best && tries > MAX_TRIES / 10)) break;
    const sigma = new Map(names.map((name, i) => [name, values[choice[i]]]));
    const instance = instantiated(peak, sigma);
    yield;
    if (!goesDown(instance, limit)) continue;
    const merged = equal(instance.left, instance.right) && !equal(peak.left, peak.right);
    const reducible = choice.some((value) => limit.system.firstStep(values[value]));
    const flaws = 4 * Number(merged) + 2 * Number(reducible) + Number(new Set(choice).size < choice.length);
    if (!best || flaws < best.flaws) best = { sigma, flaws };
  }
  return best?.sigma;
}

/** The constants, and then symbols applied to terms that are there already. */
function smallTerms(signature: Signature): Term[] {
  const terms = constantsOf(signature).slice(0, MAX_VALUES);
  const symbols = [...signature].filter(([, arity]) => arity > 0);
  for (let i = 0; i < terms.length && terms.length < MAX_VALUES; i++)
    for (const [name, arity] of symbols)
      terms.push(
        app(
          name,
          Array.from({ length: arity }, (_, k) => terms[k === arity - 1 ? i : 0]),
        ),
      );
  return terms.slice(0, MAX_VALUES);
}

/** All tuples of numbers below `bound`, by their greatest member. */
function* tuples(length: number, bound: number): Generator<number[], void, void> {
  if (length === 0) yield [];
  for (let base = 1; base <= bound && length > 0; base++)
    for (let code = 0; code < base ** length; code++) {
      const tuple = Array.from({ length }, (_, i) => Math.floor(code / base ** (length - 1 - i)) % base);
      if (tuple.includes(base - 1)) yield tuple;
    }
}
