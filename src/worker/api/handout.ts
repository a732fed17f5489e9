import { describeStep } from '../../core/analysis/describe.ts';
import type { PrintedMessage } from '../../core/formats/printed.ts';
import type { State } from '../../core/kernel/state.ts';
import { shown } from '../../core/rewriting/item.ts';
import type { Session } from '../session.ts';

export interface Line {
  readonly number: number;
  readonly text: PrintedMessage;
  readonly note?: string;
}

export interface Handout {
  readonly start: readonly Line[];
  readonly steps: readonly Line[];
  readonly end: readonly Line[];
  /** The steps and items beyond what is printed. */
  readonly omitted: number;
  readonly note?: string;
}

/** About forty pages. */
const MAX_LINES = 1000;

/** The run up to the head, for paper. */
export function handout(session: Session): Handout {
  const { run, notes } = session.document.current;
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
  const steps = capped(run.path().filter(({ step }) => step)).map(({ id, step, inferences }) => ({
    number: inferences,
    text: session.message(describeStep(step!)),
    note: notes?.get(id),
  }));
  return { start: items(run.stateAt(run.root)), steps, end: items(run.state), omitted, note: notes?.get(0) };
}
