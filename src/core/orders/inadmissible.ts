import { msg, type Message } from '../wording/message.ts';
import type { Signature } from '../terms/term.ts';
import type { MatrixSpec, PolySpec } from './spec.ts';

/** The data does not describe a reduction order. */
export class InadmissibleOrder extends Error {
  override readonly name = 'InadmissibleOrder';
  /** The same as `message`, with its symbols marked. */
  readonly reason: Message;

  constructor(reason: Message) {
    super(
      reason.map((part) => (typeof part === 'string' ? part : 'symbol' in part ? part.symbol : '…')).join(''),
    );
    this.reason = reason;
  }
}

/** Keeps the weight of the largest term exact. */
const MAX_NUMBER = 100_000_000;

export function requireNatural(what: Message, value: number, least = 0): void {
  if (!Number.isInteger(value) || value < least || value > MAX_NUMBER)
    throw new InadmissibleOrder(
      msg`${what} is ${value}, but must be a whole number from ${least} to ${MAX_NUMBER.toLocaleString('en')}.`,
    );
}

/** Each symbol of the signature must be interpreted, with its own arity. */
export function requireInterpreted({ interpretation }: PolySpec | MatrixSpec, signature: Signature): void {
  for (const [symbol, arity] of signature) {
    const given = interpretation.get(symbol);
    if (!given)
      throw new InadmissibleOrder(msg`${{ symbol }} has no interpretation. Every symbol needs one.`);
    const givenArity = 'matrices' in given ? given.matrices.length : given.arity;
    if (givenArity !== arity)
      throw new InadmissibleOrder(
        msg`${{ symbol }} has arity ${arity}, but its interpretation has arity ${givenArity}.`,
      );
  }
}
