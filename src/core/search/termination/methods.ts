import type { ArgumentFilter, BaseOrder } from '../../orders/termination-proof.ts';
import { filtered, filteredSignature } from '../../kernel/termination/base-order.ts';
import type { DependencyGraph } from '../../kernel/termination/graph.ts';
import type { Task } from '../../support/task.ts';
import { extraVariables, signatureOf, type Pair, type Signature, type Term } from '../../terms/term.ts';
import { Circuit } from '../sat/circuit.ts';
import { encodeMatrix, encodePoly, type InterpretationEncoding } from '../encodings/encode-interpretation.ts';
import { encodeKbo } from '../encodings/encode-kbo.ts';
import { encodePathOrder } from '../encodings/encode-path.ts';
import type { Encoding } from '../encodings/encoding.ts';
import { TRUE, type Literal } from '../sat/sat.ts';
import type { MatrixSpec, PolySpec } from '../../orders/spec.ts';
import { filtersOf } from './filters.ts';

/** An order with its filter. Those that remove rules have none. */
export interface Found {
  readonly order: BaseOrder;
  readonly filter: ArgumentFilter;
}

/** One way to look for an order in which nothing goes up and something goes down. */
export interface Method {
  /** The least effort at which it is tried. */
  readonly effort: number;
  /** Its constraints relate each subterm of a left side to each of the right side. */
  readonly comparesSubterms?: boolean;
  /** The pairs are rules if there is no graph, and then the order must be monotone. */
  find(
    pairs: readonly Pair[],
    graph: DependencyGraph | undefined,
    conflicts: number,
  ): Task<Found | undefined>;
}

const NO_FILTER: ArgumentFilter = new Map();
/** For each further pair that might go down too. */
const WISH_CONFLICTS = 30;

/** Solves for all pairs level or down, one at least down, and then as many more as come easily. */
function* decrease(
  circuit: Circuit,
  encoding: Encoding<BaseOrder>,
  pairs: readonly Pair[],
  conflicts: number,
): Task<BaseOrder | undefined> {
  const strict: Literal[] = [];
  for (const { left, right } of pairs) {
    circuit.add([yield* encoding.atLeast(left, right)]);
    strict.push(yield* encoding.greater(left, right));
  }
  circuit.add(strict);
  if ((yield* circuit.solve([], conflicts)) !== 'sat') return undefined;
  const first = encoding.decode();
  const granted = strict.filter((literal) => circuit.value(literal));
  const wishes = strict.filter((literal) => !circuit.value(literal));
  return (yield* circuit.grant(granted, wishes, WISH_CONFLICTS)) ? encoding.decode() : first;
}

type Encode<E> = (circuit: Circuit, signature: Signature, weak: boolean) => E;

/** An interpretation. Which rules are usable depends on the arguments that it regards, and is solved for with it. */
function interpretation(
  effort: number,
  encode: Encode<InterpretationEncoding<PolySpec | MatrixSpec>>,
): Method {
  return {
    effort,
    *find(pairs, graph, conflicts) {
      const circuit = new Circuit();
      const rules = graph?.usableRules(pairs) ?? [];
      const encoding = encode(circuit, signatureOf([...pairs, ...rules]), graph !== undefined);
      const usable = new Map(rules.map((rule) => [rule, circuit.variable(false)]));
      for (const [{ left, right }, literal] of usable)
        circuit.add([-literal, yield* encoding.atLeast(left, right)]);
      const open = [...pairs, ...rules].map((pair): [Term, Literal] => [
        pair.right,
        usable.get(pair) ?? TRUE,
      ]);
      while (graph && open.length > 0) {
        const [term, regarded] = open.pop()!;
        for (const rule of graph.forwards.rulesAt(term)) circuit.add([-regarded, usable.get(rule)!]);
        for (const [i, arg] of term.args.entries())
          if (!arg.isVariable) open.push([arg, circuit.and([regarded, encoding.regards(term.name, i)])]);
      }
      const order = yield* decrease(circuit, encoding, pairs, conflicts);
      return order && { order, filter: NO_FILTER };
    },
  };
}

function polynomial(
  effort: number,
  coefficientBits: number,
  constantBits: number,
  quadratic = false,
): Method {
  const valueBits = 2 + coefficientBits + constantBits + effort;
  return interpretation(effort, (circuit, signature, weak) =>
    encodePoly(circuit, signature, { coefficientBits, constantBits, valueBits, weak, quadratic }),
  );
}

function matrix(effort: number, dimension: number, bits: number): Method {
  return interpretation(effort, (circuit, signature, weak) =>
    encodeMatrix(circuit, signature, {
      coefficientBits: bits,
      constantBits: bits,
      valueBits: bits + 2,
      weak,
      dimension,
    }),
  );
}

/** A path order or a KBO, tried with up to so many argument filters. */
function simplification(effort: number, filters: number, encode: Encode<Encoding<BaseOrder>>): Method {
  return {
    effort,
    comparesSubterms: encode !== kbo,
    *find(pairs, graph, conflicts) {
      const signature = signatureOf([...pairs, ...(graph?.usableRules(pairs) ?? [])]);
      let tried = 0;
      for (const filter of graph ? filtersOf(signature) : [NO_FILTER]) {
        const regarded = ({ name }: Term, i: number): boolean =>
          [filter.get(name) ?? i + 1].flat().includes(i + 1);
        const apply = ({ left, right }: Pair): Pair => ({
          left: filtered(left, filter),
          right: filtered(right, filter),
        });
        const [own, rules] = [pairs.map(apply), (graph?.usableRules(pairs, regarded) ?? []).map(apply)];
        yield;
        if ([...own, ...rules].some((pair) => extraVariables(pair).length > 0)) continue;
        const circuit = new Circuit();
        const encoding = encode(circuit, filteredSignature(signature, filter), false);
        for (const { left, right } of rules) circuit.add([yield* encoding.atLeast(left, right)]);
        const order = yield* decrease(circuit, encoding, own, conflicts);
        if (order) return { order, filter };
        if (++tried >= filters) break;
      }
      return undefined;
    },
  };
}

const lpo: Encode<Encoding<BaseOrder>> = (circuit, signature) => encodePathOrder(circuit, signature);
const kbo: Encode<Encoding<BaseOrder>> = (circuit, signature) => encodeKbo(circuit, signature);
const rpo: Encode<Encoding<BaseOrder>> = (circuit, signature) =>
  encodePathOrder(circuit, signature, { permutations: true, multisets: true });

/** In the sequence in which they are tried: those that are cheap, and easy to read, first. */
export const RULE_METHODS: readonly Method[] = [
  simplification(1, 1, lpo),
  simplification(1, 1, kbo),
  simplification(1, 1, rpo),
  polynomial(1, 1, 2),
  polynomial(1, 2, 2),
  matrix(3, 2, 2),
  polynomial(3, 2, 3, true),
  matrix(4, 3, 2),
];

export const PAIR_METHODS: readonly Method[] = [
  polynomial(1, 1, 2),
  polynomial(2, 2, 2),
  matrix(2, 2, 1),
  simplification(2, 40, rpo),
  simplification(3, 40, kbo),
  matrix(3, 2, 2),
  matrix(3, 3, 1),
  polynomial(3, 1, 2, true),
  simplification(4, 400, rpo),
  matrix(4, 3, 2),
  matrix(4, 4, 1),
];
