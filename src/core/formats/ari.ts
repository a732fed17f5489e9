import type { Term } from '../terms/term.ts';
import { directionNote } from './directions.ts';
import { prefixText, type Syntax } from './print/prefix.ts';
import { declaringAc, type AcName } from './syntax/ac.ts';
import { checkName, Symbols, termProblem } from './syntax/builder.ts';
import { quote } from './syntax/lexer.ts';
import type { Axiom, Problem } from './syntax/problem.ts';
import { excerpt, type Source, type Span } from './syntax/source.ts';
import { requireRules, Unwritable } from './syntax/unwritable.ts';
import { requireBothLaws, unsupported } from './syntax/unsupported.ts';

interface Atom extends Span {
  readonly kind: '(' | ')' | 'name' | 'keyword';
  readonly text: string;
}

/** The top-level lists, each without its outer brackets. */
function forms(source: Source): { open: Atom; atoms: Atom[] }[] {
  const found: { open: Atom; atoms: Atom[] }[] = [];
  let depth = 0;
  for (const { 0: text, index } of source.text.matchAll(/;.*|[()]|\|[^|]*\|?|"[^"]*"|[^\s();|]+/g)) {
    if (text[0] === ';') continue;
    const span = { start: index, end: index + text.length };
    const quoted = text[0] === '|';
    if (quoted && (text.length === 1 || !text.endsWith('|')))
      throw source.error({ start: index, end: index + 1 }, 'This bar is never closed.');
    const kind = text === '(' || text === ')' ? text : /^:\w/.test(text) ? 'keyword' : 'name';
    const atom: Atom = { kind, text: quoted ? text.slice(1, -1) : text, ...span };
    if (depth === 0 && kind !== '(')
      throw source.error(span, `Expected a list such as (rule …), but found “${excerpt(text)}”.`);
    if (kind === ')') depth--;
    if (depth > 0) found.at(-1)!.atoms.push(atom);
    else if (kind === '(') found.push({ open: atom, atoms: [] });
    if (kind === '(') depth++;
  }
  if (depth > 0) throw source.error(found.at(-1)!.open, 'This bracket is never closed.');
  return found;
}

const REFUSED: ReadonlyMap<string, Parameters<typeof unsupported>[0]> = new Map([
  ['CTRS', 'conditional'],
  ['CSCTRS', 'conditional'],
  ['LCTRS', 'conditional'],
  ['CSTRS', 'context-sensitive'],
  [':replacement-map', 'context-sensitive'],
  ['higher-order', 'higher-order'],
  ['MSTRS', 'sorted'],
  [':cost', 'relative'],
]);

function refuse(atom: Atom, source: Source): Error {
  const kind = REFUSED.get(atom.text);
  return kind
    ? unsupported(kind, source, atom)
    : source.error(atom, `${excerpt(atom.text)} is not supported here: only plain rewrite systems are.`);
}

export function readAri(source: Source): Problem {
  const symbols = new Symbols();
  const rules: Atom[][] = [];
  const ac: AcName[] = [];
  for (const { open, atoms } of forms(source)) {
    const [head, first, second, third] = atoms as (Atom | undefined)[];
    if (head?.text === 'rule') {
      rules.push(atoms);
      source.markAxiom(open);
    } else if (head?.text === 'format' && first) {
      const isKnown = /^E?TRS$/.test(first.text);
      if (!isKnown || second) throw refuse(isKnown ? second! : first, source);
    } else if (head?.text === 'fun') {
      if (first?.kind !== 'name' || !/^\d{1,7}$/.test(second?.text ?? ''))
        throw source.error(head, 'Expected a symbol and its arity, such as (fun f 2).');
      if (third && (third.text !== ':theory' || atoms.length !== 5)) throw refuse(atoms[5] ?? third, source);
      if (third) {
        requireBothLaws(atoms[4].text, first.text, source, atoms[4]);
        ac.push(first);
      }
      symbols.declare(first.text, Number(second!.text), source, first);
    } else if (head?.text !== 'meta-info') throw source.error(head ?? open, 'Expected format, fun or rule.');
  }
  const axioms = rules.map((atoms) => readRule(atoms, symbols, source));
  return declaringAc(termProblem({ axioms, symbols: symbols.arities }), ac, source);
}

/** Every name that is not declared is a variable. */
function readRule(atoms: readonly Atom[], symbols: Symbols, source: Source): Axiom {
  const open = [{ head: atoms[0], args: [] as Term[] }];
  const build = (name: Atom, args: Term[]): void => {
    source.spend(1, name);
    checkName(name.text, source, name);
    const declared = symbols.arities.has(name.text);
    if (!declared && args.length > 0)
      throw source.error(name, `${excerpt(name.text)} has arguments, but no (fun …) declares it.`);
    if (!declared && /^\d+$|,/.test(name.text) && source.text[name.start] !== '|')
      source.warn(name, `${excerpt(name.text)} is read as a variable, because no (fun …) declares it.`);
    open
      .at(-1)!
      .args.push(declared ? symbols.apply(name.text, args, source, name) : symbols.variable(name.text));
  };
  for (let i = 1; i < atoms.length; i++) {
    const atom = atoms[i];
    if (open.length === 1 && open[0].args.length === 2) {
      if (atom.text === ':cost' && /^[1-9]/.test(atoms[++i]?.text ?? '')) continue;
      if (atom.kind === 'keyword') throw refuse(atom, source);
      if (atom.kind === '(' && atoms[i + 1].text === '=') throw unsupported('conditional', source, atom);
      throw source.error(atom, 'A rule has only two sides.');
    }
    if (atom.kind === '(') {
      if (atoms[++i].kind === '(' || atoms[i].kind === ')')
        throw source.error(atoms[i], 'Expected a function symbol.');
      open.push({ head: atoms[i], args: [] });
    } else if (atom.kind === ')') {
      const { head, args } = open.pop()!;
      build(head, args);
    } else build(atom, []);
  }
  const [left, right] = open[0].args;
  if (!right) throw source.error(atoms[0], 'A rule needs two sides.');
  return { left, right, directed: true };
}

function spell(name: string): string {
  if (name.includes('|')) throw new Unwritable(`ARI has no way to write the name ${quote(name)}.`);
  const isSimple =
    /^[A-Za-z~!@$%^&*_+=<>.?/-][\w~!@$%^&*+=<>.?/-]*$/.test(name) &&
    !/^(format|fun|rule|sort|theory|define-fun|meta-info|entrypoint|_)$/.test(name);
  return isSimple ? name : `|${name}|`;
}

const SYNTAX: Syntax = {
  open: ({ name, args }) => (args.length > 0 ? `(${spell(name)} ` : spell(name)),
  separator: ' ',
  close: ({ args }) => (args.length > 0 ? ')' : ''),
};

export function writeAri({ signature, axioms }: Problem): string[] {
  requireRules(axioms, 'ARI');
  return [
    ...directionNote(axioms, true).map((note) => `; ${note}`),
    signature.ac ? '(format ETRS)' : '(format TRS)',
    ...Array.from(
      signature,
      ([name, arity]) => `(fun ${spell(name)} ${arity}${signature.ac?.has(name) ? ' :theory AC' : ''})`,
    ),
    ...axioms.map(({ left, right }) => `(rule ${prefixText(left, SYNTAX)} ${prefixText(right, SYNTAX)})`),
  ];
}
