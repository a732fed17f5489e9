import { Refusal } from '../../kernel/refusal.ts';
import { Run, type RunNode } from '../../kernel/run.ts';
import { type Item, itemsOf } from '../../rewriting/item.ts';
import { haveSameNormalForm } from '../../rewriting/normal-form.ts';
import { RewriteSystem } from '../../rewriting/system.ts';
import { applyOrThrow } from '../../search/completion/engine.ts';
import { Strategy } from '../../search/completion/strategy.ts';
import type { Task } from '../../support/task.ts';
import { isVariant } from '../../terms/match.ts';
import type { Pair } from '../../terms/term.ts';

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

export function* collapseChainOf(run: Run): Task<CollapseChain | undefined> {
  // Only KBf and KBg let a rule collapse one with the same left side.
  const displaced = run.path().flatMap((node) => {
    if (node.step?.inference.rule !== 'collapse') return [];
    const [rule, { by }] = [node.step.before!, node.step.rewrites[0]];
    return isVariant(rule.left, by.left) ? [{ node, rule, by: by.item }] : [];
  });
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
