import { substitute } from '../../terms/substitution.ts';
import { app, fold, variable, variables, type Pair, type Term } from '../../terms/term.ts';
import { mayUnify, unify } from '../../terms/unify.ts';

/** What rewriting cannot change in the instances of a term. */
export class Cap {
  private readonly byRoot = new Map<string, Pair[]>();
  /** Some left side is a variable, as in a collapsing rule read backwards. */
  private readonly rewritesAll: boolean;
  private readonly found = new Map<Term, readonly Pair[]>();
  private readonly renamed = new WeakMap<Term, Term>();
  private holes = 0;

  constructor(rules: readonly Pair[]) {
    this.rewritesAll = rules.some(({ left }) => left.isVariable);
    for (const rule of rules) {
      const same = this.byRoot.get(rule.left.name);
      if (same) same.push(rule);
      else this.byRoot.set(rule.left.name, [rule]);
    }
  }

  /** tcap: each variable, and each subterm that may become a redex, is replaced by a variable of its own. */
  of(term: Term): Term {
    return fold<Term>(term, (t, args) => {
      if (t.isVariable || this.rewritesAll) return this.hole();
      const capped = app(t.name, args);
      const rules = (this.byRoot.get(t.name) ?? []).filter(({ left }) => this.fits(capped, left));
      this.found.set(t, rules);
      return rules.length > 0 ? this.hole() : capped;
    });
  }

  /** The same for rewriting below the root. */
  below(term: Term): Term {
    return app(
      term.name,
      term.args.map((arg) => this.of(arg)),
    );
  }

  /** The rules that may apply at the root of an instance, once its arguments have been rewritten. */
  rulesAt(term: Term): readonly Pair[] {
    if (!this.found.has(term)) this.of(term);
    return this.found.get(term) ?? [];
  }

  /** Whether a cap and any other term have a common instance. */
  fits(capped: Term, term: Term): boolean {
    if (!mayUnify(capped, term)) return false;
    let apart = this.renamed.get(term);
    if (!apart) {
      apart = substitute(term, new Map(variables(term).map((name) => [name, this.hole()])));
      this.renamed.set(term, apart);
    }
    return unify(capped, apart) !== undefined;
  }

  private hole(): Term {
    return variable(String(this.holes++));
  }
}
