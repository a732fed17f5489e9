import type { Point, TextShape } from '../../core/formats/print/drawing.ts';
import { boundsOf } from '../../core/formats/print/geometry.ts';
import type { Landscape } from '../../core/formats/print/landscape.ts';
import { plainText } from '../common/Math.tsx';
import { noteOf, noteRooms, roomOf } from '../diagram/conversion.ts';
import { text } from '../diagram/shapes.ts';
import { AIR, type Demand, demandsOf, levelWith } from '../diagram/spread.ts';

// One place for each term of a landscape, good for all of its frames. Heights come from the order. Sideways, each
// frame makes linear demands, which are met by projecting onto them in turn, and then exactly by a pass from the left.

/** What the stage of a projector holds at 28 pixels a term. */
const STAGE = { width: 660, height: 310 };
/** How far a step falls. The first that gives the largest type is taken. */
const DROPS = [64, 58, 52, 47];
const LEAST_DROP = 2;
const PEAK_DROP = 74;
const RUN = { sloped: 22, level: 44 };
/** The demands that may be looked at in all, which bounds the time. */
const PROJECTIONS = 400_000;

/** The sum of weight × place is at least `room`. The weights add up to 0. */
interface Inequality {
  readonly weights: readonly (readonly [term: number, weight: number])[];
  readonly room: number;
}

/** The terms, placed. `pins` are the places of the first few, which move only if nothing else makes room. */
export function placeTerms(landscape: Landscape, pins: readonly Point[] = []): TextShape[] {
  const labels = landscape.terms.map(({ label }) => text(label, undefined, { frame: 'plain' }));
  const tried = (pins.length > 0 || labels.length > 60 ? DROPS.slice(-1) : DROPS).map((drop) => {
    const ys = heightsOf(landscape, drop, pins);
    const lifted = labels.map((label, i): TextShape => ({ ...label, at: [0, ys[i]] }));
    const xs = offsetsOf(landscape, lifted, pins);
    const placed = lifted.map((label, i): TextShape => ({ ...label, at: [xs[i], ys[i]] }));
    const { width, height } = boundsOf(placed);
    return { placed, scale: Math.min(1, STAGE.width / width, STAGE.height / height) };
  });
  const { placed, scale } = tried.reduce((best, next) => (next.scale > best.scale ? next : best));
  return pins.length > 0 ? placed : stretched(placed, scale);
}

/** Spare room is shared out, which also leaves some for the terms that a longer run will bring. */
function stretched(placed: readonly TextShape[], scale: number): TextShape[] {
  const { width, height } = boundsOf(placed);
  const [sideways, down] = [
    Math.min(2.5, STAGE.width / scale / width),
    Math.min(1.6, STAGE.height / scale / height),
  ];
  return placed.map((label) => ({ ...label, at: [label.at[0] * sideways, label.at[1] * down] }));
}

/** Halfway between the highest and the lowest place that the order leaves each term. Law: s > t puts s higher than t. */
function heightsOf({ terms, steps, lasting }: Landscape, drop: number, pins: readonly Point[]): number[] {
  const names = terms.map(({ label, depth }) => `${depth} ${plainText(label)}`);
  const first = names.map((name) => names.indexOf(name));
  const joined = new Set(
    steps.flatMap(({ from, to }) => [`${first[from]} ${first[to]}`, `${first[to]} ${first[from]}`]),
  );
  const top = steps[lasting[0]]?.to;
  const dropOf = (high: number, low: number): number =>
    high === top ? PEAK_DROP : joined.has(`${first[high]} ${low}`) ? drop : LEAST_DROP;
  const order = [...new Set(first)].sort((a, b) => terms[a].depth - terms[b].depth);

  const highest: number[] = [];
  for (const term of order) {
    const needed = Math.max(
      -Infinity,
      ...terms[term].above.map((high) => highest[first[high]] + dropOf(high, term)),
    );
    highest[term] = Math.max(needed, pins[term]?.[1] ?? Math.min(0, ...pins.map(([, y]) => y)));
  }
  const floor = Math.max(...order.map((term) => highest[term]));
  const lowest = terms.map((_, term) => (pins[term] ? highest[term] : floor));
  for (const term of order.toReversed())
    for (const high of terms[term].above)
      lowest[first[high]] = Math.min(lowest[first[high]], lowest[term] - dropOf(high, term));
  return first.map((term) => (highest[term] + lowest[term]) / 2);
}

function offsetsOf(landscape: Landscape, labels: readonly TextShape[], pins: readonly Point[]): number[] {
  const xs = pins.map(([x]) => x);
  const inequalities = new Map<string, Inequality>();
  for (const { path } of landscape.frames) {
    const along = termsOn(landscape, path);
    // A new term starts out between its neighbours.
    for (const [i, term] of along.entries()) {
      const next = along.findIndex((other, k) => k >= i && xs[other] !== undefined);
      const before = xs[along[i - 1]] ?? 0;
      xs[term] ??= next < 0 ? before + RUN.sloped : before + (xs[along[next]] - before) / (next - i + 1);
    }
    for (const found of inequalitiesOf(landscape, path, labels))
      inequalities.set(`${found.weights.join()} ${found.room}`, found);
  }
  const all = [...inequalities.values()];
  const shortfall = ({ weights, room }: Inequality): number =>
    weights.reduce((rest, [term, weight]) => rest - weight * xs[term], room);
  const project = (firstFree: number): boolean => {
    for (let left = PROJECTIONS / 2; left > 0; left -= all.length) {
      let worst = 0;
      for (const inequality of all) {
        const missing = shortfall(inequality);
        if (missing <= 0) continue;
        worst = Math.max(worst, missing);
        const free = inequality.weights.filter(([term]) => term >= firstFree);
        const norm = free.reduce((sum, [, weight]) => sum + weight * weight, 0);
        for (const [term, weight] of free) xs[term] += (missing * weight) / Math.max(norm, 0.1);
      }
      if (worst < 1) return true;
    }
    return false;
  };
  if (project(pins.length) || (pins.length > 0 && project(0))) return xs;
  // Moving a term to the right undoes no demand that ends further left.
  for (let round = 0; round < labels.length && all.some((each) => shortfall(each) > 1); round++)
    for (const inequality of all) {
      const missing = shortfall(inequality);
      if (missing > 0) for (const [term, weight] of inequality.weights) xs[term] += weight > 0 ? missing : 0;
    }
  return xs;
}

export function termsOn({ steps }: Landscape, path: readonly number[]): number[] {
  return [steps[path[0]].from, ...path.map((step) => steps[step].to)];
}

/** There is no room between the two lines of type for a step, so it must pass between their ends. */
export function isShallow(from: TextShape, to: TextShape): boolean {
  return Math.abs(from.at[1] - to.at[1]) < DROPS.at(-1)! - 1;
}

function inequalitiesOf(
  landscape: Landscape,
  path: readonly number[],
  labels: readonly TextShape[],
): Inequality[] {
  const { steps, lasting } = landscape;
  const along = termsOn(landscape, path);
  const ys = along.map((term) => labels[term].at[1]);
  const obstacles = along.map((term, i) =>
    roomOf(i, ys[i], labels[term].height, labels[term].width / 2, labels[term].width / 2),
  );
  const demands: Demand[] = [];
  for (const [i, number] of path.entries()) {
    const step = steps[number];
    const [from, to] = [labels[step.from], labels[step.to]];
    const { width = 0, height = 0 } = noteOf(step) ?? {};
    const isLevel = step.arrow === 'equation';
    const run = isLevel || isShallow(from, to) ? RUN.level + width : RUN.sloped;
    demands.push({ from: i, to: i + 1, room: run + (isShallow(from, to) ? (from.width + to.width) / 2 : 0) });
    obstacles.push(
      ...(isLevel
        ? [roomOf(i + 0.5, (ys[i] + ys[i + 1]) / 2, height, width / 2, width / 2)]
        : noteRooms(step, i, from, to, 21)),
    );
  }
  type Weights = Inequality['weights'];
  const between = (a: number, b: number, part: number): Weights =>
    part === 0
      ? [[a, 1]]
      : [
          [a, 1 - part],
          [b, part],
        ];
  const at = (place: number): Weights =>
    between(along[Math.floor(place)], along[Math.ceil(place)], place % 1);
  const apart = (left: Weights, right: Weights, room: number): Inequality => {
    const sums = new Map(right);
    for (const [term, weight] of left) sums.set(term, (sums.get(term) ?? 0) - weight);
    return { weights: [...sums], room };
  };
  const found = [...demands, ...demandsOf(ys, obstacles)].map(({ from, to, room }) =>
    apart(at(from), at(to), room),
  );
  if (lasting.length === 0 || path[0] === lasting[0]) return found;
  // The two steps of the peak pass outside all that closes it.
  const top = steps[lasting[0]].to;
  for (const obstacle of obstacles)
    for (const end of [0, path.length]) {
      const part = obstacle.at !== end && levelWith(ys[end], labels[top].at[1], obstacle);
      if (!part) continue;
      const edge = between(along[end], top, part[1]);
      found.push(
        end === 0
          ? apart(edge, at(obstacle.at), obstacle.left + AIR)
          : apart(at(obstacle.at), edge, obstacle.right + AIR),
      );
    }
  return found;
}
