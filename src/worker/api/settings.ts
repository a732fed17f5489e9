import { readOrderFor } from '../../core/formats/read.ts';
import type { Calculus } from '../../core/kernel/calculus.ts';
import type { Setting } from '../../core/kernel/setting.ts';
import { buildOrder } from '../../core/orders/build.ts';
import type { AutoSpec, OrderSpec } from '../../core/orders/spec.ts';
import { remote } from '../protocol.ts';
import { Refused, type Session } from '../session.ts';

const self = remote<typeof import('./settings.ts')>('settings');

/** With `before`, the change is made at that node, as a new branch. */
export function setCalculus(session: Session, calculus: Calculus, before?: number): void {
  if (before === undefined && calculus === session.run.setting.calculus) return;
  change(session, { calculus, autoCalculus: false }, before, (node) => self.setCalculus(calculus, node));
}

/** Takes an order as data or as text. Under `auto`, the present order stays until the tool needs another. */
export function setOrder(session: Session, order: OrderSpec | AutoSpec | string, before?: number): void {
  const spec = typeof order === 'string' ? readOrderFor(order, session.problem).order : order;
  const changes =
    spec.kind === 'auto'
      ? { autoOrder: spec }
      : { order: buildOrder(spec, session.run.signature), autoOrder: undefined };
  change(session, changes, before, (node) => self.setOrder(order, node));
}

function change(
  { run }: Session,
  changes: Partial<Setting>,
  before: number | undefined,
  retry: (node: number) => ReturnType<typeof self.setOrder>,
): void {
  if (before !== undefined) run.goTo(run.nodes[before]);
  const refusal = run.change({ ...run.setting, ...changes });
  if (refusal)
    throw new Refused(refusal, [
      { label: `Branch off before step ${refusal.node.inferences}`, call: retry(refusal.node.parent!.id) },
    ]);
}
