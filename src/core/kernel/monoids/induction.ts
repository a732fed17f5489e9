import type { Task } from '../../support/task.ts';
import { type StringPair, type Spelling, WordRejection } from './spelling.ts';
import { ACCEPT, type Arc, INITIAL, type Transducer, turned } from './transducer.ts';

// Proves that all rules of an infinite set follow from the input, by induction along the transducer that accepts them.
//
// A path from the start to a state has read some word p and written some word q. The state's invariants are equations
// in which the new letters P and Q stand for those words. If each edge carries the invariants of its source to those
// of its target, then all hold on every path, and at the end P = Q says that the rule does.

export const LEFT_SO_FAR = 'P';
export const RIGHT_SO_FAR = 'Q';

/** Words of which each is one step from the next, by an equation that is known. It makes its ends a known equation. */
export type Chain = readonly string[];

export interface RuleSet {
  /** Reads the left sides and writes the right sides. No edge enters `INITIAL`. */
  readonly rules: Transducer;
  /** The induction starts at the ends of the words. Then P and Q are suffixes, and states are those of the turned transducer. */
  readonly backwards: boolean;
  readonly invariants: readonly (readonly StringPair[])[];
  /** For each state, what follows from its invariants. */
  readonly chains: readonly (readonly Chain[])[];
}

/** Equations that may be used in both directions, each with what the caller wants to know of it. */
export class KnownEquations<Source> {
  private readonly own = new Map<string, Source>();

  constructor(private readonly outer?: KnownEquations<Source>) {}

  add([left, right]: StringPair, source: Source): void {
    if (!this.own.has(`${left} ${right}`)) this.own.set(`${left} ${right}`, source);
  }

  private find(key: string): Source | undefined {
    return this.own.get(key) ?? this.outer?.find(key);
  }

  /** The equation that takes one word to the other in one step, and where. */
  step(u: string, v: string): { source: Source; at: number; reversed: boolean } | undefined {
    const most = Math.min(u.length, v.length);
    let [before, after] = [0, 0];
    while (before < most && u[before] === v[before]) before++;
    while (after < most && u[u.length - 1 - after] === v[v.length - 1 - after]) after++;
    for (let at = before; at >= 0; at--)
      for (let cut = Math.min(after, most - at); cut >= 0; cut--) {
        const [left, right] = [u.slice(at, u.length - cut), v.slice(at, v.length - cut)];
        const forwards = this.find(`${left} ${right}`);
        const source = forwards ?? this.find(`${right} ${left}`);
        if (source !== undefined) return { source, at, reversed: forwards === undefined };
      }
    return undefined;
  }
}

function requireStep(known: KnownEquations<true>, u: string, v: string): void {
  if (u !== v && !known.step(u, v)) throw new WordRejection('unproved', u, [u, v]);
}

/** Confirms the chains in turn, and makes their ends known. */
export function* checkChains(known: KnownEquations<true>, chains: readonly Chain[]): Task<void> {
  for (const chain of chains) {
    for (let i = 1; i < chain.length; i++) requireStep(known, chain[i - 1], chain[i]);
    known.add([chain[0], chain.at(-1)!], true);
    yield;
  }
}

/** The word with these two for P and Q. */
export function filledIn(word: string, [left, right]: StringPair): string {
  return word.replace(/[PQ]/g, (sign) => (sign === LEFT_SO_FAR ? left : right));
}

/** What P and Q of an edge's target are, in terms of those of its source. */
export function alongEdge(from: number, { input, output }: Arc, backwards: boolean): StringPair {
  if (from === INITIAL) return [input, output];
  return backwards
    ? [input + LEFT_SO_FAR, output + RIGHT_SO_FAR]
    : [LEFT_SO_FAR + input, RIGHT_SO_FAR + output];
}

/** Confirms that each rule of the set follows from the known equations, which must not mention P or Q. */
export function* checkInduction(
  known: KnownEquations<true>,
  { rules, backwards, invariants, chains }: RuleSet,
  spelling: Spelling,
): Task<void> {
  const isProper = ({ input, output, to }: Arc): boolean =>
    to !== INITIAL && rules[to] !== undefined && spelling.spells(input + output);
  const concludes = invariants[ACCEPT]?.some(
    ([left, right]) => left === LEFT_SO_FAR && right === RIGHT_SO_FAR,
  );
  if (
    !concludes ||
    invariants[INITIAL].length > 0 ||
    rules[ACCEPT]?.length !== 0 ||
    !rules.flat().every(isProper)
  )
    throw new WordRejection('malformed', '');
  for (const [state, edges] of (backwards ? turned(rules) : rules).entries()) {
    const here = new KnownEquations(known);
    for (const invariant of invariants[state] ?? []) here.add(invariant, true);
    yield* checkChains(here, chains[state] ?? []);
    for (const edge of edges) {
      const words = alongEdge(state, edge, backwards);
      for (const [left, right] of invariants[edge.to] ?? [])
        requireStep(here, filledIn(left, words), filledIn(right, words));
    }
  }
}
