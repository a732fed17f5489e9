import { messageText } from '../core/formats/print/print.ts';
import { Rejection } from '../core/kernel/rejection.ts';
import { InadmissibleOrder } from '../core/orders/inadmissible.ts';
import { wordOrderFault } from '../core/wording/orders/fault.ts';
import { TERMS } from './notation.ts';

/** What a checker gives, or the fault for which it rejects the evidence. */
export function orFault<T>(check: () => T): T | string {
  try {
    return check();
  } catch (error) {
    if (error instanceof Rejection) return error.fault;
    throw error;
  }
}

/** What the user is told of an order that is refused, or nothing. */
export function orderFault(build: () => unknown): string {
  try {
    build();
    return '';
  } catch (error) {
    if (error instanceof InadmissibleOrder) return messageText(wordOrderFault(error), TERMS);
    throw error;
  }
}
