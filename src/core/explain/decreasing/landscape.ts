import type { PictureStep } from '../../formats/print/conversion-picture.ts';
import type {
  Landscape,
  LandscapeFrame,
  LandscapeStep,
  LandscapeTerm,
} from '../../formats/print/landscape.ts';
import type { PrintedMessage } from '../../formats/print/printed.ts';
import type { Order } from '../../orders/order.ts';
import type { Task } from '../../support/task.ts';
import { equal, type Term } from '../../terms/term.ts';
import { FREE, type Theory } from '../../terms/ac/theory.ts';
import { depthsOf } from './heights.ts';

/** A step of a drawn conversion, and the term after it. Legs with the same `identity` between the same terms are one. */
export interface Leg {
  readonly step: PictureStep;
  readonly target: Term;
  readonly identity: unknown;
}

interface Style {
  readonly order: Order;
  readonly label: (term: Term) => PrintedMessage;
  /** Stands above all that is not greater. */
  readonly top?: Term;
  /** Terms that are equal in it stand level. */
  readonly theory?: Theory;
}

/** Conversions between the same two terms as frames of one scene. Law: a longer list numbers the shared frames alike. */
export function* landscapeOf(
  start: Term,
  paths: readonly (readonly Leg[])[],
  { order, label, top, theory = FREE }: Style,
): Task<Landscape> {
  const terms: Term[] = [];
  const steps: LandscapeStep[] = [];
  const identities: unknown[] = [];
  const frames: LandscapeFrame[] = [];
  let places: number[] = [];
  for (const legs of paths) {
    const [old, oldPlaces] = [frames.at(-1)?.path ?? [], places];
    const along = [start, ...legs.map(({ target }) => target)];
    const kept = matched(
      oldPlaces.map((place) => terms[place]),
      along,
    );
    places = along.map((term, i) => oldPlaces[kept.get(i) ?? -1] ?? terms.push(term) - 1);
    const path = legs.map(({ step, identity }, i) => {
      const [from, to] = [places[i], places[i + 1]];
      const same = old.find(
        (k) => steps[k].from === from && steps[k].to === to && identities[k] === identity,
      );
      if (same !== undefined) return same;
      identities.push(identity);
      return steps.push({ ...step, from, to }) - 1;
    });
    const anchors = [...kept];
    const tiles = anchors
      .slice(1)
      .map(([i, k], n) => ({ before: old.slice(anchors[n][1], k), after: path.slice(anchors[n][0], i) }));
    frames.push({ path, tiles: tiles.filter(({ before, after }) => before.join() !== after.join()) });
    yield;
  }
  const levels = yield* depthsOf(
    order,
    (top ? [top, ...terms] : terms).map((term) => theory.canonical(term)),
    top && theory.canonical(top),
  );
  const depthOf = (term: Term): number => levels.get(theory.canonical(term))!;
  const placed: LandscapeTerm[] = [];
  for (const term of terms) {
    const depth = depthOf(term);
    const above = [...terms.keys()].filter(
      (k) => depthOf(terms[k]) < depth && (equal(terms[k], top ?? term) || order.greater(terms[k], term)),
    );
    placed.push({ label: label(term), depth, above });
    yield;
  }
  return { terms: placed, steps, frames, lasting: [] };
}

/** A longest common subsequence that holds both ends: for each of its places in `next`, its place in `old`, ascending. */
function matched(old: readonly Term[], next: readonly Term[]): Map<number, number> {
  if (old.length === 0) return new Map();
  const [m, n] = [old.length - 1, next.length - 1];
  const longest = Array.from({ length: m + 1 }, () => new Int32Array(n + 1));
  for (let k = m - 1; k > 0; k--)
    for (let i = n - 1; i > 0; i--)
      longest[k][i] = equal(old[k], next[i])
        ? longest[k + 1][i + 1] + 1
        : Math.max(longest[k + 1][i], longest[k][i + 1]);
  const places = new Map([[0, 0]]);
  for (let k = 1, i = 1; k < m && i < n;)
    if (equal(old[k], next[i])) places.set(i++, k++);
    else if (longest[k + 1][i] >= longest[k][i + 1]) k++;
    else i++;
  return places.set(n, m);
}
