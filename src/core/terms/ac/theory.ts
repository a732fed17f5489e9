import { AcTheory } from './ac-theory.ts';
import { equal, type Signature, type Term } from '../term.ts';

/** The laws that terms are taken modulo. */
export interface Theory {
  equal(s: Term, t: Term): boolean;
  /** The one term that stands for all that are equal to it. */
  canonical(term: Term): Term;
}

/** No laws: terms are equal only if they are the same. */
export const FREE: Theory = { equal, canonical: (term) => term };

const theories = new WeakMap<ReadonlySet<string>, AcTheory>();

/** Nothing if the signature has no AC symbol. */
export function acOf({ ac }: Signature): AcTheory | undefined {
  return ac && (theories.get(ac) ?? theories.set(ac, new AcTheory(ac)).get(ac));
}

export function theoryOf(signature: Signature): Theory {
  return acOf(signature) ?? FREE;
}
