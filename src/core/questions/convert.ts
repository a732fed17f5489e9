import type { Problem } from '../formats/syntax/problem.ts';
import { excerpt } from '../formats/syntax/source.ts';
import { ruleFault, Unwritable } from '../formats/syntax/unwritable.ts';
import { leftOut, type Target, writeProblem } from '../formats/write.ts';
import { mirror } from '../terms/term.ts';
import { counted } from '../wording/message.ts';
import type { GivenProblem } from './asking.ts';

export interface ConvertRequest {
  /** Leave the equations out. */
  readonly rulesOnly?: boolean;
}

export interface Converted {
  readonly text: string;
  /** The parts of the problem that the format has no place for. */
  readonly leftOut: readonly string[];
  /** How the text means something else to another tool. */
  readonly cautions?: readonly string[];
  /** There are rules and equations, and the format has only rules. */
  readonly mixed?: boolean;
}

export function hasOnlyRules(format: Target): boolean {
  return ['trs', 'ari', 'xtc', 'srs'].includes(format);
}

/** Writes a problem in a format. An axiom that the format cannot hold is an error at its place. */
export function answerConvert(
  { problem: given, errorAt }: GivenProblem,
  to: Target,
  { rulesOnly }: ConvertRequest = {},
): Converted {
  const kept = [...given.axioms.entries()].filter(([, { directed }]) => directed || !rulesOnly);
  if (kept.length === 0 && given.axioms.length > 0) throw errorAt(0, 'There are no rules, only equations.');
  const ofRules = hasOnlyRules(to);
  const turned: number[] = [];
  const axioms = kept.map(([i, axiom]) => {
    if (!ofRules || axiom.directed || !ruleFault(axiom) || ruleFault(mirror(axiom))) return axiom;
    turned.push(i + 1);
    return { ...mirror(axiom), directed: false };
  });
  const problem = { ...given, axioms };
  const equations = axioms.filter(({ directed }) => !directed).length;
  const rules = axioms.length - equations;
  const mixed = ofRules && rules > 0 && equations > 0;
  const faulty = ofRules ? axioms.findIndex(ruleFault) : -1;
  const cautions = [
    mixed &&
      `This format has only rules, so other tools read ${counted(equations, 'equation')} as ${equations > 1 ? 'rules' : 'a rule'} too: ${axioms.length} rules in place of ${rules}.`,
    (to === 'tptp' || to === 'kbmag') &&
      rules > 0 &&
      equations > 0 &&
      `This format has only equations, so other tools see no direction in ${counted(rules, 'rule')}.`,
    turned.length > 0 &&
      `${turned.length > 1 ? `Equations ${excerpt(turned.join(', '))} are` : `Equation ${turned[0]} is`} turned round, since only that direction is a rewrite rule.`,
    faulty >= 0 &&
      `Item ${kept[faulty][0] + 1} is no rewrite rule: ${ruleFault(axioms[faulty])}. Completion tools take it as an equation, and others refuse it.`,
  ].filter((caution) => typeof caution === 'string');
  try {
    return { text: writeProblem(problem, to), leftOut: leftOut(problem, to), cautions, mixed };
  } catch (error) {
    throw error instanceof Unwritable ? errorAt(kept[error.axiom ?? -1]?.[0] ?? -1, error.message) : error;
  }
}

/** All that the user is to be told. `rulesOnly` is how they ask for the rules alone. */
export function conversionWarnings(
  { leftOut: missing, cautions = [], mixed }: Converted,
  to: Target,
  rulesOnly: string,
): string[] {
  return [
    ...(missing.length > 0 ? [`${to} has no place for ${missing.join(', ')}.`] : []),
    ...cautions.map((caution, i) =>
      mixed && i === 0 ? `${caution} With ${rulesOnly}, the rules alone are written.` : caution,
    ),
  ];
}

/** Whether every item changes its kind in this format: equations become rules, or rules equations. */
export function changeOfKind({ axioms }: Problem, to: Target): string | undefined {
  const all = (directed: boolean): boolean =>
    axioms.length > 0 && axioms.every((axiom) => axiom.directed === directed);
  if (hasOnlyRules(to) && all(false))
    return 'This format has only rules. Completion tools read them as equations, and other tools from left to right.';
  return (to === 'tptp' || to === 'kbmag') && all(true)
    ? 'This format has only equations, so other tools see no direction.'
    : undefined;
}
