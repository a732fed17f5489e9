import { messageText } from '../core/formats/print/print.ts';
import { writeOrder } from '../core/formats/syntax/order-text.ts';
import { compare } from '../core/orders/order.ts';
import { typedOrder } from '../core/search/canonical/subject.ts';
import { finish } from '../core/support/task.ts';
import { equal, type Term } from '../core/terms/term.ts';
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
      equal: () => `The two terms are the same${equal(s, t) ? '' : ' modulo AC'}.`,
      greater: () => why(s, t),
      less: () => why(t, s),
      incomparable: () => `${why(s, t)} ${why(t, s)}`,
    }[result]();
    return { result, reason, order: writeOrder(order.spec), ...given.notes.json() };
  });
}
