import { renamedApart, type CriticalPeak } from '../../rewriting/peaks.ts';
import { subtermAt } from '../../terms/position.ts';
import { substitute, tidyRenaming } from '../../terms/substitution.ts';
import { variables, type Signature } from '../../terms/term.ts';
import { acOf } from '../../terms/ac/theory.ts';
import { unify } from '../../terms/unify.ts';
import { msg, type Message } from '../../wording/message.ts';
import { sumTable, type SumTable } from './sums.ts';
import { unificationTrace, type Trace } from './trace.ts';

export interface Unification extends Trace {
  readonly problem: Message;
  /** Modulo AC, these stand in the place of steps. */
  readonly sums: readonly SumTable[];
  readonly result: Message;
}

/** How the unifier of an overlap is found. */
export function unificationOf(peak: CriticalPeak, signature: Signature): Unification {
  const { inner, outer, position, modulo } = peak;
  const ac = acOf(signature);
  const sides = modulo?.overlap.sides ?? { inner: renamedApart(inner, outer), outer };
  const [inside, outside] = [sides.inner.left, sides.outer.left];
  const part = subtermAt(outside, position)!;
  const own = new Set(variables(inside, part));
  const unifier = modulo
    ? new Map([...ac!.substitution(modulo.overlap.unifier.sigma)].filter(([name]) => own.has(name)))
    : unify(inside, part)!;
  const apart = inner.left.ground ? '' : ', its variables renamed apart,';
  const source = substitute(outside, unifier);
  const renaming = tidyRenaming([source], signature);
  const tidier = [...renaming].some(([name, value]) => name !== value.name)
    ? msg`, which is ${substitute(source, renaming)} with tidier names`
    : [];
  return {
    problem: msg`The inner left side${apart} is ${inside}. It must equal ${part}${modulo ? ' modulo AC' : ''}${modulo && position.length === 0 ? ', the outer left side' : msg`, which is at position ${{ position }} of ${outside}`}.`,
    ...(modulo ? { steps: [], omitted: 0 } : unificationTrace(inside, part)),
    sums: modulo?.overlap.unifier.choices.map((choice) => sumTable(choice, ac!)) ?? [],
    result:
      unifier.size === 0
        ? msg`The two are the same already, so the unifier binds nothing.`
        : msg`${modulo ? 'This' : 'The most general'} unifier is ${{ substitution: unifier }}. It turns the outer left side into ${source}${tidier}.`,
  };
}
