import { unexpected } from './eqs/messages.ts';
import { parseTerm, type SymbolUse } from './eqs/term-parser.ts';
import { type Binder, type FirstOrder, implication, negated, type Occurrence } from './logic/formula.ts';
import { isName, type Lexeme } from './syntax/lexer.ts';
import { excerpt, type Source } from './syntax/source.ts';
import { unsupported } from './syntax/unsupported.ts';

const CONNECTIVE = /^(<=>|<~>|=>|<=|~?[|&])$/;
const MAX_DEPTH = 500;

const isConnective = ({ kind, text }: Lexeme): boolean => kind === 'operator' && CONNECTIVE.test(text);

/** A formula of CNF or FOF, or of TFF over the individuals alone. The lexemes are not empty. */
export function parseFormula(lexemes: readonly Lexeme[], source: Source): FirstOrder {
  // A bracket encloses a formula if it holds a relation or a connective. All others belong to terms.
  const closing = new Map<number, number>();
  const open: { index: number; isFormula: boolean }[] = [];
  for (const [index, lexeme] of lexemes.entries()) {
    if (lexeme.kind === '(') open.push({ index, isFormula: false });
    const closed = lexeme.kind === ')' ? open.pop() : undefined;
    if (closed?.isFormula) closing.set(closed.index, index);
    if (open.length > 0 && (closed?.isFormula || lexeme.kind === 'relation' || isConnective(lexeme)))
      open.at(-1)!.isFormula = true;
  }

  const formula = (from: number, to: number, depth: number): FirstOrder => {
    while (closing.get(from) === to - 1) [from, to] = [from + 1, to - 1];
    if (depth > MAX_DEPTH)
      throw source.error(
        lexemes[from],
        `This formula is nested more than ${MAX_DEPTH} deep, which is the limit.`,
      );
    const joints: number[] = [];
    for (let i = from; i < to; i = (closing.get(i) ?? i) + 1) if (isConnective(lexemes[i])) joints.push(i);
    if (joints.length === 0) return unary(from, to, depth);
    const at = lexemes[joints[0]];
    const other = joints.find((i, k) => lexemes[i].text !== at.text || (k > 0 && at.text.length > 1));
    if (other !== undefined)
      throw source.error(lexemes[other], 'These connectives need brackets to show how they group.');
    if (at.text.length === 3) throw unsupported('non-unit', source, at);
    const parts = [from - 1, ...joints].map((before, k) => {
      const end = joints[k] ?? to;
      if (before + 1 === end) throw source.error(at, 'A formula is missing beside this connective.');
      return formula(before + 1, end, depth + 1);
    });
    if (at.text === '=>') return implication(parts[0], parts[1], at);
    if (at.text === '<=') return implication(parts[1], parts[0], at);
    const joined = { kind: at.text.endsWith('&') ? 'and' : 'or', parts, at } as const;
    return at.text[0] === '~' ? negated(joined) : joined;
  };

  const unary = (from: number, to: number, depth: number): FirstOrder => {
    const { kind, text } = lexemes[from];
    if (kind !== 'operator' || !/^[~!?]$/.test(text) || from + 1 === to)
      return equation(lexemes.slice(from, to), source);
    if (text === '~') return negated(formula(from + 1, to, depth + 1));
    let next = from;
    const expect = (fits: (lexeme: Lexeme) => boolean, what: string): Lexeme => {
      if (++next >= to - 1)
        throw source.error(lexemes[to - 1], 'A formula is missing after this quantifier.');
      if (!fits(lexemes[next])) throw unexpected(lexemes[next], what, source);
      return lexemes[next];
    };
    const binders: Binder[] = [];
    expect((lexeme) => lexeme.kind === '[', 'a list of variables');
    do {
      const name = expect((lexeme) => lexeme.kind === 'name' && /^[A-Z]/.test(lexeme.text), 'a variable');
      binders.push({ name: name.text, universal: text === '!' });
      if (lexemes[next + 1].text !== ':') continue;
      next += 2;
      if (lexemes[next]?.text !== '$i') throw unsupported('sorted', source, lexemes[next - 1]);
    } while (expect((lexeme) => lexeme.kind === ',' || lexeme.kind === ']', ']').kind === ',');
    expect((lexeme) => lexeme.text === ':', 'a colon');
    return { kind: 'bind', binders, body: formula(next + 1, to, depth + 1) };
  };

  return formula(0, lexemes.length, 0);
}

function equation(lexemes: readonly Lexeme[], source: Source): FirstOrder {
  const index = lexemes.findIndex(({ kind }) => kind === 'relation');
  if (index < 0)
    throw unsupported('predicate', source, lexemes.find(({ kind }) => kind === 'name') ?? lexemes[0]);
  const sides = [lexemes.slice(0, index), lexemes.slice(index + 1)];
  const count = (bracket: string): number => sides[0].filter(({ kind }) => kind === bracket).length;
  if (count('(') > count(')')) throw source.error(lexemes[index], 'An equation cannot stand inside a term.');
  if (sides.some((side) => side.length === 0)) throw source.error(lexemes[index], 'A side is missing.');
  const [left, right] = sides.map((side) =>
    parseTerm(side, source, undefined).map((use) => occurrence(use, source)),
  );
  const atom = { kind: 'equation', left, right } as const;
  return lexemes[index].text === '=' ? atom : negated(atom);
}

function occurrence(use: SymbolUse, source: Source): Occurrence {
  const first = source.text[use.start];
  const isVariable = /[A-Z]/.test(first);
  if (isVariable && use.arity > 0)
    throw source.error(
      use,
      `${excerpt(use.name)} starts with a capital, so it is a variable and cannot take arguments.`,
    );
  if (first === '$' || first === '"')
    throw source.unsupported(
      use,
      `${excerpt(use.name)} has a built-in meaning in TPTP, which is not supported.`,
    );
  return { ...use, isVariable };
}

/** `f: ($i * $i) > $i` says nothing that the formulas do not. Any other type is refused. */
export function checkTyping(lexemes: readonly Lexeme[], source: Source): void {
  const type = lexemes.slice(lexemes.findIndex(({ text }) => text === ':') + 1);
  const other = type.find((lexeme) => isName(lexeme) && lexeme.text !== '$i');
  if (other) throw unsupported(other.text === '$o' ? 'predicate' : 'sorted', source, other);
}
