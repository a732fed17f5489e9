import type { Run } from '../../kernel/run.ts';
import type { Setting } from '../../kernel/setting.ts';
import { isGround, type Pair } from '../../terms/term.ts';
import {
  collapseSuffices,
  switchSetting,
  type Engine,
  type Search,
  type SearchOptions,
} from '../completion/engine.ts';
import { termEngine } from '../terms/engine.ts';
import { Congruence } from './congruence.ts';
import { completeStepwise } from './derivation.ts';
import { canonicalRules } from './least-terms.ts';

/**
 * Ground completion by congruence closure (Snyder). Under an order that is total on ground terms, ground equations
 * have exactly one canonical system, and it rewrites every term to the least one of its class.
 */
export const groundEngine: Engine = { suits, start };

function suits(run: Run, { calculus, order }: Setting): boolean {
  const items = run.state.items();
  return order.totality === 'total' && items.every(isGround) && collapseSuffices(items, calculus);
}

function start(run: Run, setting: Setting, options: SearchOptions): Search {
  const { state } = run;
  let rules: Pair[] | undefined;
  /** The closure cannot stop half-way, so the engine for terms takes over if the result has too many rules. */
  let gradual: Search | undefined;
  return {
    setting,
    progress: () =>
      gradual?.progress() ?? {
        rules: rules?.length ?? state.ruleCount,
        equations: rules ? 0 : state.equationCount,
        waiting: 0,
      },
    *work() {
      const closure = new Congruence();
      yield* closure.close(state.items());
      const canonical = yield* canonicalRules(closure, setting.order);
      if (canonical.length > (options.maxRules ?? Infinity))
        return yield* (gradual = termEngine.start(run, setting, options)).work();
      rules = canonical;
      return 'exhausted';
    },
    state: () => gradual?.state() ?? (rules ? { equations: [], rules } : state.sets()),
    *commit() {
      if (gradual) return yield* gradual.commit();
      switchSetting(run, setting);
      if (rules) yield* completeStepwise(run);
    },
  };
}
