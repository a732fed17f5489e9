import { vi } from 'vitest';
import { type Call, remote, type View } from '../worker/session/protocol.ts';
import { Session } from '../worker/session/session.ts';
import { DocumentStore } from '../worker/storage/store.ts';
import { SessionWorkbench } from '../worker/workbench.ts';
import 'fake-indexeddb/auto';

/** The calls of the worker by module and name: `calls.history.undo()`. */
export const calls = new Proxy({} as Record<string, Record<string, (...args: unknown[]) => Call>>, {
  get: (_, module: string) => remote(module),
});

export const LIMITS = { maxSeconds: 30, maxRules: 1000 };

/** A printed term, message or row as plain text. */
export function textOf(printed): string {
  if (typeof printed === 'string') return printed;
  if (Array.isArray(printed)) return printed.map(textOf).join('');
  if ('left' in printed)
    return `${textOf(printed.left)} ${printed.relation ?? (printed.kind === 'rule' ? '→' : '≈')} ${textOf(printed.right)}`;
  return printed.math ?? printed.text;
}

let databases = 0;

/** The worker as the page meets it. All that passes between them is copied, as it is between threads. */
export class TestWorkbench {
  view!: View;
  readonly session: Session;
  readonly workbench: SessionWorkbench;
  private queries = 0;

  constructor(readonly database = `workbench-${++databases}`) {
    this.session = new Session(new DocumentStore(database));
    this.workbench = new SessionWorkbench(this.session, (view) => (this.view = structuredClone(view)));
  }

  /** Opens an example by its id, or a problem by its text. */
  static async open(what: string) {
    const valley = new TestWorkbench();
    await valley.act(/^[\w-]+$/.test(what) ? calls.gallery.open(what) : calls.editor.open(what, 'Test', []));
    return valley;
  }

  async act(call: Call) {
    return valueOf(await this.workbench.act(structuredClone(call)));
  }

  async ask(call: Call) {
    return valueOf(await this.workbench.query(++this.queries, structuredClone(call)));
  }

  run(limits = {}) {
    return this.act(calls.search.run({ ...LIMITS, ...limits }));
  }

  /** Takes the offer of the notice or the verdict that has this label. */
  async take(label: string) {
    await this.verdict();
    const offers = [
      ...(this.view.notice?.offers ?? []),
      ...this.view.verdict.offers,
      ...(this.view.verdict.onBoard ?? []),
    ];
    return this.act(offers.find((offer) => offer.label === label)!.call);
  }

  async verdict() {
    await vi.waitUntil(() => this.view.verdict.status !== 'checking', { timeout: 30_000, interval: 2 });
    return textOf(this.view.verdict.summary);
  }

  get notice() {
    return textOf(this.view.notice?.message ?? []);
  }

  async rows(kind: 'equation' | 'rule') {
    const lists = await this.ask(calls.board.lists({ equation: [0, 1000], rule: [0, 1000] }));
    return [...lists[kind].rows.values()].map(textOf);
  }
}

/** A failure is thrown with its message. */
// oxlint-disable-next-line typescript/no-explicit-any -- tests read replies freely
function valueOf(outcome): any {
  if (!outcome.ok) throw new Error(textOf(outcome.message));
  return structuredClone(outcome.value);
}
