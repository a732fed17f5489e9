import { writeOrder } from '../../formats/syntax/order-text.ts';
import type { Order } from '../../orders/order.ts';
import { Precedence } from '../../orders/precedence.ts';
import {
  FAMILIES,
  precedenceOf,
  type AutoSpec,
  type KboSpec,
  type LpoSpec,
  type OrderSpec,
} from '../../orders/spec.ts';
import type { Task } from '../../support/task.ts';
import { isGround, mirror, pairSize, type Pair, type Signature } from '../../terms/term.ts';
import { findAcOrder } from './ac.ts';
import { rankedSymbols } from '../completion/ranking.ts';
import { findOrder } from './find.ts';
import { confirmed, Fitter, violated } from './fit.ts';
import type { Literal } from '../sat/sat.ts';
import { SPACES } from './spaces.ts';

export interface CandidateOptions {
  readonly family?: AutoSpec['family'];
  /** The problem is about words. */
  readonly words?: boolean;
  /** The order so far, which the first candidate extends. */
  readonly from?: OrderSpec;
  /** Orientations that every candidate makes. */
  readonly constraints?: readonly Pair[];
}

/** An equation, whose direction is a preference if it is `directed`. */
export type Preference = Pair & { readonly directed?: boolean };

/** Larger problems get the standard orders as they are, without fitting them to the axioms. */
const MAX_FITTED_PAIRS = 150_000;
const MAX_FITTED_SYMBOLS = 100;

/**
 * A few sensible orders for completing the axioms, best first, and total where the family has total orders.
 * There is none only if no order for the constraints was found.
 */
export function* candidateOrders(
  axioms: readonly Preference[],
  signature: Signature,
  { words = false, from, constraints = [], ...options }: CandidateOptions = {},
): Task<Order[]> {
  if (signature.ac) {
    const order = yield* findAcOrder(signature, constraints, { input: axioms, family: options.family, from });
    return order ? [order] : [];
  }
  // The prover can start from any order.
  const family = FAMILIES.find((each) => each === options.family);
  const subtermPairs = axioms.reduce((sum, axiom) => sum + pairSize(axiom) ** 2, 0);
  const small = subtermPairs <= MAX_FITTED_PAIRS && signature.size <= MAX_FITTED_SYMBOLS;
  const directed = axioms.filter((axiom) => axiom.directed);
  // People write definitions from left to right even with "=". Relators and ground equations have no such habit.
  const hinted = words ? [] : axioms.filter((axiom) => !axiom.directed && !isGround(axiom));
  const found: Order[] = [];
  const offer = (order: Order | undefined): void => {
    if (order) found.push(order);
  };

  const standard = standardOrders(axioms, signature, words);
  for (const spec of standard) {
    if (family && spec.kind !== family) continue;
    offer(yield* confirmed(spec, signature, constraints));
  }
  if (small)
    for (const next of family ? [family] : words && directed.length === 0 ? [] : (['lpo', 'kbo'] as const)) {
      const base = standard.find(({ kind }) => kind === (next === 'rpo' ? 'lpo' : next));
      const fitter = new Fitter(SPACES[next][0], signature, base);
      offer(yield* fitter.tryToFit(constraints, wishesFor(axioms, hinted, fitter)));
    }

  const scores = new Map<Order, number>();
  for (const order of found) scores.set(order, small ? yield* misfit(order, axioms, hinted) : 0);
  found.sort((a, b) => scores.get(a)! - scores.get(b)!);

  const chosen = precedenceOf(from).some((chain) => chain.length > 1);
  if (found.length === 0 || (from && (chosen || constraints.length > 0))) {
    const finding = yield* findOrder(constraints, signature, { family, from });
    if (finding.kind === 'found') {
      const { spec } = finding.order;
      found.unshift(
        (yield* confirmed(totalised(spec, rankedSymbols(axioms, signature)), signature, constraints)) ??
          finding.order,
      );
    }
  }
  return [...new Map(found.map((order) => [writeOrder(order.spec), order])).values()];
}

/** An axiom that is not oriented at all counts for more than one that is oriented against its arrow. Hints break ties. */
function* misfit(order: Order, axioms: readonly Preference[], hinted: readonly Pair[]): Task<number> {
  const missed: Preference[] = yield* violated(order, axioms);
  const unoriented = yield* violated(order, missed.map(mirror));
  const ignored = yield* violated(order, hinted);
  return (
    2 * unoriented.length +
    missed.filter((axiom) => axiom.directed).length +
    ignored.length / (hinted.length + 1)
  );
}

/** That each axiom is oriented somehow, then that it follows its arrow, and that it follows a hint if the order stays simple. */
function* wishesFor(axioms: readonly Preference[], hinted: readonly Pair[], fitter: Fitter): Task<Literal[]> {
  const [oriented, asWritten]: Literal[][] = [[], []];
  for (const axiom of axioms) {
    const forward = yield* fitter.literal(axiom);
    oriented.push(fitter.circuit.or([forward, yield* fitter.literal(mirror(axiom))]));
    if (axiom.directed) asWritten.push(forward);
  }
  const hints: Literal[] = [];
  for (const axiom of hinted) hints.push(yield* fitter.literal(axiom));
  // The simplest interpretation is a single one, which would leave the hints no say.
  const { precedence, simple } = fitter.encoding;
  return [...oriented, ...asWritten, ...(precedence ? simple : []), ...hints];
}

/** Orders that suit many problems, whatever their axioms say. */
function standardOrders(axioms: readonly Pair[], signature: Signature, words: boolean): OrderSpec[] {
  const precedence = [rankedSymbols(axioms, signature)];
  const [top] = precedence[0];
  const lpo: LpoSpec = { kind: 'lpo', precedence };
  const kbo: KboSpec = { kind: 'kbo', precedence, w0: 1, weights: new Map() };
  if (words) {
    // The alphabet as it was declared, with each inverse beside its letter.
    const letters = [...signature.keys()].filter(
      (name) => !(name.endsWith('^-1') && signature.has(name.slice(0, -3))),
    );
    const alphabets = [[letters.toReversed()], [letters]];
    return [
      ...alphabets.map((chains): OrderSpec => ({ kind: 'shortlex', precedence: chains })),
      ...alphabets.map((chains): OrderSpec => ({ kind: 'wreath', precedence: chains })),
      lpo,
      kbo,
    ];
  }
  if (axioms.every(isGround)) return [kbo, lpo];
  if ([...signature.values()].every((arity) => arity === 1)) {
    // Words in all but name. Letters that belong together, such as inverses, are usually introduced together.
    const declared = [...signature.keys()];
    return [
      lpo,
      kbo,
      { ...lpo, precedence: [declared] },
      { ...lpo, precedence: [declared.toReversed()] },
      { ...kbo, precedence: [declared.toReversed()] },
    ];
  }
  // A unary symbol of weight 0 can be pushed through the others, as an inverse must be.
  const pushing = signature.get(top) === 1 && [...signature.values()].some((arity) => arity > 1);
  return pushing ? [lpo, { ...kbo, weights: new Map([[top, 0]]) }, kbo] : [lpo, kbo];
}

/** The same order with a total precedence, which follows `ranked` where it is free to. */
function totalised(spec: OrderSpec, ranked: readonly string[]): OrderSpec {
  if (!('precedence' in spec)) return spec;
  const precedence = new Precedence(spec.precedence);
  if (precedence.isTotalOn(ranked)) return spec;
  const chain = new Set<string>();
  const sorted = precedence.linear(ranked);
  for (const g of ranked) {
    for (const f of sorted) if (precedence.greater(f, g)) chain.add(f);
    chain.add(g);
  }
  return { ...spec, precedence: [[...chain]] };
}
