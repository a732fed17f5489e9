import type { Setting } from '../../kernel/setting.ts';
import { signatureOf } from '../../terms/term.ts';
import type { Diagnostic } from '../syntax/input-error.ts';
import { orderSymbols, writeOrder } from '../syntax/order-text.ts';
import type { Problem } from '../syntax/problem.ts';
import { Source, edited, excerpt, replacing, type Span } from '../syntax/source.ts';
import { spell } from '../syntax/lexer.ts';
import { outline } from './outline.ts';

// A run has a setting of its own, which may leave the `order` and `calculus` lines of its problem behind.

interface Override extends Span {
  readonly keyword: 'order' | 'calculus';
  readonly inForce: string;
  /** What the line would say after its keyword. */
  readonly text: string;
}

/** A warning at each line that the setting overrides, with a fix that rewrites it. */
export function overriddenLines(text: string, problem: Problem, setting: Setting): Diagnostic[] {
  const source = new Source(text);
  for (const line of overrides(text, problem, setting))
    source.warn(
      line,
      `This line is overridden. The ${line.keyword} in force is ${excerpt(line.inForce, 60)}.`,
      replacing(line, line.text, 'Rewrite the line'),
    );
  return source.warnings;
}

/** The text with every overridden line rewritten, and the problem that it then states. */
export function inStepWith(
  text: string,
  problem: Problem,
  setting: Setting,
): { source: string; problem: Problem } {
  return {
    source: edited(text, overrides(text, problem, setting)),
    problem: problem.ars
      ? problem
      : {
          ...problem,
          ...(problem.order && { order: setting.autoOrder ?? setting.order.spec }),
          ...(problem.calculus && { calculus: setting.calculus }),
        },
  };
}

function overrides(text: string, problem: Problem, setting: Setting): Override[] {
  const spec = setting.autoOrder ?? setting.order.spec;
  const inForce = writeOrder(spec);
  const otherOrder = problem.order !== undefined && writeOrder(problem.order) !== inForce;
  const otherCalculus = problem.calculus !== undefined && problem.calculus !== setting.calculus;
  if (problem.ars || !(otherOrder || otherCalculus)) return [];
  const { order, calculusAt } = outline(new Source(text));
  const found: Override[] = [];
  if (otherOrder && order)
    found.push({
      keyword: 'order',
      start: order.origin(0),
      end: order.origin(order.text.length),
      inForce,
      text: inForce + declarationOfRest(problem, orderSymbols(spec)),
    });
  if (otherCalculus && calculusAt)
    found.push({ keyword: 'calculus', ...calculusAt, inForce: setting.calculus, text: setting.calculus });
  return found.sort((a, b) => a.start - b.start);
}

/** A symbol that only the old order names must stay in the signature. */
function declarationOfRest({ order, axioms, goals, signature, notation }: Problem, named: string[]): string {
  const staying = new Set([...named, ...signatureOf([...axioms, ...goals]).keys()]);
  const rest = notation.words ? [] : orderSymbols(order!).filter((name) => !staying.has(name));
  return rest.length > 0
    ? `\nsymbols ${rest.map((name) => `${spell(name)}/${signature.get(name)}`).join(' ')}`
    : '';
}

/** The problem under the setting. What is left to Valley, and has no line, gets none. */
export function underSetting(
  problem: Problem,
  { autoOrder, order, autoCalculus, calculus }: Setting,
): Problem {
  if (problem.ars) return problem;
  const spec = autoOrder ?? order.spec;
  return {
    ...problem,
    ...((problem.order || writeOrder(spec) !== 'auto') && { order: spec }),
    ...((problem.calculus || !autoCalculus) && { calculus }),
  };
}

/** The text of `underSetting`: the user's own, with its lines rewritten and the missing ones under its opening comments. */
export function textUnderSetting(text: string, problem: Problem, setting: Setting): string {
  const { order, calculus } = underSetting(problem, setting);
  const added =
    (order && !problem.order ? `order ${writeOrder(order)}\n` : '') +
    (calculus && !problem.calculus ? `calculus ${calculus}\n` : '');
  return inStepWith(text, problem, setting).source.replace(
    /^\ufeff?(?:(?:#|vars |letters |task ).*\r?\n)*/,
    (opening) => opening + added,
  );
}
