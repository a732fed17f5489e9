import type { PeakKey } from '../../core/explain/peaks/overlaps.ts';
import type { PrintedMessage } from '../../core/formats/print/printed.ts';
import type { Diagnostic } from '../../core/formats/syntax/input-error.ts';
import type { Calculus } from '../../core/kernel/calculus.ts';
import type { Status } from '../../core/kernel/verdict.ts';
import type { AutoSpec, OrderSpec } from '../../core/orders/spec.ts';
import type { SearchProgress } from '../../core/search/completion/engine.ts';

/** A call of the function `name` that `features/…/<module>.calls.ts` exports, without its first argument, the session. */
export interface Call<Result = unknown> {
  readonly module: string;
  readonly name: string;
  readonly args: readonly unknown[];
  /** Never set: it carries the type. */
  readonly result?: Result;
}

type Settled<R> = R extends Generator<void, infer T, void> ? T : Awaited<R>;

/** A module of calls as its callers see it: each function makes a `Call`. */
export type Remote<Module> = {
  [Name in keyof Module]: Module[Name] extends (session: never, ...args: infer Args) => infer R
    ? (...args: Args) => Call<Settled<R>>
    : never;
};

/** Takes the type of a `.calls.ts` module and its name, and gives the same functions, which make calls. */
export function remote<Module>(module: string): Remote<Module> {
  return new Proxy({} as Remote<Module>, {
    get:
      (_, name: string) =>
      (...args: unknown[]): Call => ({ module, name, args }),
  });
}

export interface Failure {
  readonly ok: false;
  readonly message: PrintedMessage;
  /** The place, if the fault lies in a text that the user typed. */
  readonly diagnostic?: Diagnostic;
}

export type Outcome<T> = { readonly ok: true; readonly value: T } | Failure;

/** `guided`: the tool does the routine steps. `hand`: the user picks every rule and position. */
export type Grain = 'guided' | 'hand';

/** What the board says about the last action. */
export interface Notice {
  readonly tone: 'step' | 'hint' | 'refusal' | 'info';
  readonly message: PrintedMessage;
  readonly offers: readonly Offer[];
  /** The items that it is about. */
  readonly items: readonly number[];
}

/** A way on, one click away. */
export interface Offer {
  readonly label: string;
  readonly call: Call;
}

export interface VerdictView {
  readonly status: Status | 'limit' | 'checking' | 'running' | 'stopped';
  readonly summary: PrintedMessage;
  readonly details: readonly PrintedMessage[];
  /** The first few owed pairs. */
  readonly owed: readonly { readonly pair: PrintedMessage; readonly peak: PeakKey }[];
  /** There may be more owed pairs than these. */
  readonly more?: boolean;
  readonly offers: readonly Offer[];
  /** These stand on the board, beside the notice. */
  readonly onBoard?: readonly Offer[];
}

export interface ProgressSample extends SearchProgress {
  readonly seconds: number;
}

/** The little that every part of the page needs. All else is fetched by a query. */
export interface View {
  /** Goes up whenever the problem, the run or its head changes. */
  readonly revision: number;
  /** Goes up when another document is opened. */
  readonly opened: number;
  readonly title: string;
  /** The id of the gallery example, while the problem is unedited. */
  readonly example?: string;
  /** The document's id in the browser's storage, once it is there. */
  readonly stored?: string;
  /** The storage is still catching up with this view. */
  readonly saving: boolean;
  /** Why the work is not being saved. */
  readonly storageFailure?: string;
  /** The titles of the documents that could not be saved before another was opened. */
  readonly unsaved: readonly string[];
  readonly source: string;
  /** What the editor holds, if that is not `source`. */
  readonly draft?: string;
  /** Goes up when the source changes other than by typing, so that the editor must load it. */
  readonly sourceVersion: number;
  readonly kind: 'terms' | 'words' | 'ars';
  /** The problem has AC symbols. */
  readonly isModulo: boolean;
  /** The exercise's `task` line, and the commands and tabs that it turns off. */
  readonly task?: string;
  readonly off: readonly string[];
  /** The exercise is answered in writing. */
  readonly isWritten: boolean;
  readonly calculus: Calculus;
  readonly calculusName: string;
  /** Not the whole spec: it may hold terms that are too deep to copy to the page. */
  readonly order: {
    readonly text: string;
    readonly kind: OrderSpec['kind'];
    readonly w0?: number;
    readonly auto?: AutoSpec;
  };
  /** The id of the head. */
  readonly node: number;
  readonly inferences: number;
  /** The document has moments that name their views. */
  readonly isLecture: boolean;
  /** Otherwise, the note on the head. */
  readonly note?: PrintedMessage;
  readonly hasGoal: boolean;
  /** The problem has a pair that was typed as a rule. */
  readonly hasTypedRules: boolean;
  /** Some of them still stand as equations. */
  readonly hasTypedRulesLeft: boolean;
  readonly canUndo: boolean;
  readonly canRedo: boolean;
  readonly equationCount: number;
  readonly ruleCount: number;
  readonly verdict: VerdictView;
  readonly notice?: Notice;
  readonly warning?: PrintedMessage;
  /** An action is taking long, and can be stopped. */
  readonly busy: boolean;
  /** Present while Run is at work: its progress so far, thinned out. */
  readonly running?: readonly ProgressSample[];
}

/** What the worker posts unasked. It shares the replies' channel, since Firefox keeps no order between two. */
export interface News {
  readonly view: View;
}

export interface Workbench {
  /** Actions run one at a time, in order. The view that follows from one arrives before its outcome. */
  act(call: Call): Promise<Outcome<unknown>>;
  /** A query only reads. It gives nothing if it is cancelled, or if the run changes under it. */
  query(id: number, call: Call): Promise<Outcome<unknown> | undefined>;
  cancel(id: number): void;
  /** Resolves once the worker holds a lock of this name, which it loses only by dying. */
  hold(lock: string): Promise<void>;
  /** Stops Run, and any action that is taking long. */
  stop(): void;
}

export const RULES_AS_EQUATIONS =
  'A run starts from equations, so the rules that you typed stand here as equations until they are oriented.';
