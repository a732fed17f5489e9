// Finds AC-compatible orders by local search. The comparison itself is the judge, so all three families are searched alike.
import { knownTheories } from '../../formats/syntax/known-theories.ts';
import { buildOrder } from '../../kernel/order.ts';
import { InadmissibleOrder } from '../../orders/inadmissible.ts';
import type { Order } from '../../orders/order.ts';
import type {
  Chains,
  AutoSpec,
  AcFamily,
  OrderSpec,
  Monomial,
  PolynomialFunction,
} from '../../orders/spec.ts';
import { orLimit } from '../../support/limit.ts';
import type { Task } from '../../support/task.ts';
import { isGround, mirror, type Pair, type Signature } from '../../terms/term.ts';
import { theoryOf } from '../../terms/ac/theory.ts';
import { neverOriented } from '../../wording/orientation.ts';
import { rankedSymbols } from '../completion/ranking.ts';
import { Random } from '../../terms/random.ts';

export type AcSearchFamily = AcFamily | 'poly';

/** Pairs that must go down, that should go down, and that should be oriented one way or the other. */
export interface OrderWishes {
  readonly required?: readonly Pair[];
  readonly preferred?: readonly Pair[];
  readonly either?: readonly Pair[];
}

/** Polynomials are over the integers from 2, so that products grow. */
const LEAST = 2;

/** An order to start from. A known theory asks for its own precedence, with the generators above it. */
export function firstSpec(family: AcSearchFamily, input: readonly Pair[], signature: Signature): OrderSpec {
  if (family === 'poly') {
    const plain = (arity: number): PolynomialFunction =>
      linear(Array<number>(arity).fill(1), arity === 0 ? LEAST : 1);
    return {
      kind: 'poly',
      interpretation: new Map([...signature].map(([name, arity]) => [name, plain(arity)])),
      least: LEAST,
    };
  }
  const theories = knownTheories(input, signature);
  const ring = theories.find(({ times }) => times !== undefined);
  const units = theories.flatMap(({ one, zero }) => [...(one === undefined ? [] : [one]), zero]);
  const low = [...new Set([...(ring ? [ring.times!, ring.minus!, ring.plus] : []), ...units])];
  const others = rankedSymbols(input, signature).filter((name) => !low.includes(name));
  const isConstant = (name: string): boolean => signature.get(name) === 0;
  const high = ring
    ? [...others.filter((name) => !isConstant(name)), ...others.filter(isConstant).sort()]
    : others;
  const precedence = [[...high, ...low]];
  return family === 'acrpo'
    ? { kind: family, precedence }
    : { kind: family, precedence, w0: 1, weights: new Map() };
}

/** The best order that so many changes reach, and whether it has all that is required. */
export function* climb(
  start: OrderSpec,
  signature: Signature,
  { required = [], preferred = [], either = [] }: OrderWishes,
  random: Random,
  changes: number,
): Task<{ order: Order; misses: number } | undefined> {
  const missesOf = (order: Order, most: number): number => {
    const goesDown = ({ left, right }: Pair): boolean =>
      orLimit(
        () => order.greater(left, right),
        () => false,
      );
    let misses = 0;
    for (const pair of required) if (misses <= most && !goesDown(pair)) misses += REQUIRED;
    for (const pair of preferred)
      if (misses <= most && !goesDown(pair)) misses += goesDown(mirror(pair)) ? 1 : UNORIENTED;
    for (const pair of either)
      if (misses <= most && !goesDown(pair) && !goesDown(mirror(pair))) misses += UNORIENTED;
    return misses;
  };
  let best: { order: Order; misses: number } | undefined;
  let at = best;
  for (let tried = 0; tried <= changes && best?.misses !== 0; tried++, yield) {
    let spec = at ? changed(at.order.spec, signature, random) : start;
    if (at && random.between(0, 3) === 0) spec = changed(spec, signature, random);
    try {
      const order = buildOrder(spec, signature);
      const misses = missesOf(order, at?.misses ?? Infinity);
      // Level moves are taken too, which crosses the plateaus.
      if (!at || misses <= at.misses) at = { order, misses };
      if (!best || misses < best.misses) best = at;
    } catch (error) {
      if (!(error instanceof InadmissibleOrder)) throw error;
    }
  }
  return best && best.misses < REQUIRED ? best : undefined;
}

const [REQUIRED, UNORIENTED] = [10_000, 4];

export function changed(spec: OrderSpec, signature: Signature, random: Random): OrderSpec {
  const [name, arity] = random.pick([...signature]);
  if (spec.kind === 'poly')
    return {
      ...spec,
      interpretation: new Map(spec.interpretation).set(
        name,
        drawnPolynomial(arity, signature.ac!.has(name), random),
      ),
    };
  if (spec.kind !== 'acrpo' && spec.kind !== 'ackbo') return spec;
  const others = spec.precedence.flat().filter((other) => other !== name);
  const movedTo = (place: number): Chains => [others.toSpliced(place, 0, name)];
  if (spec.kind === 'ackbo' && arity > 0 && !signature.ac!.has(name) && random.between(0, 4) === 0) {
    const coefficients = new Map(spec.coefficients);
    if (!coefficients.delete(name))
      coefficients.set(
        name,
        Array<number>(arity)
          .fill(1)
          .with(random.between(0, arity - 1), random.pick([2, 2, 3])),
      );
    return { ...spec, coefficients };
  }
  if (spec.kind === 'ackbo' && random.between(0, 2) > 0) {
    const weight = random.pick([arity === 0 ? 1 : 0, 1, 1, 2, 3, 5, 8]);
    const weights = new Map([...new Map(spec.weights).set(name, weight)].filter(([, each]) => each !== 1));
    return { ...spec, weights, precedence: weight === 0 && arity === 1 ? movedTo(0) : spec.precedence };
  }
  if (spec.kind === 'acrpo' && arity > 1 && !signature.ac!.has(name) && random.between(0, 2) === 0) {
    const permutations = new Map(spec.permutations);
    if (!permutations.delete(name))
      permutations.set(
        name,
        Array.from({ length: arity }, (_, i) => arity - i),
      );
    return { kind: spec.kind, precedence: spec.precedence, ...(permutations.size > 0 && { permutations }) };
  }
  return { ...spec, precedence: movedTo(random.between(0, others.length)) };
}

function linear(factors: readonly number[], constant: number, ...more: Monomial[]): PolynomialFunction {
  const monomials = factors.map((coefficient, i) => ({
    coefficient,
    powers: factors.map((_, j) => Number(i === j)),
  }));
  const all = [...more, ...monomials, { coefficient: constant, powers: [] }];
  return { arity: factors.length, monomials: all.filter(({ coefficient }) => coefficient !== 0) };
}

/** For an AC symbol, axy + b(x + y) + c with b² = b + ac. */
function drawnPolynomial(arity: number, isAc: boolean, random: Random): PolynomialFunction {
  if (arity === 0) return linear([], random.pick([2, 2, 3, 4, 8]));
  if (isAc) {
    const [a, b, c] = random.pick([
      [0, 1, 0],
      [0, 1, 1],
      [0, 1, 2],
      [0, 1, 5],
      [1, 0, 0],
      [2, 0, 0],
      [1, 1, 0],
      [2, 2, 1],
      [1, 2, 2],
    ]);
    return linear([b, b], c, { coefficient: a, powers: [1, 1] });
  }
  const factors = Array.from({ length: arity }, () => random.pick([1, 1, 1, 2, 2, 3]));
  const product = {
    coefficient: random.pick([0, 0, 0, 1]),
    powers: arity === 1 ? [2] : factors.map(() => 1),
  };
  const isPure = product.coefficient > 0 && random.between(0, 1) === 0;
  return linear(
    factors.map((factor) => (isPure ? factor - 1 : factor)),
    random.pick([0, 0, 1, 1, 2, 3, 6]),
    product,
  );
}

export function familiesFor(family: AutoSpec['family']): AcSearchFamily[] {
  return family === 'acrpo' || family === 'ackbo' || family === 'poly'
    ? [family]
    : ['acrpo', 'ackbo', 'poly'];
}

const CHANGES = { first: 400, required: 3000 };

/** An order with the required comparisons that follows the input as written, as far as one is found. */
export function* findAcOrder(
  signature: Signature,
  required: readonly Pair[],
  { input = [], family, from }: { input?: readonly Pair[]; family?: AutoSpec['family']; from?: OrderSpec },
): Task<Order | undefined> {
  const preferred = wishesOf(input, signature);
  let best: { order: Order; misses: number } | undefined;
  for (const each of familiesFor(family).sort(
    (a, b) => Number(b === from?.kind) - Number(a === from?.kind),
  )) {
    const start = from?.kind === each ? from : firstSpec(each, input, signature);
    const found = yield* climb(
      start,
      signature,
      { required, ...preferred },
      new Random(each),
      required.length > 0 ? CHANGES.required : CHANGES.first,
    );
    if (found && (!best || found.misses < best.misses)) best = found;
    if (best && best.misses < UNORIENTED) break;
  }
  return best?.order;
}

/** People write definitions from left to right. Ground equations have no such habit, and what holds by AC alone needs no direction. */
export function wishesOf(input: readonly Pair[], signature: Signature): OrderWishes {
  const proper = input.filter(
    (pair) => !theoryOf(signature).equal(pair.left, pair.right) && !neverOriented(pair),
  );
  return { preferred: proper.filter((pair) => !isGround(pair)), either: proper.filter(isGround) };
}
