import type { Run } from '../../kernel/run.ts';
import type { Setting } from '../../kernel/setting.ts';
import type { Pair } from '../../terms/term.ts';
import { switchSetting, type Engine, type Search, type SearchOptions } from '../completion/engine.ts';
import { Replay } from '../completion/replay.ts';
import { TermCompletion } from './completion.ts';
import { TermContext } from './context.ts';
import type { Equation, EquationKind } from './equation.ts';
import { runToFairEnd } from './fair-end.ts';
import { historiesOf, replayEntry } from './log.ts';
import { scoreBy, type Costs } from './score.ts';

const COSTS: Costs = { variable: 4, repeated: 8, wanted: 8, depth: 8, larger: 2, goal: 1 };

/** Completion of terms in every calculus. It is fastest under LPO and KBO, and asks any other order itself. */
export const termEngine: Engine = { suits: () => true, start };

function start(run: Run, setting: Setting, options: SearchOptions): Search {
  const given = run.state.items();
  const context = new TermContext(run.signature, setting);
  const completion = new TermCompletion(context, given, options, scoreBy(COSTS, context));
  const owed = new Set<Equation>();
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
    work: () => runToFairEnd(completion, context, owed),
    state: () => ({ equations: pairs('equation'), rules: pairs('rule') }),
    *commit() {
      const { log, items } = completion;
      switchSetting(run, setting);
      const replay = new Replay(run, completion.start);
      for (const entry of historiesOf(log, [...completion.start.keys(), ...items.all, ...owed]))
        yield* replayEntry(replay, context.flat, entry);
    },
  };
}
