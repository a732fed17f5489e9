import { Run } from '../../kernel/run.ts';
import type { Setting } from '../../kernel/setting.ts';
import { buildOrder } from '../../kernel/order.ts';
import { startEngine } from '../engines.ts';
import type { Task } from '../../support/task.ts';
import { msg, related } from '../../wording/message.ts';
import { TermMap } from '../../terms/term-map.ts';
import { app, fold, isGround, signatureOf, type Pair, type Signature, type Term } from '../../terms/term.ts';
import type { Flaw } from '../peaks/subject.ts';

/** f(C₁, …, Cₙ) lies in the class C. Classes of equivalent terms are numbered. */
interface Transition {
  readonly name: string;
  readonly args: readonly number[];
  readonly target: number;
}

/** For each class, the transition that spells its normal form. Every class comes after those of its arguments. */
type Choice = ReadonlyMap<number, Transition>;

/**
 * The canonical systems of ground equations, one at a time (after Snyder). Each is a choice, without cycles, of one
 * transition for every class; the other transitions are its rules. There are at most 2^k for k equations.
 */
export class Presentations {
  private readonly byClass: Transition[][] = [];
  /** For each class, the transitions that have it as an argument, once for each occurrence. */
  private readonly users: Transition[][] = [];
  /** Taken from `choices`, but not yet given out. */
  private current: Choice | undefined;
  private readonly choices: Generator<Choice | undefined, void, void>;

  private constructor() {
    this.choices = this.enumerate();
  }

  /** The equations must be ground. */
  static *of(equations: readonly Pair[]): Task<Presentations> {
    const signature = signatureOf(equations);
    const precedence = [[...signature.keys()]];
    const order = buildOrder({ kind: 'kbo', precedence, w0: 1, weights: new Map() }, signature);
    const setting: Setting = { calculus: 'ground', order };
    const search = startEngine(new Run(signature, equations, setting), setting, { record: false });
    yield* search.work();
    const presentations = new Presentations();
    yield* presentations.addRules(search.state().rules);
    return presentations;
  }

  /** The next system, or nothing after the last. A call that is dropped, or outgrows a limit, loses none. */
  *next(): Task<Pair[] | undefined> {
    for (; !this.current; yield) {
      const result = this.choices.next();
      if (result.done) return undefined;
      this.current = result.value;
    }
    const rules = this.rulesOf(this.current);
    this.current = undefined;
    return rules;
  }

  /** From one reduced ground system, whose normal subterms stand for the classes. */
  private *addRules(rules: readonly Pair[]): Task<void> {
    const classes = new TermMap<number>();
    const classOf = (normal: Term): number =>
      fold<number>(
        normal,
        (term, args) => {
          const target = this.byClass.push([]) - 1;
          this.users.push([]);
          classes.set(term, target);
          this.add({ name: term.name, args, target });
          return target;
        },
        (term) => classes.get(term),
      );
    for (const { left, right } of rules) {
      this.add({ name: left.name, args: left.args.map(classOf), target: classOf(right) });
      yield;
    }
  }

  private add(transition: Transition): void {
    this.byClass[transition.target].push(transition);
    for (const arg of transition.args) this.users[arg].push(transition);
  }

  /** Lawler's partition: every other choice agrees with a known one up to some class, and differs there. */
  private *enumerate(): Generator<Choice | undefined, void, void> {
    const free = [...this.byClass.keys()].filter((target) => this.byClass[target].length > 1);
    const first = this.choose(new Map())!;
    yield first;
    for (const open = [this.variations(first, free, 0)]; open.length > 0;) {
      const { done, value } = open[open.length - 1].next();
      if (done) open.pop();
      else if (value.choice) open.push(this.variations(value.choice, free, value.fixed));
      yield value?.choice;
    }
  }

  private *variations(
    known: Choice,
    free: readonly number[],
    fixed: number,
  ): Generator<{ choice?: Choice; fixed: number }, undefined, void> {
    const required = new Map(free.map((target) => [target, known.get(target)!]));
    for (let i = free.length - 1; i >= fixed; i--) {
      for (const other of this.byClass[free[i]])
        if (other !== known.get(free[i]))
          yield { choice: this.choose(required.set(free[i], other)), fixed: i + 1 };
      required.delete(free[i]);
    }
  }

  /** Some choice that extends the required one, bottom up, unless that has a cycle. */
  private choose(required: Choice): Choice | undefined {
    const choice = new Map<number, Transition>();
    const missing = new Map<Transition, number>();
    const ready = this.byClass.flat().filter(({ args }) => args.length === 0);
    for (const transition of ready) {
      const { target } = transition;
      if (choice.has(target) || (required.get(target) ?? transition) !== transition) continue;
      choice.set(target, transition);
      for (const user of this.users[target]) {
        missing.set(user, (missing.get(user) ?? user.args.length) - 1);
        if (missing.get(user) === 0) ready.push(user);
      }
    }
    return choice.size === this.byClass.length ? choice : undefined;
  }

  private rulesOf(choice: Choice): Pair[] {
    const normalForms: Term[] = [];
    const termOf = ({ name, args }: Transition): Term =>
      app(
        name,
        args.map((arg) => normalForms[arg]),
      );
    for (const [target, transition] of choice) normalForms[target] = termOf(transition);
    return this.byClass.flatMap((transitions, target) =>
      transitions
        .filter((transition) => transition !== choice.get(target))
        .map((transition) => ({ left: termOf(transition), right: normalForms[target] })),
    );
  }
}

/** Every maximal KBg run in this setting, on equations equivalent to the reduced ground rules, ends in those rules. */
export function settingFor(rules: readonly Pair[], signature: Signature): Setting {
  return { calculus: 'ground', order: buildOrder({ kind: 'ground', rules, precedence: [] }, signature) };
}

/** Why the equations have no list of presentations, if they have none. */
export function notGround(equations: readonly Pair[], words: boolean): Flaw | undefined {
  const index = equations.findIndex((equation) => !isGround(equation));
  if (index < 0) return undefined;
  const equation = related(equations[index].left, '≈', equations[index].right);
  const why = words ? 'applies inside any word, as if it had a variable' : 'has a variable';
  return {
    index,
    reason: msg`Only a ground problem has a list of canonical presentations, and ${equation} ${why}.`,
  };
}
