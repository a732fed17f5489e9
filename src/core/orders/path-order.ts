import { rebuild } from '../terms/substitution.ts';
import { equal, fold, sameRoot, type Term } from '../terms/term.ts';
import type { Precedence } from './precedence.ts';
import type { Permutations } from './spec.ts';

/**
 * A comparison that waits for those of its arguments, of which `i` is the current one.
 * `some`: an argument of s is t or above it. `all`: s is above every argument of t.
 * `lex`: the first arguments that differ. `mul`: each of `ts` is below one of `ss`, now the `j`th.
 */
interface Frame {
  kind: 'some' | 'all' | 'lex' | 'mul';
  readonly s: Term;
  readonly t: Term;
  readonly ss: readonly Term[];
  readonly ts: readonly Term[];
  i: number;
  j: number;
}

/** The recursive path order with status, of which LPO is the case without multisets. */
export class PathOrder {
  readonly precedence: Precedence;
  readonly permutations: Permutations;
  readonly multiset: ReadonlySet<string>;

  constructor(
    precedence: Precedence,
    permutations: Permutations = new Map(),
    multiset: readonly string[] = [],
  ) {
    this.precedence = precedence;
    this.permutations = permutations;
    this.multiset = new Set(multiset);
  }

  /** The arguments in the sequence in which they are compared. */
  args(term: Term): readonly Term[] {
    const permutation = term.args.length > 1 ? this.permutations.get(term.name) : undefined;
    return permutation?.length === term.args.length ? permutation.map((i) => term.args[i - 1]) : term.args;
  }

  /** Whether the terms are the same up to the sequence of arguments that count as multisets. */
  equivalent(s: Term, t: Term): boolean {
    return s.size === t.size && equal(this.sorted(s), this.sorted(t));
  }

  /** Takes O(|s|·|t|) steps: as in Löchner's version, no two subterms are compared twice. */
  greater(left: Term, right: Term): boolean {
    const stack: Frame[] = [];
    let s = this.sorted(left);
    let t = this.sorted(right);
    compare: for (;;) {
      while (s.args.length === 1 && sameRoot(s, t)) {
        s = s.args[0];
        t = t.args[0];
      }
      // Undefined while the top frame has yet to ask its first question.
      let answer: boolean | undefined;
      if (s.isVariable || (s.ground && !t.ground)) answer = false;
      else if (t.isVariable) answer = occurs(t.name, s);
      else stack.push(this.open(s, t));

      while (stack.length > 0) {
        const frame = stack[stack.length - 1];
        const { ss, ts } = frame;
        if (answer !== undefined) {
          if (frame.kind === 'lex') frame.kind = answer ? 'all' : 'some';
          else if (frame.kind !== 'mul' && answer === (frame.kind === 'some')) {
            stack.pop();
            continue;
          }
          if (frame.kind === 'mul' && !answer) frame.j++;
          else {
            frame.i++;
            frame.j = 0;
          }
        }
        const { kind, i, j } = frame;
        if (kind === 'all' && i === ts.length) answer = true;
        else if ((kind === 'some' || kind === 'lex') && i === ss.length) answer = false;
        else if (kind === 'some' && equal(ss[i], frame.t)) answer = true;
        else if (kind === 'mul' && (j === ss.length || i === ts.length)) answer = j < ss.length;
        else {
          s = kind === 'all' ? frame.s : ss[kind === 'mul' ? j : i];
          t = kind === 'some' ? frame.t : ts[i];
          continue compare;
        }
        stack.pop();
      }
      return answer!;
    }
  }

  private open(s: Term, t: Term): Frame {
    if (!sameRoot(s, t)) {
      const kind = this.precedence.greater(s.name, t.name) ? 'all' : 'some';
      return { kind, s, t, ss: s.args, ts: t.args, i: 0, j: 0 };
    }
    if (this.multiset.has(s.name)) {
      const [ss, ts] = cancel(s.args, t.args, equal);
      return { kind: 'mul', s, t, ss, ts, i: 0, j: 0 };
    }
    const ss = this.args(s);
    const ts = this.args(t);
    let i = 0;
    while (i < ss.length - 1 && equal(ss[i], ts[i])) i++;
    return { kind: 'lex', s, t, ss, ts, i, j: 0 };
  }

  /** The one representative of all equivalent terms. */
  private sorted(term: Term): Term {
    if (this.multiset.size === 0) return term;
    return fold<Term>(term, (t, args) => rebuild(t, this.multiset.has(t.name) ? args.sort(bySyntax) : args));
  }
}

/** Two multisets without what they have in common. */
export function cancel(
  left: readonly Term[],
  right: readonly Term[],
  same: (s: Term, t: Term) => boolean,
): [Term[], Term[]] {
  const ss = [...left];
  const ts = right.filter((t) => {
    const i = ss.findIndex((s) => same(s, t));
    if (i >= 0) ss.splice(i, 1);
    return i < 0;
  });
  return [ss, ts];
}

function occurs(name: string, term: Term): boolean {
  const stack = [term];
  while (stack.length > 0) {
    const next = stack.pop()!;
    if (next.isVariable && next.name === name) return true;
    for (const arg of next.args) if (!arg.ground) stack.push(arg);
  }
  return false;
}

/** Some total order on terms. */
function bySyntax(s: Term, t: Term): number {
  const stack = [s, t];
  while (stack.length > 0) {
    const b = stack.pop()!;
    const a = stack.pop()!;
    if (a.shape !== b.shape) return a.shape - b.shape;
    if (a.name !== b.name) return a.name < b.name ? -1 : 1;
    if (!sameRoot(a, b)) return a.args.length - b.args.length || (a.isVariable ? -1 : 1);
    if (a !== b) for (let i = 0; i < a.args.length; i++) stack.push(a.args[i], b.args[i]);
  }
  return 0;
}
