import { describeStep } from '../../../core/explain/board/describe.ts';
import { redexMark, topsOf } from '../../../core/explain/peaks/pictures.ts';
import type { PrintedMessage, PrintedTerm } from '../../../core/formats/print/printed.ts';
import {
  comparisonsOf,
  isCliff,
  isDerived,
  sideOf,
  type InferenceRule,
  type Step,
} from '../../../core/kernel/inference.ts';
import type { RunNode } from '../../../core/kernel/run.ts';
import { isRearrangement } from '../../../core/rewriting/item.ts';
import { instanceOf, substitutionOf } from '../../../core/rewriting/step.ts';
import { equal, variable } from '../../../core/terms/term.ts';
import { msg, related } from '../../../core/wording/message.ts';
import { explainComparison } from '../../../core/wording/orders/comparison.ts';
import type { Session } from '../../session/session.ts';
import { changeMarks, itemView, type ItemView } from '../board/item-view.ts';
import { findExample } from '../gallery/examples.ts';

/** A rule or equation that a step applied. */
export interface ItemUse {
  readonly item: ItemView;
  /** Its position and substitution. */
  readonly where: PrintedMessage;
}

export interface StepView {
  readonly node: number;
  /** The node before it, in whose state its `uses` are. */
  readonly parent: number;
  readonly number: number;
  readonly rule: InferenceRule;
  readonly before?: ItemView;
  /** For deduce: the top of the peak, with both redexes marked. */
  readonly source?: PrintedTerm;
  readonly after?: ItemView;
  readonly uses: readonly ItemUse[];
  /** Why the order allows it, and what it merged with. */
  readonly remarks: readonly PrintedMessage[];
}

export interface Lineage {
  /** The input equation that it goes back to, if it was not deduced. */
  readonly given?: ItemView;
  readonly steps: readonly StepView[];
  /** How many steps after the first are left out. */
  readonly skipped: number;
}

const STEPS_SHOWN = 24;

/** The example's point, and the step that led to the head. */
export async function latest(session: Session): Promise<{ point?: string; step?: StepView }> {
  const { head } = session.run;
  return {
    point: session.example && (await findExample(session.example))?.point,
    step: head.step && stepView(session, head),
  };
}

/** The steps that made an item what it is at a node. */
export function lineage(session: Session, node: number, id: number): Lineage | undefined {
  const { run } = session;
  let item = run.nodes[node] && run.stateAt(run.nodes[node]).item(id);
  if (!item) return undefined;
  const own = new Set<Step | undefined>();
  for (; item && isDerived(item); item = item.origin.before) own.add(item.origin);
  const nodes = run.path(run.nodes[node]).filter(({ step }) => own.has(step));
  const skipped = Math.max(0, nodes.length - STEPS_SHOWN);
  return {
    given: item && itemView(session, item),
    steps: nodes.toSpliced(1, skipped).map((at) => stepView(session, at)),
    skipped,
  };
}

function stepView(session: Session, node: RunNode): StepView {
  const step = node.step!;
  const { inference, before, after, rewrites, mergedWith } = step;
  const side = sideOf(inference);
  const { notation } = session.problem;
  const { words } = notation;
  const [first, second] = rewrites;
  const inner = second && first.position.length < second.position.length ? second : first;
  return {
    node: node.id,
    parent: node.parent!.id,
    number: node.inferences,
    rule: inference.rule,
    // The redex is marked where its summands stand together.
    before:
      before &&
      itemView(
        session,
        side ? { ...before, [side]: first.source } : before,
        side && { [side]: [redexMark(first, 'inner', notation)] },
      ),
    source:
      inference.rule === 'deduce'
        ? topsOf({ left: first, right: second }, notation, session.run.theory)[0]
        : undefined,
    after: after && itemView(session, after, changeMarks(session, step)),
    uses: rewrites
      .filter(({ by }) => !isRearrangement(by.item))
      .map((rewrite) => {
        const bindings = new Map(
          words ? [] : [...substitutionOf(rewrite)].filter(([name, value]) => !equal(value, variable(name))),
        );
        const where = words
          ? msg`at letter ${rewrite.position.length + 1}`
          : notation.flat
            ? msg`on ${instanceOf(rewrite).left}`
            : msg`at position ${{ position: rewrite.position }}`;
        const mark = rewrite === inner ? 'inner' : 'outer';
        const used = {
          [rewrite.by.reversed ? 'right' : 'left']: [{ position: [], mark }],
        };
        return {
          item: itemView(session, rewrite.by.item, used),
          where: session.message(
            bindings.size > 0 ? msg`${where}, with ${{ substitution: bindings }}` : where,
          ),
        };
      }),
    remarks: [
      ...comparisonsOf(step).map(
        ({ left, right }) =>
          msg`Why ${related(left, '>', right)}: ${explainComparison(node.setting.order, left, right).because}`,
      ),
      ...(inference.rule === 'orient' &&
      !equal(after!.left, inference.reversed ? before!.right : before!.left)
        ? [msg`The variables are renamed to come in the order x, y, z.`]
        : []),
      ...(side && !equal(first.source, before![side])
        ? [msg`First ${before![side]} is rearranged to ${first.source}.`]
        : []),
      ...(mergedWith || isCliff(step) || inference.rule === 'delete' ? [describeStep(step)] : []),
    ].map((remark) => session.message(remark)),
  };
}
