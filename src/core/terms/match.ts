import type { Substitution } from './substitution.ts';
import { app, equal, mirror, subterms, type Pair, type Term } from './term.ts';

/** The σ with pattern·σ = term, extending `sigma` in place. The term's variables count as constants. */
export function match(
  pattern: Term,
  term: Term,
  sigma = new Map<string, Term>(),
): Map<string, Term> | undefined {
  const stack = [pattern, term];
  while (stack.length > 0) {
    const t = stack.pop()!;
    const p = stack.pop()!;
    if (p.isVariable) {
      const bound = sigma.get(p.name);
      if (!bound) sigma.set(p.name, t);
      else if (!equal(bound, t)) return undefined;
    } else {
      if (t.isVariable || p.name !== t.name || p.size > t.size || p.args.length !== t.args.length)
        return undefined;
      for (let i = p.args.length - 1; i >= 0; i--) stack.push(p.args[i], t.args[i]);
    }
  }
  return sigma;
}

/** One σ that matches both sides. */
export function matchPair(pattern: Pair, pair: Pair): Substitution | undefined {
  const sigma = match(pattern.left, pair.left);
  return sigma && match(pattern.right, pair.right, sigma);
}

/** Whether the terms differ only in the names of their variables. */
export function isVariant(s: Term, t: Term): boolean {
  return s.shape === t.shape && isRenaming(match(s, t));
}

/** Whether one renaming turns the first pair into the second, side by side. */
export function isVariantPair(a: Pair, b: Pair): boolean {
  return a.left.shape === b.left.shape && a.right.shape === b.right.shape && isRenaming(matchPair(a, b));
}

/** Variants, read in either direction. */
export function isSameEquation(a: Pair, b: Pair): boolean {
  return isVariantPair(a, b) || isVariantPair(a, mirror(b));
}

function isRenaming(sigma: Substitution | undefined): boolean {
  if (!sigma) return false;
  const names = new Set<string>();
  for (const value of sigma.values()) if (value.isVariable) names.add(value.name);
  return names.size === sigma.size;
}

/** s ⊵ t: some subterm of s is an instance of t. */
export function encompasses(s: Term, t: Term): boolean {
  return (
    s.size >= t.size &&
    subterms(s).some((u) => (t.isVariable || u.name === t.name) && match(t, u) !== undefined)
  );
}

/** s ⊳ t: s encompasses t and t does not encompass s, which only a variant would. */
export function properlyEncompasses(s: Term, t: Term): boolean {
  return encompasses(s, t) && !isVariant(s, t);
}

/** f(x, y) = f(y, x) */
export function isCommutativity({ left, right }: Pair): boolean {
  return (
    left.size === 3 &&
    left.args.length === 2 &&
    left.args.every(({ isVariable }) => isVariable) &&
    !equal(left, right) &&
    equal(right, app(left.name, left.args.toReversed()))
  );
}
