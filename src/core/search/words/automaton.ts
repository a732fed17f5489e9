import { grown, IntList } from '../../support/arrays.ts';

export const START_STATE = 0;
const NONE = -1;

/**
 * The Aho-Corasick automaton of a set of left sides of which none is a factor of another, kept exact under
 * insertion and removal. A state is a proper prefix of a left side; after any word without a redex, the automaton
 * is in the longest suffix of that word that is a state.
 */
export class IndexAutomaton {
  /** At `state * width + letter` the next state, or `~rule` if the letter completes that rule's left side. */
  next: Int32Array;
  private depth = new Int32Array(1);
  /** The trie: a state is its parent and one more letter. `children` counts the rules that end here too. */
  private parent = new Int32Array(1);
  private letter = new Int32Array(1);
  private children = new Int32Array(1);
  /** The longest proper suffix that is a state. These links form a tree, whose children are doubly linked. */
  private suffix = new Int32Array(1);
  private first = Int32Array.of(NONE);
  private after = new Int32Array(1);
  private before = new Int32Array(1);
  /** The last rule whose insertion found this state to be reducible. */
  private displacedBy = Int32Array.of(NONE);
  /** For each rule, the transition that completes its left side. */
  private lastState = new Int32Array(1);
  private lastLetter = new Int32Array(1);
  private states = 1;
  /** How many more states the present insertion or removal may update. */
  private budget = 0;
  private readonly free = new IntList();
  private readonly stack = new IntList();
  private readonly found = new IntList();

  /** `direction` is -1 for the automaton that reads words from the right. */
  constructor(
    readonly width: number,
    private readonly direction: 1 | -1,
  ) {
    this.next = new Int32Array(width);
  }

  get size(): number {
    return this.states - this.free.length;
  }

  /** The state after some more letters, or a negative number if a redex ends among them. Reads from the left. */
  read(state: number, word: Uint16Array, start: number, end: number): number {
    const { next, width } = this;
    for (let at = start; at < end && state >= 0; at++) state = next[state * width + word[at]];
    return state;
  }

  /** Adds an irreducible left side. The rules whose left sides contain it are removed, and put on `displaced`. */
  insert(rule: number, word: Uint16Array, start: number, length: number, displaced?: IntList): void {
    const { width, direction } = this;
    let at = direction === 1 ? start : start + length - 1;
    let state = START_STATE;
    this.budget = (this.states + length) * width;
    for (let depth = 1; depth < length; depth++, at += direction)
      state = this.hasChild(state, word[at])
        ? this.next[state * width + word[at]]
        : this.addState(state, word[at]);
    const letter = word[at];
    this.lastState = grown(this.lastState, rule + 1);
    this.lastLetter = grown(this.lastLetter, rule + 1);
    this.children[state]++;
    if (this.isTooCostly) this.rebuild();
    if (displaced) this.displace(rule, state, letter, displaced);
    this.lastState[rule] = state;
    this.lastLetter[rule] = letter;
    this.redirect(state, letter, ~rule);
  }

  remove(rule: number): void {
    let state = this.lastState[rule];
    let letter = this.lastLetter[rule];
    this.lastState[rule] = NONE;
    this.budget = this.states * this.width;
    for (; ; letter = this.letter[state], state = this.parent[state]) {
      if (!this.isTooCostly) this.redirect(state, letter, this.inherited(state, letter));
      if (--this.children[state] > 0 || state === START_STATE) break;
      this.free.push(state);
      if (this.isTooCostly) continue;
      this.unlink(state);
      for (; this.first[state] !== NONE; this.budget--) this.relink(this.first[state], this.suffix[state]);
    }
    if (this.isTooCostly) this.rebuild();
  }

  /**
   * Lists the minimal overlaps in which the rule is read first and another, no newer, goes on for more than `from`
   * and at most `to` letters: the other rule, then that overhang. An overlap is minimal if it has no third redex.
   * Tells whether there may be more beyond `to`.
   */
  overlaps(rule: number, from: number, to: number, list: IntList): boolean {
    const { next, depth, lastState, width, stack } = this;
    let beyond = false;
    stack.push(this.inherited(lastState[rule], this.lastLetter[rule]));
    stack.push(1);
    while (stack.length > 0) {
      const overhang = stack.pop();
      const row = stack.pop() * width;
      for (let letter = 0; letter < width; letter++) {
        const target = next[row + letter];
        if (target < 0) {
          if (overhang <= from || ~target > rule || depth[lastState[~target]] < overhang) continue;
          list.push(~target);
          list.push(overhang);
        } else if (depth[target] <= overhang) continue;
        else if (overhang === to) beyond = true;
        else {
          stack.push(target);
          stack.push(overhang + 1);
        }
      }
    }
    return beyond;
  }

  /** Where a letter would lead if the state had no child for it. */
  private inherited(state: number, letter: number): number {
    return state === START_STATE ? START_STATE : this.next[this.suffix[state] * this.width + letter];
  }

  /** Goes by the trie alone, so it also holds while the rest is out of date. */
  private hasChild(state: number, letter: number): boolean {
    const target = this.next[state * this.width + letter];
    return target < 0
      ? this.lastState[~target] === state && this.lastLetter[~target] === letter
      : target !== START_STATE &&
          this.parent[target] === state &&
          this.letter[target] === letter &&
          this.children[target] > 0;
  }

  /** Updating in place takes n² steps for aⁿb beside baⁿ. Once it has cost more than `rebuild`, only the trie is kept up. */
  private get isTooCostly(): boolean {
    return this.budget < 0;
  }

  /** All transitions and links from the trie, breadth first. */
  private rebuild(): void {
    const { next, width, found: queue } = this;
    queue.length = 0;
    queue.push(START_STATE);
    this.first[START_STATE] = NONE;
    for (let i = 0; i < queue.length; i++)
      for (let letter = 0, state = queue.items[i]; letter < width; letter++) {
        const target = next[state * width + letter];
        if (!this.hasChild(state, letter)) next[state * width + letter] = this.inherited(state, letter);
        else if (target >= 0) {
          this.first[target] = NONE;
          this.link(target, this.inherited(state, letter));
          queue.push(target);
        }
      }
  }

  /** Changes a transition, also where it is inherited. Leaves on `found` the children that override it. */
  private redirect(state: number, letter: number, target: number): void {
    const { next, width, stack, first, after, found } = this;
    const old = next[state * width + letter];
    found.length = 0;
    stack.push(state);
    for (; stack.length > 0; this.budget--) {
      const descendant = stack.pop();
      const current = next[descendant * width + letter];
      if (current === old) {
        next[descendant * width + letter] = target;
        for (let child = first[descendant]; child !== NONE; child = after[child]) stack.push(child);
      } else if (current >= 0) found.push(current);
    }
  }

  /** Removes the rules whose left sides contain the state followed by the letter. */
  private displace(rule: number, state: number, letter: number, displaced: IntList): void {
    const { next, width, stack, first, after, found, displacedBy } = this;
    const start = displaced.length;
    found.length = 0;
    stack.push(state);
    while (stack.length > 0) {
      const descendant = stack.pop();
      if (this.hasChild(descendant, letter)) found.push(next[descendant * width + letter]);
      for (let child = first[descendant]; child !== NONE; child = after[child]) stack.push(child);
    }
    while (found.length > 0) {
      const obsolete = found.pop();
      if (obsolete < 0) displaced.push(~obsolete);
      else if (displacedBy[obsolete] !== rule) {
        displacedBy[obsolete] = rule;
        for (let further = 0; further < width; further++)
          if (this.hasChild(obsolete, further)) found.push(next[obsolete * width + further]);
      }
    }
    let kept = start;
    for (let i = start; i < displaced.length; i++) {
      const other = displaced.items[i];
      if (this.lastState[other] === NONE) continue;
      this.remove(other);
      displaced.items[kept++] = other;
    }
    displaced.length = kept;
  }

  private addState(parent: number, letter: number): number {
    const state = this.free.length > 0 ? this.free.pop() : this.newState();
    const { next, width, found } = this;
    const suffix = next[parent * width + letter];
    this.depth[state] = this.depth[parent] + 1;
    this.parent[state] = parent;
    this.letter[state] = letter;
    this.children[state] = 0;
    this.children[parent]++;
    this.first[state] = this.displacedBy[state] = NONE;
    if (this.isTooCostly) return (next[parent * width + letter] = state);
    this.redirect(parent, letter, state);
    for (let i = 0; i < width; i++) next[state * width + i] = next[suffix * width + i];
    this.link(state, suffix);
    for (let i = 0; i < found.length; i++) this.relink(found.items[i], state);
    return state;
  }

  private newState(): number {
    if (++this.states > this.depth.length) this.makeRoom(this.states);
    return this.states - 1;
  }

  private makeRoom(count: number): void {
    this.depth = grown(this.depth, count);
    this.parent = grown(this.parent, count);
    this.letter = grown(this.letter, count);
    this.children = grown(this.children, count);
    this.suffix = grown(this.suffix, count);
    this.first = grown(this.first, count);
    this.after = grown(this.after, count);
    this.before = grown(this.before, count);
    this.displacedBy = grown(this.displacedBy, count);
    this.next = grown(this.next, this.depth.length * this.width);
  }

  private link(state: number, suffix: number): void {
    const sibling = this.first[suffix];
    this.suffix[state] = suffix;
    this.before[state] = NONE;
    this.after[state] = sibling;
    if (sibling !== NONE) this.before[sibling] = state;
    this.first[suffix] = state;
  }

  private unlink(state: number): void {
    const before = this.before[state];
    const after = this.after[state];
    if (before === NONE) this.first[this.suffix[state]] = after;
    else this.after[before] = after;
    if (after !== NONE) this.before[after] = before;
  }

  private relink(state: number, suffix: number): void {
    this.unlink(state);
    this.link(state, suffix);
  }
}
