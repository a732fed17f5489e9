import { EMPTY } from '../../support/arrays.ts';
import { ARGS } from './bank.ts';
import type { Equation, EngineSide } from './equation.ts';
import type { FlatPair } from './flat.ts';
import { MatchTree } from './match-tree.ts';
import { SubtermIndex } from './subterm-index.ts';
import type { TermContext } from './context.ts';

/** The items that rewrite, overlap and are kept simplified, with the indexes over them. */
export class Active {
  /** Every side there has been, by id. */
  readonly sides: EngineSide[] = [];
  /** The subterms of the sides that overlap. */
  readonly overlapping: SubtermIndex;
  private readonly others: SubtermIndex;
  private readonly equations: MatchTree<Equation>;
  private readonly goals: MatchTree<Equation>;
  private readonly rewriting = new Set<EngineSide>();

  constructor(private readonly context: TermContext) {
    this.overlapping = new SubtermIndex(context.flat, this.sides, 'subterms');
    this.others = new SubtermIndex(context.flat, this.sides, 'subterms');
    this.equations = new MatchTree(context.bank, 2);
    this.goals = new MatchTree(context.bank, 2);
  }

  add(equation: Equation): [EngineSide, EngineSide] {
    const { kind, pair } = equation;
    const { conditions, ordered, rewriter } = this.context;
    const readings = kind === 'rule' || this.isOwnMirrorImage(pair) ? 1 : 2;
    // A ground goal needs rewriting only, since the order compares all its instances of an equation.
    const overlaps = (kind === 'goal' ? pair.variables > 0 : conditions.deduce[kind]) ? readings : 0;
    const sides = (equation.sides = [
      this.side(equation, false, overlaps > 0),
      this.side(equation, true, overlaps > 1),
    ]);
    if (kind === 'rule' || (kind === 'equation' && ordered))
      for (const side of sides.slice(0, readings)) {
        this.rewriting.add(side);
        rewriter.add(side);
      }
    if (kind !== 'rule')
      (kind === 'goal' ? this.goals : this.equations).add(pair.left, pair.variables, equation);
    return sides;
  }

  delete(equation: Equation): void {
    const { kind, pair, sides } = equation;
    for (const side of sides!) {
      side.live = false;
      if (this.rewriting.delete(side)) this.context.rewriter.delete(side);
    }
    if (kind !== 'rule')
      (kind === 'goal' ? this.goals : this.equations).delete(pair.left, pair.variables, equation);
    equation.sides = undefined;
  }

  /** Updates the indexes after a compose has changed a rule's right side. */
  composed(rule: Equation): void {
    const sides = rule.sides!;
    sides[0].other = rule.pair.right;
    sides[1].live = false;
    sides[1] = this.side(rule, true, false);
  }

  /** Adds to a set the other items with a subterm that the item may rewrite. */
  findRewrittenBy(equation: Equation, suspects: Set<Equation>): void {
    for (const by of equation.sides!) {
      if (!this.rewriting.has(by)) continue;
      for (const index of [this.overlapping, this.others])
        for (let i = index.query(by.term, 'instances') - 2; i >= 0; i -= 2) {
          const other = this.sides[index.found[i]].equation;
          if (other === equation || suspects.has(other)) continue;
          if (this.context.unifier.matches(by.term, by.variables, index.found[i + 1])) suspects.add(other);
        }
    }
  }

  /** Whether two different nodes are one step of an equation apart. */
  connects(left: number, right: number): boolean {
    const { equations } = this;
    const { data, flat } = this.context.bank;
    if (equations.count === 0) return false;
    for (let s = left, t = right; !equations.find(s, t) && !equations.find(t, s);) {
      if (data[s] !== data[t]) return false;
      let differing = 0;
      for (let field = ARGS; field < ARGS + flat.arities[data[s]]; field++) {
        if (data[s + field] === data[t + field]) continue;
        if (differing > 0) return false;
        differing = field;
      }
      s = data[s + differing];
      t = data[t + differing];
    }
    return true;
  }

  isInstanceOfGoal(left: number, right: number): boolean {
    return (this.goals.find(left, right) ?? this.goals.find(right, left)) !== undefined;
  }

  private side(equation: Equation, reversed: boolean, overlaps: boolean): EngineSide {
    const { left, right, variables } = equation.pair;
    const { bank, flat, order } = this.context;
    const argument = equation.kind === 'equation' ? order.decisiveArgument(...bank.read(equation.pair)) : 0;
    const position = argument > 0 ? [argument] : [];
    const [term, other] = reversed ? [right, left] : [left, right];
    const side: EngineSide = {
      id: this.sides.length,
      equation,
      reversed,
      term,
      other,
      variables,
      registers: [],
      oriented: equation.kind === 'rule',
      decisive: [flat.offset(term, position), flat.offset(other, position)],
      overlaps: overlaps ? 'due' : 'never',
      sources: EMPTY,
      sourcesLength: 0,
      sourcesRoom: 0,
      live: true,
    };
    this.sides.push(side);
    (overlaps ? this.overlapping : this.others).add(side);
    return side;
  }

  private isOwnMirrorImage(pair: FlatPair): boolean {
    const { bank, flat } = this.context;
    const [left, right] = bank.read(pair);
    const mirrored = bank.write(right, left);
    flat.top = mirrored.left;
    return flat.isVariant(pair, mirrored);
  }
}
