import type { Fairness } from '../../core/kernel/fairness.ts';
import { StaleTask } from '../../core/kernel/limit.ts';
import { type Verdict, verdictOf } from '../../core/kernel/verdict.ts';
import { LimitError } from '../../core/support/limit.ts';
import { runUntil, type Task } from '../../core/support/task.ts';
import { inSlices } from '../threads/slices.ts';
import type { Session } from './session.ts';

/** Most verdicts are ready within this time, and then never flicker through "checking". */
const FIRST_SLICE_MS = 6;
/** On a board of so many items, even the first slice would hold the step up. */
const LARGE = 500;
/** The rest waits this long, so that the board is drawn first. */
const PAUSE_MS = 40;
/** Counting owed pairs stops here. */
export const ENOUGH = 200;

/** Keeps the kernel's verdict on the head up to date, in the background. */
export class Judge {
  /** Absent while it is being worked out. */
  verdict: Verdict | Error | undefined;

  private verdictOf: (fairness: Fairness, enough: number) => Task<Verdict> = (fairness, enough) =>
    verdictOf(fairness, { enough });

  constructor(private readonly session: Session) {}

  /** Only an automatic order needs the search for orders, which is large. */
  async prepare(): Promise<void> {
    if (this.session.run.setting.autoOrder)
      this.verdictOf = (await import('../../core/questions/verdict.ts')).answerVerdict;
  }

  start(goOn: () => Promise<boolean>, changed: () => void): void {
    this.verdict = undefined;
    const task = this.judge();
    const { ruleCount, equationCount } = this.session.run.state;
    if (ruleCount + equationCount < LARGE && runUntil(task, Date.now() + FIRST_SLICE_MS).done) return;
    let shown: unknown = this.verdict;
    const announce = (): void => {
      if (shown !== this.verdict) changed();
      shown = this.verdict;
    };
    const next = async (): Promise<boolean> => {
      const alive = await goOn();
      if (alive) announce();
      return alive;
    };
    setTimeout(
      () => void next().then(async (alive) => alive && (await inSlices(task, next)) && announce()),
      PAUSE_MS,
    );
  }

  /** The status first, which one owed pair decides; then the count. */
  private *judge(): Task<void> {
    const { fairness } = this.session;
    try {
      const verdict = yield* this.verdictOf(fairness, 1);
      this.verdict = verdict;
      if (!verdict.exhaustive) this.verdict = yield* this.verdictOf(fairness, ENOUGH);
    } catch (error) {
      // An action took the head away and brought it back.
      if (error instanceof StaleTask) return yield* this.judge();
      if (!(error instanceof LimitError)) console.error(error);
      this.verdict ??= error as Error;
    }
  }
}
