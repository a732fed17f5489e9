import { CALCULUS } from '../../kernel/calculi.ts';
import type { InferenceSystem } from '../../kernel/calculus.ts';
import type { Setting } from '../../kernel/setting.ts';
import { leastConstant } from '../../rewriting/system.ts';
import type { Signature } from '../../terms/term.ts';
import { Bank } from './bank.ts';
import { comparisonOf, weightsOf, type NodeOrder } from './comparison.ts';
import { FlatTerms } from './flat.ts';
import { Rewriter } from './rewriter.ts';
import { Unifier } from './unifier.ts';

/** About a millisecond. */
const WORK_PER_SLICE = 8192;
/** A bank of this many numbers still fits a processor's cache. */
const BANK_LIMIT = 2 ** 18;

/** The term storage, order, rewriter and unifier that all parts of one search share. */
export class TermContext {
  readonly conditions: InferenceSystem;
  /** Whether equations rewrite. */
  readonly ordered: boolean;
  readonly flat: FlatTerms;
  readonly bank: Bank;
  readonly order: NodeOrder;
  readonly rewriter: Rewriter;
  readonly unifier: Unifier;

  constructor(
    signature: Signature,
    readonly setting: Setting,
  ) {
    this.conditions = CALCULUS[setting.calculus];
    this.ordered = CALCULUS[setting.calculus].orderedRewriting;
    this.flat = new FlatTerms(signature);
    this.bank = new Bank(this.flat, weightsOf(setting.order.spec, this.flat));
    this.order = comparisonOf(setting.order, this.bank);
    const filler = this.ordered ? leastConstant({ order: setting.order, signature }) : undefined;
    this.rewriter = new Rewriter(this.bank, this.order, filler ? this.flat.codeOf(filler.name) : -1);
    this.unifier = new Unifier(this.flat);
  }

  /** Counts a little work, and tells when it is time to yield. */
  shouldYield(work = 4): boolean {
    if ((this.rewriter.work += work) < WORK_PER_SLICE) return false;
    this.rewriter.work = 0;
    return true;
  }

  /** Empties the bank if it has grown large, so no node may be in use. */
  trimBank(): void {
    if (this.bank.top > BANK_LIMIT) this.bank.clear();
  }
}
