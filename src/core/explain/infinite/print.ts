import { printTerm, symbolText } from '../../formats/print/print.ts';
import type { PrintedMessage, PrintedTerm, Token } from '../../formats/print/printed.ts';
import type { Notation } from '../../formats/syntax/problem.ts';
import { app, variable, type Pair, type Term } from '../../terms/term.ts';
import type { Family } from '../../search/infinite/families.ts';
import { leavesOf, type Linear, type Pattern, type ParameterValues } from '../../search/infinite/pattern.ts';
import { wrap, type Segment, type Spine } from '../../search/infinite/spine.ts';
import { wordPattern, type RangedPattern } from '../../search/monoids/patterns.ts';

/** A pattern for people. A token with the mark `changed` belongs to a block that is repeated. */
export interface PrintedPattern {
  readonly left: PrintedTerm;
  readonly right: PrintedTerm;
  /** The contexts that the sides mention by name. */
  readonly contexts: readonly { readonly name: string; readonly context: PrintedTerm }[];
  /** n ≥ 2 */
  readonly condition: string;
  /** The pattern and its condition in one line. */
  readonly text: string;
}

export interface PrintedFamily extends PrintedPattern {
  /** The members that were compared with the pattern: n = 2, …, 9 */
  readonly range: string;
}

export const PARAMETERS = ['n', 'm', 'k'];
const SIGNS = '0123456789+−nmki()';
const RAISED = '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿᵐᵏⁱ⁽⁾';
const LOWERED = '₀₁₂₃₄₅₆₇₈₉₊₋ₙₘₖᵢ₍₎';
const TOKEN_LIMIT = 240;
/** A block is printed as a unary symbol from the private use area, whose token is then replaced. */
const FIRST_PLACEHOLDER = 0xf700;

function shifted(text: string, alphabet: string): string {
  return text.replace(/./g, (sign) => alphabet[SIGNS.indexOf(sign)] ?? sign);
}

export function textOfTokens(tokens: readonly Token[]): string {
  return tokens.map(({ text, exponent = '' }) => text + shifted(exponent, RAISED)).join('');
}

function linearText({ constant, steps }: Linear, copy = 0): string {
  const summands: [number, string][] = steps.map((step, i) => [step, PARAMETERS[i]]);
  summands.push([copy, 'i'], [constant, '']);
  const text = summands
    .filter(([factor]) => factor !== 0)
    .map(
      ([factor, name]) =>
        (factor < 0 ? '−' : '+') + (name && Math.abs(factor) === 1 ? '' : Math.abs(factor)) + name,
    )
    .join('');
  return text.replace(/^\+/, '') || '0';
}

/** n = 4, m = 2 */
export function pointText(point: ParameterValues): string {
  return point.map((value, i) => `${PARAMETERS[i]} = ${value}`).join(', ');
}

/** l → r, with each side folded past `limit` tokens. */
export function printRule({ left, right }: Pair, notation: Notation, limit: number): PrintedMessage {
  return [printTerm(left, notation, { limit }), { math: ' → ' }, printTerm(right, notation, { limit })];
}

export function printPattern({ pattern, from }: RangedPattern, notation: Notation): PrintedPattern {
  const printer = new PatternPrinter(pattern, notation);
  const [left, right] = pattern.sides.map((side) => printer.print(printer.termOf(side)));
  const contexts = [...printer.contexts.values()];
  const condition = from.map((least, i) => `${PARAMETERS[i]} ≥ ${least}`).join(', ');
  const where = contexts.map(({ name, context }) => `${name} = ${context.text}`).join(', ');
  const text = `${left.text} → ${right.text} (${condition})${where && `, where ${where}`}`;
  return { left, right, contexts, condition, text };
}

/** A word in which parameters count some blocks. */
export function printSegments(segments: readonly Segment<Linear>[], notation: Notation): PrintedTerm {
  const pattern = wordPattern([segments]);
  const printer = new PatternPrinter(pattern, { ...notation, words: true });
  return printer.print(printer.termOf(pattern.sides[0]));
}

export function printFamily(family: Family, notation: Notation): PrintedFamily {
  const { from, members } = family;
  const ranges = from.map((least, i) => {
    const greatest = members.reduce((most, { point }) => Math.max(most, point[i]), least);
    if (from.length > 1) return `${PARAMETERS[i]} up to ${greatest}`;
    const present = new Set(members.map(({ point }) => point[0]));
    const gaps = Array.from({ length: greatest - least }, (_, n) => least + n).filter((n) => !present.has(n));
    return `n = ${least}, …, ${greatest}${gaps.length > 0 ? ` except ${gaps.join(', ')}` : ''}`;
  });
  return { ...printPattern(family, notation), range: ranges.join(', ') };
}

/** What stands for a block: tokens before its argument and, for a named context, instead of the closing bracket. */
interface Replacement {
  readonly head: readonly Pick<Token, 'text' | 'exponent'>[];
  readonly brackets?: readonly [string, string];
}

class PatternPrinter {
  readonly contexts = new Map<string, { name: string; context: PrintedTerm }>();
  private readonly replacements = new Map<string, Replacement>();

  constructor(
    private readonly pattern: Pattern,
    private readonly notation: Notation,
  ) {}

  termOf({ segments, leaf }: Spine<Linear>): Term {
    const { name, index } = this.pattern.variables.get(leaf) ?? { name: leaf.name };
    const subscript = index ? shifted(linearText(index.offset, index.copy), LOWERED) : '';
    return segments.reduceRight(
      (inner, segment) => {
        if (!segment.count) return wrap(segment.frames, inner, (side) => this.termOf(side));
        const replacement = this.replacementOf(segment);
        const placeholder = String.fromCharCode(FIRST_PLACEHOLDER + this.replacements.size);
        this.replacements.set(placeholder, replacement);
        return app(placeholder, [inner]);
      },
      leaf.isVariable ? variable(name + subscript) : app(name),
    );
  }

  print(term: Term): PrintedTerm {
    const open = new Map<number, Replacement>();
    const tokens = printTerm(term, this.notation, { limit: TOKEN_LIMIT }).tokens.flatMap((token): Token[] => {
      const brackets = open.get(token.node)?.brackets;
      if (brackets) return [{ ...token, text: brackets[token.text === '(' ? 0 : 1] }];
      const name = token.text.trimStart();
      const replacement = this.replacements.get(name);
      if (!replacement) return [token];
      open.set(token.node, replacement);
      const space = token.text.slice(0, -name.length);
      return replacement.head.map((part, i) => ({
        ...token,
        ...part,
        text: (i === 0 ? space : '') + part.text,
        mark: 'changed',
      }));
    });
    return { tokens, text: textOfTokens(tokens) };
  }

  private replacementOf({ frames, count }: Segment<Linear>): Replacement {
    const { notation } = this;
    const exponent = linearText(count!);
    const context = wrap(frames, notation.words ? variable('x') : app('□'), (side) => this.termOf(side));
    if (notation.words) {
      const { tokens } = printTerm(context, notation);
      const [first] = tokens;
      if (frames.length > 1) return { head: [{ text: '(' }, ...tokens, { text: ')', exponent }] };
      if (!first.exponent) return { head: [{ text: first.text, exponent }] };
      return {
        head: [{ text: first.text, exponent: /[+−]/.test(exponent) ? `−(${exponent})` : `−${exponent}` }],
      };
    }
    const printed = this.print(context);
    if (frames.every(({ name, sides }) => sides.length === 0 && /^\p{L}/u.test(name))) {
      const names = frames.map(({ name }) => symbolText(name, notation));
      return { head: [{ text: names.length === 1 ? names[0] : `(${names.join('∘')})`, exponent }] };
    }
    const indexed = frames
      .flatMap(({ sides }) => sides.flatMap(leavesOf))
      .some((leaf) => this.pattern.variables.get(leaf)?.index?.copy);
    if (!this.contexts.has(printed.text)) {
      const letter = String.fromCharCode('C'.charCodeAt(0) + this.contexts.size);
      this.contexts.set(printed.text, { name: indexed ? `${letter}ᵢ` : letter, context: printed });
    }
    const [letter] = this.contexts.get(printed.text)!.name;
    return indexed
      ? { head: [{ text: `${letter}₁[⋯${letter}${shifted(exponent, LOWERED)}` }], brackets: ['[', ']⋯]'] }
      : { head: [{ text: letter, exponent }], brackets: ['[', ']'] };
  }
}
