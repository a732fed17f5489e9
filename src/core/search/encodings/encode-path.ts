import type { LpoSpec, RpoSpec } from '../../orders/spec.ts';
import { finish, type Task } from '../../support/task.ts';
import { sameRoot, variables, type Signature, type Term } from '../../terms/term.ts';
import type { Circuit } from '../sat/circuit.ts';
import { UnknownRanking, type Encoding } from './encoding.ts';
import { interner, memoised, type Recursion } from './memo.ts';
import { FALSE, TRUE, type Literal } from '../sat/sat.ts';

export interface PathOptions {
  readonly permutations?: boolean;
  readonly multisets?: boolean;
}

/** An unknown LPO or RPO. The sequence of the signature is the precedence that is tried first. */
export function encodePathOrder(
  circuit: Circuit,
  signature: Signature,
  options: PathOptions = {},
): Encoding<LpoSpec | RpoSpec> {
  const precedence = new UnknownRanking(circuit, [...signature.keys()]);
  const multiset = new Map<string, Literal>();
  const sequences = new Map<string, UnknownRanking>();
  const simple: Literal[] = [];
  for (const [name, arity] of signature) {
    if (arity < 2) continue;
    if (options.multisets) {
      multiset.set(name, circuit.variable(false));
      simple.push(-multiset.get(name)!);
    }
    if (!options.permutations) continue;
    const sequence = new UnknownRanking(
      circuit,
      Array.from({ length: arity }, (_, i) => String(i)),
    );
    sequences.set(name, sequence);
    simple.push(circuit.and(sequence.names.slice(1).map((next, i) => sequence.above(String(i), next))));
  }
  const before = (name: string, i: number, j: number): Literal =>
    sequences.get(name)?.above(String(i), String(j)) ?? (i < j ? TRUE : FALSE);

  /** Pairs off some equivalent arguments, one to one. Says for each argument of either term whether it is paired. */
  function pairing(same: Literal[][]): { left: Literal[]; right: Literal[] } {
    const paired = same.map((row) =>
      row.map((p) => (p === FALSE ? p : circuit.and([p, circuit.variable(true)]))),
    );
    const columns = paired.map((_, j) => paired.map((row) => row[j]));
    for (const line of [...paired, ...columns]) circuit.atMostOne(line);
    return { left: paired.map((row) => circuit.or(row)), right: columns.map((column) => circuit.or(column)) };
  }

  function* crosswise(s: Term, t: Term): Generator<readonly [Term, Term], Literal[][], Literal> {
    const table: Literal[][] = s.args.map(() => []);
    for (const [i, a] of s.args.entries()) for (const b of t.args) table[i].push(yield [a, b]);
    return table;
  }

  const equivalence = memoised<Literal>(function* (s, t) {
    const table = s.size === t.size && sameRoot(s, t) ? yield* crosswise(s, t) : undefined;
    if (s === t || !table) return s === t ? TRUE : FALSE;
    const mul = multiset.get(s.name);
    return circuit.or([
      circuit.and(table.map((row, i) => row[i])),
      mul ? circuit.and([mul, ...pairing(table).left]) : FALSE,
    ]);
  });
  const same = (s: Term, t: Term): Literal =>
    s === t ? TRUE : multiset.size > 0 && s.size === t.size ? finish(equivalence(s, t)) : FALSE;

  const greater = memoised<Literal>(function* (s, t): Recursion<Literal> {
    if (s.isVariable || s === t || (s.ground && !t.ground)) return FALSE;
    if (s.args.length === 1 && sameRoot(s, t)) return yield [s.args[0], t.args[0]];
    const ways: Literal[] = [];
    for (const arg of s.args) {
      ways.push(arg === t ? TRUE : circuit.or([same(arg, t), yield [arg, t]]));
      if (ways.at(-1) === TRUE) return TRUE;
    }
    if (t.isVariable) return FALSE;
    const aboveArgs: Literal[] = [];
    for (const arg of t.args) {
      aboveArgs.push(yield [s, arg]);
      if (aboveArgs.at(-1) === FALSE) return FALSE;
    }
    if (!sameRoot(s, t))
      return circuit.or([...ways, circuit.and([precedence.above(s.name, t.name), ...aboveArgs])]);

    const mul = multiset.get(s.name) ?? FALSE;
    const ties = s.args.map((arg, i) => same(arg, t.args[i]));
    for (const [i, arg] of s.args.entries()) {
      const first = circuit.and(
        ties.map((tie, j) => (i === j ? TRUE : circuit.or([tie, before(s.name, i, j)]))),
      );
      if (first !== FALSE) ways.push(circuit.and([-mul, first, yield [arg, t.args[i]], ...aboveArgs]));
    }
    if (mul !== FALSE) {
      const above = yield* crosswise(s, t);
      const { left, right } = pairing(s.args.map((a) => t.args.map((b) => same(a, b))));
      const covered = right.map((p, j) =>
        circuit.or([p, ...above.map((row, i) => circuit.and([-left[i], row[j]]))]),
      );
      ways.push(circuit.and([mul, -circuit.and(left), ...covered]));
    }
    return circuit.or(ways);
  });

  const intern = interner();
  function* strictly(s: Term, t: Term): Task<Literal> {
    return variables(s, t).length > variables(s).length ? FALSE : yield* greater(intern(s), intern(t));
  }

  return {
    precedence,
    simple,
    greater: strictly,
    *atLeast(s, t) {
      return circuit.or([same(intern(s), intern(t)), yield* strictly(s, t)]);
    },
    decode() {
      const chosen = [...multiset].filter(([, mul]) => circuit.value(mul)).map(([name]) => name);
      const permutations = new Map(
        [...sequences]
          .map(([name, sequence]) => [name, sequence.decode().map((i) => Number(i) + 1)] as const)
          .filter(([name, permutation]) => !chosen.includes(name) && permutation.some((n, i) => n !== i + 1)),
      );
      const common = {
        precedence: [precedence.decode()],
        ...(permutations.size > 0 ? { permutations } : {}),
      };
      return chosen.length > 0 ? { kind: 'rpo', multiset: chosen, ...common } : { kind: 'lpo', ...common };
    },
  };
}
