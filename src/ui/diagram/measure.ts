import { useSyncExternalStore } from 'react';
import type { Mark, PrintedMessage } from '../../core/formats/printed.ts';

export const FONT_FAMILY = "'STIX Two Text', 'STIX Two Math', serif";

/** The size of terms; figures scale this to the page's type. */
export const TERM_SIZE = 20;
/** The size of what stands beside an arrow. */
export const NOTE_SIZE = 15;
export const EXPONENT_SCALE = 0.72;

/** A stretch of a label in one face. Lengths are in units of the font size. */
export interface Run {
  readonly text: string;
  readonly italic: boolean;
  readonly raised: boolean;
  readonly mark: Mark | undefined;
  readonly x: number;
  readonly width: number;
}

const REFERENCE_SIZE = 100;
/** A slanted letter leans into what follows it. */
const ITALIC_CORRECTION = 0.03;

const widths = new Map<string, number>();
let canvas: CanvasRenderingContext2D | undefined;
let fontsLoaded = 0;

function fontOf(italic: boolean): string {
  return `${italic ? 'italic ' : ''}${REFERENCE_SIZE}px ${FONT_FAMILY}`;
}

function widthOf(text: string, italic: boolean): number {
  const key = (italic ? 'i' : 'u') + text;
  let width = widths.get(key);
  if (width === undefined) {
    canvas ??= document.createElement('canvas').getContext('2d')!;
    canvas.font = fontOf(italic);
    width = canvas.measureText(text).width / REFERENCE_SIZE + (italic ? ITALIC_CORRECTION : 0);
    widths.set(key, width);
  }
  return width;
}

export function runsOf(label: PrintedMessage): Run[] {
  const runs: Run[] = [];
  let x = 0;
  const add = (text: string, italic = false, raised = false, mark?: Mark): void => {
    if (text === '') return;
    const width = widthOf(text, italic) * (raised ? EXPONENT_SCALE : 1);
    runs.push({ text, italic, raised, mark, x, width });
    x += width;
  };
  for (const part of label)
    if (typeof part === 'string') add(part);
    else if ('math' in part) add(part.math);
    else
      for (const { text, role, exponent, mark } of part.tokens) {
        add(text, role === 'variable', false, mark);
        add(exponent ?? '', false, true, mark);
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
