import type { ArrowKind, LineShape, TextShape, Traits } from './drawing.ts';
import type { PrintedMessage } from './printed.ts';

/** A conversion, perhaps under the peak that it closes, before anything is measured or placed. */
export interface ConversionPicture {
  readonly terms: readonly PictureTerm[];
  /** `steps[i]` lies between `terms[i]` and `terms[i + 1]`. */
  readonly steps: readonly PictureStep[];
  readonly peak?: {
    readonly top: PictureTerm;
    /** Modulo AC: the other arrangement of the top, from which the right step starts. */
    readonly twin?: PictureTerm;
    /** From the top to the first term. */
    readonly left: PictureStep;
    /** From the top to the last term. */
    readonly right: PictureStep;
    /** From the top to a term in between. */
    readonly middle?: PictureStep & { readonly to: number };
  };
}

export interface PictureTerm extends Traits, Pick<TextShape, 'frame'> {
  readonly label: PrintedMessage;
  /** A term with a smaller depth is drawn higher. Only the order of the depths matters. */
  readonly depth: number;
}

export interface PictureStep extends Traits, Pick<LineShape, 'stroke'> {
  readonly arrow: ArrowKind;
  /** The arrow points from right to left. */
  readonly backwards?: boolean;
  readonly label?: PrintedMessage;
}
