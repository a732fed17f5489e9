import { isLemma, type Lemma } from '../../kernel/proof.ts';
import type { Conversion } from '../../rewriting/conversion.ts';
import { itemsOf, reading, readings, type Item, type Reading } from '../../rewriting/item.ts';
import { relinked, withoutLoops } from '../../rewriting/reshape.ts';
import { stepBetween, type RewriteStep } from '../../rewriting/step.ts';
import { TermIndex } from '../../rewriting/term-index.ts';
import type { Task } from '../../support/task.ts';
import type { Pair } from '../../terms/term.ts';
import { unfolded } from './chain.ts';

/** A shortcut is looked for across this many steps, between terms up to this size, and this often in one proof. */
const WINDOW = 6;
const MAX_SIZE = 200;
const MAX_TRIES = 20_000;

/** Written out in place, a lemma may pass through terms this much larger than the ends of the step. */
const MAX_GROWTH = 6;

/** Whether a step that uses a lemma cites it, or is replaced by its steps: always, or if the terms stay small. */
type Inlining = 'keep' | 'inline' | 'if-small';

/** The lemmas of a proof that is being written, each under the item of the run that it proves. */
export class LemmaTable {
  private readonly axioms: readonly Item[];
  private readonly entries = new Map<Item, { lemma: Lemma; inlining: Inlining }>();
  private readonly kept: Lemma[] = [];
  private readonly index = new TermIndex<Reading>();
  private tries = 0;

  constructor(input: readonly Pair[]) {
    this.axioms = itemsOf('equation', input);
    for (const axiom of this.axioms) this.addToIndex(axiom);
  }

  enter(item: Item, lemma: Lemma, inlining: Inlining): void {
    this.entries.set(item, { lemma, inlining });
    if (inlining !== 'keep') return;
    this.kept.push(lemma);
    this.addToIndex(lemma);
  }

  /** A short chain between the same ends, which cites only the input and the lemmas kept. */
  *transcribe(chain: Conversion, takesShortcuts = true): Task<RewriteStep[]> {
    const steps: RewriteStep[] = [];
    for (const step of chain) {
      const entry = this.entries.get(step.by.item);
      const cited = entry?.lemma ?? this.axioms[step.by.item.id - 1] ?? step.by.item;
      const inner = entry && entry.inlining !== 'keep' ? unfolded(step, entry.lemma) : undefined;
      const room = Math.max(step.source.size, step.target.size) + MAX_GROWTH;
      const grows = entry?.inlining === 'if-small' && inner!.some(({ target }) => target.size > room);
      if (grows) this.enter(step.by.item, entry.lemma, 'keep');
      if (inner && !grows) for (const next of inner) steps.push(next);
      else steps.push({ ...step, by: reading(cited, step.by.reversed) });
      yield;
    }
    return relinked(takesShortcuts ? yield* this.withShortcuts(withoutLoops(steps)) : withoutLoops(steps));
  }

  /** The kept lemmas that the conclusions rest on, and then the conclusions. */
  leadingTo(conclusions: readonly Lemma[]): Lemma[] {
    const needed = new Set(conclusions);
    for (const { steps } of needed) for (const { by } of steps) if (isLemma(by.item)) needed.add(by.item);
    return [...new Set([...this.kept.filter((lemma) => needed.has(lemma)), ...conclusions])];
  }

  private addToIndex(item: Item): void {
    if (Math.min(item.left.size, item.right.size) > MAX_SIZE) return;
    for (const by of readings({ ...item, kind: 'equation' }))
      this.index.add(by.left, reading(item, by.reversed));
  }

  private *withShortcuts(chain: Conversion): Task<RewriteStep[]> {
    const steps: RewriteStep[] = [];
    for (const step of chain) {
      steps.push(step);
      for (let from = Math.max(0, steps.length - WINDOW); from < steps.length - 1; from++) {
        const shortcut = this.shortcut(steps[from], step);
        if (shortcut) steps.splice(from, WINDOW, shortcut);
      }
      yield;
    }
    // The whole may have been proved before.
    const whole = steps.length > WINDOW && this.shortcut(steps[0], steps.at(-1)!);
    return whole ? [whole] : steps;
  }

  private shortcut({ source }: RewriteStep, { target }: RewriteStep): RewriteStep | undefined {
    if (Math.max(source.size, target.size) > MAX_SIZE || this.tries++ > MAX_TRIES) return undefined;
    return stepBetween(source, target, ({ left }) => {
      const found: Reading[] = [];
      this.index.generalizations(left, (by) => void found.push(by));
      return found;
    });
  }
}
