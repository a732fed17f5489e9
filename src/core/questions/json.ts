// What the commands print with `--json`. The library publishes this file, so it imports nothing.

/** Two terms in prefix syntax, `*(i(x),x)`, or two words with spaces between their letters. */
export type JsonPair = readonly [left: string, right: string];

export interface SetsJson {
  readonly equations: readonly JsonPair[];
  readonly rules: readonly JsonPair[];
}

export interface CompletionJson {
  readonly status: 'complete' | 'ground-complete' | 'saturated' | 'failed' | 'stopped';
  /** The kernel confirmed the status. For a run that stopped, it confirmed every step. */
  readonly checked: boolean;
  readonly order: string;
}

/** A conjectured pattern of rules, the members it was compared with, and the next rules that it predicts. */
export interface FamilyJson {
  readonly text: string;
  readonly range: string;
  readonly variables: readonly string[];
  readonly next: readonly JsonPair[];
}

export interface CompleteJson extends CompletionJson, SetsJson {
  /** The limit at which it stopped: `timeout`, `max-rules`, or another in words. */
  readonly reason?: string;
  readonly calculus:
    'finite' | 'ground' | 'infinite' | 'ordered' | 'linear' | 'ac' | 'left-linear' | 'normalized';
  readonly variables: readonly string[];
  readonly families?: readonly FamilyJson[];
  /** For normalized completion of polynomials in a ring: the result, as people write it. */
  readonly groebnerBasis?: readonly string[];
}

export interface CheckJson extends Pick<CompleteJson, 'reason' | 'calculus' | 'order'> {
  readonly valid: boolean;
  readonly status: CompletionJson['status'] | 'unfinished';
  readonly error: string | null;
  /** The place of the first bad step in the file, from 1. */
  readonly step?: number;
  readonly inferences: number;
  /** The run holds the proof of a limit, and the kernel accepts it. */
  readonly limit?: string;
  readonly variables?: readonly string[];
  readonly start?: SetsJson;
  readonly steps?: readonly (SetsJson & {
    readonly rule: 'orient' | 'simplify' | 'delete' | 'compose' | 'collapse' | 'deduce';
  })[];
}

/** left ← source → right, where the item `inner` rewrites at `position` and `outer` at the root. */
export interface PeakJson {
  readonly source: string;
  readonly position: readonly number[];
  readonly left: string;
  readonly right: string;
  readonly prime: boolean;
  /** Null if the search for a common reduct gave up. */
  readonly joinable: boolean | null;
  readonly inner: number;
  readonly outer: number;
}

export interface PeaksJson {
  readonly kind: 'ordinary' | 'extended' | 'linear' | 'ac' | 'cliffs';
  readonly order?: string;
  readonly variables: readonly string[];
  readonly peaks: readonly PeakJson[];
  readonly exhaustive: boolean;
  /** The limit that ended the list. */
  readonly reason?: string;
}

export interface ReduceJson extends SetsJson {
  readonly status: 'reduced' | 'stopped';
  readonly variables: readonly string[];
  readonly order?: string;
  /** The result is confirmed to prove the same equations. */
  readonly equivalent: boolean;
  readonly reason: string;
}

export interface PresentationsJson {
  readonly presentations: readonly (readonly JsonPair[])[];
  readonly variables: readonly string[];
  readonly exhaustive: boolean;
  readonly reason?: string;
}

/** For words: what an answer rests on. */
export interface WayJson {
  readonly answeredBy?: 'completion' | 'limit' | 'generators' | 'class' | 'invariant' | 'model';
  /** Each new generator, and the word that it names. */
  readonly definitions?: readonly JsonPair[];
}

/** For each state its edges, each with what it reads, what it writes, and its target. Paths go from state 0 to state 1. */
export type TransducerJson = readonly (readonly (readonly [input: string, output: string, to: number])[])[];

export interface LimitJson {
  readonly answer: 'finite' | 'proved' | 'conjectured' | 'unknown';
  readonly reason: string;
  readonly order: string;
  readonly variables: readonly string[];
  /** The rules outside the families. If a proved limit has no list of families, its shortest rules. */
  readonly rules: readonly JsonPair[];
  readonly families: readonly FamilyJson[];
  /** For a proved limit. With `reversed` they read and write words from their ends. */
  readonly automata?: {
    readonly reversed: boolean;
    readonly normalForms: TransducerJson;
    readonly rules: readonly TransducerJson[];
    readonly actions: Readonly<Record<string, TransducerJson>>;
  };
}

export interface TypedFamilyJson {
  readonly answer: 'proved' | 'refuted' | 'unknown';
  readonly reason: string;
  readonly family: string;
  /** The first member that does not hold, and the values of the parameters. */
  readonly counterexample?: { readonly rule: JsonPair; readonly values: readonly number[] };
}

export interface NormalizeJson extends CompletionJson, WayJson {
  readonly normalForm: string;
  readonly unique: boolean;
  readonly variables: readonly string[];
}

export interface UnifyJson {
  readonly variables: readonly string[];
  /** A minimal complete set: without AC symbols, the most general unifier or nothing. Each is a list of `[variable, term]`. */
  readonly unifiers: readonly (readonly JsonPair[])[];
}

export interface MatchJson {
  readonly variables: readonly string[];
  /** Empty if the second term is no instance of the first. */
  readonly matchers: readonly (readonly JsonPair[])[];
}

export interface RewriteJson {
  readonly variables: readonly string[];
  /** Each is one step of the strategy from the one before. */
  readonly terms: readonly string[];
  /** For each step, the number of the rule at each of its redexes. */
  readonly rules: readonly (readonly number[])[];
  readonly normalForm: string | null;
  readonly reason: string;
}

export interface CountJson extends CompletionJson, WayJson {
  /** A number in decimal, `infinite` or `unknown`. */
  readonly size: string;
  readonly growth: readonly string[];
  readonly exact: boolean;
  /** For exact counts of words: no element has a word shorter than its normal form, so `growth` is the monoid's own. */
  readonly geodesic?: boolean;
  /** For infinitely many words, the generating function of `growth`. The coefficients start at t⁰. */
  readonly series?: {
    readonly text: string;
    readonly numerator: readonly string[];
    readonly denominator: readonly string[];
  };
  readonly upperBound?: string;
  readonly normalForms?: readonly string[];
  /** The limit that cut the counting or the list short. */
  readonly reason?: string;
}

export interface ProveJson extends WayJson {
  readonly answer: 'proved' | 'disproved' | 'unknown';
  readonly reason: string;
  readonly variables: readonly string[];
  /** Chains of terms, each one step from the next by an axiom or an earlier lemma. The goals come last. */
  readonly lemmas: readonly (readonly string[])[];
  /** For a disproof by normal forms: those of the two sides. */
  readonly normalForms?: JsonPair;
  /** For a disproof by a finite model. The elements are 0 to size − 1, and in a table the last argument runs fastest. */
  readonly model?: {
    readonly size: number;
    readonly operations: Readonly<Record<string, readonly number[]>>;
  };
  /** The values of the goal's variables at which it fails in the model. */
  readonly valuation?: Readonly<Record<string, number>>;
  /** For a goal that does not follow: a ground instance that does not either, or how far all of them do. */
  readonly instances?:
    | { readonly hold: false; readonly values: readonly JsonPair[] }
    | { readonly hold: true; readonly upToSize: number; readonly exhaustive: boolean };
  /** For an existential goal over a complete system: its solutions, each a list of `[variable, term]`. */
  readonly solutions?: { readonly found: readonly (readonly JsonPair[])[]; readonly exhaustive: boolean };
  /** For a TPTP problem: its status in the SZS ontology. */
  readonly szs?: SzsStatus;
}

export type SzsStatus =
  'Theorem' | 'CounterSatisfiable' | 'Unsatisfiable' | 'Satisfiable' | 'GaveUp' | 'Timeout';

export interface PropertyJson {
  readonly answer: 'yes' | 'no' | 'unknown';
  readonly reason: string;
  /** The numbers of the rules that the given order does not orient. */
  readonly unoriented?: readonly number[];
  readonly variables?: readonly string[];
}

export interface TerminatesJson extends PropertyJson {
  /** The proof, as run files hold one. */
  readonly proof?: object;
  /** Modulo AC, the proof is an order that orients every rule. */
  readonly order?: string;
  /** Each term rewrites to the next, and the last has an instance of the first at the position. */
  readonly loop?: { readonly terms: readonly string[]; readonly position: readonly number[] };
}

export interface ConfluentJson extends PropertyJson {
  readonly criterion?: string;
  /** For rule labelling: the label of each rule. */
  readonly labels?: readonly number[];
  /** The source rewrites to both ends, which have no common reduct. */
  readonly fork?: { readonly source: string; readonly left: string; readonly right: string };
}

/** The place is absent if the warning is about no particular one. */
export interface WarningJson {
  readonly message: string;
  readonly line?: number;
  readonly column?: number;
  /** The included file in which the place lies. */
  readonly file?: string;
}

/** What every answer says about its input. */
export interface NotesJson {
  readonly warnings: readonly WarningJson[];
  /** The AC symbols, if there are any. */
  readonly ac?: readonly string[];
  /** For a problem about words: `group` if every letter has an inverse by its laws. */
  readonly presents?: 'group' | 'monoid';
}
