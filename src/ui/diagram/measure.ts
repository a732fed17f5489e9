import { useSyncExternalStore } from 'react';
import type { Drawing, RuledToken } from '../../core/formats/print/drawing.ts';
import type { Mark, PrintedMessage } from '../../core/formats/print/printed.ts';

export const FONT_FAMILY = "'STIX Two Text', 'STIX Two Math', serif";

/** The size of terms; figures scale this to the page's type. */
export const TERM_SIZE = 20;
/** The size of what stands beside an arrow. */
export const NOTE_SIZE = 15;
export const EXPONENT_SCALE = 0.72;

/** A stretch of a label in one face. Lengths are in units of the font size. */
export interface TextRun {
  readonly text: string;
  readonly italic: boolean;
  readonly raised: boolean;
  readonly mark: Mark | undefined;
  readonly within: Mark | undefined;
  readonly x: number;
  readonly width: number;
}

const REFERENCE_SIZE = 100;
/** A slanted letter leans into what follows it. */
const ITALIC_CORRECTION = 0.03;

const widths = new Map<string, number>();
let canvas: OffscreenCanvasRenderingContext2D | undefined;
let fontsLoaded = 0;

function fontOf(italic: boolean): string {
  return `${italic ? 'italic ' : ''}${REFERENCE_SIZE}px ${FONT_FAMILY}`;
}

function widthOf(text: string, italic: boolean): number {
  const key = (italic ? 'i' : 'u') + text;
  let width = widths.get(key);
  if (width === undefined) {
    canvas ??= new OffscreenCanvas(1, 1).getContext('2d')!;
    canvas.font = fontOf(italic);
    width = canvas.measureText(text).width / REFERENCE_SIZE + (italic ? ITALIC_CORRECTION : 0);
    widths.set(key, width);
  }
  return width;
}

export function runsOf(label: PrintedMessage): TextRun[] {
  const runs: TextRun[] = [];
  let x = 0;
  const add = (text: string, token?: RuledToken, raised = false): void => {
    if (text === '') return;
    const italic = token?.role === 'variable' && !raised;
    const width = widthOf(text, italic) * (raised ? EXPONENT_SCALE : 1);
    runs.push({ text, italic, raised, mark: token?.mark, within: token?.within ?? token?.mark, x, width });
    x += width;
  };
  for (const part of label)
    if (typeof part === 'string') add(part);
    else if ('math' in part) add(part.math);
    else
      for (const token of part.tokens) {
        // A bare dot is lost between its neighbours on a projector.
        add(token.role === 'operator' && token.text === '·' ? '\u200a·\u200a' : token.text, token);
        add(token.exponent ?? '', token, true);
      }
  return runs;
}

export function labelWidth(label: PrintedMessage, size = TERM_SIZE): number {
  const last = runsOf(label).at(-1);
  return last ? (last.x + last.width) * size : 0;
}

const watchers = new Set<() => void>();

function remeasure(): void {
  widths.clear();
  // A canvas keeps the faces that it found when its font was set.
  canvas = undefined;
  fontsLoaded++;
  for (const watcher of watchers) watcher();
}

function watchFonts(watcher: () => void): () => void {
  if (!document.fonts.onloadingdone) {
    document.fonts.onloadingdone = remeasure;
    remeasure();
  }
  watchers.add(watcher);
  return () => watchers.delete(watcher);
}

/** Changes whenever a font arrives. A component that measures labels calls this, and measures again. */
export function useFonts(): number {
  return useSyncExternalStore(watchFonts, () => fontsLoaded);
}

/** The size of the smallest letter, exponents included. */
export function smallestIn(drawing: Drawing): number {
  const hasExponent = (part: PrintedMessage[number]): boolean =>
    typeof part === 'object' && 'tokens' in part && part.tokens.some(({ exponent }) => exponent);
  return drawing.reduce(
    (least, shape) =>
      shape.kind === 'text'
        ? Math.min(least, shape.size * (shape.label.some(hasExponent) ? EXPONENT_SCALE : 1))
        : least,
    TERM_SIZE,
  );
}
