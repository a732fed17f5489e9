import { describeStep } from '../../../core/explain/board/describe.ts';
import type { PrintedMessage } from '../../../core/formats/print/printed.ts';
import { orderPhrase } from '../../../core/formats/syntax/order-phrase.ts';
import { CALCULUS } from '../../../core/kernel/calculi.ts';
import type { State } from '../../../core/kernel/state.ts';
import type { Task } from '../../../core/support/task.ts';
import { shown } from '../../../core/wording/item.ts';
import type { Session } from '../../session/session.ts';
import { notesOn } from '../present/note-view.ts';

export interface Line {
  /** A change of the order or the calculus is no step, and has none. */
  readonly number: number | undefined;
  readonly text: PrintedMessage;
  readonly note?: PrintedMessage;
}

export interface HandoutView {
  readonly start: readonly Line[];
  readonly steps: readonly Line[];
  readonly end: readonly Line[];
  /** The steps and items beyond what is printed. */
  readonly omitted: number;
  readonly note?: PrintedMessage;
}

/** About forty pages. */
const MAX_LINES = 1000;

/** The run up to the head, for paper. */
export function* handout(session: Session): Task<HandoutView> {
  const { run } = session;
  let omitted = 0;
  function* linesOf<T>(all: readonly T[], line: (each: T) => Line): Task<Line[]> {
    omitted += Math.max(0, all.length - MAX_LINES);
    const lines: Line[] = [];
    for (const each of all.slice(0, MAX_LINES)) {
      lines.push(line(each));
      yield;
    }
    return lines;
  }
  const items = (state: State): Task<Line[]> =>
    linesOf([...state.equations(), ...state.rules()], (item) => ({
      number: item.id,
      text: session.message(shown(item)),
    }));
  const steps = yield* linesOf(run.path().slice(1), ({ id, step, setting, inferences }) => ({
    number: step && inferences,
    text: step
      ? session.message(describeStep(step))
      : [`Go on in ${CALCULUS[setting.calculus].name}, with the order ${orderPhrase(setting.order.spec)}.`],
    note: notesOn(session, id),
  }));
  const [start, end] = [yield* items(run.stateAt(run.root)), yield* items(run.state)];
  return { start, steps, end, omitted, note: notesOn(session, 0) };
}
