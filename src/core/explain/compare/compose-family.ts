import { rewritingOf } from '../../kernel/applicable.ts';
import { KBF } from '../../kernel/kbf.ts';
import { buildOrder } from '../../kernel/order.ts';
import { Run } from '../../kernel/run.ts';
import { RewriteSystem } from '../../rewriting/system.ts';
import { applyOrThrow } from '../../search/completion/engine.ts';
import type { Task } from '../../support/task.ts';
import { app, signatureOf, type Term } from '../../terms/term.ts';

/**
 * The run that orients f(gⁱ(c)) ≈ g(fⁱ(c)) for 0 ≤ i ≤ n and then composes rule after rule. Descending from n takes
 * exponentially many steps; ascending reuses the finished rules, and takes quadratically many.
 */
export function* composeRun(n: number, strategy: 'ascending' | 'descending'): Task<Run> {
  const power = (name: string, i: number): Term =>
    Array.from({ length: i }).reduce<Term>((term) => app(name, [term]), app('c'));
  const input = Array.from({ length: n + 1 }, (_, i) => ({
    left: app('f', [power('g', i)]),
    right: app('g', [power('f', i)]),
  }));
  const signature = signatureOf(input);
  const order = buildOrder({ kind: 'kbo', precedence: [['f', 'g']], w0: 1, weights: new Map() }, signature);
  const run = new Run(signature, input, { calculus: 'finite', order });
  const ids = input.map((_, i) => i + 1);
  for (const item of ids) applyOrThrow(run, { rule: 'orient', item, reversed: false });
  for (const id of strategy === 'ascending' ? ids : ids.toReversed()) {
    const system = new RewriteSystem(run.state.rules());
    for (;;) {
      const inference = rewritingOf(run.state.item(id)!, 'right', system, KBF);
      if (!inference) break;
      applyOrThrow(run, inference);
      yield;
    }
  }
  return run;
}
