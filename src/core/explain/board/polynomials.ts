// Ground terms of a commutative ring as polynomials over the integers.
import { knownTheories, type KnownTheory } from '../../formats/syntax/known-theories.ts';
import { CALCULUS } from '../../kernel/calculi.ts';
import type { Run } from '../../kernel/run.ts';
import type { Order } from '../../orders/order.ts';
import type { AcTheory } from '../../terms/ac/ac-theory.ts';
import { chainOfSummands } from '../../terms/ac/ac-theory.ts';
import { app, isGround, type Pair, type Term } from '../../terms/term.ts';
import { acOf } from '../../terms/ac/theory.ts';
import { superscript } from '../../wording/message.ts';

/** The coefficient of each monomial. A monomial is its generators in ascending order, with a space after each. */
type Coefficients = ReadonlyMap<string, number>;

/** Larger polynomials stay terms. */
const MAX_SIZE = 5000;

const rings = new WeakMap<readonly Pair[], KnownTheory | undefined>();

/** The ring with a unit that normalized completion builds in, if it does. */
function ringOf({ setting, input, signature }: Run): KnownTheory | undefined {
  if (!CALCULUS[setting.calculus].normalizes) return undefined;
  if (!rings.has(input))
    rings.set(
      input,
      knownTheories(input, signature).find(({ one }) => one !== undefined),
    );
  return rings.get(input);
}

/** Whether some built-in axiom is still an equation. */
export function isTheoryUnbuilt({ setting, state }: Run): boolean {
  return CALCULUS[setting.calculus].normalizes === true && state.equations().some(({ builtIn }) => builtIn);
}

/** Nothing unless the term is a sum of products of generators, with signs. So nothing is multiplied out. */
function coefficientsOf(term: Term, ring: KnownTheory, ac: AcTheory): Coefficients | undefined {
  if (!term.ground || term.size > MAX_SIZE) return undefined;
  const parts = (whole: Term, name: string): Term[] => (whole.name === name ? ac.summands(whole) : [whole]);
  const found = new Map<string, number>();
  for (const summand of term.name === ring.zero ? [] : parts(term, ring.plus)) {
    const sign = summand.name === ring.minus ? -1 : 1;
    const product = sign < 0 ? summand.args[0] : summand;
    const factors = product.name === ring.one ? [] : parts(product, ring.times!);
    const monomial = factors
      .map(({ name }) => `${name} `)
      .sort()
      .join('');
    const before = found.get(monomial) ?? 0;
    if (
      before * sign < 0 ||
      factors.some(
        ({ name, args }) =>
          args.length > 0 || !/^\p{L}[\p{L}\d_']*$/u.test(name) || name === ring.zero || name === ring.one,
      )
    )
      return undefined;
    found.set(monomial, before + sign);
  }
  return found;
}

function generatorsOf(monomial: string): string[] {
  return monomial.split(' ').slice(0, -1);
}

function termOf(monomial: string, { one, times }: KnownTheory): Term {
  return monomial === ''
    ? app(one!)
    : chainOfSummands(
        times!,
        generatorsOf(monomial).map((name) => app(name)),
      );
}

/** 2a²b − a + 1, the greatest monomial first. */
function polynomialText(coefficients: Coefficients, ring: KnownTheory, order: Order): string {
  const monomials = [...coefficients]
    .filter(([, count]) => count !== 0)
    .sort(([m], [n]) => (order.greater(termOf(m, ring), termOf(n, ring)) ? -1 : 1));
  const texts = monomials.map(([monomial, count], i) => {
    const names = generatorsOf(monomial);
    const powers = [...new Set(names)].map((name) => {
      const exponent = names.filter((other) => other === name).length;
      return exponent > 1 ? name + superscript(exponent) : name;
    });
    const number = Math.abs(count) > 1 || names.length === 0 ? Math.abs(count) : '';
    const sign = count < 0 ? (i > 0 ? ' − ' : '−') : i > 0 ? ' + ' : '';
    return `${sign}${number}${powers.join(names.some(({ length }) => length > 1) ? '·' : '')}`;
  });
  return texts.join('') || '0';
}

/** Both sides as polynomials, if they are. */
export function asPolynomials({ left, right }: Pair, run: Run): string[] | undefined {
  const ring = ringOf(run);
  const sides = ring && [left, right].map((side) => coefficientsOf(side, ring, acOf(run.signature)!));
  return sides?.every(Boolean)
    ? sides.map((side) => polynomialText(side!, ring!, run.setting.order))
    : undefined;
}

/**
 * For a complete run: the rules beside the ring's, as a Gröbner basis. They are one if each rewrites a multiple of a monomial,
 * no monomial on its right is greater, and 1 is below the generators. The rule for a negated monomial repeats an ideal member.
 */
export function groebnerBasisOf(run: Run): string[] | undefined {
  const ring = ringOf(run);
  if (!ring) return undefined;
  const { order } = run.setting;
  const isAbove = (m: string, n: string): boolean => order.greater(termOf(m, ring), termOf(n, ring));
  const basis: string[] = [];
  if (run.input.some((axiom) => !ring.axioms.includes(axiom) && !isGround(axiom))) return undefined;
  for (const rule of run.state.rules().filter(({ builtIn }) => !builtIn)) {
    const sides = groundInstanceOf(rule, ring);
    const [left, right] = sides.map((side) => coefficientsOf(side, ring, acOf(run.signature)!));
    if (left?.size !== 1 || !right) return undefined;
    const [[leading, count]] = left;
    if (
      ![...right.keys()].every((m) => m === leading || isAbove(leading, m)) ||
      !generatorsOf(leading).every((name) => isAbove(`${name} `, ''))
    )
      return undefined;
    const difference = new Map([
      [leading, count],
      ...Array.from(right, ([m, n]) => [m, (m === leading ? count : 0) - n] as const),
    ]);
    const text = polynomialText(difference, ring, order);
    if (count > 0 && !basis.includes(text)) basis.push(text);
  }
  return basis.length > 0 ? basis : undefined;
}

/** A rule such as a·x + a·x → 0 is a ground rule times x. This takes the factor off again. */
function groundInstanceOf({ left, right }: Pair, { one, times }: KnownTheory): Term[] {
  const image = (term: Term): Term => {
    const args = term.args.map(image);
    if (term.isVariable) return app(one!);
    return term.name === times && args.some(({ name }) => name === one)
      ? args[Number(args[0].name === one)]
      : app(term.name, args);
  };
  return [left, right].map((side) => (side.size > MAX_SIZE ? side : image(side)));
}

export function basisNote(basis: readonly string[]): string {
  return `As polynomials over the integers, the rules are a Gröbner basis: ${basis.join(', ')}.`;
}
