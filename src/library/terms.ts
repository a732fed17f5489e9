import { jsonTerm, jsonVariables } from '../core/formats/json.ts';
import { messageText } from '../core/formats/print/print.ts';
import { writeOrder } from '../core/formats/syntax/order-text.ts';
import type { Notation } from '../core/formats/syntax/problem.ts';
import { compare } from '../core/orders/order.ts';
import { typedOrder } from '../core/search/canonical/subject.ts';
import { finish } from '../core/support/task.ts';
import type { Substitution } from '../core/terms/substitution.ts';
import { equal, type Term, variable } from '../core/terms/term.ts';
import { explainComparison } from '../core/wording/orders/comparison.ts';
import { requireOptions } from './arguments.ts';
import { noting, problemIn, READ_OPTIONS, termIn, withSetting } from './reading.ts';
import type * as Public from './types.ts';
import { located } from './work.ts';

export function comparisonOf(
  text: string,
  left: string,
  right: string,
  options: Public.OrderOptions,
): Public.Comparison {
  requireOptions(options, [...READ_OPTIONS, 'order']);
  return located(() => {
    const given = noting(options);
    const problem = withSetting(problemIn(text, given).problem, given);
    const [s, t] = [termIn(left, problem), termIn(right, problem)];
    const order = finish(typedOrder(problem));
    const why = (a: Term, b: Term): string =>
      messageText(explainComparison(order, a, b).because, problem.notation);
    const result = compare(order, s, t);
    const reason = {
      equal: () => 'The two terms are the same.',
      greater: () => why(s, t),
      less: () => why(t, s),
      incomparable: () => `${why(s, t)} ${why(t, s)}`,
    }[result]();
    return { result, reason, order: writeOrder(order.spec), ...given.notes.json() };
  });
}

/** Reads two terms, and spells the substitutions that `solve` finds for them. */
export function solutionsOf(
  text: string,
  [left, right]: Public.Pair,
  options: Public.ReadOptions,
  solve: (s: Term, t: Term) => Iterable<Substitution>,
): { variables: string[]; found: Public.Substitution[] } & Public.Notes {
  requireOptions(options, READ_OPTIONS);
  return located(() => {
    const given = noting(options);
    const { problem } = problemIn(text, given);
    const [s, t] = [termIn(left, problem), termIn(right, problem)];
    // A word is a term with one variable at its end, which has to be shown in a substitution.
    const notation: Notation = { ...problem.notation, words: false };
    const found = [...solve(s, t)].map((sigma) =>
      [...sigma]
        .filter(([name, term]) => !equal(variable(name), term))
        .map(([name, term]) => [jsonTerm(variable(name), notation), jsonTerm(term, notation)] as const),
    );
    return { variables: jsonVariables([s, t], notation), found, ...given.notes.json() };
  });
}
