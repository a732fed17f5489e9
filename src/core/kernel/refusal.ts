import type { Message } from '../wording/message.ts';
import type { Calculus } from './calculus.ts';

/** Why something cannot be done, on the terms at hand, and what would help. */
export class Refusal {
  constructor(
    readonly reason: Message,
    readonly help: Message = [],
    /** The other calculi that allow the same step. */
    readonly allowedIn: readonly Calculus[] = [],
  ) {}

  get message(): Message {
    return this.help.length > 0 ? [...this.reason, ' ', ...this.help] : this.reason;
  }
}
