import type { Cleaned } from '../syntax/respell.ts';
import { TokenCursor, tokensOf } from '../syntax/tokens.ts';
import { type Operations, type SignedWord, type Value, wordValue } from './values.ts';

const TOKEN = /(?<name>\p{L})|(?<number>-?\d+)|\S/gu;

/**
 * The string of GAP's `ParseRelators`, as in "a2, b^3 = (aB)^5 = 1, [a, b]": the generators are single letters, the other
 * case is the inverse, and neither * nor ^ is needed.
 */
export function parseRelators(text: Cleaned, generators: readonly string[], operations: Operations): Value[] {
  const { source } = operations;
  const tokens = new TokenCursor(source, tokensOf(source, TOKEN, text));
  const atom = (): SignedWord => {
    const at = tokens.peek();
    if (tokens.take('1')) return [];
    if (tokens.take('[')) return operations.word(operations.commutator(tokens.list(']', product), at));
    if (tokens.take('(')) {
      const inner = operations.word(product());
      tokens.expect(')');
      return inner;
    }
    const { text: letter } = tokens.name();
    const other = letter === letter.toLowerCase() ? letter.toUpperCase() : letter.toLowerCase();
    const index = generators.indexOf(letter) + 1 || -(generators.indexOf(other) + 1);
    if (!index) throw source.error(at, `${letter} is not a generator.`);
    return [index];
  };
  const factor = (): SignedWord => {
    const at = tokens.peek();
    const base = atom();
    const raised = tokens.take('^');
    if (tokens.peek().kind === 'number') return operations.power(base, Number(tokens.next().text), at);
    return raised ? operations.conjugate(base, atom(), at) : base;
  };
  const product = (): Value =>
    tokens.nested(() => {
      const at = tokens.peek();
      const factors = [factor()];
      for (;;)
        if (tokens.take('/')) factors.push(operations.power(factor(), -1, at));
        else if (tokens.take('*') || tokens.peek().kind === 'name' || tokens.at('(') || tokens.at('['))
          factors.push(factor());
        else return wordValue(operations.product(factors, at), at);
    });
  return tokens.list('', (): Value => {
    const items = [product()];
    while (tokens.take('=')) items.push(product());
    return items.length > 1 ? { kind: 'equation', items, at: items[0].at } : items[0];
  });
}
