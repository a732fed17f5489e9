import { filtered } from '../../kernel/termination/base-order.ts';
import type { CheckedProof, CheckedStep } from '../../kernel/termination/check.ts';
import { without } from '../../kernel/termination/pairs.ts';
import type { ArgumentFilter, BaseOrder } from '../../orders/termination-proof.ts';
import { methodName, orderName } from '../../search/termination/summary.ts';
import { type Pair, signatureOf } from '../../terms/term.ts';
import { counted, listed, type Message, msg, related } from '../../wording/message.ts';
import { valuesNote } from '../../wording/orders/poly.ts';
import { filterLines, type Formula, orderLines } from './order-lines.ts';

/** One move of a proof, for people. */
export interface ProofSection {
  readonly title: string;
  readonly text: Message;
  /** The order, the filter or the projection. */
  readonly formulas: readonly Formula[];
  readonly groups: readonly RowGroup[];
  /** The dependency graph belongs here. */
  readonly hasGraph?: boolean;
}

export interface RowGroup {
  readonly label: string;
  readonly rows: readonly ProofRow[];
  /** How many rows were left out. */
  readonly more: number;
}

export interface ProofRow {
  /** The number of a dependency pair. */
  readonly tag?: string;
  readonly pair: Message;
  /** What the two sides come to under the interpretation, filter or projection. */
  readonly note?: Message;
}

type Note = (pair: Pair, down: boolean) => Message | undefined;

/** The proof from top to bottom, with at most `limit` rows in a group. */
export function outlineOf(checked: CheckedProof, limit: number): ProofSection[] {
  const { proof, systems, graph, components } = checked;
  const tags = new Map(graph.pairs.map((pair, i) => [pair, `P${i + 1}`]));
  const group = (label: string, pairs: readonly Pair[], note?: Note, down = false): RowGroup[] => {
    const rows = pairs.slice(0, limit).map((pair) => ({
      tag: tags.get(pair),
      pair: [related(pair.left, '→', pair.right)],
      note: note?.(pair, down),
    }));
    return pairs.length === 0 ? [] : [{ label, rows, more: pairs.length - rows.length }];
  };
  const set = (pairs: readonly Pair[]): string =>
    pairs.length > 8
      ? `${tags.get(pairs[0])} and ${pairs.length - 1} more`
      : `{${pairs.map((pair) => tags.get(pair)).join(', ')}}`;
  const cycles = (sets: readonly (readonly Pair[])[]): Message =>
    sets.length > 8 ? [counted(sets.length, 'component')] : listed(sets.map(set));

  function pairSection({ step, component, usable, rest }: CheckedStep): ProofSection {
    const kept = without(component, step.removed);
    const signature = signatureOf([...component, ...usable]);
    const filter = step.kind === 'subterm' ? step.projection : step.filter;
    const note = step.kind === 'subterm' ? projectionNote(filter) : orderNote(step.order, filter);
    const why =
      step.kind === 'subterm'
        ? 'The argument that π picks never grows along a pair, so pairs in which it shrinks to a proper subterm cannot recur for ever.'
        : `No pair ${usable.length > 0 ? 'and no rule that is usable between pairs ' : ''}goes up, so pairs that go down cannot recur for ever.`;
    const after =
      rest.length === 0
        ? msg`Without them no cycle is left.`
        : msg`Without them, cycles are left in ${cycles(rest)}.`;
    return {
      title: `${set(component)} by ${methodName(step)}`,
      text: msg`${why} ${after}`,
      formulas: [...filterLines(filter, signature), ...(step.kind === 'order' ? orderLines(step.order) : [])],
      groups: [
        ...group('Go down', without(component, kept), note, true),
        ...group('Do not go up', kept, note),
        ...group('Usable rules, which do not go up', usable, note),
      ],
    };
  }

  const reversal: ProofSection = {
    title: 'Read each word backwards',
    text: msg`A reduction of a word is a reduction of its mirror image by the mirrored rules.`,
    formulas: [],
    groups: group('Mirrored rules', systems[0]),
  };
  const removals = proof.removals.map(({ order }, i): ProofSection => {
    const [kept, note] = [systems[i + 1], orderNote(order, new Map())];
    const removed = without(systems[i], kept);
    return {
      title: `${kept.length > 0 ? 'Remove' : i > 0 ? 'The last' : 'Orient'} ${counted(removed.length, 'rule')} by ${orderName(order)}`,
      text:
        kept.length === 0
          ? msg`Every step goes down in a well-founded order.`
          : msg`No step goes up, so steps that go down cannot recur for ever. It remains to show that the other ${kept.length === 1 ? 'rule terminates' : `${kept.length} rules terminate`}.`,
      formulas: orderLines(order),
      groups: [...group('Go down', removed, note, true), ...group('Do not go up', kept, note)],
    };
  });
  const pairs: ProofSection = {
    title: 'Form the dependency pairs',
    text:
      graph.pairs.length === 0
        ? msg`No right side holds a new term whose root a rule defines, so no step can set off an infinite chain.`
        : msg`A pair leads from a left side to a subterm of its right side whose root a rule defines; ${proof.mark} marks the roots. An infinite reduction would follow a cycle of their graph for ever. ${components.length === 0 ? 'There is no cycle.' : msg`All cycles lie within ${cycles(components)}.`}`,
    formulas: [],
    groups: group('Pairs', graph.pairs),
    hasGraph: true,
  };
  return [
    ...(proof.reversed ? [reversal] : []),
    ...removals,
    ...(graph.rules.length > 0 ? [pairs] : []),
    ...checked.steps.map(pairSection),
  ];
}

function projectionNote(projection: ArgumentFilter): Note {
  return ({ left, right }, down) =>
    msg`${filtered(left, projection)} ${down ? '⊳' : '⊵'} ${filtered(right, projection)}`;
}

function orderNote(order: BaseOrder, filter: ArgumentFilter): Note {
  return ({ left, right }, down) => {
    const [s, t, sign] = [filtered(left, filter), filtered(right, filter), down ? '>' : '≥'];
    if (order.kind === 'poly') return valuesNote(order, s, sign, t);
    return filter.size > 0 ? msg`${s} ${sign} ${t}` : undefined;
  };
}
