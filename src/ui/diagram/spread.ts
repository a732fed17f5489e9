/** Something that takes up room along a conversion. `at` is 2 at the third term, and 2.5 halfway to the next. */
export interface Obstacle {
  readonly at: number;
  readonly top: number;
  readonly bottom: number;
  /** How far it reaches to each side of that place. */
  readonly left: number;
  readonly right: number;
}

export const AIR = 10;

/**
 * The gaps between the terms of a conversion, whose heights are given, such that no obstacle meets another or a step
 * that is not its own. Each demand is that some gaps add up to enough, so meeting one never undoes another.
 * Short demands go first, and a shortfall is shared evenly, which keeps a symmetric conversion symmetric.
 */
export function spread(
  heights: readonly number[],
  obstacles: readonly Obstacle[],
  least: readonly number[],
): number[] {
  const gaps = [...least];
  for (const { from, to, room } of demandsOf(heights, obstacles).sort(
    (a, b) => a.to - a.from - (b.to - b.from),
  )) {
    const shortfall = room - (offsetOf(gaps, to) - offsetOf(gaps, from));
    if (shortfall > 0) for (let i = Math.floor(from); i < to; i++) gaps[i] += shortfall / (to - from);
  }
  return gaps;
}

/** Two places along a conversion must be so far apart. */
export interface Demand {
  readonly from: number;
  readonly to: number;
  readonly room: number;
}

export function demandsOf(heights: readonly number[], obstacles: readonly Obstacle[]): Demand[] {
  const demands: Demand[] = [];
  for (const a of obstacles) {
    for (const b of obstacles)
      if (a.at < b.at && a.top < b.bottom && b.top < a.bottom)
        demands.push({ from: a.at, to: b.at, room: a.right + b.left + AIR });
    for (let i = 0; i < heights.length - 1; i++) {
      const crossing = a.at < i || a.at > i + 1 ? levelWith(heights[i], heights[i + 1], a) : undefined;
      if (!crossing) continue;
      if (a.at < i) demands.push({ from: a.at, to: i + crossing[0], room: a.right + AIR });
      else demands.push({ from: i + crossing[1], to: a.at, room: a.left + AIR });
    }
  }
  return demands;
}

/** How far a place lies from the first term. */
export function offsetOf(gaps: readonly number[], at: number): number {
  let x = 0;
  for (let i = 0; i < at; i++) x += gaps[i] * Math.min(1, at - i);
  return x;
}

/** The part of the way from one height to another that runs level with an obstacle, in fractions of the way. */
export function levelWith(from: number, to: number, { top, bottom }: Obstacle): [number, number] | undefined {
  if (Math.max(from, to) <= top || Math.min(from, to) >= bottom) return undefined;
  if (from === to) return [0, 1];
  const [a, b] = [top, bottom].map((y) => Math.max(0, Math.min(1, (y - from) / (to - from))));
  return a < b ? [a, b] : [b, a];
}

/** Each round settles one obstacle exactly, and may move the top a little towards another. */
const ROUNDS = 12;

/** Widens gaps until the steps from the top of a peak to its two ends pass clear of everything between them. */
export function clearPeakArrows(
  gaps: number[],
  heights: readonly number[],
  obstacles: readonly Obstacle[],
  topX: () => number,
  topY: number,
): void {
  const clear = (end: number, obstacle: Obstacle): void => {
    const crossing = obstacle.at !== end && heights[end] > topY && levelWith(heights[end], topY, obstacle);
    if (!crossing) return;
    const shortfall = (): number => {
      const endX = offsetOf(gaps, end);
      const inside = offsetOf(gaps, obstacle.at) - endX - crossing[1] * (topX() - endX);
      return AIR + (end === 0 ? obstacle.left - inside : obstacle.right + inside);
    };
    const [from, to] = end === 0 ? [0, Math.ceil(obstacle.at)] : [Math.floor(obstacle.at), end];
    const widen = (by: number): void => {
      for (let i = from; i < to; i++) gaps[i] += by;
    };
    const before = shortfall();
    if (before < 1) return;
    // The shortfall is linear in the widening, so one trial tells how much is needed.
    widen(1);
    const gain = before - shortfall();
    widen(gain > 0.01 ? before / gain - 1 : -1);
  };
  for (let round = 0; round < ROUNDS; round++)
    for (const obstacle of obstacles) for (const end of [0, gaps.length]) clear(end, obstacle);
}
