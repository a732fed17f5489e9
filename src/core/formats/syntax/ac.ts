import { CALCULUS } from '../../kernel/calculi.ts';
import { calculiFor, type Calculus } from '../../kernel/calculus.ts';
import { buildOrder } from '../../kernel/order.ts';
import { InadmissibleOrder } from '../../orders/inadmissible.ts';
import { AC_FAMILIES, type AutoSpec, type OrderSpec } from '../../orders/spec.ts';
import { AcTheory } from '../../terms/ac/ac-theory.ts';
import { isSameEquation } from '../../terms/match.ts';
import { signatureWith, type Pair, type Signature } from '../../terms/term.ts';
import { acOf } from '../../terms/ac/theory.ts';
import { otherTheory } from '../../wording/kernel/refusal.ts';
import { counted } from '../../wording/message.ts';
import { checkName } from './builder.ts';
import { errorAt } from './input-error.ts';
import { knownTheories } from './known-theories.ts';
import type { Problem, Notation } from './problem.ts';
import type { Source } from './source.ts';
import { excerpt, type Span } from './source.ts';

/** A name that an input declares associative and commutative. */
export interface AcName extends Span {
  readonly text: string;
}

/** The problem with these AC symbols. One that does not occur is added. */
export function declaringAc(problem: Problem, names: readonly AcName[], source: Source): Problem {
  for (const name of names) {
    const { text } = name;
    const arity = problem.signature.get(text) ?? 2;
    checkName(text, source, name);
    if (problem.notation.variables.includes(text))
      throw source.error(
        name,
        `${excerpt(text)} is a variable, so it cannot be associative and commutative.`,
      );
    if (arity !== 2)
      throw source.error(
        name,
        `${excerpt(text)} has ${counted(arity, 'argument')}, but an AC symbol must have two.`,
      );
  }
  return withAc(
    problem,
    names.map(({ text }) => text),
  );
}

/** Unless some axioms are marked as built in, those of a known theory are. */
export function withAc(problem: Problem, names: readonly string[]): Problem {
  if (names.length === 0) return problem;
  const all = new Map([...problem.signature, ...names.map((name) => [name, 2] as const)]);
  const ac = new Set([...all.keys()].filter((name) => names.includes(name)));
  const signature = signatureWith(all, ac);
  const known = problem.axioms.some(({ builtIn }) => builtIn)
    ? []
    : knownTheories(problem.axioms, signature).flatMap(({ axioms }) => axioms);
  const axioms = problem.axioms.map((axiom) => (known.includes(axiom) ? { ...axiom, builtIn: true } : axiom));
  return { ...problem, signature, axioms, notation: { ...problem.notation, flat: ac } };
}

/** Left-linear completion tells the groupings of a sum apart, so there they are shown. */
export function notationIn(calculus: Calculus, notation: Notation): Notation {
  if (!notation.flat || !CALCULUS[calculus].cliffs) return notation;
  return { ...notation, flat: undefined };
}

/** The symbols for which both laws are among the axioms, and the other axioms. */
export function lawsAmong<P extends Pair>(
  axioms: readonly P[],
  signature: Signature,
): { symbols: string[]; others: P[] } {
  const lawsFor = (name: string): P[][] =>
    new AcTheory(new Set([name]))
      .laws(signature)
      .map((law) => axioms.filter((axiom) => isSameEquation(axiom, law)));
  const symbols = [...signature].flatMap(([name, arity]) =>
    arity === 2 && lawsFor(name).every(({ length }) => length > 0) ? name : [],
  );
  return { symbols, others: withoutLaws(axioms, symbols, signature) };
}

/** The same theory without AC symbols: their laws come after the axioms. */
export function withLawsWrittenOut(problem: Problem): Problem {
  const { signature, axioms, notation } = problem;
  const laws = acOf(signature)
    ?.laws(signature)
    .map((law) => ({ ...law, directed: false }));
  if (!laws) return problem;
  return {
    ...problem,
    signature: new Map(signature),
    axioms: [...axioms, ...laws],
    notation: { ...notation, flat: undefined },
    order: undefined,
    calculus: undefined,
  };
}

/** Why a calculus does not go with the symbols of a problem, if it does not. */
export function calculusMismatch(calculus: Calculus | undefined, signature: Signature): string | undefined {
  return calculus && !calculiFor(signature).includes(calculus) ? otherTheory(calculus, signature) : undefined;
}

/** Whether the built-in axioms are other than those that would be found without marks. */
export function hasGivenTheory({ axioms, signature }: Problem): boolean {
  const known = knownTheories(axioms, signature).flatMap((theory) => theory.axioms);
  return axioms.some((axiom) => (axiom.builtIn ?? false) !== known.includes(axiom));
}

/** A chain of an AC operator needs no declaration: it groups to the left. */
export function groupingOf({
  notation: { associativity },
  signature,
}: {
  notation: Pick<Notation, 'associativity'>;
  signature: Pick<Signature, 'ac'>;
}): Notation['associativity'] {
  return signature.ac
    ? new Map([...Array.from(signature.ac, (name) => [name, 'left'] as const), ...associativity])
    : associativity;
}

/** The order as the kernel spells it out. Throws `InadmissibleOrder`, also for a family that has no order for the AC symbols. */
export function checkedSpec(spec: OrderSpec | AutoSpec, signature: Signature): OrderSpec | AutoSpec {
  if (spec.kind !== 'auto') return buildOrder(spec, signature).spec;
  const { family } = spec;
  if (
    family &&
    family !== 'poly' &&
    AC_FAMILIES.some((own) => own === family) !== (signature.ac !== undefined)
  )
    throw new InadmissibleOrder({ kind: signature.ac ? 'not-compatible' : 'needs-ac', family });
  return spec;
}

export function requireCalculusFor({ calculus, signature }: Pick<Problem, 'calculus' | 'signature'>): void {
  const mismatch = calculusMismatch(calculus, signature);
  if (mismatch) throw errorAt(mismatch);
}

/** What is said in the place of an answer that would hold for free symbols only. */
export function notModuloAc(what: string): string {
  return `${what} does not apply modulo AC: it would treat the AC symbols as free.`;
}

export function withoutLaws<P extends Pair>(
  axioms: readonly P[],
  symbols: readonly string[],
  signature: Signature,
): P[] {
  const laws = new AcTheory(new Set(symbols)).laws(signature);
  return axioms.filter((axiom) => !laws.some((law) => isSameEquation(axiom, law)));
}

export function hasSameAc(a: Signature, b: Signature): boolean {
  return a.ac?.size === b.ac?.size && [...(a.ac ?? [])].every((name) => b.ac!.has(name));
}
