import { LimitError } from '../support/limit.ts';

/** A variable or a function symbol applied to arguments. Immutable; nothing recurses on its depth. */
export interface Term {
  readonly isVariable: boolean;
  readonly name: string;
  readonly args: readonly Term[];
  /** The number of occurrences of symbols and variables. */
  readonly size: number;
  readonly ground: boolean;
  /** A hash that ignores the names of variables, so that variants have the same shape. */
  readonly shape: number;
}

/** The two sides of an equation or a rule. */
export interface Pair {
  readonly left: Term;
  readonly right: Term;
}

/** The arity of each function symbol. */
export interface Signature extends ReadonlyMap<string, number> {
  /** The binary symbols that are associative and commutative. It is absent if there are none. */
  readonly ac?: ReadonlySet<string>;
}

/** A signature with these symbols. A plain copy would forget which are AC. */
export function signatureWith(
  symbols: Iterable<readonly [string, number]>,
  ac: ReadonlySet<string> | undefined,
): Signature {
  return Object.assign(new Map(symbols), ac && ac.size > 0 && { ac });
}

/** Shared subterms let a term grow exponentially; this bound keeps every traversal finite in practice. */
export const MAX_TERM_SIZE = 20_000_000;

export function tooLarge(what = 'a term', parts = 'symbols'): LimitError {
  return new LimitError(`${what} grew beyond ${MAX_TERM_SIZE / 1e6} million ${parts}`);
}

const NO_ARGS: readonly Term[] = [];

export function variable(name: string): Term {
  return { isVariable: true, name, args: NO_ARGS, size: 1, ground: false, shape: 1 };
}

export function app(name: string, args: readonly Term[] = NO_ARGS): Term {
  let size = 1;
  let ground = true;
  let shape = 7;
  for (let i = 0; i < name.length; i++) shape = mix(shape, name.charCodeAt(i));
  for (let i = 0; i < args.length; i++) {
    const arg = args[i];
    size += arg.size;
    ground &&= arg.ground;
    shape = mix(shape, arg.shape);
  }
  if (size > MAX_TERM_SIZE) throw tooLarge();
  return { isVariable: false, name, args, size, ground, shape };
}

/** Combines two hashes into 30 bits, which engines store unboxed. */
export function mix(hash: number, value: number): number {
  const product = Math.imul(Math.imul(hash, 31) ^ value, 0x9e3779b1);
  return (product ^ (product >>> 15)) & 0x3fffffff;
}

export function equal(s: Term, t: Term): boolean {
  if (s === t) return true;
  // Down a chain of one symbol the hashes come round again, so deep terms also need their sizes.
  if (s.shape !== t.shape || s.size !== t.size) return false;
  const stack = [s, t];
  while (stack.length > 0) {
    const b = stack.pop()!;
    const a = stack.pop()!;
    if (a === b) continue;
    if (a.shape !== b.shape || !sameRoot(a, b)) return false;
    for (let i = 0; i < a.args.length; i++) stack.push(a.args[i], b.args[i]);
  }
  return true;
}

export function sameRoot(s: Term, t: Term): boolean {
  return s.name === t.name && s.isVariable === t.isVariable && s.args.length === t.args.length;
}

export function mirror({ left, right }: Pair): Pair {
  return { left: right, right: left };
}

/** Every occurrence of a subterm in preorder: the term itself, then its arguments from left to right. */
export function subterms(term: Term): Term[] {
  const found: Term[] = [];
  const stack = [term];
  while (stack.length > 0) {
    const next = stack.pop()!;
    found.push(next);
    for (let i = next.args.length - 1; i >= 0; i--) stack.push(next.args[i]);
  }
  return found;
}

/** Computes a value bottom-up. Where `shortcut` gives a value, the subterm is not entered. */
export function fold<T>(
  term: Term,
  combine: (term: Term, args: T[]) => T,
  shortcut?: (term: Term) => T | undefined,
): T {
  const open: Term[] = [];
  const values: T[][] = [];
  for (let next = term; ;) {
    let value = shortcut?.(next);
    if (value === undefined && next.args.length > 0) {
      open.push(next);
      values.push([]);
      next = next.args[0];
      continue;
    }
    value ??= combine(next, []);
    for (;;) {
      if (open.length === 0) return value;
      const parent = open[open.length - 1];
      const args = values[values.length - 1];
      args.push(value);
      if (args.length < parent.args.length) {
        next = parent.args[args.length];
        break;
      }
      open.pop();
      values.pop();
      value = combine(parent, args);
    }
  }
}

/** How often each variable occurs, in order of first occurrence. */
export function variableCounts(...terms: Term[]): Map<string, number> {
  const counts = new Map<string, number>();
  const stack = terms.toReversed();
  while (stack.length > 0) {
    const next = stack.pop()!;
    if (next.isVariable) counts.set(next.name, (counts.get(next.name) ?? 0) + 1);
    else if (!next.ground) for (let i = next.args.length - 1; i >= 0; i--) stack.push(next.args[i]);
  }
  return counts;
}

/** The names of the variables, in order of first occurrence. */
export function variables(...terms: Term[]): string[] {
  return [...variableCounts(...terms).keys()];
}

/** The variables of the right side that the left side lacks. */
export function extraVariables({ left, right }: Pair): string[] {
  const bound = variableCounts(left);
  return variables(right).filter((name) => !bound.has(name));
}

/** A variable that occurs twice, if there is one. */
export function repeatedVariable(term: Term): string | undefined {
  for (const [name, count] of variableCounts(term)) if (count > 1) return name;
  return undefined;
}

/** A pair is linear if neither side repeats a variable. */
export function isLinear({ left, right }: Pair): boolean {
  return repeatedVariable(left) === undefined && repeatedVariable(right) === undefined;
}

export function isGround({ left, right }: Pair): boolean {
  return left.ground && right.ground;
}

export function pairSize({ left, right }: Pair): number {
  return left.size + right.size;
}

export function totalSize(pairs: readonly Pair[]): number {
  return pairs.reduce((size, pair) => size + pairSize(pair), 0);
}

/** The symbols that occur, in order of first occurrence. */
export function signatureOf(pairs: readonly Pair[]): Map<string, number> {
  const signature = new Map<string, number>();
  for (const side of pairs.flatMap(({ left, right }) => [left, right]))
    for (const term of subterms(side)) if (!term.isVariable) signature.set(term.name, term.args.length);
  return signature;
}

export function constantsOf(signature: Signature): Term[] {
  return [...signature].filter(([, arity]) => arity === 0).map(([name]) => app(name));
}

/** The variable condition: the left side is no variable, and holds every variable of the right side. */
export function isRewriteRule(rule: Pair): boolean {
  return !rule.left.isVariable && extraVariables(rule).length === 0;
}
