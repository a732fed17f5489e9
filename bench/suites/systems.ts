import { decideArs, propertiesOf } from '../../src/core/search/ars/properties.ts';
import { Presentations } from '../../src/core/search/canonical/presentations.ts';
import type { ArsInput } from '../../src/core/formats/syntax/problem.ts';
import { finish } from '../../src/core/support/task.ts';
import { app } from '../../src/core/terms/term.ts';
import type { Bench } from '../harness/bench.ts';
import { cpuTime } from '../harness/measure.ts';
import { milliseconds, table } from '../harness/report.ts';

/** Steps go right and down a square grid, and the second system crosses its cells, so every peak closes. */
function grid(side: number): ArsInput {
  const elements = Array.from({ length: side * side }, (_, i) => `e${i}`);
  const links = (right: number, down: number): ArsInput['steps'] =>
    elements.flatMap((from, i) =>
      (i % side) + right < side && i + right + down * side < elements.length
        ? [{ from, to: elements[i + right + down * side] }]
        : [],
    );
  return { elements, steps: [...links(1, 0), ...links(0, 1)], modulo: links(1, 1) };
}

export default function systems(bench: Bench): void {
  if (bench.wants('abstract')) abstractSystems();
  if (bench.wants('presentations')) groundPresentations();
}

function abstractSystems(): void {
  const graphs = table(
    'All properties of an abstract system',
    'Elements',
    'Steps',
    'CPU',
    'Per step, against the first',
  );
  let unit: number | undefined;
  for (const side of [4, 10, 32]) {
    const ars = grid(side);
    const steps = ars.steps.length + ars.modulo.length;
    const time = cpuTime(() => propertiesOf(ars).forEach((property) => finish(decideArs(ars, property))));
    unit ??= time / steps;
    graphs(ars.elements.length, steps, milliseconds(time), `${(time / steps / unit).toFixed(2)} ×`);
  }
}

function groundPresentations(): void {
  const lists = table(
    'Presentations of k independent equations',
    'k',
    'CPU for the first',
    'For each of the next 200',
    'Ratio',
  );
  for (const k of [10, 100, 1000]) {
    const equations = Array.from({ length: k }, (_, i) => ({
      left: app('f', [app(`a${i}`)]),
      right: app(`b${i}`),
    }));
    let presentations: Presentations;
    const first = cpuTime(() => finish((presentations = finish(Presentations.of(equations))).next()));
    const each = cpuTime(() => Array.from({ length: 200 }, () => finish(presentations.next()))) / 200;
    lists(k, milliseconds(first), milliseconds(each), `${(each / first).toFixed(2)} ×`);
  }
}
