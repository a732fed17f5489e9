import { describeStep } from '../../../core/explain/board/describe.ts';
import type { PrintedMessage } from '../../../core/formats/print/printed.ts';
import { orderPhrase } from '../../../core/formats/syntax/order-phrase.ts';
import { CALCULUS } from '../../../core/kernel/calculi.ts';
import type { State } from '../../../core/kernel/state.ts';
import { shown } from '../../../core/wording/item.ts';
import type { Session } from '../../session/session.ts';
import { noteView } from '../present/note-view.ts';

export interface Line {
  /** A change of the order or the calculus is no step, and has none. */
  readonly number: number | undefined;
  readonly text: PrintedMessage;
  readonly note?: PrintedMessage;
}

export interface Handout {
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
export function handout(session: Session): Handout {
  const { run } = session;
  let omitted = 0;
  const capped = <T>(all: readonly T[]): T[] => {
    omitted += Math.max(0, all.length - MAX_LINES);
    return all.slice(0, MAX_LINES);
  };
  const items = (state: State): Line[] =>
    capped([...state.equations(), ...state.rules()]).map((item) => ({
      number: item.id,
      text: session.message(shown(item)),
    }));
  const steps = capped(run.path().slice(1)).map(({ id, step, setting, inferences }): Line => ({
    number: step && inferences,
    text: step
      ? session.message(describeStep(step))
      : [`Go on in ${CALCULUS[setting.calculus].name}, with the order ${orderPhrase(setting.order.spec)}.`],
    note: noteView(session, id),
  }));
  return {
    start: items(run.stateAt(run.root)),
    steps,
    end: items(run.state),
    omitted,
    note: noteView(session, 0),
  };
}
