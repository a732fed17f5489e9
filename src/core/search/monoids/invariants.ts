import {
  alongEdge,
  type Chain,
  filledIn,
  LEFT_SO_FAR,
  RIGHT_SO_FAR,
  type RuleSet,
} from '../../kernel/monoids/induction.ts';
import type { StringPair } from '../../kernel/monoids/spelling.ts';
import {
  ACCEPT,
  minimal,
  INITIAL,
  type Transducer,
  turned,
  waysToAccept,
} from '../../kernel/monoids/transducer.ts';
import type { Task } from '../../support/task.ts';
import { PartialSystem } from './partial-system.ts';

// Finds the invariants for the kernel's induction. A state's invariant is a partition of the words Pα and Qβ, for short α
// and β, into classes of equal ones. It starts as what its first edge gives, and is refined until each edge keeps it.

export interface InductionMeans {
  readonly signs: readonly string[];
  readonly relations: readonly StringPair[];
  /** For the words without P and Q. */
  readonly system: PartialSystem;
  readonly short: readonly string[];
  /** For each completion with invariants. */
  readonly maxRules: number;
  /** The completions so far, by their invariants. */
  readonly systems: Map<string, PartialSystem>;
  /** Takes the chains without P and Q, by their ends. */
  readonly lemmas: Map<string, Chain>;
}

/** A proof that all rules of a transducer follow, from the start of the words or else from their end. */
export function* proveRules(rules: Transducer, means: InductionMeans): Task<RuleSet | undefined> {
  const forwards = yield* induct(rules, false, means);
  if (forwards) return { rules, backwards: false, ...forwards };
  // States must tell apart what they have read, and a family's do in both directions.
  const hasChoice = turned(rules).some(
    (edges) => new Set(edges.map(({ input, output }) => `${input} ${output}`)).size < edges.length,
  );
  const fromEnd = hasChoice ? yield* minimal(turned(rules)) : turned(rules);
  const backwards = yield* induct(fromEnd, true, means);
  return backwards && { rules: turned(fromEnd), backwards: true, ...backwards };
}

function* induct(
  rules: Transducer,
  backwards: boolean,
  means: InductionMeans,
): Task<Pick<RuleSet, 'invariants' | 'chains'> | undefined> {
  const { signs, relations, short, systems } = means;
  const attach = (core: string, word: string): string => (backwards ? word + core : core + word);
  const ways = waysToAccept(rules);
  const words = rules.map((_, state) => {
    // The words that complete a rule from here, however long, are the invariant that is needed in the end.
    let rest: StringPair = [LEFT_SO_FAR, RIGHT_SO_FAR];
    for (let edge = ways.get(state); edge; edge = ways.get(edge.to))
      rest = [attach(rest[0], edge.input), attach(rest[1], edge.output)];
    const others =
      state === ACCEPT
        ? []
        : short.flatMap((word) => [attach(RIGHT_SO_FAR, word), attach(LEFT_SO_FAR, word)]);
    return { all: [...new Set([...others, ...rest.toReversed()])], rest };
  });
  /** For each state, the first word of each word's class. */
  const classes: (Map<string, string> | undefined)[] = [];
  const invariantsOf = (state: number): StringPair[] =>
    [...(classes[state] ?? [])].filter(([word, first]) => {
      const shorter = backwards ? word.slice(1) : word.slice(0, -1);
      return (
        word !== first &&
        ((classes[state]!.get(shorter) ?? shorter) === shorter || word === words[state].rest[0])
      );
    });
  function* systemAt(state: number): Task<PartialSystem> {
    if (state === INITIAL) return means.system;
    const assumed = invariantsOf(state);
    const key = assumed.join(' ');
    if (!systems.has(key))
      systems.set(
        key,
        yield* PartialSystem.of(
          [...signs, RIGHT_SO_FAR, LEFT_SO_FAR],
          [...assumed, ...relations],
          means.maxRules + assumed.length,
        ),
      );
    return systems.get(key)!;
  }

  const waiting = new Set([INITIAL]);
  for (const state of waiting) {
    waiting.delete(state);
    const system = yield* systemAt(state);
    for (const edge of rules[state]) {
      const [old, filling] = [classes[edge.to], alongEdge(state, edge, backwards)];
      const { all, rest } = words[edge.to];
      const firsts = new Map<string, string>();
      const refined = new Map(
        all.map((word) => {
          const key = `${old?.get(word)} ${system.normalForm(filledIn(word, filling))}`;
          return [word, firsts.get(key) ?? firsts.set(key, word).get(key)!];
        }),
      );
      if (refined.get(rest[0]) !== refined.get(rest[1])) return undefined;
      if (firsts.size !== new Set(old?.values()).size && edge.to !== ACCEPT) waiting.add(edge.to);
      classes[edge.to] = refined;
      yield;
    }
  }

  // Only the invariants that a proof cites are kept.
  const needed = rules.map(() => new Set<number>());
  const given = rules.map((_, state) =>
    state === ACCEPT ? [[LEFT_SO_FAR, RIGHT_SO_FAR] as const] : invariantsOf(state),
  );
  const chains: Chain[][] = rules.map(() => []);
  const into = rules.map((): number[] => []);
  for (const [state, edges] of rules.entries()) for (const { to } of edges) into[to].push(state);
  needed[ACCEPT].add(0);
  for (const state of into[ACCEPT]) waiting.add(state);
  for (const state of waiting) {
    waiting.delete(state);
    const goals = rules[state].flatMap((edge) => {
      const filling = alongEdge(state, edge, backwards);
      return [...needed[edge.to]].map((i): StringPair => [
        filledIn(given[edge.to][i][0], filling),
        filledIn(given[edge.to][i][1], filling),
      ]);
    });
    const proof = yield* (yield* systemAt(state)).prove(goals.filter(([left, right]) => left !== right));
    chains[state] = proof.chains;
    for (const i of proof.cited)
      if (i < given[state].length && needed[state].size < needed[state].add(i).size)
        for (const from of into[state]) waiting.add(from);
  }
  const isGeneral = (chain: Chain): boolean => !/[PQ]/.test(chain.join(''));
  for (const chain of chains.flat().filter(isGeneral)) {
    const ends = `${chain[0]} ${chain.at(-1)}`;
    if (!means.lemmas.has(ends)) means.lemmas.set(ends, chain);
  }
  return {
    invariants: given.map((all, state) => all.filter((_, i) => needed[state].has(i))),
    chains: chains.map((all) => all.filter((chain) => !isGeneral(chain))),
  };
}
