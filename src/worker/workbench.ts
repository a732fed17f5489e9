import { limitAtHead } from '../core/formats/run/document.ts';
import { InputError } from '../core/formats/syntax/input-error.ts';
import { StaleTask } from '../core/kernel/limit.ts';
import { InadmissibleOrder } from '../core/orders/inadmissible.ts';
import { beginAction } from '../core/questions/actions.ts';
import { LimitError } from '../core/support/limit.ts';
import { msg } from '../core/wording/message.ts';
import { wordOrderFault } from '../core/wording/orders/fault.ts';
import { viewOf } from './features/board/view.ts';
import { handlerOf } from './handlers.ts';
import { Judge } from './session/judge.ts';
import type { Call, Failure, Outcome, View, Workbench } from './session/protocol.ts';
import { Refused, type Session } from './session/session.ts';
import { delay, inSlices, isTask } from './threads/slices.ts';

const PROGRESS_MS = 150;
const SAVE_WAIT_MS = 8;
/** From so many steps on, a save is not ready in that time. */
const LONG_RUN = 1000;
/** Long enough for the page to ask for its rows. */
const REDRAW_MS = 120;

/** Schedules the page's calls on one session. Actions exclude each other and all queries, except while Run only searches. */
export class SessionWorkbench implements Workbench {
  /** Starts from the clock, so that a worker that replaces another never repeats its numbers. */
  private revision = Date.now();
  private readonly judge: Judge;
  private readonly wanted = new Set<number>();
  /** The end of the queue of actions. */
  private queue: Promise<unknown> = Promise.resolve();
  private last: { readonly call: Call; readonly outcome: Promise<Outcome<unknown>> } | undefined;
  private acting = false;
  private busy = false;
  private readonly sleepers: (() => void)[] = [];

  constructor(
    private readonly session: Session,
    private readonly listener: (view: View) => void,
  ) {
    this.judge = new Judge(session);
    this.startJudging();
    this.publish();
  }

  act(call: Call): Promise<Outcome<unknown>> {
    // A long action is not started again while it is under way.
    if (this.busy && JSON.stringify(this.last?.call) === JSON.stringify(call)) return this.last!.outcome;
    if (this.session.running) this.stop();
    const outcome = this.queue.then(() => this.perform(call));
    this.queue = outcome.catch(console.error);
    this.last = { call, outcome };
    return outcome;
  }

  async query(id: number, call: Call): Promise<Outcome<unknown> | undefined> {
    this.wanted.add(id);
    try {
      const handler = await handlerOf(call, this.session);
      while (this.changing) await this.sleep();
      if (!this.wanted.has(id)) return undefined;
      const { revision } = this;
      const goOn = async (): Promise<boolean> => (await this.stillAt(revision)) && this.wanted.has(id);
      const value = handler(this.session, ...call.args);
      const result = isTask(value) ? await inSlices(value, goOn) : { value: await value };
      return result && { ok: true, value: result.value };
    } catch (error) {
      // An action took the head away and brought it back, so the page still waits for this answer.
      if (error instanceof StaleTask) return await this.query(id, call);
      return this.failure(error);
    } finally {
      this.wanted.delete(id);
    }
  }

  cancel(id: number): void {
    this.wanted.delete(id);
  }

  stop(): void {
    this.session.stopRequested = true;
    if (this.session.running) this.publish();
  }

  hold(lock: string): Promise<void> {
    return new Promise(
      (held, refused) => void navigator.locks.request(lock, () => new Promise(() => held())).catch(refused),
    );
  }

  private publish(): void {
    this.listener(viewOf(this.session, this.revision, this.judge.verdict, this.busy));
  }

  private async perform(call: Call): Promise<Outcome<unknown>> {
    const { session } = this;
    const { current } = session.document;
    const { head } = current.run;
    const known = current.run.nodes.length;
    const endAction = beginAction(current);
    let outcome: Outcome<unknown>;
    try {
      this.acting = true;
      const handler = await handlerOf(call, session);
      session.notice = undefined;
      session.stopRequested = false;
      const value = handler(session, ...call.args);
      const result = isTask(value) ? await inSlices(value, this.pacer()) : { value: await value };
      if (!result) throw new Refused(msg`Stopped. The steps taken until then are kept.`);
      outcome = { ok: true, value: result.value };
    } catch (error) {
      outcome = this.failure(error);
      session.notice = {
        tone: 'refusal',
        message: outcome.message,
        offers: error instanceof Refused ? error.offers : [],
        items: [],
      };
    }
    await Promise.all([this.judge.prepare(), this.showLimit()]).catch(console.error);
    endAction();
    this.acting = this.busy = false;
    const saved = this.save();
    session.running = session.search = undefined;
    if (session.stopped?.pending)
      session.stopped = { reason: session.stopped.reason, node: session.run.head };
    if (
      session.document.current !== current ||
      current.run.head !== head ||
      current.run.nodes.length > known
    ) {
      this.revision++;
      this.startJudging();
    }
    await saved;
    this.publish();
    this.wake();
    return outcome;
  }

  /** Few documents have a limit, so the code that words one is loaded only for those. */
  private async showLimit(): Promise<void> {
    const { session } = this;
    const limit = limitAtHead(session.document.current);
    if (limit === session.limit?.proof) return;
    session.limit = undefined;
    if (limit)
      session.limit = (await import('./features/infinite/on-board.ts')).limitOnBoard(
        limit,
        session.problem.notation,
      );
  }

  /** A small save is waited for, so that what the page shows is already safe. A large one goes on behind. */
  private async save(): Promise<void> {
    const { session } = this;
    if (!session.keeping) return;
    const { autosave } = session;
    const { copied } = autosave;
    let late = false;
    const saving = autosave.save(session.document, session.example).then(() => {
      if (autosave.copied && !copied)
        session.say(
          'info',
          msg`Another tab has changed this document too, so your work here goes on in a copy. Both are among your documents.`,
        );
      if (late && !this.acting) this.publish();
    });
    if (session.run.nodes.length < LONG_RUN) await Promise.race([saving, delay(SAVE_WAIT_MS)]);
    late = true;
  }

  /** Between the slices of an action: shows that it is at work, and drops it on Stop unless it stops by itself. */
  private pacer(): () => Promise<boolean> {
    let shown = Date.now();
    let wasRunning = false;
    let { head } = this.session.run;
    return async () => {
      const { run, search } = this.session;
      const running = this.session.running !== undefined;
      // Between two of Run's rounds the head has moved, and rests while the next search works.
      const moved = search !== undefined && run.head !== head;
      if (moved) {
        head = run.head;
        this.revision++;
      }
      if (moved || running !== wasRunning || Date.now() - shown > PROGRESS_MS) {
        this.busy = true;
        this.publish();
        shown = Date.now();
      }
      wasRunning = running;
      if (search) this.wake();
      if (moved) await delay(REDRAW_MS);
      return running || !this.session.stopRequested;
    };
  }

  private startJudging(): void {
    const { revision } = this;
    this.judge.start(
      () => this.stillAt(revision),
      () => this.publish(),
    );
  }

  private get changing(): boolean {
    return this.acting && !this.session.search;
  }

  private async stillAt(revision: number): Promise<boolean> {
    while (this.changing) await this.sleep();
    return revision === this.revision;
  }

  private sleep(): Promise<void> {
    return new Promise((resolve) => this.sleepers.push(resolve));
  }

  private wake(): void {
    for (const resolve of this.sleepers.splice(0)) resolve();
  }

  private failure(error: unknown): Failure {
    if (error instanceof InputError)
      return { ok: false, message: [error.message], diagnostic: error.diagnostic };
    if (error instanceof Refused) return { ok: false, message: this.session.message(error.reason) };
    if (error instanceof InadmissibleOrder)
      return { ok: false, message: this.session.message(wordOrderFault(error)) };
    if (error instanceof LimitError) return { ok: false, message: [`Gave up: ${error.message}.`] };
    console.error(error);
    return { ok: false, message: [`Valley made a mistake, and your run is unharmed. ${String(error)}`] };
  }
}
