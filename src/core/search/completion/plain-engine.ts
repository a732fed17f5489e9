import type { Run } from '../../kernel/run.ts';
import type { Setting } from '../../kernel/setting.ts';
import { applyOrThrow, switchSetting, type Engine, type Search, type SearchOptions } from './engine.ts';
import { follow, Strategy } from './strategy.ts';

/**
 * The plain strategy on a fork of the run. It suits every input, order and calculus, and is the slow twin of the other
 * engines. Modulo AC it is the engine: its queue works on flat terms, and only pairs that do not join reach the kernel.
 */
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
