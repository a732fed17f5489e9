import type { Problem } from './syntax/problem.ts';
import { replacing, type Source, START } from './syntax/source.ts';

/** `#12 f(x) = x` numbers an item in some notes, and is a comment here. */
const NUMBERED = /^[ \t]*(#\d+[.:)]?)[ \t][^\r\n]{0,999}?(?:=|->|[≈→|])/m;

/** Every question has an answer about the empty problem, which is seldom the one that was meant. */
export function questionEmptiness(problem: Problem, text: string, source: Source): void {
  const found = NUMBERED.exec(text);
  if (holdsNothing(problem))
    source.warn(
      START,
      `${NOTHING_READ} ${text.trim() === '' ? 'The input is empty.' : 'The input holds no equation, rule or relation.'}`,
    );
  if (!found) return;
  const start = found.index + found[0].indexOf('#');
  const number = { start, end: start + found[1].length };
  source.warn(
    number,
    'This line starts with #, so all of it is a comment.',
    replacing(number, '', 'Remove the number'),
  );
}

export const NOTHING_READ = 'Nothing was read.';

export function holdsNothing({ axioms, goals, ars }: Problem): boolean {
  return axioms.length + goals.length + (ars?.elements.length ?? 0) === 0;
}
