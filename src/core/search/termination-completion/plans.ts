import { mirror, type Pair } from '../../terms/term.ts';
import { variantKey } from '../../terms/variant-key.ts';
import type { Guide } from './guides.ts';

/** How an attempt orients: as its guide would, except that these rules are preferred to their mirror images. */
export interface Plan {
  readonly guide: Guide;
  readonly exceptions: readonly Pair[];
  /** The rules that the attempt made as its guide preferred, and that might have gone the other way. */
  readonly choices: OrientationChoice[];
}

export interface OrientationChoice {
  readonly rule: Pair;
  /** The number of deduced equations that the rule had a part in. */
  blame: number;
}

interface Parent {
  readonly plan: Plan;
  readonly reversed: Set<OrientationChoice>;
}

/** First each guide as it is; then earlier plans again, with the choice reversed that caused the most work. */
export class Plans {
  private readonly parents: Parent[] = [];
  private readonly seen = new Set<string>();

  constructor(private readonly guides: readonly Guide[]) {}

  get hasFreshGuide(): boolean {
    return this.parents.length < this.guides.length;
  }

  next(): Plan | undefined {
    if (this.hasFreshGuide) return this.admit(this.guides[this.parents.length], []);
    for (;;) {
      const open = this.parents.filter(({ plan, reversed }) => reversed.size < plan.choices.length);
      if (open.length === 0) return undefined;
      const { plan, reversed } = open.reduce((a, b) => (this.cost(b) < this.cost(a) ? b : a));
      const choice = plan.choices
        .filter((c) => !reversed.has(c))
        .reduce((a, b) => (b.blame > a.blame ? b : a));
      reversed.add(choice);
      const exceptions = [...plan.exceptions, mirror(choice.rule)];
      const key = [this.guides.indexOf(plan.guide), ...exceptions.map(variantKey).sort()].join('\n');
      if (this.seen.has(key)) continue;
      this.seen.add(key);
      return this.admit(plan.guide, exceptions);
    }
  }

  private admit(guide: Guide, exceptions: readonly Pair[]): Plan {
    const plan = { guide, exceptions, choices: [] };
    this.parents.push({ plan, reversed: new Set() });
    return plan;
  }

  private cost({ plan, reversed }: Parent): number {
    return (
      (reversed.size + 1) * (plan.exceptions.length + 1) * Math.sqrt(this.guides.indexOf(plan.guide) + 1)
    );
  }
}
