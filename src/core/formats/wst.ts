import { signatureOf, type Term, variables as variablesOf } from '../terms/term.ts';
import { functional, prefixText } from './print/prefix.ts';
import { isStringRewriting, readStrings } from './srs.ts';
import { declaringAc, type AcName } from './syntax/ac.ts';
import { checkName, Symbols, termProblem } from './syntax/builder.ts';
import { InputError } from './syntax/input-error.ts';
import type { Axiom, Problem } from './syntax/problem.ts';
import { excerpt, type Source, START } from './syntax/source.ts';
import { readStrategy, START_TERMS } from './syntax/strategy.ts';
import { requireBothLaws, unsupported } from './syntax/unsupported.ts';
import { hidesInfix, readInfix } from './wst-infix.ts';
import {
  directionComment,
  PUNCTUATION,
  sectionName,
  sections,
  strategySection,
  words,
  type WstSection,
  type WstWord,
} from './wst-syntax.ts';

function checkSections(source: Source, all: readonly WstSection[]): void {
  for (const section of all) {
    const { name } = section;
    const body = source.text.slice(section.start, section.end);

    if (name.text === 'CONDITIONTYPE') throw unsupported('conditional', source, name);
    if (name.text === 'FUN') throw unsupported('higher-order', source, name);
    if (name.text === 'REPLACEMENT-MAP' || (name.text === 'STRATEGY' && body.includes('CONTEXTSENSITIVE')))
      throw unsupported('context-sensitive', source, name);
    if (/^(var(s|iables)?|rules?|equations)$/i.test(name.text) && !/^(VAR|RULES|EQUATIONS)$/.test(name.text))
      source.warn(
        name,
        `The section ${name.text} is skipped. Those that count are VAR, RULES, EQUATIONS and SIG.`,
      );
    if (name.text === 'STARTTERM' && !/^(FULL|UNCONSTRAINED)$/.test(body.trim()))
      source.warn(name, START_TERMS);
  }
}

/** A `.trs` file of WST or COPS, or a `.srs` file: both are sections, and only their rules tell them apart. */
export function readSections(source: Source): { problem: Problem; format: 'trs' | 'srs' } {
  const ac: AcName[] = [];
  const all = withoutTheories(source, sections(source), ac);
  checkSections(source, all);
  const { problem, format } = readSystem(source, all, ac.length > 0);
  const given = all.findLast(({ name }) => name.text === 'STRATEGY');
  return {
    format,
    problem: {
      ...declaringAc(problem, ac, source),
      ...(given && readStrategy(source.text.slice(given.start, given.end), given.name, source)),
    },
  };
}

/** Beside rules, a theory asks for rewriting modulo it. With no rules, its equations are simply the problem. `ac` takes the AC symbols. */
function withoutTheories(source: Source, all: readonly WstSection[], ac: AcName[]): WstSection[] {
  const hasRules = all.some(
    ({ name, start, end }) => name.text === 'RULES' && source.text.slice(start, end).trim() !== '',
  );
  return all.flatMap((section) => {
    if (section.name.text !== 'THEORY') return section;
    return sections(source, section).filter((part) => {
      const isEquations = part.name.text === 'EQUATIONS';
      if (isEquations && hasRules) throw unsupported('theory', source, section.name);
      if (isEquations) return true;
      for (const symbol of words(source, part).filter(({ text }) => text !== ',')) {
        requireBothLaws(part.name.text, symbol.text, source, symbol);
        ac.push(symbol);
      }
      return false;
    });
  });
}

function readSystem(
  source: Source,
  all: readonly WstSection[],
  hasAc: boolean,
): { problem: Problem; format: 'trs' | 'srs' } {
  const named = (name: string): WstSection[] => all.filter((section) => section.name.text === name);
  const rules = all
    .filter(({ name }) => name.text === 'RULES' || name.text === 'EQUATIONS')
    .map((section) => ({ section, words: words(source, section) }));
  if (rules.length === 0) throw source.error(START, 'There is no RULES section.');
  const relative = rules.flatMap((part) => part.words).find(({ text }) => text === '->=');
  if (relative) throw unsupported('relative', source, relative);
  const declaresTerms = hasAc || named('VAR').length + named('SIG').length + named('EQUATIONS').length > 0;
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
  if (named('SIG').length === 0) questionConstants(problem, rules[0].words, source);
  return { problem, format: 'trs' };
}

/** Points out the first constant that is named like a variable, or holds one, as `x;` and `x:xs` do. */
function questionConstants({ signature, notation }: Problem, list: readonly WstWord[], source: Source): void {
  const variables = new Set(notation.variables);
  const holdsVariable = (name: string): boolean =>
    name
      .normalize('NFKC')
      .split(/[^\p{L}\p{N}_'#]/u)
      .some((part) => variables.has(part));
  const suspects = new Set(
    [...signature].flatMap(([name, arity]) =>
      arity === 0 && (/^[xy]$/.test(name) || holdsVariable(name)) ? name : [],
    ),
  );
  const suspect = suspects.size > 0 && list.find(({ text }) => suspects.has(text));
  if (!suspect) return;
  const why = holdsVariable(suspect.text)
    ? 'a name ends only at a space, a bracket or a comma'
    : 'VAR does not list it';
  source.warn(suspect, `${excerpt(suspect.text)} is read as a constant, because ${why}.`);
}

function declareSignature(
  source: Source,
  list: WstWord[],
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
  section: WstSection,
  list: WstWord[],
  symbols: Symbols,
  variables: ReadonlySet<string>,
): Axiom[] {
  let next = 0;
  const end: WstWord = { text: ')', start: section.end, end: section.end + 1 };
  const peek = (): WstWord => list[next] ?? end;
  const expected = (what: string): Error =>
    source.error(peek(), `Expected ${what}, but found “${excerpt(peek().text)}”.`);
  const build = (name: WstWord, args: Term[]): Term => {
    source.spend(1, name);
    if (!variables.has(name.text)) return symbols.apply(name.text, args, source, name);
    if (args.length > 0)
      throw source.error(name, `${excerpt(name.text)} is a variable, so it cannot take arguments.`);
    return symbols.variable(name.text);
  };
  const term = (): Term => {
    const open: { name: WstWord; args: Term[] }[] = [];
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
function startsRule(list: readonly WstWord[], bar: number): boolean {
  return list[bar + 1]?.text === '(' || list[bar + 1]?.text === '->';
}

export function writeTrs({ axioms, signature, strategy }: Problem): string[] {
  const spell = (name: string): string => sectionName(name, 'The .trs format');
  const syntax = functional(({ name }) => spell(name));
  const names = new Set(axioms.flatMap(({ left, right }) => variablesOf(left, right)));
  const declared = Array.from(signature, ([name, arity]) => `(${spell(name)} ${arity})`);
  return [
    `(${['VAR', ...Array.from(names, spell)].join(' ')})`,
    // Only COPS knows SIG, so it is left out unless it says something.
    ...(signatureOf(axioms).size < signature.size ? [`(SIG ${declared.join(' ')})`] : []),
    ...(signature.ac ? [`(THEORY (AC ${Array.from(signature.ac, spell).join(' ')}))`] : []),
    ...strategySection(strategy),
    '(RULES',
    ...axioms.map(({ left, right }) => `  ${prefixText(left, syntax)} -> ${prefixText(right, syntax)}`),
    ')',
    ...directionComment(axioms),
  ];
}
