import type { Problem } from '../formats/syntax/problem.ts';
import { orientationOf } from '../kernel/applicable.ts';
import type { Inference, Step } from '../kernel/inference.ts';
import type { Run } from '../kernel/run.ts';
import type { Setting } from '../kernel/setting.ts';
import type { Task } from '../support/task.ts';
import { pairSize } from '../terms/term.ts';
import { startEngine } from './engines.ts';
import { growing, sensibleSetting } from './orders/orienting.ts';
import { Strategy } from './completion/strategy.ts';
import { correspondingInference } from './completion/corresponding.ts';

/** Past this many, the plain strategy takes too long to overlap them all. */
const MANY_RULES = 40;
/** Starting an engine is expensive, so it goes on after its first new item, for at most so many items or slices. */
const AHEAD = 24;

/** An inference, and the setting to take it in. */
export interface Advice {
  readonly inference: Inference;
  readonly setting: Setting;
}

/** What Hint names and Step takes. It keeps its work for as long as the run only goes forwards. */
export class Adviser {
  private strategy: Strategy | undefined;
  /** The pairs that an engine deduced from an earlier state, the next one last. */
  private ahead: Step[] = [];

  constructor(
    private readonly run: Run,
    private readonly problem: Problem,
  ) {}

  /** Nothing if the run is at its end. Asking twice gives the same answer. */
  *next(): Task<Advice | undefined> {
    const { run } = this;
    const inference = yield* this.underPresentOrder();
    // An automatic order is settled only when it comes to orienting, and routine steps go first.
    if (run.setting.autoOrder && (!inference || inference.rule === 'orient' || inference.rule === 'deduce')) {
      const setting = yield* sensibleSetting(run, this.problem);
      const equations = run.state.equations().sort((a, b) => pairSize(a) - pairSize(b));
      const oriented = equations.map((item) => orientationOf(item, setting.order)).find(Boolean);
      if (oriented && setting.order !== run.setting.order) return { inference: oriented, setting };
    }
    return inference ? { inference, setting: run.setting } : yield* growing(run);
  }

  private *underPresentOrder(): Task<Inference | undefined> {
    const { run } = this;
    if (!this.strategy?.follows(run)) [this.strategy, this.ahead] = [new Strategy(run), []];
    const { strategy } = this;
    if (run.state.ruleCount <= MANY_RULES || run.signature.ac) return yield* strategy.next();
    const inference = (yield* strategy.nextOnBoard()) ?? (yield* this.nextAhead(strategy));
    if (inference) return inference;
    const steps = yield* stepsOfEngine(run);
    this.ahead = steps.filter((step) => step.inference.rule === 'deduce').reverse();
    return (yield* this.nextAhead(strategy)) ?? steps[0]?.inference;
  }

  private *nextAhead(strategy: Strategy): Task<Inference | undefined> {
    const { ahead, run } = this;
    for (; ahead.length > 0; ahead.pop()) {
      const step = ahead.at(-1)!;
      const inference = correspondingInference(step, run.state, run.signature);
      if (inference && (yield* strategy.isNew(step.after!))) return inference;
      yield;
    }
    return undefined;
  }
}

/** The steps by which a fast engine reaches a few more items, or its end. */
function* stepsOfEngine(run: Run): Task<Step[]> {
  const fork = run.fork();
  const known = fork.nodes.length;
  const { ruleCount, equationCount } = run.state;
  const search = startEngine(fork, fork.setting, { record: true, maxRules: ruleCount + AHEAD });
  const work = search.work();
  for (let slices = 0; slices < AHEAD && !work.next().done; yield) {
    const { rules, equations } = search.progress();
    if (slices > 0 || rules !== ruleCount || equations > equationCount) slices++;
  }
  yield* search.commit();
  return fork.nodes.slice(known).flatMap(({ step }) => step ?? []);
}
