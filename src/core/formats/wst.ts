import { signatureOf, variables as variablesOf, type Term } from '../terms/term.ts';
import { Symbols, checkName, termProblem, wordProblem, type WordPair } from './builder.ts';
import { directionNote } from './directions.ts';
import { quote } from './eqs/lexer.ts';
import { unexpected } from './eqs/messages.ts';
import { InputError } from './input-error.ts';
import { functional, prefixText } from './prefix.ts';
import type { Axiom, Problem } from './problem.ts';
import { START, excerpt, type Source, type Span } from './source.ts';
import { unsupported } from './unsupported.ts';
import { Unwritable, wordPairs } from './unwritable.ts';
import { hidesInfix, readInfix } from './wst-infix.ts';

interface Word extends Span {
  readonly text: string;
}

/** `(NAME …)`. The span is that of its contents. */
interface Section extends Span {
  readonly name: Word;
}

/** The top-level brackets. Their contents may be any text in which brackets balance. */
function sections(source: Source): Section[] {
  const { text } = source;
  const found: Section[] = [];
  const head = /\s*(?:(\()\s*([^\s()]*)|(\p{L}+|\S)|$)/uy;
  const bracket = /[()]/g;
  for (;;) {
    const [, open, name, stray] = head.exec(text)!;
    const start = head.lastIndex;
    if (stray) {
      const lexeme = {
        kind: /\p{C}/u.test(stray) ? 'stray' : 'name',
        text: stray,
        start: start - stray.length,
        end: start,
        gap: 0,
      } as const;
      throw unexpected(lexeme, 'a section such as (RULES …)', source);
    }
    if (!open) return found;
    const word = { text: name, start: start - name.length, end: start };
    bracket.lastIndex = start;
    for (let depth = 1; depth > 0;) {
      const match = bracket.exec(text);
      if (!match) throw source.error(word, `The brackets of the section ${excerpt(name)} are never closed.`);
      depth += match[0] === '(' ? 1 : -1;
    }
    found.push({ name: word, start, end: bracket.lastIndex - 1 });
    head.lastIndex = bracket.lastIndex;
  }
}

/** A name is any run without white space, brackets or commas, and stops at an arrow. */
function words(source: Source, { start, end }: Span): Word[] {
  const found: Word[] = [];
  for (const { 0: text, index } of source.text
    .slice(start, end)
    .matchAll(/->=?|[(),]|[^\s(),]+?(?=->|[\s(),]|$)/g))
    found.push({ text, start: start + index, end: start + index + text.length });
  return found;
}

const PUNCTUATION: ReadonlySet<string> = new Set(['(', ')', ',', '->', '->=']);

function checkSections(source: Source, all: readonly Section[]): void {
  for (const section of all) {
    const { name } = section;
    const body = source.text.slice(section.start, section.end);
    if (name.text === 'THEORY') throw unsupported('theory', source, name);
    if (name.text === 'CONDITIONTYPE') throw unsupported('conditional', source, name);
    if (name.text === 'FUN') throw unsupported('higher-order', source, name);
    if (name.text === 'REPLACEMENT-MAP' || (name.text === 'STRATEGY' && body.includes('CONTEXTSENSITIVE')))
      throw unsupported('context-sensitive', source, name);
    if (/^(var(s|iables)?|rules?|equations)$/i.test(name.text) && !/^(VAR|RULES|EQUATIONS)$/.test(name.text))
      source.warn(
        name,
        `The section ${name.text} is skipped. Those that count are VAR, RULES, EQUATIONS and SIG.`,
      );
    if (name.text === 'STRATEGY' && body.trim() !== 'FULL')
      source.warn(name, 'The strategy is ignored: rules apply at every position.');
  }
}

/** A `.trs` file of WST or COPS, or a `.srs` file: both are sections, and only their rules tell them apart. */
export function readSections(source: Source): { problem: Problem; format: 'trs' | 'srs' } {
  const all = sections(source);
  checkSections(source, all);
  const named = (name: string): Section[] => all.filter((section) => section.name.text === name);
  const rules = all
    .filter(({ name }) => name.text === 'RULES' || name.text === 'EQUATIONS')
    .map((section) => ({ section, words: words(source, section) }));
  if (rules.length === 0) throw source.error(START, 'There is no RULES section.');
  const relative = rules.flatMap((part) => part.words).find(({ text }) => text === '->=');
  if (relative) throw unsupported('relative', source, relative);
  const declaresTerms = named('VAR').length + named('SIG').length + named('EQUATIONS').length > 0;
  if (!declaresTerms && isStringRewriting(rules.flatMap((part) => part.words)))
    return {
      problem: readStrings(
        source,
        rules.map((part) => part.words),
      ),
      format: 'srs',
    };

  const names = named('VAR').flatMap((section) => words(source, section));
  for (const name of names) checkName(name.text, source, name);
  const variables = new Set(names.map(({ text }) => text).filter((text) => !PUNCTUATION.has(text)));
  const symbols = new Symbols();
  for (const section of named('SIG')) declareSignature(source, words(source, section), symbols, variables);
  const infix = (): Problem | undefined =>
    rules.length === 1 && named('SIG').length === 0 ? readInfix(source, rules[0].section, names) : undefined;
  let problem: Problem;
  try {
    const axioms = rules.flatMap((part) => readRules(source, part.section, part.words, symbols, variables));
    problem = termProblem({ axioms, symbols: symbols.arities, variables: [...variables] });
    if (hidesInfix(problem)) problem = infix() ?? problem;
  } catch (error) {
    const retried = error instanceof InputError && error.message.startsWith('Expected') && infix();
    if (!retried) throw error;
    problem = retried;
  }
  const undeclared =
    variables.size === 0 &&
    rules[0].words.find(({ text }) => /^[xy]$/.test(text) && problem.signature.get(text) === 0);
  if (undeclared && named('SIG').length === 0)
    source.warn(undeclared, `${undeclared.text} is read as a constant, because VAR lists no variable.`);
  return { problem, format: 'trs' };
}

/** Without brackets, rules are over words unless they are `a -> b` over and over with no comma. */
function isStringRewriting(rules: readonly Word[]): boolean {
  if (rules.some(({ text }) => text === '(')) return false;
  const overConstants =
    rules.length % 3 === 0 &&
    rules.every(({ text }, i) => (i % 3 === 1 ? text === '->' || text === '==' : !PUNCTUATION.has(text)));
  return !overConstants;
}

function declareSignature(
  source: Source,
  list: Word[],
  symbols: Symbols,
  variables: ReadonlySet<string>,
): void {
  for (let i = 0; i < list.length; i += 4) {
    const [open, name, arity, close] = list.slice(i, i + 4);
    if (open.text !== '(' || close?.text !== ')' || !/^\d{1,7}$/.test(arity.text))
      throw source.error(open, 'Expected a symbol and its arity, such as (f 2).');
    if (variables.has(name.text)) throw source.error(name, `${excerpt(name.text)} is already a variable.`);
    symbols.declare(name.text, Number(arity.text), source, name);
  }
}

function readRules(
  source: Source,
  section: Section,
  list: Word[],
  symbols: Symbols,
  variables: ReadonlySet<string>,
): Axiom[] {
  let next = 0;
  const end: Word = { text: ')', start: section.end, end: section.end + 1 };
  const peek = (): Word => list[next] ?? end;
  const expected = (what: string): Error =>
    source.error(peek(), `Expected ${what}, but found “${excerpt(peek().text)}”.`);
  const build = (name: Word, args: Term[]): Term => {
    source.spend(1, name);
    if (!variables.has(name.text)) return symbols.apply(name.text, args, source, name);
    if (args.length > 0)
      throw source.error(name, `${excerpt(name.text)} is a variable, so it cannot take arguments.`);
    return symbols.variable(name.text);
  };
  const term = (): Term => {
    const open: { name: Word; args: Term[] }[] = [];
    for (;;) {
      if (PUNCTUATION.has(peek().text)) throw expected('a term');
      const name = list[next++];
      if (peek().text === '(') {
        next++;
        if (peek().text !== ')') {
          open.push({ name, args: [] });
          continue;
        }
        next++;
      }
      for (let value = build(name, []); ; next++) {
        const parent = open.at(-1);
        if (!parent) return value;
        parent.args.push(value);
        if (peek().text === ',') break;
        if (peek().text !== ')') throw expected('a comma or a closing bracket');
        value = build(open.pop()!.name, parent.args);
      }
      next++;
    }
  };
  const axioms: Axiom[] = [];
  while (next < list.length) {
    source.markAxiom(peek());
    const left = term();
    const arrow = peek().text;
    if (arrow !== '->' && arrow !== '==') throw expected('->');
    next++;
    axioms.push({ left, right: term(), directed: arrow === '->' && section.name.text === 'RULES' });
    if (peek().text === '|' && !symbols.arities.has('|') && !startsRule(list, next))
      throw unsupported('conditional', source, peek());
    if (peek().text === ',') next++;
  }
  return axioms;
}

/** Whether a bar is a symbol at the root of the next rule. */
function startsRule(list: readonly Word[], bar: number): boolean {
  return list[bar + 1]?.text === '(' || list[bar + 1]?.text === '->';
}

function readStrings(source: Source, lists: readonly Word[][]): Problem {
  const letters = new Set<string>();
  const rules: WordPair[] = [];
  for (const list of lists) {
    let sides: string[][] = [[]];
    for (const [i, word] of list.entries()) {
      if (i === 0 || list[i - 1].text === ',') source.markAxiom(word);
      if (word.text === '->') {
        if (sides.length > 1) throw source.error(word, 'A comma is missing between two rules.');
        sides.push([]);
      } else if (word.text !== ',') {
        checkName(word.text, source, word);
        source.spend(1, word);
        letters.add(word.text);
        sides.at(-1)!.push(word.text);
      }
      if (word.text !== ',' && i < list.length - 1) continue;
      if (sides.length === 1) throw source.error(word, 'This rule has no arrow.');
      rules.push({ left: sides[0], right: sides[1], directed: true });
      sides = [[]];
    }
  }
  const sign = letters.has('x') && lists[0].find(({ text }) => text === '+' || text === '*');
  if (sign)
    source.warn(
      sign,
      `Without a VAR section these rules are about words, and ${sign.text} and x are letters.`,
    );
  return wordProblem([...letters], rules);
}

function sectionName(name: string, format: string): string {
  if (/[\s(),]|->|^==$/.test(name))
    throw new Unwritable(`${format} has no way to write the name ${quote(name)}.`);
  return name;
}

function comment(axioms: readonly Axiom[]): string[] {
  return directionNote(axioms, true).map((note) => `(COMMENT ${note})`);
}

export function writeTrs({ axioms, signature }: Problem): string[] {
  const spell = (name: string): string => sectionName(name, 'The .trs format');
  const syntax = functional(({ name }) => spell(name));
  const names = new Set(axioms.flatMap(({ left, right }) => variablesOf(left, right)));
  const declared = Array.from(signature, ([name, arity]) => `(${spell(name)} ${arity})`);
  return [
    `(${['VAR', ...Array.from(names, spell)].join(' ')})`,
    // Only COPS knows SIG, so it is left out unless it says something.
    ...(signatureOf(axioms).size < signature.size ? [`(SIG ${declared.join(' ')})`] : []),
    '(RULES',
    ...axioms.map(({ left, right }) => `  ${prefixText(left, syntax)} -> ${prefixText(right, syntax)}`),
    ')',
    ...comment(axioms),
  ];
}

export function writeSrs({ axioms }: Problem): string[] {
  const rules = wordPairs(axioms, 'The .srs format');
  const word = (letters: readonly string[]): string[] =>
    letters.map((name) => sectionName(name, 'The .srs format'));
  // Without a comma, a -> b would be read as a rule between constants.
  const needsComma = rules.length === 1 && rules[0].left.length === 1 && rules[0].right.length === 1;
  const lines = rules.map(({ left, right }, i) =>
    [' ', ...word(left), '->', ...word(right), ...(i < rules.length - 1 || needsComma ? [','] : [])].join(
      ' ',
    ),
  );
  return ['(RULES', ...lines, ')', ...comment(axioms)];
}
