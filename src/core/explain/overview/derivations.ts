import { addedBy } from '../../kernel/inference.ts';
import type { Run, RunNode } from '../../kernel/run.ts';
import type { Item } from '../../rewriting/item.ts';
import { nameOf } from '../../wording/item.ts';
import { capitalized, counted, listed, type Message, msg } from '../../wording/message.ts';

/** The steps that lead to one rule, and what became of it. An equation that stays, or that is used, counts too. */
export interface RuleDerivation {
  /** In the last form that it had as a rule. */
  item: Item;
  /** What its deduce overlapped, or the rule that collapsed into it. The input has none. */
  readonly parents: readonly RuleDerivation[];
  /** In inferences from the start: when it came as an equation, and when it was oriented. */
  readonly arrival: number;
  oriented?: RunNode;
  removal?: { readonly node: RunNode; readonly by?: RuleDerivation };
  /** In order. After a collapse they go on with the equation that it leaves, unless that becomes a rule again. */
  readonly steps: RunNode[];
}

/** In the order in which they became rules, along the branch that ends in `tip`. */
export function derivationsOf(run: Run, tip: RunNode): RuleDerivation[] {
  const present = new Map(
    run
      .stateAt(run.root)
      .items()
      .map((item): [Item, RuleDerivation] => [item, { item, parents: [], arrival: 0, steps: [] }]),
  );
  const all = [...present.values()];
  const used = new Set<RuleDerivation>();
  const collapsed = new Map<RuleDerivation, RuleDerivation>();
  for (const node of run.path(tip)) {
    if (!node.step) continue;
    const { inference, before, rewrites } = node.step;
    const added = addedBy(node.step);
    const applied = rewrites.map(({ by }) => present.get(by.item)!);
    for (const each of applied) used.add(each);
    const old = before && present.get(before);
    let own = old;
    if (!own || inference.rule === 'collapse') {
      own = {
        item: node.step.after!,
        parents: old ? [old] : [...new Set(applied)],
        arrival: node.inferences,
        steps: [],
      };
      all.push(own);
      if (old) {
        collapsed.set(own, old);
        old.removal = { node, by: applied[0] };
      }
    }
    own.steps.push(node);
    if (before) present.delete(before);
    if (added) present.set((own.item = added), own);
    else own.removal = { node, by: applied[0] };
    if (added && inference.rule === 'orient') own.oriented = node;
  }
  const isShown = (each: RuleDerivation): boolean =>
    each.oriented !== undefined || !each.removal || used.has(each);
  for (const [own, old] of collapsed) if (!isShown(own)) for (const node of own.steps) old.steps.push(node);
  return all.filter(isShown).sort((a, b) => timeOf(a) - timeOf(b));
}

export function timeOf({ oriented, arrival }: RuleDerivation): number {
  return oriented?.inferences ?? arrival;
}

/** Where it came from, and what it removed. */
export function explainDerivation(own: RuleDerivation, all: readonly RuleDerivation[]): Message {
  const { item, parents, steps, oriented } = own;
  const names = (some: readonly RuleDerivation[]): Message => listed(some.map((each) => nameOf(each.item)));
  const source =
    parents.length === 0
      ? msg`was given`
      : steps[0].step!.inference.rule === 'collapse'
        ? msg`is what a collapse left of the earlier ${names(parents)}`
        : msg`comes from overlapping ${names(parents)}${parents.length === 1 ? ' with itself' : ''}`;
  const leading = steps
    .filter(({ depth }) => depth <= (oriented?.depth ?? Infinity))
    .map(({ step }) => step!.inference.rule);
  const way =
    leading.length < 2
      ? ''
      : leading.length > MAX_NAMED
        ? `, in ${counted(leading.length, 'step')}`
        : `: ${leading.join(', ')}`;
  const removed = all.filter(({ removal, oriented: wasRule }) => wasRule && removal?.by === own);
  const effect =
    removed.length === 0
      ? []
      : msg` It removes ${removed.length > MAX_NAMED ? counted(removed.length, 'rule') : names(removed)}.`;
  return msg`${capitalized(nameOf(item))} ${source}${way}.${effect}`;
}

const MAX_NAMED = 5;
