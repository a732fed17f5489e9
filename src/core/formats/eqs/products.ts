import { infixLevel } from '../syntax/operators.ts';
import type { Repair } from '../syntax/source.ts';
import { bracketAt, type TypedItem } from './items.ts';
import { isName, looksLikeVariable, type Lexeme } from '../syntax/lexer.ts';
import type { Outline } from './outline.ts';
import { endsOperand, startsOperand } from './punctuation.ts';

/** Books leave the sign of a product out, as in i(x)x = e and (xy)z = x(yz). This fix puts every one in. */
export function productReading(outline: Outline): Repair | undefined {
  const items = [
    ...outline.axioms(),
    ...outline.goals.filter((goal) => !goal.some(({ text }) => text === ':')),
  ];
  const { factorsOf, isOperand } = factoring(items, outline);
  const edits: Repair['edits'][number][] = [];
  for (const item of items)
    for (const [i, lexeme] of item.entries()) {
      const { start, end } = lexeme;
      const [before, after] = [i > 0 ? item[i - 1] : undefined, item.at(i + 1)];
      if (before && endsOperand(before) && startsOperand(lexeme)) {
        const head = before.kind === 'power' ? i - 2 : i - 1;
        const isCall = isName(item[head]) && isApplied(item, head);
        if (!isCall || (isOperand(factorsOf(item, head).at(-1)!) && !bracketAt(item, i).hasComma))
          edits.push({ start: before.end, end: start, text: ' * ' });
      }
      const factors = factorsOf(item, i);
      if (factors.length < 2) continue;
      // In x / yz the product is one operand.
      const isBound = [before, after].some(
        (next) => next?.kind === 'operator' && infixLevel(next.text) === 3,
      );
      const isWhole = after?.kind !== '(' && after?.kind !== 'power';
      const product = factors.join(' * ');
      edits.push({ start, end, text: isBound && isWhole ? `(${product})` : product });
    }
  edits.sort((a, b) => a.start - b.start || a.end - b.end);
  return edits.length > 0 ? { label: 'Write every product with *', edits } : undefined;
}

/** A short name is a product if each of its letters is a variable, e, or a name that stands alone elsewhere. */
function factoring(
  items: readonly TypedItem[],
  { variables, symbols }: Outline,
): { factorsOf: (item: TypedItem, index: number) => string[]; isOperand: (name: string) => boolean } {
  const declared = new Set(variables?.map(({ text }) => text));
  const kept = new Set([...declared, ...symbols.map(({ name }) => name.text)]);
  const isVariable = (name: string): boolean => (variables ? declared.has(name) : looksLikeVariable(name));
  const namesWhere = (applied: boolean): Lexeme[] =>
    items.flatMap((item) => item.filter(({ kind }, i) => kind === 'name' && isApplied(item, i) === applied));
  const bare = new Set(namesWhere(false).map(({ text }) => text));
  const heads = new Set(namesWhere(true).map(({ text }) => text));
  const hasVariables = [...bare].some(isVariable);
  const isFactor = (letter: string): boolean =>
    isVariable(letter) || bare.has(letter) || (hasVariables ? /^(e|\d+)$/ : /^[a-e]$/).test(letter);
  const split = (name: string, applied: boolean): string[] => {
    const letters = name.match(/^\d+|\p{L}[\d']*/gu) ?? [];
    const last = letters.at(-1)!;
    const fits =
      !kept.has(name) &&
      letters.length <= 4 &&
      letters.join('') === name &&
      letters.slice(0, -1).every(isFactor) &&
      (applied ? heads.has(last) || letters.every(isVariable) : isFactor(last));
    return fits ? letters : [name];
  };
  // A symbol that has merely lost its arguments somewhere, as in f(x) = f, is no factor.
  const operands = new Set(
    [...bare].flatMap((name) => {
      const letters = split(name, false);
      return letters.length > 1 || isVariable(name) || name === 'e' ? letters : [];
    }),
  );
  return {
    factorsOf: (item, i) =>
      item[i].kind === 'name' ? split(item[i].text, isApplied(item, i)) : [item[i].text],
    isOperand: (name) => declared.has(name) || (operands.has(name) && !kept.has(name)),
  };
}

function isApplied(item: TypedItem, index: number): boolean {
  const next = item.at(index + 1);
  return (next?.kind === 'power' && next.text[0] !== '-' ? item.at(index + 2) : next)?.kind === '(';
}
