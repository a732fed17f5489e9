import type { Run } from '../kernel/run.ts';
import type { Setting } from '../kernel/setting.ts';
import type { Task } from '../support/task.ts';
import { adopt, insist, type Ending, type Engine, type Search, type SearchOptions } from './engine.ts';
import { Strategy } from './strategy.ts';

/** The plain strategy on a fork of the run. It suits every input, order and calculus. */
export const plainEngine: Engine = { suits: () => true, start };

function start(run: Run, setting: Setting, { maxRules }: SearchOptions): Search {
  const fork = run.fork();
  adopt(fork, setting);
  const known = fork.nodes.length;
  const strategy = new Strategy(fork);
  return {
    setting,
    progress: () => ({
      rules: fork.state.ruleCount,
      equations: fork.state.equationCount,
      waiting: strategy.waitingPairs,
    }),
    work: () => follow(strategy, fork, maxRules),
    state: () => ({ equations: fork.state.equations(), rules: fork.state.rules() }),
    *commit() {
      adopt(run, setting);
      for (const { step, id } of fork.nodes.slice(known)) {
        insist(run, step!.inference);
        if (id % 64 === 0) yield;
      }
    },
  };
}

/** Applies what the strategy proposes until it has nothing more, or would make one rule too many. */
export function* follow(strategy: Strategy, run: Run, maxRules = Infinity): Task<Ending> {
  for (let inference = yield* strategy.next(); inference; inference = yield* strategy.next()) {
    if (inference.rule === 'orient' && run.state.ruleCount >= maxRules) return 'rules';
    insist(run, inference);
    yield;
  }
  return 'exhausted';
}
