import { redexMark } from '../../core/analysis/peaks/pictures.ts';
import { writeOrder } from '../../core/formats/order-text.ts';
import type { PrintedMessage, PrintedTerm } from '../../core/formats/printed.ts';
import { readPair, readTerm } from '../../core/formats/read.ts';
import { deletionOf, orientationOf } from '../../core/kernel/applicable.ts';
import { SIDE_CONDITIONS } from '../../core/kernel/calculus.ts';
import { checkKind } from '../../core/kernel/derive.ts';
import { ruleFor, type Inference, type Rewrite, type Side, type Step } from '../../core/kernel/inference.ts';
import { Refusal } from '../../core/kernel/refusal.ts';
import { neverGreater } from '../../core/kernel/side-conditions.ts';
import { nameOf, shown, type Item } from '../../core/rewriting/item.ts';
import {
  choicesFor,
  nothingToRewrite,
  sidesOf,
  type Choice,
  type RewritingRule,
} from '../../core/search/choices.ts';
import { settingWith } from '../../core/search/orienting.ts';
import { doRoutine } from '../../core/search/routine.ts';
import { deduceTyped } from '../../core/search/typed-pair.ts';
import type { Task } from '../../core/support/task.ts';
import { msg, related, type Message } from '../../core/terms/message.ts';
import { indexOf, positionOf, type Position } from '../../core/terms/position.ts';
import { extraVariables, mirror, pairSize } from '../../core/terms/term.ts';
import { helpsOff } from '../../course/exercises/helps.ts';
import { apply, conclude, MAX_ROUTINE, refused } from '../perform.ts';
import { remote, type Grain } from '../protocol.ts';
import { Refused, type Session } from '../session.ts';

const self = remote<typeof import('./inferences.ts')>('inferences');

/** Orients the selected equations the way the order allows; with none selected, the smallest that it can. */
export function* orient(session: Session, selection: readonly number[], grain: Grain): Task<void> {
  const { run } = session;
  const { order } = run.setting;
  const items =
    selection.length > 0
      ? selection.map((id) => session.item(id))
      : run.state.equations().sort((a, b) => pairSize(a) - pairSize(b));
  if (items.length === 0)
    throw new Refused(
      msg`Orient turns an equation into a rule, and there is no equation. Deduce may find one.`,
    );
  const steps: Step[] = [];
  let refusal: Refused | undefined;
  for (const item of items) {
    const known = orientationOf(item, run.setting.order);
    const directions = known?.rule === 'orient' ? [known.reversed] : [false, true];
    const outcome = yield* orientFirst(session, item, directions, grain, run.setting.autoOrder !== undefined);
    if (outcome instanceof Refused) refusal ??= outcome;
    else if (steps.push(outcome) && selection.length === 0) break;
  }
  if (steps.length === 0) throw refusal!;
  const skipped = refusal && selection.length > 0 ? msg` Not all could be oriented: ${refusal.reason}` : [];
  yield* conclude(session, steps, grain, [...grown(session, order), ...skipped]);
}

/** Orients one equation in the direction asked for. With `grow`, even an order that the user gave may be replaced. */
export function* orientAs(
  session: Session,
  id: number,
  reversed: boolean,
  grain: Grain,
  grow = false,
): Task<void> {
  const { order, autoOrder } = session.run.setting;
  const outcome = yield* orientFirst(
    session,
    session.item(id),
    [reversed],
    grain,
    grow || autoOrder !== undefined,
  );
  if (outcome instanceof Refused) throw outcome;
  yield* conclude(session, [outcome], grain, grown(session, order));
}

export function* remove(session: Session, selection: readonly number[], grain: Grain): Task<void> {
  const { state } = session.run;
  const items = selection.length > 0 ? selection.map((id) => session.item(id)) : state.equations();
  const trivial = items.filter(deletionOf);
  if (trivial.length === 0 && selection.length === 0)
    throw new Refused(msg`Delete removes an equation whose two sides are the same term, and there is none.`);
  const steps = (trivial.length > 0 ? trivial : items).map(({ id }) =>
    apply(session, { rule: 'delete', item: id }),
  );
  yield* conclude(session, steps, grain);
}

/** What a choice of steps is about: an inference on an item, or one subterm of it. */
export type Target =
  | { readonly item: number; readonly rule: RewritingRule }
  | { readonly item: number; readonly side: Side; readonly node: number };

/**
 * Simplify, compose or collapse on the selection, or on everything. Guided, it goes as far as it can. By hand it
 * takes a step only if there is just one, and otherwise gives the target on which the user is to choose.
 */
export function* rewrite(
  session: Session,
  rule: RewritingRule,
  selection: readonly number[],
  grain: Grain,
): Task<Target | undefined> {
  const { run } = session;
  const kind = rule === 'simplify' ? 'equation' : 'rule';
  const items =
    selection.length > 0
      ? selection.map((id) => session.item(id))
      : run.state.items().filter((item) => item.kind === kind);
  if (grain === 'guided' || selection.length > 1) {
    const steps = yield* doRoutine(run, { items: items.map(({ id }) => id), rule, maxSteps: MAX_ROUTINE });
    if (steps.length > 0) {
      yield* conclude(session, steps, 'hand');
      return undefined;
    }
  }
  let refusal: Refusal | undefined;
  for (const item of items.filter((candidate) => candidate.kind === kind)) {
    const choices = choicesFor(run, item, sidesOf(rule));
    const [first] = choices;
    refusal ??= first?.refusal;
    yield;
    if (!first || first.refusal) continue;
    if (
      choices.length > 1 ||
      (first.step.by.item.kind === 'equation' && extraVariables(first.step.by).length > 0)
    )
      return { item: item.id, rule };
    yield* conclude(session, [apply(session, first.inference)], 'hand');
    return undefined;
  }
  if (refusal) throw refused(session, refusal);
  if (items.length === 1 || selection.length > 0) throw new Refused(nothingToRewrite(run, rule, items[0]));
  const side = {
    simplify: 'a side of an equation',
    compose: "another rule's right side",
    collapse: "another rule's left side",
  }[rule];
  throw new Refused(
    msg`To ${rule}, a rule must rewrite ${side}, and none does. Hint names a step that applies.`,
  );
}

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

export function choices(session: Session, target: Target): Choices {
  const item = session.item(target.item);
  const view = (found: Choice[]): ChoiceView[] =>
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

/** One step exactly as the user picked it, for the kernel to allow or refuse. */
export function* rewriteAt(
  session: Session,
  id: number,
  side: Side,
  request: Omit<Rewrite, 'contractum'>,
  typed?: string,
): Task<void> {
  const item = session.item(id);
  const same = ({ step }: Choice): boolean =>
    step.by.item.id === request.by &&
    step.by.reversed === Boolean(request.reversed) &&
    step.position.join() === request.position.join();
  const listed = typed ? undefined : choicesFor(session.run, item, [side]).find(same)?.inference;
  const rule = ruleFor(item, side);
  const picked = { ...request, contractum: typed ? readTerm(typed, session.problem) : undefined };
  const inference: Inference =
    listed ??
    (rule === 'simplify' ? { rule, item: id, side, rewrite: picked } : { rule, item: id, rewrite: picked });
  yield* conclude(session, [apply(session, inference)], 'hand');
}

/** Refuses in a calculus without deduce, and otherwise lets the page list the peaks. */
export function offerDeduce(session: Session): void {
  const { name, deduce } = SIDE_CONDITIONS[session.run.setting.calculus];
  if (!deduce.rule)
    throw refused(
      session,
      new Refusal(
        msg`${name} has no deduce: on ground equations, collapse does its work.`,
        msg`KBf has it.`,
        ['finite'],
      ),
    );
  session.say(
    'info',
    helpsOff(session.problem).controls.includes('peaks')
      ? msg`Work the pair out on paper, and type it into the field below.`
      : msg`Deduce adds the two ends of a peak as an equation. Pick one of the critical peaks listed beside the board.`,
  );
}

/** Deduces a pair worked out on paper, if some peak gives it. */
export function* deducePair(session: Session, text: string, grain: Grain): Task<void> {
  const found = yield* deduceTyped(session.run, readPair(text, session.problem));
  if (found instanceof Refusal) throw refused(session, found);
  yield* conclude(session, [apply(session, found.inference)], grain, found.remark);
}

/** Tries the directions in turn. */
function* orientFirst(
  session: Session,
  item: Item,
  directions: readonly boolean[],
  grain: Grain,
  grow: boolean,
): Task<Step | Refused> {
  const { run } = session;
  const wrongKind = checkKind('orient', item);
  if (wrongKind) return new Refused(wrongKind);
  const refusals: Refused[] = [];
  for (const reversed of directions) {
    const pair = reversed ? mirror(item) : item;
    const possible = !neverGreater(pair);
    const setting =
      grow && possible
        ? yield* settingWith(run, pair, run.setting.autoOrder ?? { kind: 'auto' })
        : run.setting;
    if (setting instanceof Refusal) {
      refusals.unshift(
        new Refused(msg`Orient needs ${related(pair.left, '>', pair.right)}. ${setting.reason}`),
      );
      continue;
    }
    const step = run.apply({ rule: 'orient', item: item.id, reversed }, setting);
    if (!(step instanceof Refusal)) return step;
    const offers = possible
      ? [{ label: 'Find an order that allows it', call: self.orientAs(item.id, reversed, grain, true) }]
      : [];
    if (possible && !refusals[0]?.offers.length) refusals.unshift(new Refused(step, offers));
    else refusals.push(new Refused(step, offers));
  }
  return refusals[0];
}

function grown({ run }: Session, before: Session['run']['setting']['order']): Message {
  return run.setting.order === before
    ? []
    : msg` For that, the order is now ${writeOrder(run.setting.order.spec)}.`;
}

function choiceView(session: Session, { side, step, refusal }: Choice): ChoiceView {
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
