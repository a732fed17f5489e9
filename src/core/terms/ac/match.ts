// AC matching by backtracking. The summands of a pattern that are not variables each take one of the subject's, and
// the variables share out the rest.
import { LimitError } from '../../support/limit.ts';
import {
  flatApp,
  placeAmong,
  sameFlat,
  summandsOf,
  sumOf,
  type Flat,
  type FlatSubstitution,
} from './flat.ts';

/** Hears of each matcher, which it must copy to keep, and of the summands that an extension left over. True ends the search. */
export type OnMatch = (sigma: FlatSubstitution, rest: Flat | undefined) => boolean;

/** Matching is NP-complete. So many choices take about a tenth of a second, which bounds the wait for Stop. */
const MAX_CHOICES = 400_000;

/**
 * Goes through each σ with pattern·σ ~ subject. With `extended`, a pattern that is a sum may also match a part of the
 * subject's sum. True if `found` ended the search. Throws a `LimitError` rather than miss a matcher.
 */
export function matchFlat(pattern: Flat, subject: Flat, extended: boolean, found: OnMatch): boolean {
  if (!mayMatch(pattern, subject)) return false;
  const matching = new Matching();
  const done = (rest?: Flat): boolean => found(matching.sigma, rest);
  return extended && pattern.counts
    ? matching.sum(pattern, subject, true, done)
    : matching.term(pattern, subject, done);
}

function mayMatch(pattern: Flat, subject: Flat): boolean {
  return (
    pattern.isVariable ||
    (pattern.name === subject.name &&
      !subject.isVariable &&
      pattern.size <= subject.size &&
      (pattern.symbols & ~subject.symbols) === 0)
  );
}

type Next = (rest?: Flat) => boolean;

/** A sum that is being matched: how many of each of the subject's summands are left. */
interface Sharing {
  readonly pattern: Flat;
  readonly subject: Flat;
  readonly left: number[];
  readonly extended: boolean;
  readonly next: Next;
}

class Matching {
  readonly sigma = new Map<string, Flat>();
  private choices = 0;

  term(pattern: Flat, subject: Flat, next: Next): boolean {
    if (pattern.isVariable) {
      const bound = this.sigma.get(pattern.name);
      return bound ? sameFlat(bound, subject) && next() : this.bind(pattern, subject, next);
    }
    if (pattern.ground) return sameFlat(pattern, subject) && next();
    if (!mayMatch(pattern, subject)) return false;
    if (pattern.counts) return this.sum(pattern, subject, false, next);
    for (let i = 0; i < pattern.args.length; i++)
      if (!mayMatch(pattern.args[i], subject.args[i])) return false;
    return this.args(pattern, subject, 0, next);
  }

  /** Twice through the arguments: sums come last, when more of their variables are bound. */
  private args(pattern: Flat, subject: Flat, from: number, next: Next): boolean {
    const { length } = pattern.args;
    let i = from;
    while (i < 2 * length && (pattern.args[i % length].counts !== undefined) !== i >= length) i++;
    if (i === 2 * length) return next();
    return this.term(pattern.args[i % length], subject.args[i % length], () =>
      this.args(pattern, subject, i + 1, next),
    );
  }

  private bind({ name }: Flat, value: Flat, next: Next): boolean {
    this.sigma.set(name, value);
    if (next()) return true;
    this.sigma.delete(name);
    return false;
  }

  sum(pattern: Flat, subject: Flat, extended: boolean, next: Next): boolean {
    return this.summand(
      { pattern, subject, left: subject.counts!.slice(), extended, next },
      pattern.args.length - 1,
    );
  }

  /** The pattern's summands from the i-th down. Its variables are the least. */
  private summand(sharing: Sharing, i: number): boolean {
    const { pattern, subject, left } = sharing;
    if (i < 0 || pattern.args[i].isVariable) return this.variables(sharing, i);
    const [wanted, times] = [pattern.args[i], pattern.counts![i]];
    for (let j = 0; j < left.length; j++) {
      if (left[j] < times || !mayMatch(wanted, subject.args[j])) continue;
      this.choose();
      left[j] -= times;
      if (this.term(wanted, subject.args[j], () => this.summand(sharing, i - 1))) return true;
      left[j] += times;
    }
    return false;
  }

  /** Takes away what the bound variables stand for. The others get their share, the most frequent first. */
  private variables(sharing: Sharing, last: number): boolean {
    const { pattern, subject } = sharing;
    const left = sharing.left.slice();
    const open: number[] = [];
    for (let i = 0; i <= last; i++) {
      const value = this.sigma.get(pattern.args[i].name);
      if (!value) {
        open.push(i);
        continue;
      }
      const { args, counts } = summandsOf(subject.name, value);
      for (let k = 0; k < args.length; k++) {
        const j = placeAmong(subject.args, args[k]);
        if (j < 0 || (left[j] -= counts[k] * pattern.counts![i]) < 0) return false;
      }
    }
    if (open.length > 1) open.sort((i, j) => pattern.counts![j] - pattern.counts![i]);
    return this.share(sharing, left, open, 0);
  }

  /** The first try gives each variable an equal part, which keeps repeated splitting of a long sum shallow. */
  private share(sharing: Sharing, left: readonly number[], open: readonly number[], at: number): boolean {
    const { pattern, subject, extended, next } = sharing;
    if (at === open.length) {
      if (left.every((count) => count === 0)) return next();
      return extended && next(sumOf(subject.name, subject.args, left));
    }
    const times = pattern.counts![open[at]];
    const most = left.map((count) => Math.floor(count / times));
    const total = most.reduce((sum, count) => sum + count, 0);
    const later = open.length - at - 1;
    if (total === 0) return false;
    let wanted = Math.max(1, Math.floor(total / (later + 1)));
    const first = most.map((count) => {
      const part = Math.min(count, wanted);
      wanted -= part;
      return part;
    });
    for (const taken = first.slice(); ;) {
      this.choose();
      if (taken.some((count) => count > 0)) {
        const rest = left.map((count, j) => count - times * taken[j]);
        const value = sumOf(subject.name, subject.args, taken);
        if (this.bind(pattern.args[open[at]], value, () => this.share(sharing, rest, open, at + 1)))
          return true;
      }
      // The last variable has no choice, unless an extension can take what it leaves.
      if (later === 0 && !extended) return false;
      let j = 0;
      while (j < taken.length && (taken[j] = (taken[j] + 1) % (most[j] + 1)) === first[j]) j++;
      if (j === taken.length) return false;
    }
  }

  private choose(): void {
    if (++this.choices > MAX_CHOICES)
      throw new LimitError(`matching modulo AC took more than ${MAX_CHOICES} choices`);
  }
}

/** Whether some one substitution takes each pattern to its subject. */
export function matchesAll(patterns: readonly Flat[], subjects: readonly Flat[]): boolean {
  return matchFlat(flatApp('', patterns), flatApp('', subjects), false, () => true);
}
