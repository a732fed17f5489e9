import { notASymbol } from '../../../core/formats/eqs/fragments.ts';
import { InputError, type Diagnostic } from '../../../core/formats/syntax/input-error.ts';
import { readOrderFor } from '../../../core/formats/read.ts';
import type { Calculus } from '../../../core/kernel/calculus.ts';
import type { Setting } from '../../../core/kernel/setting.ts';
import { buildOrder } from '../../../core/kernel/order.ts';
import type { AutoSpec, OrderSpec } from '../../../core/orders/spec.ts';
import { remote } from '../../session/protocol.ts';
import { Refused, type Session } from '../../session/session.ts';

const self = remote<typeof import('./settings.calls.ts')>('settings');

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

/**
 * Takes what was typed into the order's field, where a bare precedence is of the present family. What is wrong with the
 * text, or doubtful, is the answer and changes nothing: the field shows it, and the board need not.
 */
export function typeOrder(session: Session, text: string): Diagnostic | undefined {
  const { problem } = session;
  const { spec } = session.run.setting.order;
  try {
    const read = readOrderFor(
      text,
      problem,
      'precedence' in spec && spec.kind !== 'ground' ? spec.kind : 'lpo',
    );
    const [warning] = read.warnings;
    if (!warning) {
      setOrder(session, read.order);
      return undefined;
    }
    // Only the problem's own text can add a symbol.
    const added = [...read.problem.signature].find(([name]) => !problem.signature.has(name));
    return added && warning.fixes.length === 0
      ? { ...warning, message: notASymbol(...added, problem) }
      : warning;
  } catch (error) {
    if (error instanceof InputError) return error.diagnostic;
    throw error;
  }
}

function change(
  { run }: Session,
  changes: Partial<Setting>,
  before: number | undefined,
  retry: (node: number) => ReturnType<typeof self.setOrder>,
): void {
  if (before !== undefined) run.goTo(run.nodes[before]);
  const refusal = run.change({ ...run.setting, ...changes });
  if (!refusal) return;
  if (refusal.objection.kind !== 'earlier-step') throw new Refused(refusal);
  const { inferences, parent } = refusal.objection.node;
  throw new Refused(refusal, [{ label: `Branch off before step ${inferences}`, call: retry(parent!.id) }]);
}
