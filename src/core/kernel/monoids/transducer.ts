import { LimitError } from '../../support/limit.ts';
import type { Task } from '../../support/task.ts';
import type { StringPair } from './spelling.ts';

// Finite transducers: automata whose edges read a word and write a word. A path from `INITIAL` to `ACCEPT` relates all that
// it reads to all that it writes.

export interface Arc {
  readonly input: string;
  readonly output: string;
  readonly to: number;
}

/** The edges that leave each state. */
export type Transducer = readonly (readonly Arc[])[];

export const INITIAL = 0;
export const ACCEPT = 1;
/** A function on words reads one letter an edge, and then this sign, which it also writes last. */
export const END = '$';
const MAX_STATES = 50_000;

/** An edge whose target is yet to be numbered. Without one, it accepts. */
export type Transition<State> = readonly [input: string, output: string, to?: State];

/** The transducer of all states that the moves reach. `states` lists them by number. */
export function* explored<State>(
  start: State,
  keyOf: (state: State) => unknown,
  moves: (state: State) => Iterable<Transition<State>>,
  states: State[] = [],
): Task<Transducer> {
  const numbers = new Map([[keyOf(start), INITIAL]]);
  const edges: Arc[][] = [];
  states.push(start, start);
  const numberOf = (state: State): number => {
    const key = keyOf(state);
    return numbers.get(key) ?? numbers.set(key, states.push(state) - 1).get(key)!;
  };
  for (const [number, state] of states.entries()) {
    if (states.length > MAX_STATES) throw new LimitError(`an automaton outgrew ${MAX_STATES} states`);
    edges.push(
      number === ACCEPT
        ? []
        : Array.from(moves(state), ([input, output, to]) => ({
            input,
            output,
            to: to === undefined ? ACCEPT : numberOf(to),
          })),
    );
    if (number % 32 === 0) yield;
  }
  return edges;
}

/** Each edge turned round, with `INITIAL` and `ACCEPT` exchanged. The words on the edges stay as they are. */
export function turned(transducer: Transducer): Transducer {
  const swap = (state: number): number => (state <= ACCEPT ? ACCEPT - state : state);
  const edges = transducer.map((): Arc[] => []);
  for (const [from, all] of transducer.entries())
    for (const edge of all) edges[swap(edge.to)].push({ ...edge, to: swap(from) });
  return edges;
}

/** For each state from which `ACCEPT` is reached, the first edge of a shortest way there. */
export function waysToAccept(transducer: Transducer): Map<number, Arc | undefined> {
  const into = transducer.map((): [number, Arc][] => []);
  for (const [from, all] of transducer.entries()) for (const edge of all) into[edge.to].push([from, edge]);
  const ways = new Map<number, Arc | undefined>([[ACCEPT, undefined]]);
  for (const state of ways.keys())
    for (const [from, edge] of into[state]) if (!ways.has(from)) ways.set(from, edge);
  return ways;
}

/** What that way reads and writes. */
export function restFrom(ways: ReadonlyMap<number, Arc | undefined>, state: number): StringPair {
  let [input, output] = ['', ''];
  for (let edge = ways.get(state); edge; edge = ways.get(edge.to))
    [input, output] = [input + edge.input, output + edge.output];
  return [input, output];
}

/** The least transducer with the same sequences of labels, by the subset construction and Moore's refinement. */
export function* minimal(transducer: Transducer): Task<Transducer> {
  const live = waysToAccept(transducer);
  const subsets = yield* explored([INITIAL], String, (states) => {
    const byLabel = new Map<string, [Arc, Set<number>]>();
    for (const state of states)
      for (const edge of transducer[state]) {
        if (!live.has(edge.to)) continue;
        const label = `${edge.input} ${edge.output} ${edge.to === ACCEPT}`;
        (byLabel.get(label) ?? byLabel.set(label, [edge, new Set()]).get(label)!)[1].add(edge.to);
      }
    return [...byLabel]
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([, [{ input, output, to }, targets]]): Transition<number[]> => [
        input,
        output,
        to === ACCEPT ? undefined : [...targets].sort((a, b) => a - b),
      ]);
  });
  const numbered = (keys: string[]): number[] => {
    const first = new Map<string, number>();
    return keys.map((key, state) => first.get(key) ?? first.set(key, state).get(key)!);
  };
  let classes = numbered(
    subsets.map((edges, state) =>
      state === ACCEPT ? END : edges.map(({ input, output }) => `${input} ${output}`).join(),
    ),
  );
  for (let old: number[] = []; classes.some((own, state) => own !== old[state]); yield) {
    old = classes;
    classes = numbered(
      subsets.map((edges, state) => edges.reduce((key, { to }) => `${key} ${old[to]}`, `${old[state]}`)),
    );
  }
  return yield* explored<number>(INITIAL, Number, (state) =>
    subsets[state].map(({ input, output, to }): Transition<number> => [
      input,
      output,
      to === ACCEPT ? undefined : classes[to],
    ]),
  );
}
