import { writeOrder } from '../../core/formats/order-text.ts';
import type { Problem } from '../../core/formats/problem.ts';
import { diagnose, readProblem, type ReadOptions } from '../../core/formats/read.ts';
import { settingOf, startAttempt, type Attempt } from '../../core/formats/run/document.ts';
import { writeProblem } from '../../core/formats/write.ts';
import type { Setting } from '../../core/kernel/setting.ts';
import { buildOrder, InadmissibleOrder } from '../../core/orders/build.ts';
import { replayOn } from '../../core/search/replay.ts';
import type { Task } from '../../core/support/task.ts';
import { counted, msg } from '../../core/terms/message.ts';
import { equal } from '../../core/terms/term.ts';
import { remote } from '../protocol.ts';
import type { Session } from '../session.ts';

const self = remote<typeof import('./problem.ts')>('problem');

/** An attempt that an edit made and nobody has worked on: the next edit replaces it, and replays from `base` again. */
const drafts = new WeakMap<Attempt, { readonly base: Attempt; readonly nodes: number }>();

/**
 * Takes the editor's text. Text with an error changes nothing. Otherwise the old run is kept among the earlier ones,
 * and as much of it as still holds is replayed. `echo` is for an edit that did not come from the editor.
 */
export function* edit(session: Session, text: string, echo = false): Task<void> {
  const { problem, format } = diagnose(text);
  if (!problem) return;
  const source = format === 'eqs' ? text : writeProblem(problem, 'eqs');
  const { current, earlier } = session.document;
  if (source === current.source) return;
  const draft = drafts.get(current);
  const base = draft?.nodes === current.run.nodes.length ? draft.base : current;
  const others = earlier.filter((attempt) => attempt !== base);
  if (echo) session.sourceVersion++;
  session.example = undefined;

  if (sameRunProblem(base.problem, problem)) {
    session.document = { ...session.document, current: { ...base, source, problem }, earlier: others };
    return;
  }
  const attempt = startAttempt(source, problem, carriedSetting(base, problem));
  const total = base.run.head.inferences;
  const kept = yield* replayOn(attempt.run, base.run);
  drafts.set(attempt, { base, nodes: attempt.run.nodes.length });
  const worthKeeping = base.run.nodes.length > 1;
  session.document = {
    ...session.document,
    current: attempt,
    earlier: worthKeeping ? [...others, base] : others,
  };
  if (total > 0)
    session.say(
      'info',
      msg`The problem changed. ${kept === total ? `All ${counted(total, 'step')}` : `${kept} of ${counted(total, 'step')}`} could be replayed, and the old run is kept.`,
      {
        offers: [{ label: 'Back to the old problem', call: self.restore(others.length) }],
      },
    );
}

/** Swaps the current run with an earlier one. */
export function restore(session: Session, index: number): void {
  const { current, earlier } = session.document;
  if (!earlier[index]) return;
  drafts.delete(current);
  session.document = { ...session.document, current: earlier[index], earlier: earlier.with(index, current) };
  session.sourceVersion++;
}

/** Opens a problem in any format as a new document. `includes` holds the text of each file that it includes. */
export function openText(
  session: Session,
  text: string,
  title: string,
  includes: readonly (readonly [string, string])[] = [],
): void {
  const files = new Map(includes);
  const options: ReadOptions = { include: (path) => files.get(path) };
  const { problem, format } = readProblem(text, options);
  session.open({
    title,
    current: startAttempt(format === 'eqs' ? text : writeProblem(problem, 'eqs'), problem),
    earlier: [],
  });
}

/** Whether only comments, layout, goals or the like have changed, so that the run stands as it is. */
function sameRunProblem(a: Problem, b: Problem): boolean {
  return (
    a.calculus === b.calculus &&
    orderText(a) === orderText(b) &&
    a.signature.size === b.signature.size &&
    [...a.signature].every(([name, arity]) => b.signature.get(name) === arity) &&
    a.axioms.length === b.axioms.length &&
    a.axioms.every(({ left, right }, i) => equal(left, b.axioms[i].left) && equal(right, b.axioms[i].right))
  );
}

/** What was picked beside the editor stays, unless the edit changed that very line. */
function carriedSetting({ problem: before, run }: Attempt, problem: Problem): Setting {
  const { calculus, autoCalculus, autoOrder, order } = run.setting;
  let setting = settingOf(problem);
  if (before.calculus === problem.calculus) setting = { ...setting, calculus, autoCalculus };
  // The tool's own order is kept only for the sake of the steps that were taken under it.
  if (orderText(before) !== orderText(problem) || (autoOrder && run.head.inferences === 0)) return setting;
  try {
    return { ...setting, autoOrder, order: buildOrder(order.spec, problem.signature) };
  } catch (error) {
    if (error instanceof InadmissibleOrder) return setting;
    throw error;
  }
}

function orderText({ order }: Problem): string {
  return order ? writeOrder(order) : 'auto';
}
