import { describeStep } from '../../../core/explain/board/describe.ts';
import { typedRules } from '../../../core/explain/board/typed-rules.ts';
import { orderPhrase } from '../../../core/formats/syntax/order-phrase.ts';
import { writeOrder } from '../../../core/formats/syntax/order-text.ts';
import { CALCULUS } from '../../../core/kernel/calculi.ts';
import type { Verdict } from '../../../core/kernel/verdict.ts';
import type { OrderSpec } from '../../../core/orders/spec.ts';
import { inputWarning } from '../../../core/wording/kernel/verdict.ts';
import { type Message, msg } from '../../../core/wording/message.ts';
import { helpsOff } from '../../../course/exercises/helps.ts';
import { isWrittenTask } from '../../../course/exercises/kinds/task-line.ts';
import type { Notice, View } from '../../session/protocol.ts';
import type { Session } from '../../session/session.ts';
import { notesOn } from '../present/note-view.ts';
import { busyVerdict, verdictView } from './verdict-view.ts';

/** An order may have thousands of symbols, and every view names it. */
const orderTexts = new WeakMap<OrderSpec, string>();

export function viewOf(
  session: Session,
  revision: number,
  verdict: Verdict | Error | undefined,
  busy: boolean,
): View {
  const { run, problem, document, autosave } = session;
  const { calculus, order, autoOrder } = run.setting;
  const { spec } = order;
  const warning = inputWarning(run) ?? unreadWords(session);
  const isLecture = document.current.moments?.some(({ view }) => view !== undefined) ?? false;
  return {
    revision,
    opened: session.opened,
    title: autosave.copied ? `${document.title} (copy)` : document.title,
    stored: autosave.id,
    saving: autosave.pending > 0,
    storageFailure: autosave.failure,
    unsaved: session.unsaved.map(({ title }) => title),
    example: session.example,
    source: document.current.source,
    draft: document.current.draft,
    sourceVersion: session.sourceVersion,
    kind: problem.ars ? 'ars' : problem.notation.words ? 'words' : 'terms',
    isModulo: problem.signature.ac !== undefined,
    task: problem.task,
    isWritten: isWrittenTask(problem.task ?? ''),
    off: helpsOff(problem).controls,
    calculus,
    calculusName: CALCULUS[calculus].name,
    order: {
      text: orderTexts.get(spec) ?? orderTexts.set(spec, writeOrder(spec)).get(spec)!,
      kind: spec.kind,
      w0: 'w0' in spec ? spec.w0 : undefined,
      auto: autoOrder,
    },
    node: run.head.id,
    isLecture,
    note: isLecture ? undefined : notesOn(session, run.head.id),
    hasGoal: problem.goals.length > 0,
    hasTypedRules: problem.axioms.some(({ directed }) => directed),
    hasTypedRulesLeft: typedRules(problem, session.run.state).length > 0,
    inferences: run.head.inferences,
    canUndo: run.head.parent !== undefined,
    canRedo: run.head.children.length > 0,
    equationCount: run.state.equationCount,
    ruleCount: run.state.ruleCount,
    verdict: busy ? busyVerdict(session) : verdictView(session, verdict),
    notice: session.notice ?? (busy ? undefined : lastStep(session)),
    warning: warning && session.message(warning),
    busy,
    running: session.running,
  };
}

function lastStep(session: Session): Notice | undefined {
  const { step, parent, setting } = session.run.head;
  if (!parent) return undefined;
  const parts = [
    ...(step ? describeStep(step) : []),
    ...(setting.calculus === parent.setting.calculus
      ? []
      : msg` The calculus is now ${CALCULUS[setting.calculus].name}.`),
    ...(setting.order === parent.setting.order
      ? []
      : msg` The order is now ${orderPhrase(setting.order.spec)}.`),
    ...(step ? [] : msg` Every step so far is still legal.`),
  ];
  return { tone: 'step', message: session.message(parts), offers: [], items: [] };
}

/** An order for words on nothing but constants means that the letters were not declared. */
function unreadWords({ problem, run }: Session): Message | undefined {
  const { kind } = run.setting.order.spec;
  if (kind !== 'shortlex' && kind !== 'wreath') return undefined;
  if (problem.axioms.some(({ left, right }) => left.args.length + right.args.length > 0)) return undefined;
  const sides = problem.axioms.flatMap(({ left, right }) => [left, right]);
  const word = sides.find(({ name }) => name.length > 1);
  return (
    word && msg`${word} is read as one constant. If it is a word, declare its letters in a line “letters …”.`
  );
}
