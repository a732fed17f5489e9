import type { Term } from '../../terms/term.ts';
import { TextBuilder } from './text-builder.ts';

/** What stands around and between the arguments of a term. A term without arguments is `open` and `close` alone. */
export interface Syntax {
  open(term: Term): string;
  readonly separator: string;
  close(term: Term): string;
}

/** Terms up to this size are written by recursion. */
const SMALL = 40;

function smallText(term: Term, syntax: Syntax): string {
  let text = syntax.open(term);
  for (let i = 0; i < term.args.length; i++)
    text += (i > 0 ? syntax.separator : '') + smallText(term.args[i], syntax);
  return text + syntax.close(term);
}

/** A term in a syntax in which every symbol comes before its arguments. */
export function prefixText(term: Term, syntax: Syntax): string {
  const text = new TextBuilder();
  const stack: (Term | string)[] = [term];
  // A long sum repeats its summands, one after the other.
  let last = { term, text: '' };
  while (stack.length > 0) {
    const next = stack.pop()!;
    if (typeof next === 'string') {
      text.add(next);
      continue;
    }
    if (next.size <= SMALL) {
      if (next !== last.term || last.text === '') last = { term: next, text: smallText(next, syntax) };
      text.add(last.text);
      continue;
    }
    text.add(syntax.open(next));
    stack.push(syntax.close(next));
    for (let i = next.args.length - 1; i > 0; i--) stack.push(next.args[i], syntax.separator);
    if (next.args.length > 0) stack.push(next.args[0]);
  }
  return text.text();
}

/** f(x,a) */
export function functional(spell: (term: Term) => string): Syntax {
  return {
    open: (term) => (term.args.length > 0 ? `${spell(term)}(` : spell(term)),
    separator: ',',
    close: (term) => (term.args.length > 0 ? ')' : ''),
  };
}
