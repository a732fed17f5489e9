import { app, isGround, variables, type Pair, type Term } from '../terms/term.ts';
import { Symbols, termProblem } from './syntax/builder.ts';
import { directionNote } from './directions.ts';
import type { Lexeme } from './syntax/lexer.ts';
import type { SymbolUse } from './eqs/term-parser.ts';
import { NEGATION } from './syntax/operators.ts';
import { functional, prefixText } from './print/prefix.ts';
import type { Axiom, Goal, Problem } from './syntax/problem.ts';
import { MAX_INPUT_LENGTH, Source, excerpt } from './syntax/source.ts';
import { parseLiteral, spellTptp, statements, type TptpLiteral } from './tptp-syntax.ts';
import { unsupported } from './unsupported.ts';

interface Formula extends TptpLiteral {
  readonly source: Source;
  readonly head: Lexeme;
  readonly conjecture: boolean;
}

type Include = (path: string) => string | undefined;

const MAX_INCLUDES = 200;

/** The formulas of a file and of all that it includes. */
function collect(root: Source, include: Include): Formula[] {
  const formulas: Formula[] = [];
  let files = 0;
  let length = root.text.length;
  const visit = (source: Source, chain: readonly string[], selections: readonly Set<string>[]): void => {
    for (const { head, fields } of statements(source)) {
      const [name, second, formula] = fields;
      if (head.text === 'include') {
        const [path] = name;
        if (name.length !== 1 || path.kind !== 'quoted')
          throw source.error(head, "Expected include('file').");
        if (chain.includes(path.text)) throw source.error(path, `${excerpt(path.text, 80)} includes itself.`);
        const text = include(path.text);
        if (text === undefined) {
          root.errors.push(
            source.error(path, `The included file ${excerpt(path.text, 200)} was not found.`).diagnostic,
          );
          continue;
        }
        if (++files > MAX_INCLUDES || (length += text.length) > MAX_INPUT_LENGTH)
          throw source.error(path, 'The included files are too many or too large.');
        const selected = second?.[0]?.kind === '[' ? [new Set(second.map((lexeme) => lexeme.text))] : [];
        visit(new Source(text, path.text), [...chain, path.text], [...selections, ...selected]);
      } else if (head.text === 'thf') throw unsupported('higher-order', source, head);
      else if (head.text === 'tff' || head.text === 'tcf') throw unsupported('sorted', source, head);
      else if (
        !/^(cnf|fof)$/.test(head.text) ||
        name.length === 0 ||
        second?.length !== 1 ||
        !formula?.length
      )
        throw source.error(head, 'Expected cnf(name, role, formula) or fof(name, role, formula).');
      else if (!ROLES.test(second[0].text))
        throw source.error(
          second[0],
          `${excerpt(second[0].text)} is not a role, such as axiom or conjecture.`,
        );
      else if (selections.every((names) => names.has(name[0].text))) {
        const conjecture = second[0].text === 'conjecture' || second[0].text === 'question';
        formulas.push({ ...parseLiteral(formula, source), source, head, conjecture });
      }
    }
    if (source !== root) root.warnings.push(...source.warnings);
  };
  visit(root, [], []);
  return formulas;
}

const ROLES =
  /^(axiom|hypothesis|definition|assumption|lemma|theorem|corollary|(negated_)?conjecture|question|plain|unknown)$/;

/** The sign decides what is a goal, not the role: a conjecture is negated, and what is then negative is to be refuted. */
export function readTptp(root: Source, include: Include): { problem: Problem; conjectured: boolean } {
  const formulas = collect(root, include);
  const taken = new Set(formulas.flatMap(({ left, right }) => [...left, ...right].map(({ name }) => name)));
  let count = 0;
  const skolem = (): string => {
    while (taken.has(`sk${++count}`));
    return `sk${count}`;
  };
  const negation = formulas.some(({ source, left, right }) =>
    [...left, ...right].some(
      ({ name, arity, start }) => name === '-' && arity === 2 && source.text[start] === '-',
    ),
  );
  const symbols = new Symbols();
  const axioms: Axiom[] = [];
  const goals: Goal[] = [];
  for (const formula of formulas) {
    const pair = skolemised(formula, symbols, skolem, negation);
    if (formula.positive !== formula.conjecture) {
      axioms.push({ ...pair, directed: false });
      root.markAxiom(formula.head, formula.source);
    } else goals.push({ ...pair, existential: variables(pair.left, pair.right) });
  }
  if (axioms.every(isGround)) questionLowerCase(formulas, root);
  // Several conjectures must all hold, as several goals must. Several inequations would be alternatives.
  const questions = formulas.filter(({ positive, conjecture }) => conjecture || !positive);
  const alternatives =
    questions.some(({ positive }) => !positive) &&
    (goals.length > 1 || questions.filter(({ conjecture }) => conjecture).length > 1);
  if (alternatives)
    throw questions[1].source.error(
      questions[1].head,
      'Problems with alternative goals are not supported: refuting any one inequation would do. Keep one of them.',
    );
  return {
    problem: termProblem({ axioms, goals }),
    conjectured: formulas.some(({ conjecture }) => conjecture),
  };
}

/** Axioms with no variable but with a constant x were probably typed by the habits of another format. */
function questionLowerCase(formulas: readonly Formula[], root: Source): void {
  const x = formulas
    .filter(({ source, positive, conjecture }) => source === root && positive && !conjecture)
    .flatMap(({ left, right }) => [...left, ...right])
    .find(({ name, arity }) => name === 'x' && arity === 0);
  if (x) root.warn(x, 'x is read as a constant. In TPTP a variable starts with a capital.');
}

function skolemised(formula: Formula, symbols: Symbols, skolem: () => string, negation: boolean): Pair {
  const { source, prefix, conjecture } = formula;
  const isVariable = ({ start }: SymbolUse): boolean => /[A-Z]/.test(source.text[start]);
  const bound = new Set(prefix.map(({ name }) => name));
  const occurring = new Set([...formula.left, ...formula.right].filter(isVariable).map(({ name }) => name));
  const free = [...occurring].filter((name) => !bound.has(name)).map((name) => ({ name, universal: true }));
  const innermost = new Map([...free, ...prefix].map((binder) => [binder.name, binder]));
  const values = new Map<string, Term>();
  const scope: Term[] = [];
  for (const binder of [...free, ...prefix]) {
    if (!occurring.has(binder.name) || innermost.get(binder.name) !== binder) continue;
    const stays = binder.universal !== conjecture;
    source.spend(stays ? 0 : scope.length, formula.head);
    values.set(binder.name, stays ? symbols.variable(binder.name) : app(skolem(), [...scope]));
    if (stays) scope.push(values.get(binder.name)!);
  }
  const build = (uses: readonly SymbolUse[]): Term => {
    const stack: Term[] = [];
    for (const use of uses) {
      if (isVariable(use) && use.arity > 0)
        throw source.error(
          use,
          `${excerpt(use.name)} starts with a capital, so it is a variable and cannot take arguments.`,
        );
      if (source.text[use.start] === '$' || source.text[use.start] === '"')
        throw source.error(
          use,
          `${excerpt(use.name)} has a built-in meaning in TPTP, which is not supported.`,
        );
      const name = negation && use.arity === 1 && source.text[use.start] === '-' ? NEGATION : use.name;
      const args = stack.splice(stack.length - use.arity);
      if (isVariable(use)) source.spend(values.get(name)!.size - 1, use);
      stack.push(isVariable(use) ? values.get(name)! : symbols.apply(name, args, source, use));
    }
    return stack[0];
  };
  return { left: build(formula.left), right: build(formula.right) };
}

export function writeTptp({ axioms, goals }: Problem): string[] {
  const names = new Set([...axioms, ...goals].flatMap(({ left, right }) => variables(left, right)));
  const capitals = capitalised([...names]);
  const syntax = functional(({ name, isVariable }) => (isVariable ? capitals.get(name)! : spellTptp(name)));
  const literal = ({ left, right }: Pair, relation: string): string =>
    `${prefixText(left, syntax)} ${relation} ${prefixText(right, syntax)}`;
  const quantifier = (sign: string, bound: readonly string[]): string =>
    bound.length > 0 ? `${sign} [${bound.map((name) => capitals.get(name)).join(', ')}] : ` : '';
  return [
    ...directionNote(axioms, false).map((note) => `% ${note}`),
    ...axioms.map((axiom, i) => `cnf(axiom_${i + 1}, axiom, ${literal(axiom, '=')}).`),
    ...goals.map((goal, i) => {
      const existential = new Set(goal.existential);
      const universal = variables(goal.left, goal.right).filter((name) => !existential.has(name));
      return goals.length === 1 && universal.length === 0
        ? `cnf(goal, negated_conjecture, ${literal(goal, '!=')}).`
        : `fof(goal_${i + 1}, conjecture, ${quantifier('!', universal)}${quantifier('?', goal.existential)}${literal(goal, '=')}).`;
    }),
  ];
}

/** Distinct TPTP variables, as close to the given names as can be. */
function capitalised(names: readonly string[]): Map<string, string> {
  const taken = new Set(names.filter((name) => /^[A-Z]\w*$/.test(name)));
  const kept = new Set(taken);
  let count = 0;
  return new Map(
    names.map((name) => {
      if (kept.has(name)) return [name, name];
      const base = /^[a-z]/i.test(name) ? name[0].toUpperCase() + name.slice(1).replace(/\W/g, '_') : 'X';
      let capital = base;
      while (taken.has(capital)) capital = `${base}${++count}`;
      taken.add(capital);
      return [name, capital];
    }),
  );
}
