import { readings, type Item, type Reading } from '../rewriting/item.ts';
import { stepBetween, type RewriteStep } from '../rewriting/step.ts';
import { TermIndex } from '../rewriting/term-index.ts';
import type { Task } from '../support/task.ts';
import { app, type Pair } from '../terms/term.ts';
import { addedBy } from './inference.ts';
import { descendsFrom, type Run, type RunNode } from './run.ts';

/** A set of equations that can be asked whether two terms are one step apart. */
export class EquationIndex {
  /** A run's equations share most of their subterms, but their keys would not. */
  private readonly index = new TermIndex<Reading>(64);

  add(equation: Item): void {
    for (const by of readings(equation)) this.index.add(app('', [by.left, by.right]), by);
  }

  /** left ↔ right by one step, in any context and either direction. */
  connect({ left, right }: Pair): RewriteStep | undefined {
    return stepBetween(left, right, (instance) => {
      const candidates: Reading[] = [];
      this.index.generalizations(app('', [instance.left, instance.right]), (by) => void candidates.push(by));
      return candidates;
    });
  }
}

/** E₀ ∪ … ∪ Eₙ for the run's head. It is indexed only when asked, which a confluent state never does. */
export class History {
  private equations = new EquationIndex();
  private upTo: RunNode | undefined;

  constructor(private readonly run: Run) {}

  *connect(pair: Pair): Task<RewriteStep | undefined> {
    const { run } = this;
    if (!this.upTo || !descendsFrom(run.head, this.upTo)) {
      this.equations = new EquationIndex();
      for (const equation of run.stateAt(run.root).items()) this.equations.add(equation);
      this.upTo = run.root;
    }
    const missing: RunNode[] = [];
    for (let node = run.head; node !== this.upTo; node = node.parent!) missing.push(node);
    for (const node of missing.reverse()) {
      const added = node.step && addedBy(node.step);
      if (added?.kind === 'equation') this.equations.add(added);
      this.upTo = node;
      if (node.depth % 256 === 0) yield;
    }
    return this.equations.connect(pair);
  }
}
