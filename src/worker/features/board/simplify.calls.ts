import {
  choicesFor,
  nothingToRewrite,
  sidesOf,
  type InferenceChoice,
  type RewritingRule,
} from '../../../core/explain/board/choices.ts';
import { readTerm } from '../../../core/formats/read.ts';
import { deletionOf } from '../../../core/kernel/applicable.ts';
import { ruleFor, type Inference, type Rewrite, type Side } from '../../../core/kernel/inference.ts';
import type { Refusal } from '../../../core/kernel/refusal.ts';
import { doRoutine } from '../../../core/search/completion/routine.ts';
import type { Task } from '../../../core/support/task.ts';
import { equal, extraVariables } from '../../../core/terms/term.ts';
import { msg } from '../../../core/wording/message.ts';
import { wordRefusal } from '../../../core/wording/kernel/refusal.ts';
import type { Grain } from '../../session/protocol.ts';
import { Refused, type Session } from '../../session/session.ts';
import type { ChoiceTarget } from './choices.calls.ts';
import { apply, conclude, MAX_ROUTINE, refused } from './perform.ts';

/**
 * Simplify, compose or collapse on the selection, or on everything. Guided, it goes as far as it can. By hand it
 * takes a step only if there is just one, and otherwise gives the target on which the user is to choose.
 */
export function* rewrite(
  session: Session,
  rule: RewritingRule,
  selection: readonly number[],
  grain: Grain,
): Task<ChoiceTarget | undefined> {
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
      !equal(first.step.source, item[first.side]) ||
      (first.step.by.item.kind === 'equation' && extraVariables(first.step.by).length > 0)
    )
      return { item: item.id, rule };
    yield* conclude(session, [apply(session, first.inference)], 'hand');
    return undefined;
  }
  if (refusal) throw refused(session, wordRefusal(refusal));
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

/** One step exactly as the user picked it, for the kernel to allow or refuse. */
export function* rewriteAt(
  session: Session,
  id: number,
  side: Side,
  request: Omit<Rewrite, 'contractum'>,
  typed?: string,
): Task<void> {
  const item = session.item(id);
  const same = ({ step }: InferenceChoice): boolean =>
    step.by.item.id === request.by &&
    step.by.reversed === Boolean(request.reversed) &&
    step.position.join() === request.position.join();
  const listed =
    typed || session.run.signature.ac
      ? undefined
      : choicesFor(session.run, item, [side]).find(same)?.inference;
  const rule = ruleFor(item, side);
  const picked = { ...request, contractum: typed ? readTerm(typed, session.problem) : undefined };
  const inference: Inference =
    listed ??
    (rule === 'simplify' ? { rule, item: id, side, rewrite: picked } : { rule, item: id, rewrite: picked });
  yield* conclude(session, [apply(session, inference)], 'hand');
}

export function* remove(session: Session, selection: readonly number[], grain: Grain): Task<void> {
  const { state } = session.run;
  const items = selection.length > 0 ? selection.map((id) => session.item(id)) : state.equations();
  const trivial = items.filter((item) => deletionOf(item, session.run.theory));
  if (trivial.length === 0 && selection.length === 0)
    throw new Refused(
      msg`Delete removes an equation whose two sides are the same term${session.run.signature.ac ? ' modulo AC' : ''}, and there is none.`,
    );
  const steps = (trivial.length > 0 ? trivial : items).map(({ id }) =>
    apply(session, { rule: 'delete', item: id }),
  );
  yield* conclude(session, steps, grain);
}
