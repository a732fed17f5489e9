import { addedBy } from '../../kernel/inference.ts';
import { Run, type RunNode } from '../../kernel/run.ts';
import { Refusal } from '../../kernel/refusal.ts';
import { itemsOf, type Item } from '../../rewriting/item.ts';
import { haveSameNormalForm } from '../../rewriting/normal-form.ts';
import { RewriteSystem } from '../../rewriting/system.ts';
import { applyOrThrow } from '../../search/completion/engine.ts';
import { Strategy } from '../../search/completion/strategy.ts';
import type { Task } from '../../support/task.ts';
import { isVariant } from '../../terms/match.ts';
import type { Pair } from '../../terms/term.ts';

/** The stretch of a run during which a rule is in R. Compose ends one rule and starts another. */
export interface Lifetime {
  readonly rule: Item;
  readonly born: RunNode;
  readonly end?: {
    readonly node: RunNode;
    /** `displace` is a collapse by a rule with the same left side, which only KBf and KBg allow. */
    readonly cause: 'compose' | 'collapse' | 'displace';
    readonly by: Item;
  };
}

/** In order of birth, on the branch from the start to the head. */
export function lifetimesOf(run: Run): Lifetime[] {
  const lifetimes = new Map<Item, Lifetime>();
  for (const node of run.path()) {
    if (!node.step) continue;
    const { before, inference, rewrites } = node.step;
    if (before?.kind === 'rule') {
      const [{ by }] = rewrites;
      const cause =
        inference.rule === 'compose' ? 'compose' : isVariant(before.left, by.left) ? 'displace' : 'collapse';
      lifetimes.set(before, { ...lifetimes.get(before)!, end: { node, cause, by: by.item } });
    }
    const added = addedBy(node.step);
    if (added?.kind === 'rule') lifetimes.set(added, { rule: added, born: node });
  }
  return [...lifetimes.values()];
}

/** Rules with one left side that displace each other in turn. If that goes on, the limit has none of them. */
export interface CollapseChain {
  /** The first step that KBi refuses. */
  readonly refused: RunNode;
  /** The present rules that displaced a rule that had displaced another. */
  readonly successors: readonly Item[];
  /** The other present rules. */
  readonly limit: readonly Item[];
  /** An input equation whose sides have different normal forms under `limit`. */
  readonly lost?: Pair;
}

export function* collapseChainOf(run: Run, lifetimes: readonly Lifetime[]): Task<CollapseChain | undefined> {
  const displaced = lifetimes
    .flatMap(({ rule, end }) => (end?.cause === 'displace' ? [{ rule, ...end }] : []))
    .sort((a, b) => a.node.depth - b.node.depth);
  if (displaced.length === 0) return undefined;
  const winners = new Set(displaced.map(({ by }) => by.id));
  const again = new Set(displaced.filter(({ rule }) => winners.has(rule.id)).map(({ by }) => by.id));
  const rules = run.state.rules();
  const successors = rules.filter(({ id }) => again.has(id));
  const limit = rules.filter(({ id }) => !again.has(id));
  const collapses = { refused: displaced[0].node, successors, limit };
  if (successors.length === 0) return collapses;
  const system = new RewriteSystem(itemsOf('rule', limit));
  for (const lost of run.input) if (!(yield* haveSameNormalForm(system, lost))) return { ...collapses, lost };
  return collapses;
}

/** A run of KBi that takes the same steps up to a refused one, and then at most `steps` of the plain strategy. */
export function* inKBi(run: Run, refused: RunNode, steps: number): Task<Run | undefined> {
  const other = new Run(run.signature, run.input, { calculus: 'infinite', order: run.setting.order });
  for (const { inference } of run.steps(refused.parent)) {
    if (other.apply(inference) instanceof Refusal) return undefined;
    yield;
  }
  const strategy = new Strategy(other);
  for (let left = steps; left > 0; left--) {
    const inference = yield* strategy.next();
    if (!inference) break;
    applyOrThrow(other, inference);
  }
  return other;
}
