import { writeOrder } from '../core/formats/syntax/order-text.ts';
import type { Attempt } from '../core/formats/run/document.ts';
import type { Setting } from '../core/kernel/setting.ts';
import { itemsOf, type Item } from '../core/rewriting/item.ts';
import type { AttemptOptions } from './attempt.ts';
import { completeAttempt } from './completion.ts';

/** The system that `count` and `normalize` work with, and what they report about it. */
export interface Result {
  readonly items: readonly Item[];
  readonly setting: Setting;
  readonly json: { readonly status: string; readonly checked: boolean; readonly order: string };
  readonly line: string;
}

export async function resultOf(attempt: Attempt, options: AttemptOptions): Promise<Result> {
  const { status, checked, setting, summary, assurance, rules, equations } = await completeAttempt(
    attempt,
    options,
  );
  const order = writeOrder(setting.order.spec);
  return {
    items: [...itemsOf('rule', rules), ...itemsOf('equation', equations, rules.length + 1)],
    setting,
    json: { status, checked, order },
    line: `${summary} Order ${order}. ${assurance}`,
  };
}
