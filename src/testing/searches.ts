import { expect } from 'vitest';
import { Fairness } from '../core/kernel/fairness.ts';
import type { Run } from '../core/kernel/run.ts';
import { verdictOf } from '../core/kernel/verdict.ts';
import type { Engine, Search } from '../core/search/completion/engine.ts';
import { finish } from '../core/support/task.ts';
import { tidy } from '../core/terms/substitution.ts';
import { mirror, type Pair } from '../core/terms/term.ts';
import { showPair } from './notation.ts';

/** A state as text that ignores sequence, the names of variables and the direction of equations. */
export function spelled({ equations, rules }: { equations: Pair[]; rules: Pair[] }) {
  const text = (pair: Pair) => showPair(tidy(pair, new Set()));
  return {
    equations: equations.map((pair) => [text(pair), text(mirror(pair))].sort()[0]).sort(),
    rules: rules.map(text).sort(),
  };
}

export const stateOf = ({ state }: Run) => spelled(state.sets());

export const statusOf = (run: Run) => finish(verdictOf(new Fairness(run), { enough: 1 })).status;

/** Commits a search, which must leave the run in the very state that the search reports. */
export function expectCommit(search: Search, run: Run) {
  const claimed = spelled(search.state());
  finish(search.commit());
  expect(stateOf(run)).toEqual(claimed);
}

/** Takes the run to its end, or to the limit on rules, with one engine. */
export function searched(engine: Engine, run: Run, maxRules?: number) {
  expect(engine.suits(run, run.setting)).toBe(true);
  const search = engine.start(run, run.setting, { record: true, maxRules });
  const ending = finish(search.work());
  expectCommit(search, run);
  return ending;
}
