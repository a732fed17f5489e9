import type { Term } from '../terms/term.ts';
import { directionNote } from './directions.ts';
import { prefixText, type Syntax } from './print/prefix.ts';
import { declaringAc, type AcName } from './syntax/ac.ts';
import { checkName, Symbols, termProblem } from './syntax/builder.ts';
import { quote } from './syntax/lexer.ts';
import type { Axiom, Problem } from './syntax/problem.ts';
import { excerpt, type Source } from './syntax/source.ts';
import { readStrategy, START_TERMS } from './syntax/strategy.ts';
import { requireRules, Unwritable } from './syntax/unwritable.ts';
import { requireBothLaws, unsupported } from './syntax/unsupported.ts';
import { escapeXml, foldXml, type XmlElement } from './xml.ts';

/** What an element comes to: its text, or the term that it is or wraps. */
interface Value {
  readonly tag: string;
  readonly text?: string;
  readonly term?: Term;
}

const REFUSED: ReadonlyMap<string, Parameters<typeof unsupported>[0]> = new Map([
  ['conditions', 'conditional'],
  ['conditiontype', 'conditional'],
  ['replacementmap', 'context-sensitive'],
  ['relrules', 'relative'],
  ['higherOrderSignature', 'higher-order'],
  ['application', 'higher-order'],
  ['lambda', 'higher-order'],
]);

export function readXtc(source: Source): Problem {
  const root = /<([\w:.-]+)/.exec(source.text.slice(0, 5000).replace(/<!--[^]*?-->/g, ''))?.[1];
  if (root !== undefined && root !== 'problem') {
    const what =
      root === 'certificationProblem' ? 'a CPF certificate' : `XML with the root <${excerpt(root)}>`;
    throw source.error({ start: 0, end: 0 }, `This is ${what}, not a TPDB problem.`);
  }
  const symbols = new Symbols();
  const axioms: Axiom[] = [];
  const ac: AcName[] = [];
  let hasRules = false;
  let strategy: Pick<Problem, 'strategy'> = {};
  foldXml<Value>(source, (element) => {
    const { name: tag, children } = element;
    const refusal = REFUSED.get(tag);
    if (refusal && (tag !== 'relrules' || children.length > 0)) throw unsupported(refusal, source, element);
    const text = element.text.trim();
    const child = (wanted: string): Value => {
      const found = children.filter((value) => value.tag === wanted);
      if (found.length !== 1) throw source.error(element, `<${tag}> needs exactly one <${wanted}>.`);
      return found[0];
    };
    switch (tag) {
      case 'var':
        checkName(text, source, element);
        return { tag, term: symbols.variable(text) };
      case 'funapp': {
        const args = children.filter((value) => value.tag === 'arg').map(({ term }) => term!);
        const { text: name } = child('name');
        if (children.length > args.length + 1)
          throw source.error(element, 'Each argument of <funapp> needs an <arg> around it.');
        return { tag, term: symbols.apply(name!, args, source, element) };
      }
      case 'arg':
      case 'lhs':
      case 'rhs':
        return { tag, term: onlyTerm(element, source) };
      case 'rule':
        source.markAxiom(element);
        axioms.push({ left: child('lhs').term!, right: child('rhs').term!, directed: true });
        break;
      case 'rules':
        hasRules = true;
        if (children.some((value) => !/^(rel)?rules?$/.test(value.tag)))
          throw source.error(element, '<rules> may hold only <rule>.');
        break;
      case 'funcsym':
        if (!/^\d{1,7}$/.test(child('arity').text!))
          throw source.error(element, 'An arity is a whole number.');
        symbols.declare(child('name').text!, Number(child('arity').text), source, element);
        if (children.some((value) => value.tag === 'theory')) {
          requireBothLaws(child('theory').text!, child('name').text!, source, element);
          ac.push({ start: element.start, end: element.end, text: child('name').text! });
        }
        break;
      case 'strategy':
        strategy = readStrategy(text, element, source);
        break;
      case 'startterm':
        if (children.some((value) => value.tag !== 'full')) source.warn(element, START_TERMS);
        break;
      case 'problem':
        if (!hasRules) throw source.error(element, 'This problem has no <rules>.');
    }
    return { tag, text };
  });
  return { ...declaringAc(termProblem({ axioms, symbols: symbols.arities }), ac, source), ...strategy };
}

function onlyTerm(element: XmlElement<Value>, source: Source): Term {
  const [first, ...others] = element.children;
  if (first?.term && others.length === 0) return first.term;
  throw source.error(element, `<${element.name}> needs exactly one <var> or <funapp>.`);
}

function spell(name: string): string {
  if (name !== name.trim() || /[\ufffe\uffff\p{Cs}]/u.test(name))
    throw new Unwritable(
      `TPDB XML has no way to write the name ${quote(name).replace(/[\ufffe\uffff\p{Cs}]/gu, (c) => `U+${c.charCodeAt(0).toString(16).toUpperCase()}`)}.`,
    );
  return escapeXml(name);
}

const SYNTAX: Syntax = {
  open: ({ name, isVariable, args }) =>
    isVariable
      ? `<var>${spell(name)}</var>`
      : `<funapp><name>${spell(name)}</name>${args.length > 0 ? '<arg>' : ''}`,
  separator: '</arg><arg>',
  close: ({ isVariable, args }) => (isVariable ? '' : `${args.length > 0 ? '</arg>' : ''}</funapp>`),
};

export function writeXtc({ signature, axioms, strategy }: Problem): string[] {
  requireRules(axioms, 'TPDB XML');
  if (signature.size === 0) throw new Unwritable('TPDB XML needs at least one function symbol.');
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    ...directionNote(axioms, true).map((note) => `<!-- ${note}. -->`),
    '<problem type="termination">',
    '  <trs>',
    '    <rules>',
    ...axioms.flatMap(({ left, right }) => [
      '      <rule>',
      `        <lhs>${prefixText(left, SYNTAX)}</lhs>`,
      `        <rhs>${prefixText(right, SYNTAX)}</rhs>`,
      '      </rule>',
    ]),
    '    </rules>',
    '    <signature>',
    ...Array.from(
      signature,
      ([name, arity]) =>
        `      <funcsym><name>${spell(name)}</name><arity>${arity}</arity>${signature.ac?.has(name) ? '<theory>AC</theory>' : ''}</funcsym>`,
    ),
    '    </signature>',
    '  </trs>',
    `  <strategy>${strategy?.toUpperCase() ?? 'FULL'}</strategy>`,
    '</problem>',
  ];
}
