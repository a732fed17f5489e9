import type { Goal } from '../../formats/problem.ts';
import { rebuild, renamingApart, type Substitution } from '../../terms/substitution.ts';
import { app, fold, variable, variables, type Pair, type Signature, type Term } from '../../terms/term.ts';

/** A new constant for each universal variable of a goal. What holds for those holds for all values. */
export function skolemsOf(goal: Goal, signature: Signature, axioms: readonly Pair[]): Substitution {
  const own = variables(goal.left, goal.right);
  const universal = own.filter((name) => !goal.existential.includes(name));
  const others = axioms.flatMap(({ left, right }) => variables(left, right));
  const renaming = renamingApart(universal, new Set([...signature.keys(), ...own, ...others]));
  return new Map(universal.map((name) => [name, app(renaming.get(name)!.name)]));
}

/** Makes variables of the constants that the signature lacks: of a Skolem constant the one it stands for. */
export function generalizer(signature: Signature, skolems: Substitution = new Map()): (term: Term) => Term {
  const names = new Map([...skolems].map(([name, constant]) => [constant.name, name]));
  return (term) =>
    fold(term, rebuild, ({ isVariable, name }) =>
      isVariable || signature.has(name) ? undefined : variable(names.get(name) ?? name),
    );
}
