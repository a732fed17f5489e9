import { splitItems } from './eqs/items.ts';
import { lex, linesOf } from './syntax/lexer.ts';
import { readTermProblem } from './eqs/terms.ts';
import type { Problem } from './syntax/problem.ts';
import { Source, type Span } from './syntax/source.ts';

// WST has no infix terms, but people type them: (VAR x) (RULES x + 0 -> x).

/** Whether WST would take something like x+0 for one constant. */
export function hidesInfix({ signature, notation }: Problem): boolean {
  const variables = new Set(notation.variables);
  return [...signature].some(([name, arity]) => {
    const operands = name.split(/[-+*/]/);
    return arity === 0 && operands.length > 1 && operands.some((operand) => variables.has(operand));
  });
}

/** The rules read as the problem language reads them, one a line, if that works and says so. */
export function readInfix(
  source: Source,
  rules: Span,
  names: readonly (Span & { text: string })[],
): Problem | undefined {
  const body = source.text.slice(rules.start, rules.end);
  if (/[#$"]|->[^\r\n,]*->/.test(body)) return undefined;
  const trial = new Source(source.text);
  const problem = readTermProblem(
    {
      variables: names.map((name) => ({ ...name, kind: 'name', gap: 1 })),
      symbols: [],
      associativity: new Map(),
      axioms: () => linesOf(' '.repeat(rules.start) + body).flatMap((line) => splitItems(lex(line))),
      goals: [],
    },
    trial,
  );
  if (trial.errors.length > 0) return undefined;
  source.axioms.length = 0;
  for (const axiom of trial.axioms) source.axioms.push(axiom);
  const start = rules.start + body.search(/\S/);
  source.warn(
    { start, end: start + 1 },
    'These rules are read as infix terms, which other tools will not accept in a .trs file.',
  );
  source.warnings.push(...trial.warnings.map((warning) => ({ ...warning, fixes: [] })));
  return problem;
}
