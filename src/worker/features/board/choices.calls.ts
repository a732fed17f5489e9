import {
  choicesFor,
  choicesOnSummands,
  sidesOf,
  type InferenceChoice,
  type RewritingRule,
} from '../../../core/explain/board/choices.ts';
import { redexMark } from '../../../core/explain/peaks/pictures.ts';
import { symbolText } from '../../../core/formats/print/print.ts';
import type { PrintedMessage, PrintedTerm } from '../../../core/formats/print/printed.ts';
import type { Rewrite, Side } from '../../../core/kernel/inference.ts';
import { enclosingSum, placesBelow } from '../../../core/rewriting/flat-places.ts';
import type { AcTheory } from '../../../core/terms/ac/ac-theory.ts';
import { indexOf, positionOf, subtermAt, type Position } from '../../../core/terms/position.ts';
import { extraVariables, subterms, type Term } from '../../../core/terms/term.ts';
import { acOf } from '../../../core/terms/ac/theory.ts';
import { nameOf, shown } from '../../../core/wording/item.ts';
import { listed, msg, related } from '../../../core/wording/message.ts';
import type { Session } from '../../session/session.ts';

/** What a choice of steps is about: an inference on an item, or one subterm of it. */
export type ChoiceTarget =
  | { readonly item: number; readonly rule: RewritingRule }
  | {
      readonly item: number;
      readonly side: Side;
      readonly node: number;
      /** Modulo AC, the summands that are to form the redex. */ readonly picked?: readonly number[];
    };

export interface ChoiceView {
  readonly side: Side;
  readonly rewrite: Omit<Rewrite, 'contractum'>;
  readonly rule: PrintedMessage;
  readonly source: PrintedTerm;
  readonly target: PrintedTerm;
  readonly allowed: boolean;
  /** The equation's other side has variables of its own, so the user may say what replaces the redex. */
  readonly free: boolean;
}

export interface Choices {
  readonly heading: PrintedMessage;
  readonly choices: readonly ChoiceView[];
  /** For a subterm: where it is, so that any other rule can be tried there. */
  readonly position?: Position;
  /** If the subterm is a sum or a summand: the sum to pick from. */
  readonly sum?: {
    readonly operator: string;
    readonly summands: readonly PrintedTerm[];
    readonly picked: readonly number[];
  };
}

const CHOICES_SHOWN = 60;

export function choices(session: Session, target: ChoiceTarget): Choices {
  const item = session.item(target.item);
  const view = (found: InferenceChoice[]): ChoiceView[] =>
    found.slice(0, CHOICES_SHOWN).map((choice) => choiceView(session, choice));
  if ('rule' in target)
    return {
      heading: session.message(msg`Choose a step to ${target.rule} ${nameOf(item)}`),
      choices: view(choicesFor(session.run, item, sidesOf(target.rule))),
    };
  const term = item[target.side];
  const position = positionOf(term, Math.min(target.node, term.size - 1));
  const place = sumAround(session, term, position);
  if (place) {
    const { ac, at } = place;
    const sum = subtermAt(term, at)!;
    const summands = placesBelow(sum, indexOf(term, at), ac);
    const picked = (target.picked ?? [summands.findIndex(({ index }) => index === target.node)]).filter(
      (i) => summands[i],
    );
    const steps = picked.length > 0 ? choicesOnSummands(session.run, item, target.side, at, picked) : [];
    return {
      heading: session.message(
        msg`Pick the summands of a redex in ${nameOf(item)}${picked.length > 0 && steps.length === 0 ? '. No left side matches just these' : ''}`,
      ),
      choices: view(steps),
      sum: {
        operator: symbolText(sum.name, session.problem.notation),
        summands: summands.map((summand) => session.term(summand.term, { limit: 30 })),
        picked,
      },
    };
  }
  const found = choicesFor(session.run, item, [target.side]).filter(
    ({ step }) => indexOf(term, step.position) === target.node,
  );
  const what = msg`position ${{ position }} on the ${target.side} of ${nameOf(item)}`;
  return {
    heading: session.message(
      found.length > 0 ? msg`Choose a step at ${what}` : msg`Nothing applies at ${what}`,
    ),
    choices: view(found),
    position,
  };
}

/** The flat sum that a subterm is, is a part of, or is a summand of. Where brackets count, there is none. */
function sumAround(
  { problem }: Session,
  term: Term,
  position: Position,
): { ac: AcTheory; at: Position } | undefined {
  const ac = problem.notation.flat && acOf(problem.signature);
  const at = ac && [position, position.slice(0, -1)].find((each) => ac.isSum(subtermAt(term, each)!));
  return at && { ac, at: enclosingSum(term, at, ac) };
}

/** The position of a subterm of an item, and what rewrites it. */
export function subterm(session: Session, id: number, side: Side, node: number): PrintedMessage {
  const item = session.item(id);
  const term = subterms(item[side])[node];
  if (!term) return [];
  if (sumAround(session, item[side], positionOf(item[side], node)))
    return session.message(msg`Part of a sum, whose summands can be picked`);
  const here = choicesFor(session.run, item, [side]).filter(
    ({ step, refusal }) => !refusal && indexOf(item[side], step.position) === node,
  );
  const names = [...new Set(here.map(({ step }) => nameOf(step.by.item)))];
  const fate = term.isVariable
    ? msg`a variable`
    : names.length > 0
      ? msg`rewritten by ${listed(names.slice(0, 4))}`
      : msg`nothing rewrites it here`;
  return session.message(msg`Position ${{ position: positionOf(item[side], node) }}: ${fate}`);
}

function choiceView(session: Session, { side, step, refusal, inference }: InferenceChoice): ChoiceView {
  const { source, target, position, by } = step;
  const from = 'rewrite' in inference ? inference.rewrite.from : undefined;
  const { notation } = session.problem;
  const rule = by.item.kind === 'rule' ? shown(by.item) : [related(by.left, '≈', by.right)];
  return {
    side,
    rewrite: { by: by.item.id, reversed: by.reversed, position, ...(from && { from }) },
    rule: session.message(
      msg`${nameOf(by.item)}, ${rule}${notation.flat ? '' : msg`, at ${{ position }}`}${from ? ', after rearranging' : ''}`,
    ),
    source: session.term(source, { marks: [redexMark(step, 'inner', notation)], limit: 80 }),
    target: session.term(target, { limit: 80 }),
    allowed: !refusal,
    free: by.item.kind === 'equation' && extraVariables(by).length > 0,
  };
}
