// The checkers of termination and confluence modulo AC. Each step of a sequence may start with a rearrangement.
import type { OrderSpec } from '../../orders/spec.ts';
import { AcSystem } from '../../rewriting/ac-system.ts';
import { flatPlaces } from '../../rewriting/flat-places.ts';
import type { Conversion } from '../../rewriting/conversion.ts';
import { itemsOf } from '../../rewriting/item.ts';
import type { Task } from '../../support/task.ts';
import type { AcTheory } from '../../terms/ac/ac-theory.ts';
import { sameFlat } from '../../terms/ac/flat.ts';
import { matchFlat } from '../../terms/ac/match.ts';
import { isRewriteRule, type Pair, type Signature, type Term } from '../../terms/term.ts';
import { acOf } from '../../terms/ac/theory.ts';
import { areConfluentModulo } from '../confluence.ts';
import { buildOrder } from '../order.ts';
import type { CheckedAnswer } from '../proof.ts';
import { Rejection } from '../rejection.ts';
import { checkSequence } from './sequence.ts';

export type HoldsModulo = CheckedAnswer & { readonly answer: 'yes'; readonly order: OrderSpec };
/** A loop, or the two sequences of a fork. */
export type FailsModulo = CheckedAnswer & {
  readonly answer: 'no';
  readonly source: Term;
  readonly sequences: readonly Conversion[];
};

/** An order that is compatible with AC and holds the rules holds R/AC. */
export function checkOrderModulo(rules: readonly Pair[], spec: OrderSpec, signature: Signature): HoldsModulo {
  const order = buildOrder(spec, signature);
  if (!rules.every(({ left, right }) => order.greater(left, right))) throw new Rejection('not-decreasing');
  return { answer: 'yes', order: spec } as HoldsModulo;
}

/** Nothing if some pair does not join. */
export function* checkConfluentModulo(
  rules: readonly Pair[],
  spec: OrderSpec,
  signature: Signature,
): Task<HoldsModulo | undefined> {
  const holds = checkOrderModulo(rules, spec, signature);
  const items = itemsOf('rule', rules);
  return (yield* areConfluentModulo(items, new AcSystem(items, acOf(signature)!), signature))
    ? holds
    : undefined;
}

/** The last term holds an instance of the first, modulo AC, so the steps can be repeated for ever. */
export function checkLoopModulo(rules: readonly Pair[], steps: Conversion, ac: AcTheory): FailsModulo {
  if (steps.length === 0) throw new Rejection('no-step');
  const { source } = steps[0];
  if (!holdsInstance(endOf(rules, source, steps, ac), source, ac)) throw new Rejection('no-instance');
  return { answer: 'no', source, sequences: [steps] } as Partial<FailsModulo> as FailsModulo;
}

export function holdsInstance(term: Term, pattern: Term, ac: AcTheory): boolean {
  const general = ac.flat(pattern);
  return (
    pattern.isVariable ||
    flatPlaces(term, ac).some((place) => matchFlat(general, ac.flat(place.term), true, () => true))
  );
}

/** One term has two normal forms that are not equal modulo AC. */
export function checkForkModulo(
  rules: readonly Pair[],
  source: Term,
  sequences: readonly [Conversion, Conversion],
  ac: AcTheory,
): FailsModulo {
  const { flat } = new AcSystem(itemsOf('rule', rules), ac);
  const [s, t] = sequences.map((steps) => ac.flat(endOf(rules, source, steps, ac)));
  if (!rules.every(isRewriteRule) || sameFlat(s, t) || flat.isReducible(s) || flat.isReducible(t))
    throw new Rejection('not-apart');
  return { answer: 'no', source, sequences } as Partial<FailsModulo> as FailsModulo;
}

function endOf(rules: readonly Pair[], start: Term, steps: Conversion, ac: AcTheory): Term {
  return steps.reduce((last, step) => {
    if (!ac.equal(last, step.source)) throw new Rejection('wrong-step');
    return checkSequence(rules, step.source, [step]);
  }, start);
}
