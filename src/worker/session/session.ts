import type { PrintedPattern } from '../../core/explain/infinite/print.ts';
import { printMessage, type PrintOptions, printTerm } from '../../core/formats/print/print.ts';
import type { PrintedMessage, PrintedTerm } from '../../core/formats/print/printed.ts';
import { type RunDocument, startAttempt } from '../../core/formats/run/document.ts';
import { notationIn } from '../../core/formats/syntax/ac.ts';
import { termProblem } from '../../core/formats/syntax/builder.ts';
import type { Problem } from '../../core/formats/syntax/problem.ts';
import { Fairness } from '../../core/kernel/fairness.ts';
import type { ProvedLimit } from '../../core/kernel/monoids/complete.ts';
import { Refusal } from '../../core/kernel/refusal.ts';
import type { Run, RunNode } from '../../core/kernel/run.ts';
import type { Item } from '../../core/rewriting/item.ts';
import type { Search } from '../../core/search/completion/engine.ts';
import type { Term, Pair } from '../../core/terms/term.ts';
import { noSuchItem, RefusalText, wordRefusal } from '../../core/wording/kernel/refusal.ts';
import type { Message } from '../../core/wording/message.ts';
import { Autosave } from '../storage/autosave.ts';
import type { DocumentEntry, DocumentStore } from '../storage/store.ts';
import { BOARD_LIMIT, printAll, type Printed } from './printing.ts';
import type { Notice, Offer, ProgressSample } from './protocol.ts';

/** Ends an action or a query with a reason for the user, and perhaps a way on. */
export class Refused extends Error {
  readonly reason: Message;

  constructor(
    reason: Refusal | RefusalText | Message,
    readonly offers: readonly Offer[] = [],
  ) {
    super('Refused');
    const text = reason instanceof Refusal ? wordRefusal(reason) : reason;
    this.reason = text instanceof RefusalText ? text.message : text;
  }
}

/** The limit that has been proved for the head. */
export interface LimitOnBoard {
  readonly proof: ProvedLimit;
  readonly summary: string;
  readonly details: readonly string[];
  familyOf(rule: Pair): PrintedPattern | undefined;
}

const bracketed = new WeakMap<Problem, Problem>();

/** The reason for a stop that was asked for. */
export const BY_USER = 'by you';

/** The open document, and what the page is being told about it. Every call takes it first. */
export class Session {
  /** The id of the gallery example, while its problem is unedited. */
  example: string | undefined;
  /** Counts the documents opened. */
  opened = 0;
  sourceVersion = 0;
  notice: Notice | undefined;
  /** Why Run ended early at this node. It is `pending` while the kernel still replays what was found. */
  stopped: { readonly reason: string; readonly node?: RunNode; readonly pending?: boolean } | undefined;
  /** Run's progress, until its last search has ended. */
  running: ProgressSample[] | undefined;
  /** The search under way. It leaves the run alone, so queries go on meanwhile. */
  search: Search | undefined;
  /** Run's search looks at this and ends tidily. Any other action is dropped where it stands. */
  stopRequested = false;
  /** Brought up to date after each action. */
  limit: LimitOnBoard | undefined;
  private checker: Fairness | undefined;

  document: RunDocument = {
    title: 'Untitled',
    current: startAttempt('', termProblem({ axioms: [] })),
    earlier: [],
  };
  autosave: Autosave;
  keeping = true;
  /** Documents that were open when the storage failed. They last as long as the page. */
  readonly unsaved: RunDocument[] = [];

  constructor(readonly store: DocumentStore) {
    this.autosave = new Autosave(store, { pristine: this.document });
  }

  get run(): Run {
    return this.document.current.run;
  }

  /** With the notation of the calculus. */
  get problem(): Problem {
    const { problem, run } = this.document.current;
    const notation = notationIn(run.setting.calculus, problem.notation);
    if (notation === problem.notation) return problem;
    return bracketed.get(problem) ?? bracketed.set(problem, { ...problem, notation }).get(problem)!;
  }

  /** Shared by the verdict and all queries, so that no peak is looked at twice. */
  get fairness(): Fairness {
    if (this.checker?.run !== this.run) this.checker = new Fairness(this.run);
    return this.checker;
  }

  /** Opens another document. The one that was open stays in the browser's storage, or else among the `unsaved`. */
  open(document: RunDocument, example?: string, entry?: DocumentEntry): void {
    if (this.autosave.failure !== undefined) this.unsaved.push(this.document);
    this.autosave = new Autosave(
      this.store,
      entry || example !== undefined ? { pristine: document, entry } : undefined,
    );
    this.document = document;
    this.example = example;
    this.opened++;
    this.sourceVersion++;
  }

  item(id: number): Item {
    const item = this.run.state.item(id);
    if (!item) throw new Refused(noSuchItem(id));
    return item;
  }

  term(term: Term, options?: PrintOptions): PrintedTerm {
    return printTerm(term, this.problem.notation, { limit: BOARD_LIMIT, ...options });
  }

  message(message: Message): PrintedMessage {
    return printMessage(message, this.problem.notation);
  }

  print<T>(explanation: T): Printed<T> {
    return printAll(explanation, this.problem.notation);
  }

  /** Puts a notice on the board. Without one, the board describes the step that led to the head. */
  say(
    tone: Notice['tone'],
    message: Message,
    { offers = [], items = [] }: Partial<Pick<Notice, 'offers' | 'items'>> = {},
  ): void {
    this.notice = { tone, message: this.message(message), offers, items };
  }
}
