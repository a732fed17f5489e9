import type { Run } from '../core/kernel/run.ts';
import type { Setting } from '../core/kernel/setting.ts';
import {
  switchSetting,
  applyOrThrow,
  type Engine,
  type Search,
  type SearchOptions,
} from '../core/search/completion/engine.ts';
import { follow, Strategy } from '../core/search/completion/strategy.ts';

/** The slow twin of the fast engines: the plain strategy on a fork of the run. It suits every input, order and calculus. */
export const plainEngine: Engine = { suits: () => true, start };

function start(run: Run, setting: Setting, { maxRules }: SearchOptions): Search {
  const fork = run.fork();
  switchSetting(fork, setting);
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
    state: () => fork.state.sets(),
    *commit() {
      switchSetting(run, setting);
      for (const { step, id } of fork.nodes.slice(known)) {
        applyOrThrow(run, step!.inference);
        if (id % 64 === 0) yield;
      }
    },
  };
}
