import { buildOrder } from '../../kernel/order.ts';
import type { Run } from '../../kernel/run.ts';
import type { Setting } from '../../kernel/setting.ts';
import type { TerminationProof } from '../../orders/termination-proof.ts';
import { LimitError } from '../../support/limit.ts';
import type { Task } from '../../support/task.ts';
import type { Pair } from '../../terms/term.ts';
import { VariantSet } from '../../terms/variant-set.ts';
import {
  applyOrThrow,
  type Engine,
  type Search,
  type SearchEnding,
  type SearchOptions,
  type SearchProgress,
  switchSetting,
} from '../completion/engine.ts';
import { constraintsOf } from '../orders/orienting.ts';
import { findLoop } from '../termination/loops.ts';
import { MAX_EFFORT, ProofSearch } from '../termination/proof-search.ts';
import { OracleCompletion } from './oracle-completion.ts';
import { guidesFor } from './guides.ts';
import { type Plan, Plans } from './plans.ts';

/** Completion as in Slothrop. It chooses the order: the rewrite relation of all the rules that it ever oriented. */
export const terminationEngine: Engine = {
  suits: () => true,
  start: (run, setting, options) => new ProverCompletion(run, setting, options),
};

/** An attempt under way, or at its end. */
interface Entry {
  readonly attempt: OracleCompletion;
  readonly task: Task<SearchEnding>;
  /** Plans that were tried later are less likely to be right. */
  readonly handicap: number;
  ending?: SearchEnding;
  /** The slices of work that it has had. */
  spent: number;
  size: number;
}

/** The slices of a turn. Those of a larger state take longer, so it gets fewer. */
const TURN = 200;
const USUAL_SIZE = 400;
const MAX_ALIVE = 48;
const MAX_FAILURES = 200;
const QUICK_LOOP = 3_000;

class ProverCompletion implements Search {
  private readonly proofs: ProofSearch;
  private alive: Entry[] = [];
  /** The attempt that succeeded; until then the smallest that failed. */
  private ended: Entry | undefined;
  private failures = 0;
  private effort = 1;
  /** At this effort, some system had neither a proof nor a loop. */
  private doubted = false;
  private proved: { proof: TerminationProof; setting: Setting } | undefined;

  constructor(
    private readonly run: Run,
    private readonly given: Setting,
    private readonly options: SearchOptions,
  ) {
    this.proofs = new ProofSearch(run.signature);
    this.proofs.rememberSize();
    if (run.head.inferences > 0) this.proofs.remember(run.setting.order.spec);
  }

  get setting(): Setting {
    const proof = this.best?.attempt.proof;
    if (!proof) return this.given;
    if (this.proved?.proof !== proof) {
      const order = buildOrder({ kind: 'termination', proof }, this.run.signature);
      this.proved = { proof, setting: { ...this.given, order } };
    }
    return this.proved.setting;
  }

  progress(): SearchProgress {
    const attempt = this.best?.attempt;
    const { ruleCount, equationCount } = (attempt?.run ?? this.run).state;
    return { rules: ruleCount, equations: equationCount, waiting: attempt?.strategy.waitingPairs ?? 0 };
  }

  state(): { equations: Pair[]; rules: Pair[] } {
    return (this.best?.attempt.run ?? this.run).state.sets();
  }

  *work(): Task<SearchEnding> {
    const start = yield* this.proofSoFar();
    // With more effort the prover may orient what it could not before.
    do yield* this.explore(start);
    while (!this.succeeded && this.doubted && ++this.effort < MAX_EFFORT);
    if (this.succeeded) yield* this.shorten(this.ended!.attempt);
    return this.ended?.ending ?? 'exhausted';
  }

  *commit(): Task<void> {
    const { run } = this;
    const steps = this.best?.attempt.run.steps().slice(run.head.inferences) ?? [];
    switchSetting(run, this.setting);
    for (const [i, { inference }] of steps.entries()) {
      applyOrThrow(run, inference);
      if (i % 64 === 0) yield;
    }
  }

  private get succeeded(): boolean {
    return this.ended?.ending === 'exhausted' && this.ended.attempt.run.state.equationCount === 0;
  }

  private get best(): Entry | undefined {
    return this.succeeded ? this.ended : (this.alive[0] ?? this.ended);
  }

  private *proofSoFar(): Task<TerminationProof> {
    const rules = new VariantSet(constraintsOf(this.run)).members.map(({ left, right }) => ({ left, right }));
    for (let effort = 0; effort <= MAX_EFFORT; effort++)
      for (const reversed of [false, true]) {
        const proof = yield* this.proofs.prove(rules, effort, reversed && effort > 0);
        if ('rules' in proof) return proof;
      }
    throw new LimitError('no termination proof was found for the rules oriented so far');
  }

  private *oracle(rules: readonly Pair[]): Task<TerminationProof | undefined> {
    const quick = yield* this.proofs.prove(rules, 0);
    if ('rules' in quick) return quick;
    if (yield* findLoop(quick.suspects, QUICK_LOOP)) return undefined;
    for (let effort = 1; effort <= this.effort; effort++) {
      const proof = yield* this.proofs.prove(rules, effort);
      if ('rules' in proof) return proof;
    }
    this.doubted = true;
    return undefined;
  }

  /** Gives each turn to the most promising attempt, and starts others that orient differently. */
  private *explore(start: TerminationProof): Task<void> {
    const plans = new Plans(guidesFor(this.run.signature, this.run.input));
    let opened = 0;
    const open = (plan: Plan): void => {
      const attempt = new OracleCompletion(this.run, this.given, start, plan, (rules) => this.oracle(rules));
      this.alive.unshift({
        attempt,
        task: attempt.work(this.options.maxRules),
        handicap: ++opened,
        spent: 0,
        size: 0,
      });
    };
    this.failures = 0;
    this.doubted = false;
    for (let turn = 0; !this.succeeded; turn++) {
      const due = this.alive.length === 0 || turn % (plans.hasFreshGuide ? 4 : 8) === 0;
      const plan = due && this.failures < MAX_FAILURES ? plans.next() : undefined;
      if (plan) open(plan);
      if (this.alive.length === 0) return;
      yield* this.advance(this.alive[0]);
      this.alive = this.alive.filter(({ ending }) => !ending).sort((a, b) => cost(a) - cost(b));
      this.alive.splice(MAX_ALIVE);
    }
  }

  private *advance(entry: Entry): Task<void> {
    const { attempt, task } = entry;
    const slices = Math.ceil(TURN / Math.max(1, entry.size / USUAL_SIZE));
    for (let i = 0; i < slices && !entry.ending; i++, entry.spent++) {
      const result = task.next();
      if (result.done) entry.ending = result.value;
      else yield;
    }
    entry.size = attempt.size;
    if (!entry.ending) return;
    this.failures++;
    const complete = entry.ending === 'exhausted' && attempt.run.state.equationCount === 0;
    if (complete || !this.ended || entry.size < this.ended.size) this.ended = entry;
  }

  /** A proof that grew rule by rule takes detours, which one made afresh may avoid. */
  private *shorten(attempt: OracleCompletion): Task<void> {
    const length = ({ removals, steps }: TerminationProof): number => removals.length + steps.length;
    if (length(attempt.proof) <= 1) return;
    const proof = yield* new ProofSearch(this.run.signature).prove(attempt.proof.rules, 1);
    if ('rules' in proof && length(proof) < length(attempt.proof)) attempt.proof = proof;
  }
}

/** Small states go first, but none for ever. */
function cost({ size, spent, handicap }: Entry): number {
  return size * spent * handicap;
}
