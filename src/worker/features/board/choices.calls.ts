import {
  choicesFor,
  sidesOf,
  type InferenceChoice,
  type RewritingRule,
} from '../../../core/explain/board/choices.ts';
import { redexMark } from '../../../core/explain/peaks/pictures.ts';
import type { PrintedMessage, PrintedTerm } from '../../../core/formats/print/printed.ts';
import type { Rewrite, Side } from '../../../core/kernel/inference.ts';
import { indexOf, positionOf, type Position } from '../../../core/terms/position.ts';
import { extraVariables, subterms } from '../../../core/terms/term.ts';
import { nameOf, shown } from '../../../core/wording/item.ts';
import { listed, msg, related } from '../../../core/wording/message.ts';
import type { Session } from '../../session/session.ts';

/** What a choice of steps is about: an inference on an item, or one subterm of it. */
export type ChoiceTarget =
  | { readonly item: number; readonly rule: RewritingRule }
  | { readonly item: number; readonly side: Side; readonly node: number };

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

/** The position of a subterm of an item, and what rewrites it. */
export function subterm(session: Session, id: number, side: Side, node: number): PrintedMessage {
  const item = session.item(id);
  const term = subterms(item[side])[node];
  if (!term) return [];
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

function choiceView(session: Session, { side, step, refusal }: InferenceChoice): ChoiceView {
  const { source, target, position, by } = step;
  const rule = by.item.kind === 'rule' ? shown(by.item) : [related(by.left, '≈', by.right)];
  return {
    side,
    rewrite: { by: by.item.id, reversed: by.reversed, position },
    rule: session.message(msg`${nameOf(by.item)}, ${rule}, at ${{ position }}`),
    source: session.term(source, { marks: [redexMark(step, 'inner', session.problem.notation)], limit: 80 }),
    target: session.term(target, { limit: 80 }),
    allowed: !refusal,
    free: by.item.kind === 'equation' && extraVariables(by).length > 0,
  };
}
