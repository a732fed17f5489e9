import type { StringPair } from '../../kernel/monoids/spelling.ts';
import type { Task } from '../../support/task.ts';
import type { PartialSystem } from './partial-system.ts';

// An automaton that reads two equal words side by side. Its state after p and q is their difference: which short words
// α and β make pα = qβ. In a group that is the word difference p⁻¹q, as in KBMAG. Elsewhere it is a guess that only
// short words matter, and the kernel has the last word.

export interface WordDifference {
  /** The first two prefixes that were found to have it. */
  readonly prefixes: StringPair;
  readonly isEqual: boolean;
  /** The second word is over. */
  readonly hasEnded: boolean;
  /** By the sign of the first word: the sign of the second, if any, and the next state. */
  moves: Map<string, [output: string, to: number][]>;
}

export class DifferenceAutomaton {
  readonly states: WordDifference[] = [];
  private readonly numbers = new Map<string, number>();
  private readonly keys = new Map<string, string>();
  private readonly balls = new Map<string, { forms: string[]; first: Map<string, number> }>();

  constructor(
    readonly signs: readonly string[],
    private readonly system: PartialSystem,
    private readonly short: readonly string[],
  ) {
    this.enter(['', ''], false);
  }

  /** Adds the states on the way of two equal words, the longer first. False if the automaton cannot see that they are equal. */
  add([left, right]: StringPair): boolean {
    let state = this.states[0];
    for (let i = 0; i < left.length; i++) {
      const [p, q] = state.prefixes;
      state = this.states[this.enter([p + left[i], q + (right[i] ?? '')], i >= right.length)];
    }
    return state.isEqual;
  }

  /** Finds all moves between the known states. */
  *connect(): Task<void> {
    for (const state of this.states) {
      const [p, q] = state.prefixes;
      const outputs = state.hasEnded ? [''] : [...this.signs, ''];
      state.moves = new Map();
      for (const input of this.signs) {
        const moves = outputs.flatMap((output): [string, number][] => {
          const to = this.numbers.get(this.keyOf([p + input, q + output], output === ''));
          return to === undefined ? [] : [[output, to]];
        });
        // Whatever was read alike may be forgotten.
        if (p === '' && !moves.some(([output, to]) => output === input && to === 0)) moves.push([input, 0]);
        state.moves.set(input, moves);
      }
      yield;
    }
  }

  private enter(prefixes: StringPair, hasEnded: boolean): number {
    const key = this.keyOf(prefixes, hasEnded);
    const [p, q] = prefixes.map((word) => this.ballOf(word).forms[0]);
    if (!this.numbers.has(key))
      this.numbers.set(key, this.states.push({ prefixes, isEqual: p === q, hasEnded, moves: new Map() }) - 1);
    return this.numbers.get(key)!;
  }

  private keyOf([p, q]: StringPair, hasEnded: boolean): string {
    const name = `${p} ${q} ${hasEnded}`;
    if (this.keys.has(name)) return this.keys.get(name)!;
    const [one, other] = [this.ballOf(p), this.ballOf(q)];
    let key = '';
    for (const [i, form] of one.forms.entries()) {
      const j = other.first.get(form);
      if (j !== undefined && (j === 0 || !hasEnded)) key += ` ${i}:${j}`;
    }
    // Prefixes that no short words make equal are like no others.
    return this.keys.set(name, key === '' ? name : `${hasEnded}${key}`).get(name)!;
  }

  /** The normal forms of a word followed by each short word. */
  private ballOf(word: string): { forms: string[]; first: Map<string, number> } {
    const known = this.balls.get(word);
    if (known) return known;
    const form = this.system.normalForm(word);
    const forms =
      form === word ? this.short.map((rest) => this.system.normalForm(word + rest)) : this.ballOf(form).forms;
    return this.balls
      .set(word, { forms, first: new Map(forms.map((each, i) => [each, i] as const).reverse()) })
      .get(word)!;
  }
}
