import type { Hue } from './drawing.ts';
import type { Mark, PrintedMessage } from './printed.ts';

/** A step or a peak as trees in motion, before anything is measured or placed. A word is a row of letters. */
export interface Animation {
  readonly words: boolean;
  readonly poses: readonly Pose[];
  /** Before and after side by side, for those who want no motion. */
  readonly still: Pose;
}

export interface Pose {
  readonly trees: readonly PosedTree[];
  readonly caption: PrintedMessage;
}

export interface PosedTree {
  /** Its column, or for a word its row. A fraction lies between two. */
  readonly slot: number;
  /** How many levels down, or letters to the right, its root stands. */
  readonly depth: number;
  readonly heading?: PrintedMessage;
  /** Parents come before their children. */
  readonly nodes: readonly PosedNode[];
}

export interface PosedNode {
  readonly label: PrintedMessage;
  readonly parent: number | undefined;
  /** A key travels to its place in the next pose. A node that is about to be copied has several. */
  readonly keys: readonly string[];
  /** A mark says whose symbol it is, and a hue which variable it stands under. */
  readonly tone?: Mark | Hue;
  /** The variable whose value starts here. */
  readonly binds?: PrintedMessage;
}
