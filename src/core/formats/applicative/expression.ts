// Terms with application by juxtaposition. They are first built as written: a name may have any number of arguments.

import { app, type Term } from '../../terms/term.ts';
import type { Source } from '../syntax/source.ts';
import { type CodeToken, TokenCursor } from '../syntax/tokens.ts';

/** Applies a term that is no name, such as (f . g), to one argument. No reader gives a name with a space. */
export const APPLIED = 'applied to';

export interface Associativity {
  readonly level: number;
  readonly side: 'left' | 'right';
}

/** What a language says about its operators. */
export interface Operators {
  /** The infix operator that a token is, if it is one. */
  infix(token: CodeToken): string | undefined;
  /** The name that a token in the place of a term has. */
  name(token: CodeToken): string;
  readonly fixities: ReadonlyMap<string, Associativity>;
}

/** Those of Haskell's prelude and Agda's standard library. */
const USUAL: readonly [number, Associativity['side'], string][] = [
  [9, 'right', '. ∘'],
  [8, 'right', '^ **'],
  [7, 'left', '* / · div mod'],
  [6, 'left', '+ - ∸'],
  [6, 'right', '<> ∧'],
  [5, 'right', ': ∷ :: ++ ∨'],
  [4, 'left', '== /= < <= > >= ≤ <$> <*>'],
  [3, 'right', '&&'],
  [2, 'right', '||'],
  [1, 'left', '>>= >>'],
  [0, 'right', '$'],
];

export function usualFixities(): Map<string, Associativity> {
  return new Map(
    USUAL.flatMap(([level, side, names]) => names.split(' ').map((name) => [name, { level, side }] as const)),
  );
}

/** `infixr 5 ++, +++` */
export function declareFixity(
  [keyword, ...rest]: readonly CodeToken[],
  fixities: Map<string, Associativity>,
  nameOf: (token: CodeToken) => string,
): void {
  const level = /^\d+$/.test(rest[0]?.text ?? '') ? Number(rest.shift()!.text) : 9;
  for (const token of rest)
    fixities.set(nameOf(token), { level, side: keyword.text === 'infixr' ? 'right' : 'left' });
}

const REFUSED: ReadonlyMap<string, string> = new Map([
  ...['|', 'with', 'rewrite'].map(
    (word) =>
      [word, 'Guards and conditions are not supported. Give the cases to a function of their own.'] as const,
  ),
  ...['\\', 'λ'].map(
    (word) =>
      [word, 'Lambda abstractions are not supported. Give the function a name and an equation.'] as const,
  ),
  ...['where', 'let'].map(
    (word) => [word, 'Local definitions are not supported. Move them to the top level.'] as const,
  ),
  ...['if', 'case', 'do'].map(
    (word) => [word, `“${word}” is not supported. Give the cases to a function of their own.`] as const,
  ),
  ['@', 'As-patterns are not supported. Write the pattern out on the right.'],
  ['..', 'Ranges are not supported. Write the list out.'],
]);

/** One side of an equation. The tokens are not empty. */
export function parseApplicative(side: readonly CodeToken[], operators: Operators, source: Source): Term {
  for (const token of side)
    if (REFUSED.has(token.text)) throw source.unsupported(token, REFUSED.get(token.text)!);
  const tokens = new TokenCursor(source, side);
  const startsAtom = (): boolean =>
    !tokens.done && !/^[)\],]$/.test(tokens.peek().text) && operators.infix(tokens.peek()) === undefined;

  const atom = (): Term => {
    const token = tokens.peek();
    source.spend(1, token);
    if (tokens.take('['))
      return tokens.list(']', expression).reduceRight((tail, head) => app(':', [head, tail]), app('[]'));
    if (tokens.take('(')) {
      const section = operators.infix(tokens.peek());
      if (section !== undefined && tokens.at(')', 1)) {
        tokens.index += 2;
        return app(section);
      }
      const items = tokens.list(')', expression);
      return items.length === 1 ? items[0] : app(`(${','.repeat(Math.max(0, items.length - 1))})`, items);
    }
    if (!startsAtom() || token.kind === 'sign' || token.kind === 'string') throw tokens.expected('a term');
    return app(operators.name(tokens.next()));
  };

  const application = (): Term => {
    const head = atom();
    const args: Term[] = [];
    while (startsAtom()) args.push(atom());
    return applyTo(head, args);
  };

  const expression = (): Term =>
    tokens.nested(() => {
      const values = [application()];
      const pending: (Associativity & { name: string })[] = [];
      const reduce = (): void => {
        const [left, right] = values.splice(-2);
        const { name } = pending.pop()!;
        values.push(name === '$' ? applyTo(left, [right]) : app(name, [left, right]));
      };
      for (let name; (name = operators.infix(tokens.peek())) !== undefined;) {
        tokens.next();
        const { level, side: grouping } = operators.fixities.get(name) ?? { level: 20, side: 'left' };
        while (pending.length > 0 && pending.at(-1)!.level >= level + Number(grouping === 'right')) reduce();
        pending.push({ name, level, side: grouping });
        values.push(application());
      }
      while (pending.length > 0) reduce();
      return values[0];
    });

  const term = expression();
  if (!tokens.done) throw tokens.expected('an operator');
  return term;
}

/** (f x) y is f x y. */
function applyTo(head: Term, args: readonly Term[]): Term {
  if (args.length === 0) return head;
  const isName = head.name !== APPLIED && (head.args.length === 0 || isIdentifier(head.name));
  return isName
    ? app(head.name, [...head.args, ...args])
    : args.reduce((left, right) => app(APPLIED, [left, right]), head);
}

export function isIdentifier(name: string): boolean {
  return /^[\p{L}_]/u.test(name) && name !== APPLIED;
}

/** The two sides of the one token that fits, outside all brackets. Nothing if there is none. */
export function splitAt(
  tokens: readonly CodeToken[],
  fits: RegExp,
  source: Source,
): { left: CodeToken[]; sign: CodeToken; right: CodeToken[] } | undefined {
  let depth = 0;
  const index = tokens.findIndex(
    ({ text }) =>
      (depth += Number(/^[([{]$/.test(text)) - Number(/^[)\]}]$/.test(text))) === 0 && fits.test(text),
  );
  if (index < 0) return undefined;
  if (index === 0 || index === tokens.length - 1)
    throw source.error(tokens[index], `The ${index === 0 ? 'left' : 'right'} side is missing.`);
  return { left: tokens.slice(0, index), sign: tokens[index], right: tokens.slice(index + 1) };
}

/** Lines that are indented further belong to the line before. */
export function declarationsIn(tokens: readonly CodeToken[], source: Source): CodeToken[][] {
  const found: CodeToken[][] = [];
  let margin = Infinity;
  for (const token of tokens) {
    const column = token.first ? source.place(token).column : Infinity;
    if (column <= margin && (token.first || found.length === 0)) {
      margin = column;
      found.push([]);
    }
    found.at(-1)!.push(token);
  }
  return found;
}
