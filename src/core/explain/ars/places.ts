import type { Point } from '../../formats/print/drawing.ts';
import { spell } from '../../formats/syntax/lexer.ts';

// Where elements stand is kept in a comment, `# places: a (0, -84), b (60, 0)`, and so goes wherever the text goes.

export type ElementPlace = readonly [element: string, at: Point];

const LINE = /^# places:(.*)(?:\r?\n)?/gm;
const ENTRY = /("(?:[^"\\]|\\.)*"|[^\s",]+) \((-?\d{1,4}), (-?\d{1,4})\)/g;
const FARTHEST = 9999;
/** A drawing's line is far shorter, and `ENTRY` is quadratic on one that it does not fit. */
const MAX_LINE = 10_000;

/** What does not read, or names no element, is ignored like any comment. */
export function placesIn(text: string, elements: readonly string[]): ElementPlace[] {
  const line = [...text.matchAll(LINE)].at(-1)?.[1].slice(0, MAX_LINE) ?? '';
  const points = new Map<string, Point>();
  for (const [, name, x, y] of line.matchAll(ENTRY)) points.set(name, [Number(x), Number(y)]);
  return elements.flatMap((name): ElementPlace[] => {
    const at = points.get(spell(name));
    return at ? [[name, at]] : [];
  });
}

/** The text with these places on its last line, or with no such line if there are none. */
export function withPlaces(text: string, places: readonly ElementPlace[]): string {
  const rest = text.replace(LINE, '');
  const whole = (value: number): number => Math.max(-FARTHEST, Math.min(FARTHEST, Math.round(value)));
  const entries = places.map(([name, [x, y]]) => `${spell(name)} (${whole(x)}, ${whole(y)})`);
  return entries.length === 0 ? rest : `${rest.replace(/\n?$/, '\n')}# places: ${entries.join(', ')}\n`;
}
