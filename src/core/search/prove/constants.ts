import { rebuild, type Substitution } from '../../terms/substitution.ts';
import { fold, variable, type Signature, type Term } from '../../terms/term.ts';

/** Makes variables of the constants that the signature lacks: of a Skolem constant the one it stands for. */
export function generalizer(signature: Signature, skolems: Substitution = new Map()): (term: Term) => Term {
  const names = new Map([...skolems].map(([name, constant]) => [constant.name, name]));
  return (term) =>
    fold(term, rebuild, ({ isVariable, name }) =>
      isVariable || signature.has(name) ? undefined : variable(names.get(name) ?? name),
    );
}
