// The library's types. What is exported here is promised for ever, so it is text and plain data, and hides the core.
import type {
  CheckJson,
  CompleteJson,
  ConfluentJson,
  CountJson,
  FamilyJson,
  JsonPair,
  NormalizeJson,
  NotesJson,
  PeakJson,
  PeaksJson,
  PresentationsJson,
  ProveJson,
  ReduceJson,
  TerminatesJson,
  LimitJson,
  TypedFamilyJson,
  UnifyJson,
  RewriteJson,
  MatchJson,
} from '../core/questions/json.ts';

export type Calculus =
  'finite' | 'ground' | 'infinite' | 'ordered' | 'linear' | 'ac' | 'left-linear' | 'normalized';
export type Format = 'eqs' | 'trs' | 'ari' | 'tptp' | 'xtc' | 'srs' | 'kbmag' | 'latex' | 'json';
export type Pair = JsonPair;
export type Family = FamilyJson;
export type Peak = PeakJson;

/** What the command would print on standard error. One about a text has its place in that text. */
export interface Warning {
  readonly message: string;
  readonly line?: number;
  readonly column?: number;
  readonly file?: string;
}

/** The warnings, which `onWarning` gets too, and whether words present a monoid or a group. */
export type Notes = NotesJson;

export interface ReadOptions {
  /** Gives the text of a file that a TPTP problem includes. The library reads no file by itself. */
  readonly include?: (path: string) => string | undefined;
  readonly onWarning?: (warning: Warning) => void;
}

export interface TimeoutOptions {
  /** In seconds: 60 unless given. A question that runs out of time answers with what it has reached. */
  readonly timeout?: number;
}

export interface SearchOptions extends ReadOptions, TimeoutOptions {}

export interface RewriteOptions extends SearchOptions {
  readonly strategy?:
    'leftmost-innermost' | 'leftmost-outermost' | 'parallel-innermost' | 'parallel-outermost';
  /** The most steps to take. */
  readonly steps?: number;
}

export interface UnifyOptions extends SearchOptions {
  /** Match instead: find what turns the first term into the second. */
  readonly match?: boolean;
}

export interface OrderOptions extends ReadOptions {
  /** As after `order` in a problem, such as `lpo: i > * > e`. */
  readonly order?: string;
}

export interface StartOptions extends OrderOptions {
  readonly calculus?: Calculus;
}

export interface RunOptions extends TimeoutOptions {
  readonly maxRules?: number;
}

export interface CompletionOptions extends StartOptions, RunOptions {
  /** Have the kernel confirm the status. `complete` and `prove` always do. */
  readonly check?: boolean;
}

/** The command writes these to files. Here they come back as text, under the same names. */
export interface EvidenceOptions {
  readonly latex?: boolean;
  readonly cpf?: boolean;
  /** 3 unless given. */
  readonly cpfVersion?: 2 | 3;
}

export interface CompleteOptions extends CompletionOptions, EvidenceOptions {}

export interface PropertyOptions extends SearchOptions, OrderOptions, EvidenceOptions {}

export interface ProveOptions extends CompleteOptions {
  /** `s = t` or `exists y: s = t`, in place of the problem's goals. */
  readonly goal?: string;
}

export interface CheckOptions {
  /** Also give the state after each inference. */
  readonly states?: boolean;
  /** The seconds for the check of fairness. There is no limit unless one is given. */
  readonly timeout?: number;
}

export interface PresentationsOptions extends SearchOptions {
  readonly max?: number;
}

export interface CountOptions extends CompletionOptions {
  /** Count the normal forms of each length up to this one. */
  readonly length?: number;
  /** List this many normal forms, shortest first. */
  readonly list?: number;
}

export interface ConvertOptions extends ReadOptions {
  /** `eqs` unless given. */
  readonly to?: Format;
  /** Leave the equations out, which a format of rules would otherwise hold as rules. */
  readonly rulesOnly?: boolean;
}

export interface Progress {
  /** One line for people, such as "12 rules, 340 pairs waiting". */
  readonly message: string;
  readonly seconds: number;
}

/** What the functions under `promises` take besides. */
export interface AsyncOptions {
  /** An `AbortSignal`. The promise is rejected with its reason. */
  readonly signal?: { readonly aborted: boolean; readonly reason?: unknown };
  /** Called about ten times a second. */
  readonly onProgress?: (progress: Progress) => void;
}

export interface Evidence {
  readonly latex?: string;
  readonly cpf?: string;
  /** Why there is no `cpf`, although it was asked for. */
  readonly noCertificate?: string;
}

/** The end of a run that the kernel has checked. Terms are spelled as in the command's JSON. */
export interface CheckedRun {
  readonly status: 'complete' | 'ground-complete' | 'saturated' | 'failed' | 'stopped' | 'unfinished';
  /** The verdict in words. */
  readonly summary: string;
  readonly calculus: Calculus;
  readonly order: string;
  readonly variables: readonly string[];
  readonly equations: readonly (readonly [string, string])[];
  readonly rules: readonly (readonly [string, string])[];
  /** A normal form of a term in the problem's notation. It is the only one if the status is `complete`. */
  normalize(term: string): string;
  /** The text of a run file, for `check`, `openRun`, `valley check` and the page. */
  save(): string;
}

export interface CompleteResult
  extends CheckedRun, Pick<CompleteJson, 'reason' | 'checked' | 'families'>, Evidence, Notes {}

export interface CheckResult extends CheckedRun, Omit<CheckJson, keyof CheckedRun | 'error'>, Notes {
  /** Names the first step that is not valid. The other fields then describe the part before it. */
  readonly error?: string;
}

export type PeaksResult = PeaksJson & Notes;
export type ReduceResult = ReduceJson & Notes;
export type PresentationsResult = PresentationsJson & Notes;
export type NormalizeResult = NormalizeJson & Notes;
export type RewriteResult = RewriteJson & Notes;
export type UnifyResult = UnifyJson & Notes;
export type MatchResult = MatchJson & Notes;
export type CountResult = CountJson & Notes;
export type FamilyResult = TypedFamilyJson & Notes;

export interface LimitResult extends LimitJson, Notes {
  /** The text of a run file, which holds the proof of a proved limit. */
  save(): string;
}

export type ProveResult = ProveJson & Evidence & Notes;
export type TerminatesResult = TerminatesJson & Evidence & Notes;
export type ConfluentResult = ConfluentJson & Evidence & Notes;

export interface Comparison extends Notes {
  readonly result: 'greater' | 'less' | 'equal' | 'incomparable';
  readonly reason: string;
  /** The order used. Under `auto` it is one that orients the problem's rules, if one is found. */
  readonly order: string;
}

export type Substitution = readonly (readonly [variable: string, term: string])[];

/** An equation or a rule. It keeps its id when it is oriented or rewritten. */
export interface Item {
  readonly id: number;
  readonly kind: 'equation' | 'rule';
  readonly left: string;
  readonly right: string;
}

/** One rewrite step with the item `by`, at a position whose numbers count from 1. */
export interface Rewrite {
  /** Modulo AC: the rearrangement of the term that the position refers to. */
  readonly from?: string;
  /** As the left step of a deduce, −1 rearranges to the contractum, which makes a cliff. */
  readonly by: number;
  readonly position: readonly number[];
  /** An equation is applied from right to left. */
  readonly reversed?: boolean;
  /** What replaces the redex, for an equation whose other side has variables of its own. */
  readonly contractum?: string;
}

export type Inference =
  | { readonly rule: 'orient'; readonly item: number; readonly reversed?: boolean }
  | { readonly rule: 'delete'; readonly item: number }
  | {
      readonly rule: 'simplify';
      readonly item: number;
      readonly side: 'left' | 'right';
      readonly rewrite: Rewrite;
    }
  | { readonly rule: 'compose' | 'collapse'; readonly item: number; readonly rewrite: Rewrite }
  | { readonly rule: 'deduce'; readonly source: string; readonly left: Rewrite; readonly right: Rewrite };

export interface Step {
  readonly ok: true;
  readonly inference: Inference;
  readonly description: string;
  /** The item that it works on. Deduce has none. */
  readonly before?: Item;
  /** The item that it gives, or the variant of it that was there already. Delete gives none. */
  readonly after?: Item;
}

/** A code keeps its meaning, and later versions may add more. */
export type RefusalCode =
  | 'no-item'
  | 'wrong-kind'
  | 'rewrites-itself'
  | 'sides-differ'
  | 'reversed-rule'
  | 'no-position'
  | 'no-match'
  | 'no-contractum'
  | 'wrong-contractum'
  | 'outside-signature'
  | 'not-greater'
  | 'no-order'
  | 'no-deduce'
  | 'deduces-from-equation'
  | 'not-linear'
  | 'rewrites-with-equation'
  | 'not-proper'
  | 'no-rearrangement'
  | 'other-theory'
  | 'no-cliffs'
  | 'collapses-modulo'
  | 'rewrites-built-in'
  | 'not-normalized'
  | 'earlier-step';

export interface Refusal {
  readonly ok: false;
  readonly code: RefusalCode;
  readonly message: string;
  /** The other calculi that allow the same step. */
  readonly allowedIn: readonly Calculus[];
}

export interface RewriteChoice {
  readonly inference: Inference;
  /** What the side would become. */
  readonly result: string;
  readonly refusal?: Refusal;
}

export interface RunPeak extends Peak {
  /** Fairness still asks for this pair. */
  readonly owed: boolean;
  /** The deduce step that adds it. */
  readonly inference: Inference;
}

export interface RunPeaks extends PeaksJson {
  readonly peaks: readonly RunPeak[];
}

export interface RunState extends Pick<
  CheckedRun,
  'calculus' | 'order' | 'variables' | 'equations' | 'rules'
> {
  /** How many lead from the start to here. */
  readonly inferences: number;
}

export interface Verdict {
  readonly status: Exclude<CheckedRun['status'], 'stopped'>;
  readonly summary: string;
  readonly details: readonly string[];
}

export interface RunOutcome {
  /** How many it added. */
  readonly inferences: number;
  /** The limit at which it stopped, if any: `timeout`, `max-rules`, or another in words. */
  readonly reason?: string;
}

/** A run that a script steps through, as a person does on the board. Every step passes the kernel. */
export interface Run {
  state(): RunState;
  items(): Item[];
  /** The steps that might rewrite an item, the legal ones first. */
  rewrites(item: number): RewriteChoice[];
  peaks(options?: TimeoutOptions): RunPeaks;
  /** Under an `auto` order, an orient step extends or replaces the order if it has to. */
  apply(inference: Inference): Step | Refusal;
  /** Refused unless every step so far is legal under the new order. */
  setOrder(order: string): { readonly ok: true } | Refusal;
  /** Refused unless every step so far is legal in the new calculus. */
  setCalculus(calculus: Calculus): { readonly ok: true } | Refusal;
  /** The step that `step` would take, or nothing at the end of the run. */
  hint(): Step | undefined;
  step(): Step | undefined;
  /** Completes from here. */
  run(options?: RunOptions): RunOutcome;
  /** Takes back the last action with all its steps. False at the start. */
  undo(): boolean;
  redo(): boolean;
  verdict(): Verdict;
  /** A normal form of a term under the present rules. */
  normalize(term: string): string;
  /** The text of a run file with every branch. */
  save(): string;
  /** The methods that can take long, without blocking. While one is at work, the run only answers `state`, `items` and `save`. */
  readonly promises: {
    peaks(options?: TimeoutOptions & AsyncOptions): Promise<RunPeaks>;
    apply(inference: Inference, options?: AsyncOptions): Promise<Step | Refusal>;
    hint(options?: AsyncOptions): Promise<Step | undefined>;
    step(options?: AsyncOptions): Promise<Step | undefined>;
    run(options?: RunOptions & AsyncOptions): Promise<RunOutcome>;
    verdict(options?: AsyncOptions): Promise<Verdict>;
  };
}
