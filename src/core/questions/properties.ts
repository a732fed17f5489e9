import { messageText } from '../formats/print/print.ts';
import type { Notation, Problem, RewriteStrategy } from '../formats/syntax/problem.ts';
import { buildOrder } from '../kernel/order.ts';
import type { Order } from '../orders/order.ts';
import type { AutoSpec, OrderSpec } from '../orders/spec.ts';
import type { Item } from '../rewriting/item.ts';
import { confluentModulo, terminatesModulo, type AnswerModulo } from '../search/confluence/modulo.ts';
import { decideArs } from '../search/ars/properties.ts';
import { itemsAsWritten } from '../search/peaks/subject.ts';
import { within } from '../support/budget.ts';
import { LimitError } from '../support/limit.ts';
import type { Task } from '../support/task.ts';
import type { Signature } from '../terms/term.ts';
import { capitalized, counted, type Message, msg } from '../wording/message.ts';
import type { Asking } from './asking.ts';
import { orderFailure, type OrderFailure } from './given-order.ts';
import type { PropertyJson } from './json.ts';
import type { Evidence } from './writers.ts';

/** What termination and confluence are asked of. */
export interface AskedRules {
  readonly rules: readonly Item[];
  /** How many equations stand beside the rules, and take no part. */
  readonly equations: number;
  /** An order that may orient the rules. */
  readonly hint?: OrderSpec;
  /** That order, if the user gave it for these rules and should hear where it fails. */
  readonly given?: Order;
  /** Only the steps that it allows count. */
  readonly strategy?: RewriteStrategy;
}

/** How hard to look, from 1 to 4, and for how long. Without a deadline, only the search's own time counts. */
export interface Effort {
  readonly effort?: number;
  readonly timeout: number;
  readonly deadline?: number;
}

export interface Decided {
  readonly answer: 'yes' | 'no' | 'unknown';
  readonly reason: Message;
  /** The rules that the given order does not orient. */
  readonly unoriented?: readonly Item[];
}

interface Undecided {
  readonly answer: 'unknown';
  readonly reason: Message;
}

/** The answer about a problem as it is written. */
export interface PropertyAnswer<Result> extends Decided {
  /** Absent for an abstract rewrite system, and modulo AC. */
  readonly result?: Result;
  readonly modulo?: AnswerModulo;
  readonly rules: readonly Item[];
  readonly evidence: Evidence;
}

export function askedRules(items: readonly Item[], order?: OrderSpec | AutoSpec): AskedRules {
  const rules = items.filter(({ kind }) => kind === 'rule');
  return { rules, equations: items.length - rules.length, hint: order?.kind === 'auto' ? undefined : order };
}

export function rulesAsWritten(problem: Problem): AskedRules {
  const asked = askedRules(itemsAsWritten(problem), problem.order);
  return {
    ...asked,
    strategy: problem.strategy,
    given: asked.hint && buildOrder(asked.hint, problem.signature),
  };
}

/** The answer of a search, or `unknown` when its time is up. */
function* inTime<T>(search: Task<T>, { timeout, deadline }: Effort): Task<T | Undecided> {
  const reason = msg`Neither a proof nor a counterexample was found in time (${timeout} s). Either may still exist.`;
  try {
    const found = yield* within(search, deadline === undefined ? { seconds: timeout } : { deadline });
    return found ?? { answer: 'unknown', reason };
  } catch (error) {
    if (error instanceof LimitError)
      return { answer: 'unknown', reason: msg`The search gave up: ${error.message}.` };
    throw error;
  }
}

/** Decides in time. Where the answer `usesOrder`, its reason opens with what the given order fails to orient. */
export function* decideWithOrder<T extends Decided>(
  { rules, given }: AskedRules,
  search: Task<T>,
  effort: Effort,
  usesOrder: (result: T | Undecided) => boolean = () => true,
): Task<(T | Undecided) & Pick<Decided, 'unoriented'>> {
  let failure: OrderFailure | undefined;
  function* both(): Task<T> {
    failure = given && (yield* orderFailure(given, rules));
    return yield* search;
  }
  const result = yield* inTime(both(), effort);
  if (!failure || !usesOrder(result)) return result;
  return { ...result, reason: msg`${failure.message} ${result.reason}`, unoriented: failure.rules };
}

/** How one property is decided, and what can be written about the result. */
export interface PropertyQuestion<Result> {
  readonly property: 'terminating' | 'confluent';
  decide(asked: AskedRules, effort: Effort): Task<Result>;
  evidence(rules: readonly Item[], result: Result): Evidence;
}

/** A strategy allows fewer steps, so only termination carries over to it. */
export function* decideModulo(
  property: PropertyQuestion<unknown>['property'],
  asked: AskedRules,
  signature: Signature,
  effort: Effort,
): Task<AnswerModulo & Decided> {
  const { rules, hint, strategy } = asked;
  const search = (property === 'terminating' ? terminatesModulo : confluentModulo)(rules, signature, hint);
  const found = yield* decideWithOrder(
    asked,
    search,
    effort,
    ({ answer }) => property === 'terminating' || answer !== 'no',
  );
  if (!strategy || found.answer === 'unknown' || (property === 'terminating' && found.answer === 'yes'))
    return found;
  return {
    answer: 'unknown',
    reason: msg`The question is about ${strategy} rewriting, and this does not settle it. ${found.reason}`,
  };
}

export function* answerProperty<Result extends Decided>(
  question: PropertyQuestion<Result>,
  problem: Problem,
  asking: Asking,
): Task<PropertyAnswer<Result>> {
  const { property } = question;
  const asked = rulesAsWritten(problem);
  const { rules, equations } = asked;
  const modulo = problem.signature.ac && (yield* decideModulo(property, asked, problem.signature, asking));
  const result = problem.ars || modulo ? undefined : yield* question.decide(asked, asking);
  const { answer, reason } = result ?? modulo ?? (yield* inTime(decideArs(problem.ars!, property), asking));
  const scope =
    equations === 0
      ? []
      : msg` This is about the rules alone, and leaves ${counted(equations, 'equation')} aside.`;
  const evidence: Evidence =
    result && answer !== 'unknown'
      ? question.evidence(rules, result)
      : {
          report: ({ listing, prose }) => [
            ...listing(rules),
            prose(msg`${capitalized(property)}: ${answer}. ${reason}`),
          ],
          certificate({ Unwritable, NO_CERTIFICATE_MODULO_AC }) {
            if (modulo) throw new Unwritable(NO_CERTIFICATE_MODULO_AC);
            throw new Unwritable(
              result
                ? 'There is no answer to certify.'
                : 'CPF is about term rewriting, and this is an abstract rewrite system.',
            );
          },
        };
  return {
    answer,
    reason: [...reason, ...scope],
    unoriented: (result ?? modulo)?.unoriented,
    result,
    modulo,
    rules,
    evidence,
  };
}

export function propertyJson({ answer, reason, unoriented }: Decided, notation: Notation): PropertyJson {
  return {
    answer,
    reason: messageText(reason, notation),
    ...(unoriented && { unoriented: unoriented.map(({ id }) => id) }),
  };
}
