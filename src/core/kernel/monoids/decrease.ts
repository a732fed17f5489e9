import type { Task } from '../../support/task.ts';
import { type StringPair, WordRejection } from './spelling.ts';
import {
  ACCEPT,
  type Arc,
  explored,
  restFrom,
  INITIAL,
  type Transducer,
  waysToAccept,
} from './transducer.ts';

/**
 * Confirms that each rule of a transducer goes down in shortlex. Its left side is longer unless the path has the least
 * possible surplus at each state, which is 0 at the end. On such paths a bounded lead decides the first difference.
 */
export function* checkDecrease(rules: Transducer): Task<void> {
  const ways = waysToAccept(rules);
  const fault = ([left, right]: StringPair, state: number): WordRejection => {
    const [input, output] = restFrom(ways, state);
    return new WordRejection('not-decreasing', left + input, [left + input, right + output]);
  };
  const surplus = ([left, right]: StringPair): number => left.length - right.length;
  const extended = ([left, right]: StringPair, { input, output }: Arc): StringPair => [
    left + input,
    right + output,
  ];
  const live = rules.map((edges) => edges.filter(({ to }) => ways.has(to)));

  // Bellman and Ford's shortest paths. A cycle that gains would go on until some rule is seen to grow.
  const least = new Map<number, StringPair>([[INITIAL, ['', '']]]);
  const waiting = new Set([INITIAL]);
  for (const state of waiting) {
    waiting.delete(state);
    const path = least.get(state)!;
    if (surplus(path) + surplus(restFrom(ways, state)) < 0) throw fault(path, state);
    for (const edge of live[state]) {
      const next = extended(path, edge);
      if (!least.has(edge.to) || surplus(next) < surplus(least.get(edge.to)!)) {
        least.set(edge.to, next);
        waiting.add(edge.to);
      }
    }
    yield;
  }
  if (!least.has(ACCEPT) || surplus(least.get(ACCEPT)!) > 0) return;

  const isTight = (state: number, edge: Arc): boolean =>
    least.has(state) && surplus(extended(least.get(state)!, edge)) === surplus(least.get(edge.to)!);
  const tight = live.map((edges, state) => edges.filter((edge) => isTight(state, edge)));
  const ends = waysToAccept(tight);
  const leadOf = ([left, right]: StringPair): string => left.slice(right.length) + right.slice(left.length);
  yield* explored(
    { state: INITIAL, path: ['', ''] as StringPair },
    ({ state, path }) => `${state} ${leadOf(path)}`,
    function* ({ state, path }) {
      for (const edge of tight[state].filter(({ to }) => ends.has(to))) {
        const next = extended(path, edge);
        const [left, right] = next.map((word) => word.slice(0, Math.min(next[0].length, next[1].length)));
        if (left > right) continue;
        const [input, output] = restFrom(ends, edge.to);
        if (left < right || edge.to === ACCEPT) throw fault([next[0] + input, next[1] + output], ACCEPT);
        yield ['', '', { state: edge.to, path: next }];
      }
    },
  );
}
