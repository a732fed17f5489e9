// The three calculi modulo AC. None rests on the history of a run: it is complete only if no equation is left and every
// prime pair of its last rules joins. The rules terminate modulo AC, since the order is compatible with it.
import { isRearrangement } from '../rewriting/item.ts';
import { haveSameNormalForm, normalForms, reduction } from '../rewriting/normal-form.ts';
import type { CriticalPeak } from '../rewriting/peaks.ts';
import type { RewriteSystem } from '../rewriting/system.ts';
import type { Task } from '../support/task.ts';
import { repeatedVariable, type Term } from '../terms/term.ts';
import { acOf } from '../terms/ac/theory.ts';
import { applicable } from './applicable.ts';
import type { InferenceSystem } from './calculus.ts';
import type { Uncovered, Cover } from './covers.ts';
import type { Ending } from './ending.ts';
import { KBF } from './kbf.ts';
import type { Limit } from './limit.ts';

/** Peterson and Stickel. Rules that terminate are confluent modulo AC if their pairs and those of their extensions join. */
export const KB_AC: InferenceSystem = {
  ...KBF,
  name: 'AC',
  source: 'Peterson and Stickel (1981)',
  labelling: 'modulo',
  peaks: 'ac',
  covers: [joinsModulo, amongEquations],
  *ending(limit) {
    if (limit.state.equationCount === 0) return yield* completeModulo(limit);
    return (yield* applicable(limit)) ? undefined : { status: 'failed', kind: 'unorientable' };
  },
};

/** Huet, and Avenhaus. Ordinary rewriting with left-linear rules is confluent modulo AC if their peaks and cliffs join up to AC. */
export const KB_LEFT_LINEAR: InferenceSystem = {
  ...KB_AC,
  name: 'Left-linear',
  source: 'Huet (1980) and Avenhaus (1995)',
  cliffs: true,
  peaks: 'cliffs',
  *ending(limit, report) {
    const rule = limit.state.rules().find(({ left }) => repeatedVariable(left) !== undefined);
    if (!rule) return yield* KB_AC.ending(limit, report);
    return (yield* applicable(limit))
      ? undefined
      : { status: 'failed', kind: 'not-left-linear', rule, wayOn: 'ac' };
  },
};

/** Marché. The pairs with the built-in rules are his Θ. Both kinds of rules together are judged as in `KB_AC`. */
export const KB_NORMALIZED: InferenceSystem = {
  ...KB_AC,
  name: 'Normalized',
  source: 'Marché (1996)',
  normalizes: true,
};

function* completeModulo(limit: Limit): Task<Ending> {
  return { status: 'complete', kind: 'complete', reduced: !(yield* applicable(limit)) };
}

function relationOf({ system, calculus }: Limit): RewriteSystem {
  return calculus.cliffs ? system.plain : system;
}

/** Until the rules are confluent, the normal form that single steps reach may differ from the quick one. Either will do. */
function* joinsModulo(peak: CriticalPeak, limit: Limit): Task<Cover | Uncovered> {
  const system = relationOf(limit);
  const joins =
    (yield* haveSameNormalForm(system, peak)) ||
    system.theory.equal(yield* lastOf(system, peak.left), yield* lastOf(system, peak.right));
  return joins ? { kind: 'joinable', uses: limit.state.rules() } : 'owed';
}

function* lastOf(system: RewriteSystem, term: Term): Task<Term> {
  let last = term;
  for (const step of reduction(system, term)) {
    last = step.target;
    yield;
  }
  return last;
}

/** The pair has been deduced, and waits among the equations. That covers nothing once they are gone. */
function* amongEquations(peak: CriticalPeak, { state, system, run }: Limit): Task<Cover | Uncovered> {
  const ac = acOf(run.signature)!;
  if (state.equationCount === 0 || [peak.inner, peak.outer].some(({ item }) => isRearrangement(item)))
    return 'owed';
  const forms = yield* normalForms(system, peak);
  const stepwise = { left: yield* lastOf(system, peak.left), right: yield* lastOf(system, peak.right) };
  for (const equation of state.equations()) {
    const own = yield* normalForms(system, equation);
    if (ac.isSameEquation(equation, peak) || [forms, stepwise].some((pair) => ac.isSameEquation(own, pair)))
      return { kind: 'waiting', equation, uses: [equation] };
  }
  return 'owed';
}
