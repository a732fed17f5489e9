import { jsonVariables } from '../formats/json.ts';
import { messageText } from '../formats/print/print.ts';
import { notModuloAc } from '../formats/syntax/ac.ts';
import { writeOrder } from '../formats/syntax/order-text.ts';
import type { Notation } from '../formats/syntax/problem.ts';
import type { OrderSpec } from '../orders/spec.ts';
import type { Item } from '../rewriting/item.ts';
import { flawOf, isOrdered, reduce, typedSubject } from '../search/canonical/subject.ts';
import type { Task } from '../support/task.ts';
import { capitalized, msg } from '../wording/message.ts';
import { type Asking, type GivenProblem, inOvertime, refuseFlaw, resultOrLimit } from './asking.ts';
import type { ReduceJson } from './json.ts';
import { jsonSets } from './sets.ts';

export interface Interreduced extends Pick<ReduceJson, 'status' | 'equivalent' | 'reason'> {
  readonly items: readonly Item[];
  /** Only a system with equations needs one. */
  readonly order?: OrderSpec;
}

/** Interreduces a problem as it is written. If that gives up, the system is unchanged. */
export function* answerReduce(given: GivenProblem, asking: Asking): Task<Interreduced> {
  const { notation } = given.problem;
  if (given.problem.signature.ac)
    throw given.errorAt(-1, `${notModuloAc('Interreduction')} Completion reduces its result.`);
  const subject = yield* inOvertime(typedSubject(given.problem), asking, 'an order was chosen');
  refuseFlaw(given, flawOf(subject));
  asking.progress = () => 'Interreducing…';
  const { value: result, limit } = yield* resultOrLimit(reduce(subject), asking.deadline);
  const order = isOrdered(subject) ? subject.order?.spec : undefined;
  if (!result || 'gaveUp' in result) {
    const reason = messageText(
      msg`${result?.gaveUp ?? `${capitalized(limit!)}.`} The system is unchanged.`,
      notation,
    );
    return { status: 'stopped', items: subject.items, order, equivalent: true, reason };
  }
  const { equations, rules, equivalent, note } = result;
  const reason = messageText(note, notation);
  return { status: 'reduced', items: [...equations, ...rules], order, equivalent, reason };
}

export function reduceJson({ status, items, order, ...claim }: Interreduced, notation: Notation): ReduceJson {
  const [equations, rules] = ['equation', 'rule'].map((kind) => items.filter((item) => item.kind === kind));
  return {
    status,
    variables: jsonVariables(items, notation),
    ...jsonSets({ equations, rules }, notation),
    order: order && writeOrder(order),
    ...claim,
  };
}
