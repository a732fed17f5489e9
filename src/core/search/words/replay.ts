import { rewritingBy, type Inference } from '../../kernel/inference.ts';
import type { Run } from '../../kernel/run.ts';
import type { Task } from '../../support/task.ts';
import { isVariantPair } from '../../terms/match.ts';
import type { Position } from '../../terms/position.ts';
import { wordToTerm } from '../../terms/word.ts';
import { applyOrThrow } from '../completion/engine.ts';
import type { Episode, Life, Overlap, WordLog } from './log.ts';

/** Turns the episodes of a trail into single inferences of a run. */
export class Replay {
  /** The run keeps every position, so steps at one depth share theirs. */
  private readonly positions = new Map<number, Position>();

  constructor(private readonly run: Run) {}

  *apply(trail: WordLog): Task<void> {
    for (const episode of yield* trail.needed())
      for (const inference of this.inferences(episode)) {
        this.take(episode.life, inference);
        yield;
      }
  }

  /** Each must be applied before the next is asked for. */
  private *inferences({ life, overlap, rewrites, outcome }: Episode): Generator<Inference, void, void> {
    if (overlap) yield this.deduction(overlap);
    for (const { side: ours, position, by } of rewrites) {
      const side = (ours === 'left') !== life.mirrored ? 'left' : 'right';
      yield rewritingBy(life.item!, side, { by: by.item!.id, position: this.position(position) });
    }
    const item = life.item!.id;
    if (outcome === 'delete') yield { rule: 'delete', item };
    else if (outcome !== 'keep')
      yield { rule: 'orient', item, reversed: (outcome === 'orient reversed') !== life.mirrored };
  }

  private take(life: Life, inference: Inference): void {
    const { after, mergedWith } = applyOrThrow(this.run, inference);
    life.item = mergedWith ?? after;
    if (inference.rule === 'orient') life.mirrored = false;
    else if (mergedWith && !isVariantPair(after!, mergedWith)) life.mirrored = !life.mirrored;
  }

  private deduction({ first, second, shared }: Overlap): Inference {
    const [outer, inner] = [first.item!, second.item!];
    const before: string[] = [];
    for (let rest = outer.left; rest.size > shared + 1; rest = rest.args[0]) before.push(rest.name);
    return {
      rule: 'deduce',
      source: wordToTerm(before, inner.left),
      left: { by: inner.id, position: this.position(before.length) },
      right: { by: outer.id, position: this.position(0) },
    };
  }

  private position(depth: number): Position {
    if (!this.positions.has(depth))
      this.positions.set(
        depth,
        Array.from({ length: depth }, () => 1),
      );
    return this.positions.get(depth)!;
  }
}
