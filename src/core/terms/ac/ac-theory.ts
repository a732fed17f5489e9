import { freshNames, type Substitution } from '../substitution.ts';
import { app, mirror, pairSize, variable, type Pair, type Signature, type Term } from '../term.ts';
import {
  flatApp,
  flatVariable,
  MAX_FLAT_DEPTH,
  sameFlat,
  sumOf,
  tooDeep,
  type Flat,
  type FlatSubstitution,
} from './flat.ts';
import { matchesAll } from './match.ts';

/** Associativity and commutativity of some symbols. It translates between binary terms and flat ones. */
export class AcTheory {
  private readonly flats = new WeakMap<Term, Flat>();
  private readonly terms = new WeakMap<Flat, Term>();

  constructor(readonly symbols: ReadonlySet<string>) {}

  equal(s: Term, t: Term): boolean {
    return s === t || (s.size === t.size && sameFlat(this.flat(s), this.flat(t)));
  }

  canonical(term: Term): Term {
    return this.term(this.flat(term));
  }

  isSum({ name, args }: Term): boolean {
    return args.length === 2 && this.symbols.has(name);
  }

  /** The summands of a sum as they are written, from left to right. */
  summands(sum: Term): Term[] {
    const found: Term[] = [];
    for (const stack = [sum]; stack.length > 0;) {
      const next = stack.pop()!;
      if (next.name === sum.name && next.args.length === 2) stack.push(next.args[1], next.args[0]);
      else found.push(next);
    }
    return found;
  }

  flat(term: Term, depth = 0): Flat {
    let flat = this.flats.get(term);
    if (flat) return flat;
    if (depth > MAX_FLAT_DEPTH) throw tooDeep();
    const below = (args: readonly Term[]): Flat[] => args.map((arg) => this.flat(arg, depth + 1));
    if (term.isVariable) flat = flatVariable(term.name);
    else
      flat = this.isSum(term)
        ? sumOf(term.name, below(this.summands(term)))
        : flatApp(term.name, below(term.args));
    this.flats.set(term, flat);
    return flat;
  }

  /** Its sums ascend, and group to the left. */
  term(flat: Flat): Term {
    let term = this.terms.get(flat);
    if (term) return term;
    const { name, isVariable, counts } = flat;
    const args = flat.args.map((arg) => this.term(arg));
    if (counts)
      term = chainOfSummands(
        name,
        args.flatMap((arg, i) => Array<Term>(counts[i]).fill(arg)),
      );
    else term = isVariable ? variable(name) : app(name, args);
    this.terms.set(flat, term);
    this.flats.set(term, flat);
    return term;
  }

  substitution(sigma: FlatSubstitution): Substitution {
    return new Map(Array.from(sigma, ([name, value]) => [name, this.term(value)]));
  }

  /** Whether two pairs are the same equation, up to AC, renaming and direction. */
  isSameEquation(a: Pair, b: Pair): boolean {
    const sides = ({ left, right }: Pair): Flat[] => [this.flat(left), this.flat(right)];
    return (
      pairSize(a) === pairSize(b) &&
      [b, mirror(b)].some((other) => matchesAll(sides(a), sides(other)) && matchesAll(sides(other), sides(a)))
    );
  }

  /** Commutativity and associativity, for each symbol. */
  laws(signature: Signature): Pair[] {
    const [x, y, z] = freshNames(3, signature).map(variable);
    return [...this.symbols].flatMap((name) => {
      const sum = (s: Term, t: Term): Term => app(name, [s, t]);
      return [
        { left: sum(x, y), right: sum(y, x) },
        { left: sum(sum(x, y), z), right: sum(x, sum(y, z)) },
      ];
    });
  }
}

export function chainOfSummands(name: string, summands: readonly Term[]): Term {
  return summands.reduce((sum, summand) => app(name, [sum, summand]));
}
