import { latexTerm } from '../../core/formats/latex.ts';
import type { ArsInput, Notation } from '../../core/formats/syntax/problem.ts';
import { app } from '../../core/terms/term.ts';

/** Beyond these, a ring is harder to read than the list of steps. */
const MAX_ELEMENTS = 10;
const MAX_STEPS = 20;

type Chord = readonly [from: number, to: number];

/** A TikZ picture of an abstract system, with its elements on a ring. Nothing if it is too large for one. */
export function ringPicture(
  { elements, steps }: ArsInput,
  notation: Notation,
  labels: readonly number[] = [],
): string | undefined {
  if (elements.length > MAX_ELEMENTS || steps.length > MAX_STEPS) return undefined;
  const chords = steps.map(({ from, to }): Chord => [elements.indexOf(from), elements.indexOf(to)]);
  const angles = seats(elements.length, chords).map((seat) =>
    Math.round(90 - (360 * seat) / elements.length),
  );
  const route = ([from, to]: Chord): string => {
    if (from === to) return `[out=${angles[from] + 30}, in=${angles[from] - 30}, loop]`;
    return chords.some(([a, b]) => a === to && b === from) ? '[bend left=14]' : '';
  };
  const label = (i: number): string => (i < labels.length ? ` node[step label] {${labels[i]}}` : '');
  return [
    '\\begin{tikzpicture}[baseline=(current bounding box.north), >=stealth, shorten >=1pt,',
    '    element/.style={draw, rounded corners=9pt, minimum size=18pt},',
    '    step label/.style={pos=0.22, fill=white, inner sep=1pt, font=\\small}]',
    ...elements.map(
      (name, i) => `  \\node[element] (e${i}) at (${angles[i]}:2.6) {$${latexTerm(app(name), notation)}$};`,
    ),
    ...chords.map((chord, i) => `  \\draw[->] (e${chord[0]}) to${route(chord)}${label(i)} (e${chord[1]});`),
    '\\end{tikzpicture}',
  ].join('\n');
}

/** The place of each element on the ring. One at a time is moved, for as long as fewer steps then cross. */
function seats(count: number, chords: readonly Chord[]): number[] {
  const seatsIn = (ring: readonly number[]): number[] => ring.map((_, element) => ring.indexOf(element));
  let ring = Array.from({ length: count }, (_, i) => i);
  for (let least = crossings(ring, chords), before = Infinity; least < before;) {
    before = least;
    for (let from = 0; from < count; from++)
      for (let to = 0; to < count; to++) {
        const moved = ring.toSpliced(from, 1).toSpliced(to, 0, ring[from]);
        const crossed = crossings(seatsIn(moved), chords);
        if (crossed < least) [ring, least] = [moved, crossed];
      }
  }
  return seatsIn(ring);
}

function crossings(seat: readonly number[], chords: readonly Chord[]): number {
  const spans = chords.map(([a, b]) => [Math.min(seat[a], seat[b]), Math.max(seat[a], seat[b])]);
  return spans.reduce((sum, [a, b]) => sum + spans.filter(([c, d]) => a < c && c < b && b < d).length, 0);
}
