import type { ViewState } from '../../core/formats/run/viewpoint.ts';
import type { Calculus } from '../../core/kernel/calculus.ts';
import type { Status } from '../../core/kernel/verdict.ts';

/** Prose in the markup of docs/reference/extending.md: `$…$` holds terms of the scene's problem. */
export type LessonText = string;

/** `s = t` is an equation and `s -> t` a rule. They are compared up to renaming, and equations also mirrored. */
export type ItemText = string;

export interface Lesson {
  /** As in `?lesson=ID`. Links depend on it. */
  readonly id: string;
  readonly title: string;
  readonly about: string;
  readonly scenes: readonly Scene[];
}

/** Pages that work on one problem. Each starts from the state in which the one before ends. */
export interface Scene {
  readonly source: readonly string[];
  readonly pages: readonly Page[];
}

export interface Page {
  readonly title: string;
  readonly text: LessonText;
  /** Taken for the learner as the page opens. */
  readonly setup?: readonly Move[];
  /** Valley does the routine steps after each orient and deduce. Otherwise the page is worked by hand. */
  readonly guided?: boolean;
  /** The id of the inspector's tab to open. */
  readonly tab?: string;
  /** What that tab is set to. */
  readonly view?: ViewState;
  /** The page shows the Order panel. */
  readonly editsOrder?: boolean;
  readonly task: BoardTask | ChoiceTask | TypedTask;
}

interface Asking {
  readonly ask: LessonText;
  readonly hint: LessonText;
  /** Shown once the task is done. */
  readonly moral: LessonText;
}

/** Something to bring about on the board, by any legal route. */
export interface BoardTask extends Asking {
  readonly goal: Condition;
  readonly solution: readonly Move[];
  /** Foreseen ways of going astray. A button beside each starts the page again, so none speaks of Undo. */
  readonly detours?: readonly { readonly when: Condition; readonly say: LessonText }[];
}

export interface ChoiceTask extends Asking {
  /** The right one alone has no objection. */
  readonly options: readonly (readonly [label: LessonText, objection?: LessonText])[];
}

/** An answer to type, judged in the state in which the page starts. */
export interface TypedTask extends Asking {
  readonly wanted: 'pair' | 'term' | { readonly normalFormOf: string } | 'two normal forms';
  /** For a pair or a term, the answer. Otherwise one right answer. */
  readonly answer: string;
  readonly slips?: readonly (readonly [answer: string, objection: LessonText])[];
}

/** All that it names must hold at the head of the run. */
export interface Condition {
  readonly has?: readonly ItemText[];
  /** The whole state. */
  readonly is?: readonly ItemText[];
  /** Some step on the way to the head gave each of these. */
  readonly made?: readonly ItemText[];
  readonly calculus?: Calculus;
  readonly status?: Status;
}

/** Moves name items by what they say, not by number, so that they also work after a learner's own steps. */
export type Move =
  | { readonly orient: ItemText }
  | { readonly delete: ItemText }
  | { readonly deduce: ItemText }
  /** Each follows from the one before by one simplify, compose or collapse. */
  | { readonly rewrite: readonly ItemText[] }
  | { readonly calculus: Calculus }
  | { readonly order: string }
  /** Back to the input, for a new branch. */
  | 'restart'
  /** The plain strategy, to its end. */
  | 'complete';
