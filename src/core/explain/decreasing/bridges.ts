import { EquationIndex } from '../../kernel/history.ts';
import { AcSystem } from '../../rewriting/ac-system.ts';
import { inverse } from '../../rewriting/conversion.ts';
import { readings, type Item, type Reading } from '../../rewriting/item.ts';
import type { RewriteStep } from '../../rewriting/step.ts';
import type { AcTheory } from '../../terms/ac/ac-theory.ts';
import { isRewriteRule, mirror, type Pair, type Signature } from '../../terms/term.ts';
import { acOf } from '../../terms/ac/theory.ts';

/** Equations, and the one step by any of them that connects two terms. */
export type Bridges = Pick<EquationIndex, 'add' | 'connect'>;

export function bridgesFor(signature: Signature, equations: Iterable<Item>): Bridges {
  const ac = acOf(signature);
  const bridges = ac ? new BridgesModulo(ac) : new EquationIndex();
  for (const equation of equations) bridges.add(equation);
  return bridges;
}

/** The ends of the step are equal to the two terms modulo AC. */
class BridgesModulo implements Bridges {
  private readonly all: Reading[] = [];

  constructor(private readonly ac: AcTheory) {}

  add(equation: Item): void {
    this.all.push(...readings(equation).filter(isRewriteRule));
  }

  connect(pair: Pair): RewriteStep | undefined {
    const { ac } = this;
    for (const by of this.all) {
      const system = new AcSystem([{ id: by.item.id, kind: 'rule', left: by.left, right: by.right }], ac);
      for (const ends of [pair, mirror(pair)]) {
        const step = system.steps(ends.left).find(({ target }) => ac.equal(target, ends.right));
        if (step) return ends === pair ? { ...step, by } : inverse({ ...step, by });
      }
    }
    return undefined;
  }
}
