import { app, type Pair, type Term, variables } from '../../terms/term.ts';
import { Symbols, termProblem } from '../syntax/builder.ts';
import type { Axiom, Goal, Problem } from '../syntax/problem.ts';
import type { Source, Span } from '../syntax/source.ts';
import { unsupported } from '../syntax/unsupported.ts';
import {
  type Binder,
  bindersIn,
  clausesOf,
  equationsIn,
  type FirstOrder,
  type SignedAtom,
  type Occurrence,
} from './formula.ts';

/** A formula that is assumed or conjectured. Its free variables are universal. */
export interface Stated {
  readonly formula: FirstOrder;
  readonly role: 'axiom' | 'conjecture' | 'negated conjecture';
  readonly source: Source;
  readonly head: Span;
}

export interface UnitProblem {
  readonly problem: Problem;
  /** A conjecture was stated, and not only clauses. */
  readonly conjectured: boolean;
  /** What else the input denies. It is contradictory, and so proves anything, if all the goals of one entry follow. */
  readonly denied: readonly (readonly Goal[])[];
}

/** How many entries of `denied` a proof search takes on. */
export const MAX_DENIED = 100;

interface Denial {
  readonly goals: Goal[];
  readonly of: Stated;
}

/** The sign decides what is a goal, not the role: a conjecture is negated, and what is then negative is to be refuted. */
export function unitProblem(stated: readonly Stated[], root: Source): UnitProblem {
  const skolemiser = new Skolemiser(stated);
  const axioms: Axiom[] = [];
  const denials: Denial[] = [];
  const conjectures = stated.filter(({ role }) => role === 'conjecture');
  for (const of of stated) {
    const clauses = clausesFor(of);
    const isPlain = clauses.length === 1 && !clauses[0][0].positive;
    // Several conjectures must all hold, so their negation is a disjunction.
    if (of.role === 'conjecture' && conjectures.length > 1 && !isPlain)
      throw unsupported('non-unit', of.source, of.head);
    const pairOf = skolemiser.within(of, clauses.flat());
    for (const clause of clauses) {
      if (clause[0].positive) {
        axioms.push({ ...pairOf(clause[0]), directed: false });
        root.markAxiom(of.head, of.source);
      } else
        denials.push({
          of,
          goals: clause
            .map(pairOf)
            .map((pair) => ({ ...pair, existential: variables(pair.left, pair.right) })),
        });
    }
  }
  const last = (role: Stated['role']): Denial | undefined => denials.findLast(({ of }) => of.role === role);
  const asked = new Set(
    conjectures.length > 1
      ? denials.filter(({ of }) => of.role === 'conjecture')
      : [last('conjecture') ?? last('negated conjecture') ?? last('axiom') ?? []].flat(),
  );
  const others = denials.filter((denial) => !asked.has(denial));
  for (const { of } of others)
    of.source.warn(
      of.head,
      'This inequation is not the goal. The command prove also tries to refute it; everything else sets it aside.',
    );
  const goals = [...asked].flatMap((denial) => denial.goals);
  // All are built together, so that they share the signature and the names of variables.
  const whole = termProblem({ axioms, goals: [...goals, ...others.flatMap((denial) => denial.goals)] });
  let next = goals.length;
  return {
    problem: { ...whole, goals: whole.goals.slice(0, next) },
    conjectured: conjectures.length > 0,
    denied: others.map((denial) => whole.goals.slice(next, (next += denial.goals.length))),
  };
}

function clausesFor({ formula, role, source }: Stated): SignedAtom[][] {
  const names = equationsIn(formula).flatMap(({ left, right }) =>
    [...left, ...right].filter(({ isVariable }) => isVariable).map(({ name }) => name),
  );
  const binders = Array.from(new Set(names), (name) => ({ name, universal: true }));
  return clausesOf({ kind: 'bind', binders, body: formula }, role !== 'conjecture', [], source);
}

/** Replaces each existential variable by a fresh function of the universal ones before it. */
class Skolemiser {
  readonly #symbols = new Symbols();
  readonly #taken: ReadonlySet<string>;
  #count = 0;

  constructor(stated: readonly Stated[]) {
    const equations = stated.flatMap(({ formula }) => equationsIn(formula));
    this.#taken = new Set(
      equations.flatMap(({ left, right }) => [...left, ...right].map(({ name }) => name)),
    );
  }

  /** The sides of each of the literals of one formula. */
  within({ source, head }: Stated, literals: readonly SignedAtom[]): (literal: SignedAtom) => Pair {
    const used = new Set(literals.flatMap(bindersIn));
    const values = new Map<Binder, Term>();
    const valuesIn = ({ prefix }: SignedAtom): Map<string, Term> => {
      const scope: Term[] = [];
      const named = new Map<string, Term>();
      for (const binder of prefix.filter((each) => used.has(each))) {
        if (!values.has(binder)) {
          source.spend(binder.universal ? 0 : scope.length, head);
          // A variable may shadow one that a Skolem term still needs.
          const name = named.has(binder.name) ? `${binder.name}'${scope.length}` : binder.name;
          values.set(
            binder,
            binder.universal ? this.#symbols.variable(name) : app(this.#fresh(), [...scope]),
          );
        }
        if (binder.universal) scope.push(values.get(binder)!);
        named.set(binder.name, values.get(binder)!);
      }
      return named;
    };
    return (literal) => {
      const named = valuesIn(literal);
      return {
        left: this.#build(literal.left, named, source),
        right: this.#build(literal.right, named, source),
      };
    };
  }

  #build(uses: readonly Occurrence[], values: ReadonlyMap<string, Term>, source: Source): Term {
    const stack: Term[] = [];
    for (const use of uses) {
      const args = stack.splice(stack.length - use.arity);
      if (use.isVariable) source.spend(values.get(use.name)!.size - 1, use);
      stack.push(use.isVariable ? values.get(use.name)! : this.#symbols.apply(use.name, args, source, use));
    }
    return stack[0];
  }

  #fresh(): string {
    while (this.#taken.has(`sk${++this.#count}`));
    return `sk${this.#count}`;
  }
}
