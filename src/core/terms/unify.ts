import { rebuild, type Substitution } from './substitution.ts';
import { fold, sameRoot, type Term } from './term.ts';

/** What unification did with one equation. The last two kinds end it in failure. */
export interface UnificationStep {
  readonly kind: 'decompose' | 'bind' | 'clash' | 'occurs';
  /** The equation, under the bindings made so far. For `bind` and `occurs`, `left` is the variable. */
  readonly left: Term;
  readonly right: Term;
}

/**
 * An idempotent most general unifier. Of two variables, the one from `s` is bound.
 * `trace` hears of each step, for views that explain the result.
 */
export function unify(s: Term, t: Term, trace?: (step: UnificationStep) => void): Substitution | undefined {
  // Triangular: a value may mention variables that are bound too.
  const bound = new Map<string, Term>();
  const report =
    trace &&
    ((kind: UnificationStep['kind'], left: Term, right: Term): void => {
      const resolve = resolver(bound);
      trace({ kind, left: resolve(left), right: resolve(right) });
    });
  const stack = [s, t];
  while (stack.length > 0) {
    const b = follow(stack.pop()!, bound);
    const a = follow(stack.pop()!, bound);
    if (a === b || (a.isVariable && sameRoot(a, b))) continue;
    if (a.isVariable || b.isVariable) {
      const x = a.isVariable ? a : b;
      const value = a.isVariable ? b : a;
      const cyclic = occurs(x.name, value, bound);
      report?.(cyclic ? 'occurs' : 'bind', x, value);
      if (cyclic) return undefined;
      bound.set(x.name, value);
    } else {
      const clash = !sameRoot(a, b);
      report?.(clash ? 'clash' : 'decompose', a, b);
      if (clash) return undefined;
      for (let i = a.args.length - 1; i >= 0; i--) stack.push(a.args[i], b.args[i]);
    }
  }
  const resolve = resolver(bound);
  const unifier = new Map<string, Term>();
  for (const [name, value] of bound) unifier.set(name, resolve(value));
  return unifier;
}

/** False only if the terms have different symbols at one position, whatever their variables are called. */
export function mayUnify(s: Term, t: Term): boolean {
  const stack = [s, t];
  while (stack.length > 0) {
    const b = stack.pop()!;
    const a = stack.pop()!;
    if (a.isVariable || b.isVariable) continue;
    if (!sameRoot(a, b)) return false;
    for (let i = 0; i < a.args.length; i++) stack.push(a.args[i], b.args[i]);
  }
  return true;
}

function follow(term: Term, bound: Substitution): Term {
  let current = term;
  while (current.isVariable && bound.has(current.name)) current = bound.get(current.name)!;
  return current;
}

function occurs(name: string, term: Term, bound: Substitution): boolean {
  let seen: Set<string> | undefined;
  const stack = [term];
  while (stack.length > 0) {
    const next = stack.pop()!;
    if (next.ground) continue;
    if (!next.isVariable) for (const arg of next.args) stack.push(arg);
    else if (next.name === name) return true;
    else if (bound.has(next.name) && !(seen ??= new Set()).has(next.name)) {
      seen.add(next.name);
      stack.push(bound.get(next.name)!);
    }
  }
  return false;
}

/** Applies triangular bindings exhaustively, resolving each variable once. */
function resolver(bound: Substitution): (term: Term) => Term {
  const resolved = new Map<string, Term>();
  return (term) => {
    // A fold that meets unresolved variables is done again after them.
    const pending: [string | undefined, Term][] = [[undefined, term]];
    for (;;) {
      const depth = pending.length;
      const [name, value] = pending[depth - 1];
      const result = fold(value, rebuild, (t) => {
        if (!t.isVariable) return t.ground ? t : undefined;
        const known = resolved.get(t.name);
        if (!known && bound.has(t.name)) pending.push([t.name, bound.get(t.name)!]);
        return known ?? t;
      });
      if (pending.length > depth) continue;
      if (name === undefined) return result;
      resolved.set(name, result);
      pending.pop();
    }
  };
}
