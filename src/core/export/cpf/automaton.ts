import { fold, type Signature, type Term } from '../../terms/term.ts';
import { Unwritable } from '../../formats/syntax/unwritable.ts';
import { xml, type CpfWriter } from './writer.ts';

const MAX_TRANSITIONS = 50_000;

/** Stands for a variable of a shape, which every term fits. */
const ANY = 0;

/**
 * A deterministic tree automaton for the ground terms that fit one of the shapes, and the request that the certifier
 * decide whether rewriting stays among them. A state is the set of the shapes' subterms that a term fits.
 */
export function shapeAutomaton(cpf: CpfWriter, shapes: readonly Term[], signature: Signature): string {
  const parts = new Map<string, { id: number; name: string; args: number[] }>();
  const wholes = shapes.map((shape) =>
    fold<number>(shape, ({ isVariable, name }, args) => {
      if (isVariable) return ANY;
      const key = `${args.join()} ${name}`;
      if (!parts.has(key)) parts.set(key, { id: parts.size + 1, name, args });
      return parts.get(key)!.id;
    }),
  );
  const isOpen = shapes.some(({ ground }) => !ground);
  const states: number[][] = [];
  const numbers = new Map<string, number>();
  const transitions = new Map<string, string>();
  const state = (n: number): string => xml('state', n);
  for (let known = -1, tried = 0; known < states.length;) {
    known = states.length;
    for (const [name, arity] of signature)
      for (let code = 0; code < known ** arity; code++) {
        const args = Array.from({ length: arity }, (_, i) => Math.floor(code / known ** i) % known);
        const key = `${args.join()} ${name}`;
        if (transitions.has(key)) continue;
        if (++tried > MAX_TRANSITIONS)
          throw new Unwritable('The automaton for the reducts would be too large.');
        const fitting = [...parts.values()]
          .filter(
            (part) =>
              part.name === name && part.args.every((id, i) => id === ANY || states[args[i]].includes(id)),
          )
          .map(({ id }) => id);
        transitions.set(key, '');
        if (fitting.length === 0 && !isOpen) continue;
        if (!numbers.has(fitting.join())) numbers.set(fitting.join(), states.push(fitting) - 1);
        const sides =
          xml('lhs', cpf.symbol(name), args.map(state)) + xml('rhs', state(numbers.get(fitting.join())!));
        transitions.set(key, xml('transition', sides));
      }
  }
  const final = states.flatMap((fitting, n) => (wholes.some((id) => fitting.includes(id)) ? state(n) : []));
  return (
    xml('treeAutomaton', xml('finalStates', final), xml('transitions', [...transitions.values()])) +
    xml('criterion', xml('decisionProcedure'))
  );
}
