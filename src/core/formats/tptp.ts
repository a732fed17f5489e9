import { app, isGround, type Pair, variables } from '../terms/term.ts';
import { directionNote } from './directions.ts';
import { equationsIn } from './logic/formula.ts';
import { MAX_DENIED, type Stated, unitProblem, type UnitProblem } from './logic/unit-problem.ts';
import { functional, prefixText } from './print/prefix.ts';
import { withLawsWrittenOut } from './syntax/ac.ts';
import { plainOperators } from './syntax/lexer.ts';
import { NEGATION } from './syntax/operators.ts';
import type { Goal, Problem } from './syntax/problem.ts';
import { excerpt, MAX_INPUT_LENGTH, Source } from './syntax/source.ts';
import { checkTyping, parseFormula } from './tptp-formula.ts';
import { spellTptp, statements } from './tptp-syntax.ts';
import { unsupported } from './syntax/unsupported.ts';

type Include = (path: string) => string | undefined;

const MAX_INCLUDES = 200;

/** The formulas of a file and of all that it includes. */
function collect(root: Source, include: Include): Stated[] {
  const formulas: Stated[] = [];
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
      else if (
        !/^(cnf|fof|tff|tcf)$/.test(head.text) ||
        name.length === 0 ||
        second?.length !== 1 ||
        !formula?.length
      )
        throw source.error(head, 'Expected cnf(name, role, formula) or fof(name, role, formula).');
      else if (second[0].text === 'type') checkTyping(formula, source);
      else if (!ROLES.test(second[0].text))
        throw source.error(
          second[0],
          `${excerpt(second[0].text)} is not a role, such as axiom or conjecture.`,
        );
      else if (selections.every((names) => names.has(name[0].text))) {
        const { text } = second[0];
        const role = /^(conjecture|question)$/.test(text)
          ? 'conjecture'
          : text === 'negated_conjecture'
            ? 'negated conjecture'
            : 'axiom';
        formulas.push({ formula: parseFormula(formula, source), source, head, role });
      }
    }
  };
  visit(root, [], []);
  return formulas;
}

const ROLES =
  /^(axiom|hypothesis|definition|assumption|lemma|theorem|corollary|(negated_)?conjecture|question|plain|unknown)$/;

export function readTptp(root: Source, include: Include): UnitProblem {
  const stated = collect(root, include);
  const uses = stated.flatMap(({ formula, source }) =>
    equationsIn(formula).flatMap(({ left, right }) =>
      [...left, ...right].map((use) => ({ use, source, first: source.text[use.start] })),
    ),
  );
  const negation = uses.some(({ use, first }) => use.name === '-' && use.arity === 2 && first === '-');
  const numerals = root.legacy
    ? []
    : uses.filter(({ use, first }) => use.arity === 0 && /^\d+$/.test(use.name) && first !== "'");
  const plain = plainOperators(uses.map(({ use }) => use.name));
  const numbers = new Set(numerals.map(({ use }) => use.name));
  for (const { use, first } of uses)
    if (negation && use.arity === 1 && first === '-') use.name = NEGATION;
    else if (first !== "'" && plain.has(use.name)) use.name = plain.get(use.name)!;
    // The atom '1' is not the number 1.
    else if (first === "'" && numbers.has(use.name)) use.name = `'${use.name}'`;

  const read = unitProblem(stated, root);
  if (read.problem.axioms.every(isGround)) questionLowerCase(stated, root);
  if (numbers.size > 1)
    numerals[0].source.warn(
      numerals[0].use,
      `In TPTP the numbers ${excerpt([...numbers].join(', '))} are distinct. The command prove uses that; everything else takes them as plain constants.`,
    );
  for (const source of new Set(stated.map((each) => each.source)))
    if (source !== root) root.warnings.push(...source.warnings);
  return { ...read, denied: [...read.denied, ...distinctness([...numbers])] };
}

/** Beyond `MAX_DENIED` they are not all tried, so one more is enough to show that. */
function distinctness(numbers: readonly string[]): Goal[][] {
  const some = numbers.slice(0, MAX_DENIED + 2);
  return some
    .flatMap((n, i) => some.slice(0, i).map((m) => [{ left: app(m), right: app(n), existential: [] }]))
    .slice(0, MAX_DENIED + 1);
}

/** Axioms with no variable but with a constant x were probably typed by the habits of another format. */
function questionLowerCase(stated: readonly Stated[], root: Source): void {
  const x = stated
    .filter(({ source, formula, role }) => source === root && formula.kind !== 'not' && role !== 'conjecture')
    .flatMap(({ formula }) => equationsIn(formula))
    .flatMap(({ left, right }) => [...left, ...right])
    .find(({ name, arity }) => name === 'x' && arity === 0);
  if (x) root.warn(x, 'x is read as a constant. In TPTP a variable starts with a capital.');
}

export function writeTptp(problem: Problem): string[] {
  const { axioms, goals } = withLawsWrittenOut(problem);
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
