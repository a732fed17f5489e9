// Narrowing with a complete system finds every solution of an equation, up to equality in the theory (Hullot).
import TinyQueue from 'tinyqueue';
import type { Fairness } from '../../kernel/fairness.ts';
import { Rejection } from '../../kernel/rejection.ts';
import { compareNormalForms } from '../../kernel/separation.ts';
import { reading } from '../../rewriting/item.ts';
import { normalForm, normalForms } from '../../rewriting/normal-form.ts';
import type { Task } from '../../support/task.ts';
import { match } from '../../terms/match.ts';
import { substitute, substitutePair, tidyRenaming, type Substitution } from '../../terms/substitution.ts';
import {
  app,
  equal,
  pairSize,
  variable,
  variableCounts,
  variables,
  type Pair,
  type Term,
} from '../../terms/term.ts';
import { unify } from '../../terms/unify.ts';
import { variantKey } from '../../terms/variant-key.ts';
import { generalizer, skolemize } from '../terms/skolem.ts';
import type { Question } from './answer.ts';
import { narrowingsOf } from './narrowing.ts';

export interface Solutions {
  /** The kernel has confirmed each. A variable in a value stands for any term. */
  readonly found: readonly Substitution[];
  /** Narrowing came to an end. */
  readonly isAll: boolean;
}

/** What is left to solve, and the values of the unknowns so far, as the arguments of one term. */
interface Subproblem extends Pair {
  readonly values: Term;
  readonly depth: number;
}

const MAX_LISTED = 12;
const MAX_TRIED = 600;
const MAX_SIZE = 300;

/** The head of the run must be complete. */
export function* solutionsByNarrowing(fairness: Fairness, { problem, goal }: Question): Task<Solutions> {
  const { system, state } = yield* fairness.indexed();
  const { signature, skolems } = skolemize(problem.signature, problem.axioms, goal);
  const restore = generalizer(problem.signature, skolems);
  const rules = state.rules().map((rule) => reading(rule));
  const defined = new Set(rules.map(({ left }) => left.name));
  const tuple = app('', goal.existential.map(variable));
  const cost = (each: Subproblem): number => pairSize(each) + each.values.size + 2 * each.depth;
  const queue = new TinyQueue<Subproblem>(
    [{ ...substitutePair(goal, skolems), values: tuple, depth: 0 }],
    (a, b) => cost(a) - cost(b),
  );
  const seen = new Set<string>();
  let found: Term[] = [];
  let isAll = true;
  for (
    let tried = 0, next;
    tried < MAX_TRIED && found.length < MAX_LISTED && (next = queue.pop());
    tried++, yield
  ) {
    const { values, depth } = next;
    // A solution with a reducible value equals one in normal form, which is found by itself.
    if (system.firstStep(values)) continue;
    const forms = yield* normalForms(system, next);
    const key = variantKey({ left: app('', [forms.left, forms.right]), right: values });
    if (seen.has(key) || clashes(forms.left, forms.right, defined)) continue;
    seen.add(key);
    const unifier = unify(forms.left, forms.right);
    const solution = unifier && (yield* normalForm(system, substitute(values, unifier)));
    if (solution && !found.some((other) => match(other, solution)))
      found = [...found.filter((other) => !match(solution, other)), solution];
    if (pairSize(forms) > MAX_SIZE) isAll = false;
    else if (!equal(forms.left, forms.right))
      for (const { pair, unifier: sigma } of narrowingsOf(
        forms,
        rules,
        variableCounts(forms.left, forms.right, values),
      ))
        queue.push({ ...pair, values: substitute(values, sigma), depth: depth + 1 });
  }
  const taken = new Set([...signature.keys(), ...variables(goal.left, goal.right)]);
  const confirmed: Substitution[] = [];
  for (const solution of found) {
    const args = substitute(solution, tidyRenaming([solution], taken)).args.map(restore);
    const sigma = new Map(goal.existential.map((name, i) => [name, args[i]]));
    const instance = { ...substitutePair(goal, sigma), existential: [] };
    if ((yield* compareNormalForms(fairness, problem.axioms, instance, new Map())).answer !== 'proved')
      throw new Rejection('no-solution');
    confirmed.push(sigma);
  }
  return { found: confirmed, isAll: isAll && queue.length === 0 };
}

/** No rule rewrites at a root that is not defined, so such roots must agree. */
function clashes(s: Term, t: Term, defined: ReadonlySet<string>): boolean {
  if ([s, t].some(({ isVariable, name }) => isVariable || defined.has(name)))
    return s.ground && t.ground && !equal(s, t);
  return s.name !== t.name || s.args.some((arg, i) => clashes(arg, t.args[i], defined));
}
