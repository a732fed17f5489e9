import { Ars } from '../../../core/search/ars/answer.ts';
import { sourceDecreasing } from '../../../core/search/ars/decreasing.ts';
import { peaksOf, Sinks } from '../../../core/kernel/ars/graph.ts';
import { arsLines } from '../../../core/formats/eqs/write.ts';
import type { ArsStep } from '../../../core/formats/syntax/problem.ts';
import { finish } from '../../../core/support/task.ts';
import type { Level } from '../kinds/task-line.ts';
import { until, type Random } from '../../../core/terms/random.ts';
import type { Draft } from './draft.ts';

const PLANS = {
  easy: { size: 5, forward: 6, back: 0, least: 2, most: 2 },
  medium: { size: 6, forward: 7, back: 2, least: 3, most: 4 },
  hard: { size: 7, forward: 9, back: 2, least: 4, most: 6 },
} as const;

/** A confluent system: terminating, then with cycles, then with cycles and elements to label. */
export function generateDecreasing(random: Random, level: Level): Draft {
  const { size, forward, back, least, most } = PLANS[level];
  return until(() => {
    const names = random.shuffled(Array.from('abcdefg').slice(0, size));
    const near = names.flatMap((from, i) => names.slice(i + 1, i + 4).map((to): ArsStep => ({ from, to })));
    const steps = [
      ...random.shuffled(near).slice(0, forward),
      ...random
        .shuffled(near)
        .slice(0, back)
        .map(({ from, to }) => ({ from: to, to: from })),
    ].sort((a, b) => (a.from + a.to < b.from + b.to ? -1 : 1));
    const input = { elements: names.toSorted(), steps, modulo: [] };
    const ars = new Ars(input);
    const peaks = [...peaksOf(ars.first)].length;
    const cyclic = ars.first.components().length < size;
    if (peaks < least || peaks > most || cyclic !== back > 0 || new Sinks(ars.first).all.length > 1)
      return false;
    if (level === 'hard' && finish(sourceDecreasing(ars)).answer !== 'yes') return false;
    return { source: `ars\n\n${arsLines(input).join('\n')}\n`, subject: level === 'hard' ? 'elements' : '' };
  });
}
