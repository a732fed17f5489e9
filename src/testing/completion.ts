import { Run } from '../core/kernel/run.ts';
import { buildOrder } from '../core/kernel/order.ts';
import { follow, Strategy } from '../core/search/completion/strategy.ts';
import { finish } from '../core/support/task.ts';
import { problem } from './notation.ts';

/** The problem in these lines, which name an order, and its run before the first step. */
export function started(...lines: string[]) {
  const read = problem(lines.join('\n'));
  if (!read.order || read.order.kind === 'auto') throw new Error('A test needs a definite order.');
  const setting = { calculus: read.calculus ?? 'finite', order: buildOrder(read.order, read.signature) };
  return { ...read, run: new Run(read.signature, read.axioms, setting) };
}

/** The same after the plain strategy has ended, or has made so many rules. */
export function completed(maxRules: number, ...lines: string[]) {
  const start = started(...lines);
  const ending = finish(follow(new Strategy(start.run), start.run, maxRules));
  return { ...start, ending, rules: start.run.state.rules() };
}

export const BRAID = ['letters a b', 'order shortlex: a > b', 'aba = bab'];
