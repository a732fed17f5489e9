import type { Run } from '../../kernel/run.ts';
import type { Setting } from '../../kernel/setting.ts';
import { isGround, type Pair } from '../../terms/term.ts';
import { adopt, type Engine, type Search, type SearchOptions } from '../engine.ts';
import { collapseSuffices } from '../left-sides.ts';
import { termEngine } from '../terms/engine.ts';
import { Congruence } from './congruence.ts';
import { derive } from './derivation.ts';
import { canonicalRules } from './least-terms.ts';

/** Ground completion by congruence closure, for an order that is total on ground terms. */
export const groundEngine: Engine = { suits, start };

function suits(run: Run, { calculus, order }: Setting): boolean {
  const items = run.state.items();
  return order.totality === 'total' && items.every(isGround) && collapseSuffices(items, calculus);
}

function start(run: Run, setting: Setting, options: SearchOptions): Search {
  const { state } = run;
  // The closure has no states on the way to stop in. Without deduce, there are never more rules than items now.
  if (state.equationCount + state.ruleCount > (options.maxRules ?? Infinity))
    return termEngine.start(run, setting, options);
  let rules: Pair[] | undefined;
  return {
    setting,
    progress: () => ({
      rules: rules?.length ?? state.ruleCount,
      equations: rules ? 0 : state.equationCount,
      waiting: 0,
    }),
    *work() {
      const closure = new Congruence();
      yield* closure.close(state.items());
      rules = yield* canonicalRules(closure, setting.order);
      return 'exhausted';
    },
    state: () => (rules ? { equations: [], rules } : { equations: state.equations(), rules: state.rules() }),
    *commit() {
      adopt(run, setting);
      if (rules) yield* derive(run);
    },
  };
}
