// Prover9 reads formulas and terms with one table of operators, in which a lower precedence binds more tightly.

import { equationsIn, type FirstOrder, implication, negated, type Occurrence } from './logic/formula.ts';
import { type Stated, unitProblem, type UnitProblem } from './logic/unit-problem.ts';
import { INVERSE, NEGATION } from './syntax/operators.ts';
import { excerpt, type Source } from './syntax/source.ts';
import { type CodeToken, TokenCursor, tokensOf } from './syntax/tokens.ts';
import { unsupported } from './syntax/unsupported.ts';

const TOKEN =
  /(?<skip>%BEGIN[^]*?(?:END%|$)|%.*)|(?<name>[\w$]+)|(?<string>"[^"]*")|'|[-+*/\\^<>=`~?@&|!#;]+|\S/gu;

type Fixity =
  'infix' | 'infix_left' | 'infix_right' | 'prefix' | 'prefix_paren' | 'postfix' | 'postfix_paren';

interface Operator {
  readonly precedence: number;
  readonly fixity: Fixity;
}

const STANDARD: readonly [number, Fixity, string][] = [
  [810, 'infix_right', '#'],
  [800, 'infix', '<-> -> <-'],
  [790, 'infix_right', '|'],
  [780, 'infix_right', '&'],
  [700, 'infix', '= != == < <= > >='],
  [500, 'infix', '+ * @ / \\ ^ v'],
  [350, 'prefix', '-'],
  [300, 'postfix', "'"],
];

const QUANTIFIER = 750;
const ANY = 999;

/** A formula or a term, before it is known which. A quantifier has its variable and its body as arguments. */
interface Node {
  readonly token: CodeToken;
  readonly args: readonly Node[];
}

const ROLES: ReadonlyMap<string, Stated['role']> = new Map([
  ['assumptions', 'axiom'],
  ['sos', 'axiom'],
  ['usable', 'axiom'],
  ['demodulators', 'axiom'],
  ['goals', 'conjecture'],
]);

/** The lists of assumptions and goals of an input file for Prover9 or Mace4. Its options are skipped. */
export function readProver9(source: Source): UnitProblem {
  const tokens = new TokenCursor(source, tokensOf(source, TOKEN));
  const parser = new Parser(tokens);
  const lists: { node: Node; role: Stated['role']; head: CodeToken }[] = [];
  let isProlog = false;
  const skipTo = (end: string, head: CodeToken): void => {
    while (!tokens.take(end))
      if (tokens.next().kind === 'end') throw source.error(head, `This is never closed with “${end}”.`);
  };
  while (!tokens.done) {
    const head = tokens.name();
    const argument = tokens.peek(1);
    if (head.text === 'op') parser.declare();
    if (head.text === 'redeclare')
      throw source.unsupported(head, 'Redeclaring the connectives is not supported.');
    if (argument.text === 'prolog_style_variables') isProlog = head.text === 'set';
    skipTo('.', head);
    if (!/^(formulas|clauses|list|terms)$/.test(head.text)) {
      if (!COMMAND.test(head.text))
        throw source.error(
          head,
          'Expected formulas(assumptions), formulas(goals) or an option such as set(…).',
        );
      continue;
    }
    const role = ROLES.get(argument.text);
    if (
      !role &&
      !/^(hints|weights|kbo_weights|actions|given_selection|keep|delete|interpretations)$/.test(argument.text)
    )
      source.warn(
        argument,
        `The list ${excerpt(argument.text)} is skipped. Those that count are ${[...ROLES.keys()].join(', ')}.`,
      );
    while (role && !tokens.at('end_of_list') && !tokens.done) {
      lists.push({ role, head: tokens.peek(), node: parser.expression(ANY) });
      tokens.expect('.');
    }
    skipTo('end_of_list', head);
    tokens.expect('.');
  }
  const second = lists.filter(({ role }) => role === 'conjecture').at(1);
  if (second)
    source.warn(
      second.head,
      'Prover9 proves each goal on its own. Here the question is whether they all hold.',
    );
  const isVariable = (name: string): boolean => (isProlog ? /^[A-Z_]/ : /^[u-z]/).test(name);
  const stated = lists.map(({ node, ...rest }) => ({
    ...rest,
    source,
    formula: formulaOf(node, isVariable, tokens),
  }));
  const uses = stated
    .flatMap(({ formula }) => equationsIn(formula))
    .flatMap(({ left, right }) => [...left, ...right]);
  if (uses.some(({ name, arity }) => name === '-' && arity === 2))
    for (const use of uses) if (use.name === '-' && use.arity === 1) use.name = NEGATION;
  return unitProblem(stated, source);
}

const COMMAND = /^(op|set|clear|assign|lex|skolem|function_order|predicate_order|if|end_if)$/;

class Parser {
  readonly #operators = new Map<string, Operator>();

  constructor(readonly tokens: TokenCursor) {
    for (const [precedence, fixity, names] of STANDARD)
      for (const name of names.split(' ')) this.#operators.set(name, { precedence, fixity });
  }

  /** `op(400, infix_left, [*, @])` or `op(ordinary, *)` */
  declare(): void {
    const { tokens } = this;
    tokens.expect('(');
    const precedence = /^\d+$/.test(tokens.peek().text) ? Number(tokens.next().text) : 0;
    tokens.take(',');
    const fixity = tokens.name();
    if (!/^(ordinary|infix(_left|_right)?|(pre|post)fix(_paren)?)$/.test(fixity.text))
      throw tokens.source.error(
        fixity,
        'Expected infix, infix_left, infix_right, prefix, postfix or ordinary.',
      );
    tokens.expect(',');
    for (const { text } of tokens.take('[') ? tokens.list(']', () => tokens.next()) : [tokens.next()])
      if (fixity.text === 'ordinary') this.#operators.delete(text);
      else this.#operators.set(text, { precedence, fixity: fixity.text as Fixity });
  }

  /** What follows, as far as its operators have at most this precedence. */
  expression(limit: number): Node {
    const { tokens } = this;
    return tokens.nested(() => {
      let node = this.#operand();
      for (let last: Operator | undefined; ;) {
        const token = tokens.peek();
        const operator = this.#operators.get(token.text);
        if (!operator || operator.fixity.startsWith('prefix') || operator.precedence > limit) return node;
        const { precedence, fixity } = operator;
        if (last?.precedence === precedence && fixity.startsWith('infix') && fixity !== 'infix_left')
          throw tokens.source.error(
            token,
            `In Prover9 this needs brackets, or a declaration such as op(${precedence}, infix_left, ${token.text}).`,
          );
        tokens.next();
        node = {
          token,
          args: fixity.startsWith('postfix')
            ? [node]
            : [node, this.expression(fixity === 'infix_right' ? precedence : precedence - 1)],
        };
        last = operator;
      }
    });
  }

  #operand(): Node {
    const { tokens } = this;
    if (tokens.take('(')) {
      const inner = this.expression(ANY);
      tokens.expect(')');
      return inner;
    }
    const token = tokens.peek();
    if (token.kind === 'end' || (token.kind === 'sign' && /^[^-+*/\\^<>=`~?@&|!#;']/.test(token.text)))
      throw tokens.expected('a term');
    tokens.next();
    if (/^(all|exists)$/.test(token.text) && tokens.peek().kind === 'name')
      return { token, args: [{ token: tokens.next(), args: [] }, this.expression(QUANTIFIER)] };
    const operator = this.#operators.get(token.text);
    const isPrefix = operator?.fixity.startsWith('prefix');
    if (tokens.at('(') && !(isPrefix && !this.#bracketHasComma())) {
      tokens.next();
      return { token, args: tokens.list(')', () => this.expression(ANY)) };
    }
    if (isPrefix) return { token, args: [this.expression(operator!.precedence)] };
    // Two minus signs in a row are one token.
    if (/^--+$/.test(token.text))
      return Array.from(token.text).reduce<Node>(
        (inner, text) => ({ token: { ...token, text }, args: [inner] }),
        this.expression(350),
      );
    return { token, args: [] };
  }

  #bracketHasComma(): boolean {
    const { tokens } = this;
    for (let i = 1, depth = 1; depth > 0 && tokens.peek(i).kind !== 'end'; i++) {
      if (depth === 1 && tokens.at(',', i)) return true;
      depth += Number(tokens.at('(', i)) - Number(tokens.at(')', i));
    }
    return false;
  }
}

function formulaOf(
  { token, args }: Node,
  isVariable: (name: string) => boolean,
  tokens: TokenCursor,
): FirstOrder {
  const part = (index: number): FirstOrder => tokens.nested(() => formulaOf(args[index], isVariable, tokens));
  switch (`${token.text}/${args.length}`) {
    case '#/2':
      return part(0);
    case '-/1':
      return negated(part(0));
    case '&/2':
    case '|/2':
      return { kind: token.text === '&' ? 'and' : 'or', parts: [part(0), part(1)], at: token };
    case '->/2':
      return implication(part(0), part(1), token);
    case '<-/2':
      return implication(part(1), part(0), token);
    case '<->/2':
      throw unsupported('non-unit', tokens.source, token);
    case 'all/2':
    case 'exists/2': {
      const name = args[0].token.text;
      const body = formulaOf(args[1], (other) => other === name || isVariable(other), tokens);
      return { kind: 'bind', binders: [{ name, universal: token.text === 'all' }], body };
    }
    case '=/2':
    case '!=/2': {
      const [left, right] = args.map((side) => postfix(side, isVariable, tokens.source));
      return token.text === '='
        ? { kind: 'equation', left, right }
        : negated({ kind: 'equation', left, right });
    }
    default:
      throw unsupported('predicate', tokens.source, token);
  }
}

/** The postfix prime becomes the postfix symbol of the problem language, so x' is shown as x⁻¹. */
function postfix(term: Node, isVariable: (name: string) => boolean, source: Source): Occurrence[] {
  const uses: Occurrence[] = [];
  for (const stack = [term]; stack.length > 0;) {
    const { token, args } = stack.pop()!;
    const { text, start, end, kind } = token;
    source.spend(1, token);
    uses.push({
      name: text === "'" ? INVERSE : text,
      arity: args.length,
      isVariable: kind === 'name' && args.length === 0 && isVariable(text),
      start,
      end,
    });
    for (const arg of args) stack.push(arg);
  }
  return uses.reverse();
}
