import { commutativeSymbols } from '../../../core/explain/board/commutative.ts';
import { withCommentsOf } from '../../../core/formats/comments.ts';
import { readProblem } from '../../../core/formats/read.ts';
import { type Attempt, settingOf, startAttempt } from '../../../core/formats/run/document.ts';
import { hasSameAc, withAc, withoutLaws } from '../../../core/formats/syntax/ac.ts';
import { orderSymbols, writeOrder } from '../../../core/formats/syntax/order-text.ts';
import type { Problem } from '../../../core/formats/syntax/problem.ts';
import { writeProblem } from '../../../core/formats/write.ts';
import { buildOrder } from '../../../core/kernel/order.ts';
import type { Setting } from '../../../core/kernel/setting.ts';
import { InadmissibleOrder } from '../../../core/orders/inadmissible.ts';
import type { OrderSpec } from '../../../core/orders/spec.ts';
import { replayOn } from '../../../core/search/replay.ts';
import type { Task } from '../../../core/support/task.ts';
import { equal, type Pair } from '../../../core/terms/term.ts';
import { counted, listed, msg, type Message } from '../../../core/wording/message.ts';
import { remote } from '../../session/protocol.ts';
import { Refused, type Session } from '../../session/session.ts';
import { diagnosisOf, translation } from './diagnosis.ts';
import { titleAfter } from './titles.ts';

const self = remote<typeof import('./problem.calls.ts')>('problem');

/** An attempt that an edit made and nobody has worked on: the next edit replays from `base` again. */
const untouched = new WeakMap<Attempt, { readonly base: Attempt; readonly nodes: number }>();

/** Keeps the editor's text in the document, whether or not it can be read. Text that was typed over an older `version` is too late. */
export function type(session: Session, text: string, version: number): void {
  const { current } = session.document;
  if (version === session.sourceVersion) setDraft(session, text === current.source ? undefined : text);
}

/** Puts what was typed on the board, if it can be read. */
export function* readDraft(session: Session): Task<void> {
  const { draft } = session.document.current;
  if (draft !== undefined) yield* edit(session, draft);
}

function setDraft(session: Session, draft: string | undefined): void {
  if (session.document.current.draft === draft) return;
  session.document.current.draft = draft;
  // A document is saved when it is no longer the same object.
  session.document = { ...session.document };
}

/**
 * Takes a new text for the problem. Text with an error changes nothing. Otherwise the old run is kept among the earlier ones,
 * and as much of it as still holds is replayed. `echo` is for an edit that did not come from the editor.
 */
export function* edit(session: Session, text: string, echo = false): Task<void> {
  const diagnosis = diagnosisOf(text);
  const { problem, format } = diagnosis;
  if (!problem) return;
  const source = format === 'eqs' ? text : translation(problem, diagnosis);
  const { current, earlier } = session.document;
  if (source === current.source) return;
  // A draft that this edit does not come from stays with the old run.
  const displaced = current.draft === text ? undefined : current.draft;
  const draft = text === source ? undefined : text;
  const made = untouched.get(current);
  const base = displaced === undefined && made?.nodes === current.run.nodes.length ? made.base : current;
  const show = (attempt: Attempt, kept: readonly Attempt[]): void => {
    current.draft = displaced;
    attempt.draft = draft;
    replace(session, attempt, kept);
    if (echo) session.sourceVersion++;
  };

  if (displaced === undefined && sameRunProblem(base, problem))
    return show(
      { ...base, source, problem },
      earlier.filter((attempt) => attempt !== base),
    );
  const total = base.run.tip().inferences;
  let attempt = startAttempt(source, problem, carriedSetting(base, problem, total > 0));
  const kept = yield* replayOn(attempt, base);
  if (kept === 0 && total > 0) attempt = startAttempt(source, problem, carriedSetting(base, problem, false));
  untouched.set(attempt, { base, nodes: attempt.run.nodes.length });
  const isWorthKeeping = base.run.nodes.length > 1 || displaced !== undefined;
  let old = isWorthKeeping && !earlier.includes(base) ? [...earlier, base] : earlier;
  if (base !== current && total > 0 && isLoss(current, attempt)) {
    old = [...old.filter((other) => other.source !== current.source || !untouched.has(other)), current];
  }
  show(attempt, old);
  if (total > 0)
    session.say('info', msg`${replayNote(kept, total)} The old run is kept.`, {
      offers: [{ label: 'Back to the old problem', call: self.restore(old.length - 1) }],
    });
}

/** Most edits are half-typed lines. What one gave is worth keeping if the next edit costs it steps, or leaves nothing of it. */
function isLoss({ problem: { axioms }, run }: Attempt, next: Attempt): boolean {
  const survives = ({ left, right }: Pair): boolean =>
    next.problem.axioms.some((axiom) => equal(axiom.left, left) || equal(axiom.right, right));
  return (
    next.run.tip().inferences < run.tip().inferences ||
    (axioms.length > 0 && !axioms.slice(0, MAX_COMPARED).some(survives))
  );
}

const MAX_COMPARED = 50;

function replayNote(kept: number, total: number): string {
  if (kept === 0) return 'The problem changed, so the run starts afresh.';
  if (kept === total) return 'The problem changed, and every step was replayed on it.';
  return `The problem changed, and ${kept.toLocaleString('en')} of ${counted(total, 'step')} could be replayed on it.`;
}

/** Declares the commutative symbols AC in the place of their laws, as a new version of the problem. */
export function goModuloAc(session: Session): void {
  const { current, earlier } = session.document;
  const { problem, run } = current;
  const { symbols, added } = commutativeSymbols(problem, run.state);
  if (symbols.length === 0) throw new Refused(msg`No symbol is known to be commutative.`);
  const axioms = withoutLaws(problem.axioms, symbols, problem.signature);
  const written = writeProblem(
    withAc({ ...problem, axioms, order: undefined, calculus: undefined }, symbols),
    'eqs',
  );
  const source = withCommentsOf(current.source, written);
  replace(session, startAttempt(source, readProblem(source).problem), [...earlier, current]);
  session.sourceVersion++;
  const names = (some: readonly string[]): Message => listed(some.map((symbol) => ({ symbol })));
  const theory =
    added.length > 0
      ? msg`That adds the associativity of ${names(added)}, so more may be equal than before.`
      : msg`The theory is the same.`;
  session.say(
    'info',
    msg`Terms are now taken modulo the associativity and commutativity of ${names(symbols)}. ${theory} The old run is kept.`,
    {
      offers: [{ label: 'Back to the old problem', call: self.restore(earlier.length) }],
    },
  );
}

/** Swaps the current run with an earlier one. */
export function restore(session: Session, index: number): void {
  const { current, earlier } = session.document;
  if (!earlier[index]) return;
  untouched.delete(current);
  untouched.delete(earlier[index]);
  replace(session, earlier[index], earlier.with(index, current));
  session.sourceVersion++;
}

function replace(session: Session, current: Attempt, earlier: readonly Attempt[]): void {
  session.document = { title: titleAfter(session.document, current), current, earlier };
  session.example = undefined;
}

/** Whether the run stands as it is: only comments, goals or the like have changed, or a line now says what is in force. */
function sameRunProblem({ problem: a, run }: Attempt, b: Problem): boolean {
  const { calculus, autoCalculus, order, autoOrder } = run.setting;
  return (
    (a.calculus === b.calculus || (b.calculus === calculus && !autoCalculus)) &&
    [orderText(a), writeOrder(autoOrder ?? order.spec)].includes(orderText(b)) &&
    a.signature.size === b.signature.size &&
    hasSameAc(a.signature, b.signature) &&
    [...a.signature].every(([name, arity]) => b.signature.get(name) === arity) &&
    a.axioms.length === b.axioms.length &&
    a.axioms.every(
      ({ left, right }, i) => equal(left, b.axioms[i].left) && equal(right, b.axioms[i].right),
    ) &&
    a.axioms.every(({ builtIn }, i) => builtIn === b.axioms[i].builtIn)
  );
}

/**
 * What was picked beside the editor stays, unless the edit changed that very line. What Valley picked stays only for
 * the sake of the steps that were taken under it.
 */
function carriedSetting({ problem: before, run }: Attempt, problem: Problem, hasSteps: boolean): Setting {
  const { calculus, autoCalculus, autoOrder, order } = (hasSteps ? run.tip() : run.head).setting;
  let setting = settingOf(problem);
  if (!hasSameAc(before.signature, problem.signature)) return setting;
  if (before.calculus === problem.calculus && (hasSteps || !autoCalculus))
    setting = { ...setting, calculus, autoCalculus };
  const symbols = orderSymbols(order.spec);
  const remains = (name: string): boolean => problem.signature.has(name);
  const fits = autoOrder ? hasSteps && symbols.every(remains) : symbols.length === 0 || symbols.some(remains);
  if (orderText(before) !== orderText(problem) || !fits) return setting;
  try {
    return { ...setting, autoOrder, order: buildOrder(pruned(order.spec, remains), problem.signature) };
  } catch (error) {
    if (error instanceof InadmissibleOrder) return setting;
    throw error;
  }
}

/** The precedence and the weights without the symbols that are gone. */
function pruned(spec: OrderSpec, remains: (name: string) => boolean): OrderSpec {
  if (!('precedence' in spec)) return spec;
  const precedence = spec.precedence.map((chain) => chain.filter(remains)).filter(({ length }) => length > 0);
  return 'weights' in spec && spec.weights
    ? { ...spec, precedence, weights: new Map([...spec.weights].filter(([name]) => remains(name))) }
    : { ...spec, precedence };
}

function orderText({ order }: Problem): string {
  return order ? writeOrder(order) : 'auto';
}
