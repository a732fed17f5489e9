import { freshNames } from '../../terms/substitution.ts';
import {
  app,
  pairSize,
  signatureOf,
  variable,
  type Pair,
  type Signature,
  type Term,
} from '../../terms/term.ts';
import { acOf } from '../../terms/ac/theory.ts';

/** The axioms of a problem that present one of the theories which normalized completion builds in. */
export interface KnownTheory<P extends Pair = Pair> {
  readonly name: 'a unit' | 'abelian groups' | 'commutative rings';
  readonly axioms: readonly P[];
  readonly plus: string;
  readonly zero: string;
  readonly minus?: string;
  readonly times?: string;
  readonly one?: string;
}

/** Larger axioms are none of these. */
const LARGEST = 12;

export function knownTheories<P extends Pair>(given: readonly P[], signature: Signature): KnownTheory<P>[] {
  const ac = acOf(signature);
  if (!ac) return [];
  const small = given.filter((axiom) => pairSize(axiom) <= LARGEST);
  const occurring = signatureOf(small);
  const [x, y, z] = freshNames(3, signature).map(variable);
  /** The first symbol of an arity for which the law is an axiom, with each copy of that axiom. */
  const find = (
    arity: number,
    law: (name: string) => readonly [Term, Term],
  ): { name: string; axioms: P[] } | undefined =>
    [...occurring.keys()]
      .filter((name) => signature.get(name) === arity && (arity !== 2 || ac.symbols.has(name)))
      .map((name) => {
        const [left, right] = law(name);
        return { name, axioms: small.filter((axiom) => ac.isSameEquation(axiom, { left, right })) };
      })
      .find(({ axioms }) => axioms.length > 0);
  const unitOf = (name: string): ReturnType<typeof find> => find(0, (unit) => [app(name, [x, app(unit)]), x]);
  const theories = [...ac.symbols].flatMap((plus): KnownTheory<P>[] => {
    const sum = (s: Term, t: Term): Term => app(plus, [s, t]);
    const zero = unitOf(plus);
    if (!zero) return [];
    const minus = find(1, (name) => [sum(x, app(name, [x])), app(zero.name)]);
    if (!minus) return [{ name: 'a unit', axioms: zero.axioms, plus, zero: zero.name }];
    const group = { axioms: [...zero.axioms, ...minus.axioms], plus, zero: zero.name, minus: minus.name };
    const times = find(2, (name) => [app(name, [x, sum(y, z)]), sum(app(name, [x, y]), app(name, [x, z]))]);
    if (!times || times.name === plus) return [{ ...group, name: 'abelian groups' }];
    const one = unitOf(times.name);
    const axioms = [...group.axioms, ...times.axioms, ...(one?.axioms ?? [])];
    return [{ ...group, name: 'commutative rings', axioms, times: times.name, one: one?.name }];
  });
  return theories.filter(({ plus }) => !theories.some(({ times }) => times === plus));
}
