import type { PictureStep } from './conversion-picture.ts';
import type { PrintedMessage } from './printed.ts';

/** One conversion through several frames, before anything is measured or placed. What a frame keeps, it keeps by number. */
export interface Landscape {
  readonly terms: readonly LandscapeTerm[];
  readonly steps: readonly LandscapeStep[];
  readonly frames: readonly LandscapeFrame[];
  /** The steps that are drawn in every frame. */
  readonly lasting: readonly number[];
}

export interface LandscapeTerm {
  readonly label: PrintedMessage;
  /** A term with a smaller depth is drawn higher. */
  readonly depth: number;
  /** The terms that must stand higher. */
  readonly above: readonly number[];
}

/** `from` is to the left of `to`. */
export interface LandscapeStep extends PictureStep {
  readonly from: number;
  readonly to: number;
}

export interface LandscapeFrame {
  /** Its steps, from left to right. */
  readonly path: readonly number[];
  /** Where it differs from the frame before. */
  readonly tiles: readonly Tile[];
}

/** Two ways between the same two terms. */
export interface Tile {
  readonly before: readonly number[];
  readonly after: readonly number[];
}
