import type { OrderSpec } from '../../orders/spec.ts';
import { writeOrder } from './order-text.ts';

/** An order inside a sentence. An empty precedence has no text of its own, so it is put into words. */
export function orderPhrase(spec: OrderSpec): string {
  return writeOrder(spec).replace(
    /^(\w+):(?:$|\s*;\s*(.*))/,
    (_, family: string, rest?: string) => `${family} with an empty precedence${rest ? `; ${rest}` : ''}`,
  );
}
