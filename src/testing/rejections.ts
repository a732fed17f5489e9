import { Rejection } from '../core/kernel/rejection.ts';

/** What a checker gives, or the fault for which it rejects the evidence. */
export function orFault<T>(check: () => T): T | string {
  try {
    return check();
  } catch (error) {
    if (error instanceof Rejection) return error.fault;
    throw error;
  }
}
