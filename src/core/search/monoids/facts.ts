// The kernel looks each step of an induction up and forgets what it found. This finds it again, to write proofs out.
import type { LimitEvidence, ProvedLimit } from '../../kernel/monoids/complete.ts';
import {
  alongEdge,
  filledIn,
  KnownEquations,
  type Chain,
  type RuleSet,
} from '../../kernel/monoids/induction.ts';
import type { Spelling } from '../../kernel/monoids/spelling.ts';
import { type StringPair } from '../../kernel/monoids/spelling.ts';
import { turned, type Arc, type Transducer } from '../../kernel/monoids/transducer.ts';
import type { Pair } from '../../terms/term.ts';

/** An equation that a proof by induction may cite. */
export type Fact = { readonly ends: StringPair } & (
  | { readonly kind: 'relation'; readonly id: number }
  | { readonly kind: 'hypothesis'; readonly index: number }
  | { readonly kind: 'lemma'; readonly steps: readonly FactStep[] }
);

export interface FactStep {
  readonly source: string;
  readonly target: string;
  /** How many signs come before the part that is replaced. */
  readonly at: number;
  readonly by: Fact;
  readonly reversed: boolean;
}

/** Evidence that `checkConsequences` has accepted. */
export interface Consequences extends Pick<LimitEvidence, 'lemmas' | 'sets'> {
  readonly input: readonly Pair[];
  readonly spelling: Spelling;
}

export function consequencesOf({ input, spelling, evidence }: ProvedLimit): Consequences {
  return { input, spelling, lemmas: evidence.lemmas, sets: evidence.sets };
}

export class Facts {
  private readonly general = new KnownEquations<Fact>();
  private readonly local = new Map<RuleSet, KnownEquations<Fact>[]>();

  constructor({ input, spelling, lemmas }: Consequences) {
    for (const [i, pair] of input.entries()) {
      const ends = spelling.relation(pair);
      this.general.add(ends, { kind: 'relation', id: i + 1, ends });
    }
    addLemmas(this.general, lemmas);
  }

  /** The step, if one is needed, by which an edge carries the invariants of its source to one of its target. */
  along(set: RuleSet, from: number, edge: Arc, [left, right]: StringPair): FactStep[] {
    const states = this.local.get(set) ?? this.local.set(set, []).get(set)!;
    if (!states[from]) {
      const known = (states[from] = new KnownEquations(this.general));
      for (const [index, ends] of (set.invariants[from] ?? []).entries())
        known.add(ends, { kind: 'hypothesis', index, ends });
      addLemmas(known, set.chains[from] ?? []);
    }
    const words = alongEdge(from, edge, set.backwards);
    return stepsOf(states[from], [filledIn(left, words), filledIn(right, words)]);
  }
}

function addLemmas(known: KnownEquations<Fact>, chains: readonly Chain[]): void {
  for (const chain of chains) {
    const ends = [chain[0], chain.at(-1)!] as const;
    known.add(ends, { kind: 'lemma', ends, steps: stepsOf(known, chain) });
  }
}

function stepsOf(known: KnownEquations<Fact>, chain: Chain): FactStep[] {
  return chain.slice(1).flatMap((target, i) => {
    if (target === chain[i]) return [];
    const { source: by, at, reversed } = known.step(chain[i], target)!;
    return { source: chain[i], target, at, by, reversed };
  });
}

/** The rules of a set as the induction walks them. */
export function walked({ rules, backwards }: RuleSet): Transducer {
  return backwards ? turned(rules) : rules;
}
