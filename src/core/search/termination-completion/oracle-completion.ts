import { comparisonsOf, type Inference, type Step } from '../../kernel/inference.ts';
import { Refusal } from '../../kernel/refusal.ts';
import type { Run } from '../../kernel/run.ts';
import type { Setting } from '../../kernel/setting.ts';
import type { Order } from '../../orders/order.ts';
import type { TerminationProof } from '../../orders/termination-proof.ts';
import type { Task } from '../../support/task.ts';
import { mirror, type Pair, totalSize } from '../../terms/term.ts';
import { variantKey } from '../../terms/variant-key.ts';
import { neverGreater } from '../../wording/orientation.ts';
import { applyOrThrow, type SearchEnding, switchSetting } from '../completion/engine.ts';
import { Strategy } from '../completion/strategy.ts';
import type { OrientationChoice, Plan } from './plans.ts';

/** A later decision is hardly ever the cause of divergence. */
const MAX_CHOICES = 100;

/** A proof for these rules, if one is found in reasonable time. */
export type Oracle = (rules: readonly Pair[]) => Task<TerminationProof | undefined>;

/** One completion that orients an equation whenever all the rules oriented so far still terminate with it. */
export class OracleCompletion {
  readonly run: Run;
  readonly strategy: Strategy;
  /** By the key of the rule, and by its id once it is made. */
  private readonly choices = new Map<string | number, OrientationChoice>();
  private readonly decided = new Map<string, boolean>();
  private readonly exceptions: Set<string>;

  /** The proof is of all that the run has compared so far, and is kept so. */
  constructor(
    start: Run,
    { calculus }: Setting,
    public proof: TerminationProof,
    private readonly plan: Plan,
    private readonly oracle: Oracle,
  ) {
    for (const rule of proof.rules)
      this.decided.set(variantKey(mirror(rule)), false).set(variantKey(rule), true);
    this.exceptions = new Set(plan.exceptions.map(variantKey));
    this.run = start.fork();
    switchSetting(this.run, { calculus, order: this.provisionalOrder() });
    this.strategy = new Strategy(this.run);
  }

  /** The symbols in all equations and rules. */
  get size(): number {
    return totalSize(this.run.state.items());
  }

  *work(maxRules = Infinity): Task<SearchEnding> {
    const { run, strategy } = this;
    for (let inference = yield* strategy.next(); inference; inference = yield* strategy.next()) {
      if (inference.rule === 'orient' && run.state.ruleCount >= maxRules) return 'rules';
      const open = this.undecidedIn(inference);
      if (open) yield* this.decide(open);
      else this.note(applyOrThrow(run, inference));
      yield;
    }
    return 'exhausted';
  }

  /**
   * No reduction order: it lets the strategy propose to orient any equation that has not been decided yet.
   * Such a proposal is never applied, so the run's steps compare rules of the proof only.
   */
  private provisionalOrder(): Order {
    const greater: Order['greater'] = (left, right) =>
      this.decided.get(variantKey({ left, right })) ??
      (this.run.state.find('equation', { left, right }) !== undefined && !neverGreater({ left, right }));
    return {
      spec: { kind: 'termination', proof: this.proof },
      totality: 'partial',
      greater,
    };
  }

  private note({ inference, after, rewrites }: Step): void {
    const made = inference.rule === 'orient' && this.choices.get(variantKey(after!));
    if (made) this.choices.set(after!.id, made);
    for (const { by } of inference.rule === 'deduce' ? rewrites : []) {
      const choice = this.choices.get(by.item.id);
      if (choice) choice.blame++;
    }
  }

  private undecidedIn(inference: Inference): Pair | undefined {
    const { run } = this;
    const compares =
      inference.rule === 'orient' ||
      ('rewrite' in inference && run.state.item(inference.rewrite.by)!.kind === 'equation');
    const step = compares ? run.attempt(inference) : undefined;
    if (!step || step instanceof Refusal) return undefined;
    return comparisonsOf(step).find((pair) => !this.decided.has(variantKey(pair)));
  }

  private *decide({ left, right }: Pair): Task<void> {
    const equation = { left, right };
    const exception = [equation, mirror(equation)].find((rule) => this.exceptions.has(variantKey(rule)));
    const preferred = exception ?? this.plan.guide(equation);
    let made: Pair | undefined;
    for (const rule of [preferred, mirror(preferred)]) {
      const proof = neverGreater(rule) ? undefined : yield* this.oracle([...this.proof.rules, rule]);
      if (!proof) continue;
      this.proof = proof;
      made = rule;
      break;
    }
    for (const rule of [equation, mirror(equation)]) this.decided.set(variantKey(rule), false);
    if (made) this.decided.set(variantKey(made), true);
    if (exception || made !== preferred || neverGreater(mirror(made))) return;
    const choice = { rule: made, blame: 0 };
    this.choices.set(variantKey(made), choice);
    if (this.plan.choices.length < MAX_CHOICES) this.plan.choices.push(choice);
  }
}
