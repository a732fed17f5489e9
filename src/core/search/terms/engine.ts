import type { Run } from '../../kernel/run.ts';
import type { Setting } from '../../kernel/setting.ts';
import type { Pair } from '../../terms/term.ts';
import { switchSetting, type Engine, type Search, type SearchOptions } from '../completion/engine.ts';
import { TermCompletion } from './completion.ts';
import { TermContext } from './context.ts';
import type { EquationKind } from './equation.ts';
import { runToFairEnd } from './fair-end.ts';
import { scoreBy, type Costs } from './score.ts';

const COSTS: Costs = { variable: 4, repeated: 8, wanted: 8, depth: 8, larger: 2, goal: 1 };

/**
 * Completion of terms in every calculus, by a given-clause loop over shared terms. Only prime critical pairs are
 * deduced, and each gets its turn, so the run is fair: if it ends without equations, its rules are complete (Kapur,
 * Musser and Narendran). LPO and KBO have fast code of their own; any other order is asked through ordinary terms.
 */
export const termEngine: Engine = { suits: () => true, start };

function start(run: Run, setting: Setting, options: SearchOptions): Search {
  const given = run.state.items();
  const context = new TermContext(run.signature, setting);
  const completion = new TermCompletion(context, given, options, scoreBy(COSTS, context));
  const pairs = (kind: EquationKind): Pair[] =>
    completion.loaded
      ? [...completion.items.all]
          .filter((item) => item.kind === kind)
          .sort((a, b) => a.id - b.id)
          .map(({ pair }) => context.flat.read(pair))
      : given.filter((item) => item.kind === kind);
  return {
    setting,
    progress: () => completion.progress(),
    work: () => runToFairEnd(completion),
    state: () => ({ equations: pairs('equation'), rules: pairs('rule') }),
    *commit() {
      switchSetting(run, setting);
      yield* completion.replayInto(run);
    },
  };
}
