import type { Conjecture } from '../../kernel/proof.ts';
import { rebuild, renamingApart, type Substitution } from '../../terms/substitution.ts';
import {
  app,
  constantsOf,
  fold,
  variable,
  variables,
  type Pair,
  type Signature,
  type Term,
} from '../../terms/term.ts';

/** Adds a new constant for each universal variable. A signature without any constant gets one as well. */
export function skolemize(
  given: Signature,
  axioms: readonly Pair[],
  { left, right, existential }: Conjecture,
): { signature: Signature; skolems: Substitution } {
  const universal = variables(left, right).filter((name) => !existential.includes(name));
  const wanted = universal.length === 0 && constantsOf(given).length === 0 ? ['c'] : universal;
  const taken = new Set([
    ...given.keys(),
    ...variables(left, right),
    ...axioms.flatMap((axiom) => variables(axiom.left, axiom.right)),
  ]);
  const renaming = renamingApart(wanted, taken);
  const names = wanted.map((name) => renaming.get(name)?.name ?? name);
  return {
    signature: new Map([...given, ...names.map((name) => [name, 0] as const)]),
    skolems: new Map(universal.map((name, i) => [name, app(names[i])])),
  };
}

/** The way back. A constant that the signature lacks becomes a variable: for a Skolem constant, the one it replaced. A name is written out. */
export function generalizer(
  signature: Signature,
  skolems: Substitution = new Map(),
  meanings?: ReadonlyMap<string, Term>,
): (term: Term) => Term {
  const names = new Map([...skolems].map(([name, constant]) => [constant.name, name]));
  const restore = (term: Term): Term =>
    fold(term, rebuild, ({ isVariable, name }) => {
      if (isVariable || signature.has(name)) return undefined;
      const meaning = meanings?.get(name);
      return meaning ? restore(meaning) : variable(names.get(name) ?? name);
    });
  return restore;
}
