import { LimitError } from '../support/limit.ts';
import { equal, type Pair, type Signature, type Term } from '../terms/term.ts';
import { theoryOf, type Theory } from '../terms/ac/theory.ts';
import { calculiFor } from './calculus.ts';
import { derive } from './derive.ts';
import type { Inference, Step } from './inference.ts';
import { Refusal, type SettingObjection } from './refusal.ts';
import type { Setting } from './setting.ts';
import { checkSideConditions } from './side-conditions.ts';
import { State } from './state.ts';

/** A point of a run, reached from its parent by an inference, a change of setting, or both at once. */
export interface RunNode {
  /** Nodes are numbered as they are made, so a parent's id is less than its children's. */
  readonly id: number;
  readonly parent: RunNode | undefined;
  readonly children: readonly RunNode[];
  readonly step: Step | undefined;
  readonly setting: Setting;
  /** The number of nodes above this one. */
  readonly depth: number;
  /** The number of inferences from the start. */
  readonly inferences: number;
  readonly equationCount: number;
  readonly ruleCount: number;
}

const CHECKPOINT_INTERVAL = 256;
/** About a gigabyte. Saved runs stay below it, so it may never be lowered. */
const MAX_COPIED = 12_000_000;
const LEAF: readonly RunNode[] = [];

/** A tree of kernel-checked steps from one set of equations. Nothing is ever taken out of it. */
export class Run {
  readonly theory: Theory;
  private readonly all: RunNode[] = [];
  private readonly checkpoints = new Map<RunNode, State>();
  /** At a fork, the child that redo goes to. */
  private readonly lastTaken = new Map<RunNode, RunNode>();
  /** A step copies the symbols above its redex, and the log keeps every copy. */
  private copied = 0;
  private at: RunNode;
  private current: State;

  constructor(
    readonly signature: Signature,
    readonly input: readonly Pair[],
    setting: Setting,
  ) {
    if (!calculiFor(signature).includes(setting.calculus))
      throw new Error('The calculus is for another theory.');
    this.theory = theoryOf(signature);
    this.current = State.initial(input);
    this.at = this.grow(undefined, undefined, setting);
  }

  get nodes(): readonly RunNode[] {
    return this.all;
  }

  get root(): RunNode {
    return this.all[0];
  }

  /** The point at which the next inference is applied. */
  get head(): RunNode {
    return this.at;
  }

  get state(): State {
    return this.current;
  }

  get setting(): Setting {
    return this.at.setting;
  }

  /** What `apply` would answer, without changing the run. */
  attempt(inference: Inference, setting = this.setting): Step | Refusal {
    const step = derive(this, inference);
    return step instanceof Refusal
      ? step
      : (checkSideConditions(step, setting) ?? this.checkSetting(setting) ?? step);
  }

  /** Applies one inference at the head, under a new setting if one is given. Away from a leaf, this starts a branch. */
  apply(inference: Inference, setting = this.setting): Step | Refusal {
    const step = this.attempt(inference, setting);
    if (step instanceof Refusal) return step;
    const repeated = this.at.children.find(
      (child) => child.setting === setting && child.step && sameStep(child.step, step),
    );
    if (!repeated) for (const { position } of step.rewrites) this.copied += position.length;
    if (!repeated && this.copied > MAX_COPIED)
      throw new LimitError('the recorded run would outgrow the memory');
    this.current = this.current.after(repeated?.step ?? step);
    if (repeated) this.take(repeated);
    this.at = repeated ?? this.grow(this.at, step, setting);
    return this.at.step!;
  }

  /** Goes on under another calculus or order, exactly when the whole run so far is legal under it. */
  change(setting: Setting): Refusal<SettingObjection> | undefined {
    const refusal = this.checkSetting(setting);
    if (!refusal) this.at = this.grow(this.at, undefined, setting);
    return refusal;
  }

  checkSetting(setting: Setting): Refusal<SettingObjection> | undefined {
    const { calculus } = setting;
    const { signature } = this;
    if (calculus === this.setting.calculus && setting.order === this.setting.order) return undefined;
    if (!calculiFor(signature).includes(calculus))
      return new Refusal({ kind: 'other-theory', calculus, signature });
    for (const node of this.path()) {
      const cause = node.step && checkSideConditions(node.step, setting);
      if (cause) return new Refusal({ kind: 'earlier-step', node, cause });
    }
    return undefined;
  }

  /** A separate run that holds this one's branch up to a node, for a search to try things on. */
  fork(node = this.at): Run {
    const fork = new Run(this.signature, this.input, this.root.setting);
    fork.current = this.stateAt(this.root);
    fork.checkpoints.set(fork.root, fork.current);
    for (const { step, setting } of this.path(node).slice(1)) {
      if (step) fork.current = fork.current.after(step);
      fork.at = fork.grow(fork.at, step, setting);
    }
    return fork;
  }

  goTo(node: RunNode): void {
    if (this.all[node.id] !== node) throw new Error('The node belongs to another run.');
    this.current = this.stateAt(node);
    // The way to the old head has been taken already.
    if (node !== this.at.parent) for (let above = node; above.parent; above = above.parent) this.take(above);
    this.at = node;
  }

  /** The child last visited: where redo goes. */
  next(node = this.at): RunNode | undefined {
    return this.lastTaken.get(node) ?? node.children[0];
  }

  /** The leaf that redo leads to. */
  tip(node = this.at): RunNode {
    let leaf = node;
    while (leaf.children.length > 0) leaf = this.next(leaf)!;
    return leaf;
  }

  /** The nodes from the root to the given one: `path[i].depth === i`. */
  path(node = this.at): RunNode[] {
    const path: RunNode[] = [];
    for (let above: RunNode | undefined = node; above; above = above.parent) path.push(above);
    return path.reverse();
  }

  steps(node = this.at): Step[] {
    return this.path(node).flatMap(({ step }) => step ?? []);
  }

  stateAt(node: RunNode): State {
    const steps: Step[] = [];
    let above = node;
    for (; above !== this.at && !this.checkpoints.has(above); above = above.parent!)
      if (above.step) steps.push(above.step);
    return steps.reduceRight(
      (state, step) => state.after(step),
      above === this.at ? this.current : this.checkpoints.get(above)!,
    );
  }

  private take(node: RunNode): void {
    if (node.parent && node.parent.children.length > 1) this.lastTaken.set(node.parent, node);
  }

  private grow(parent: RunNode | undefined, step: Step | undefined, setting: Setting): RunNode {
    const node: RunNode = {
      id: this.all.length,
      parent,
      children: LEAF,
      step,
      // The steps were checked under this very calculus and order, so neither may be swapped later.
      setting: Object.freeze(setting),
      depth: parent ? parent.depth + 1 : 0,
      inferences: (parent?.inferences ?? 0) + (step ? 1 : 0),
      equationCount: this.current.equationCount,
      ruleCount: this.current.ruleCount,
    };
    this.all.push(node);
    // A pushed array would keep room for sixteen more.
    if (parent) (parent as { children: readonly RunNode[] }).children = parent.children.concat(node);
    this.take(node);
    if (node.depth % CHECKPOINT_INTERVAL === 0) this.checkpoints.set(node, this.current);
    return node;
  }
}

/** Whether `node` is `ancestor` or lies below it. */
export function descendsFrom(node: RunNode, ancestor: RunNode): boolean {
  let above = node;
  while (above.depth > ancestor.depth) above = above.parent!;
  return above === ancestor;
}

function sameStep(a: Step, b: Step): boolean {
  const same = (s?: Term, t?: Term): boolean => (s && t ? equal(s, t) : s === t);
  return (
    a.inference.rule === b.inference.rule &&
    a.before === b.before &&
    same(a.after?.left, b.after?.left) &&
    same(a.after?.right, b.after?.right) &&
    a.rewrites.every((x, i) => {
      const y = b.rewrites[i];
      return x.by.item === y.by.item && equal(x.source, y.source) && x.position.join() === y.position.join();
    })
  );
}
