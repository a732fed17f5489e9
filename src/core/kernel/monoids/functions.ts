import type { Task } from '../../support/task.ts';
import type { StringPair } from './spelling.ts';
import {
  ACCEPT,
  END,
  explored,
  INITIAL,
  minimal,
  waysToAccept,
  type Arc,
  type Transducer,
  type Transition,
} from './transducer.ts';

// Transducers as functions on words. Each edge reads one sign, and `END` comes last on both sides.

/** The edges of each state by the sign that they read. */
function bySign(transducer: Transducer): (state: number, sign: string) => readonly Arc[] {
  const indexes: Map<string, Arc[]>[] = [];
  return (state, sign) => {
    if (!indexes[state]) {
      const index = (indexes[state] = new Map<string, Arc[]>());
      for (const edge of transducer[state])
        if (!index.get(edge.input)?.push(edge)) index.set(edge.input, [edge]);
    }
    return indexes[state].get(sign) ?? [];
  };
}

/** First one, then the other. */
export function* composed(first: Transducer, second: Transducer): Task<Transducer> {
  const [reading, { length }] = [bySign(second), second];
  function* moves(pair: number): Generator<Transition<number>> {
    for (const { input, output, to } of first[Math.floor(pair / length)]) {
      let ends: Omit<Arc, 'input'>[] = [{ output: '', to: pair % length }];
      for (const sign of output)
        ends = ends.flatMap((end) =>
          reading(end.to, sign).map((edge) => ({ output: end.output + edge.output, to: edge.to })),
        );
      for (const end of ends) yield [input, end.output, to === ACCEPT ? undefined : to * length + end.to];
    }
  }
  return yield* minimal(yield* explored<number>(INITIAL, Number, moves));
}

/** The shortest words that the first reads and the second does not, one for each way to fail. */
export function* unread(wanted: Transducer, given: Transducer): Task<string[]> {
  const reading = bySign(given);
  const missing: string[] = [];
  yield* explored(
    { word: '', own: INITIAL, others: [INITIAL] },
    ({ own, others }) => `${own} ${others.join()}`,
    function* ({ word, own, others }) {
      for (const { input, to } of wanted[own]) {
        const targets = [
          ...new Set(others.flatMap((other) => reading(other, input).map((edge) => edge.to))),
        ].sort((a, b) => a - b);
        if (to !== ACCEPT) yield [input, '', { word: word + input, own: to, others: targets }];
        else if (targets.length === 0) missing.push(word);
      }
    },
  );
  return missing;
}

/**
 * A word on which the two can write different words, and those words. On the way to `ACCEPT` together, one must
 * always be ahead of the other by a word that depends on their states alone, since the same rest completes both.
 */
export function* disagreement(
  first: Transducer,
  second: Transducer,
): Task<{ word: string; forms: StringPair } | undefined> {
  const [reading, { length }] = [bySign(second), second];
  // The output of the product holds what both write, with a space between.
  const product = yield* explored<number>(INITIAL, Number, (pair) =>
    first[Math.floor(pair / length)].flatMap(({ input, output, to }) =>
      reading(pair % length, input).map((edge): Transition<number> => [
        input,
        `${output} ${edge.output}`,
        to === ACCEPT ? undefined : to * length + edge.to,
      ]),
    ),
  );
  const ways = waysToAccept(product);
  type Path = readonly [read: string, one: string, other: string];
  const extended = ([read, one, other]: Path, { input, output }: Arc): Path => {
    const [u, v] = output.split(' ');
    return [read + input, one + u, other + v];
  };
  const lead = ([, one, other]: Path): string | undefined =>
    one.startsWith(other)
      ? `+${one.slice(other.length)}`
      : other.startsWith(one)
        ? `-${other.slice(one.length)}`
        : undefined;
  const paths = new Map<number, Path>([[INITIAL, ['', '', '']]]);
  for (const [state, path] of paths) {
    for (const edge of product[state].filter(({ to }) => ways.has(to))) {
      const next = extended(path, edge);
      const known = paths.get(edge.to) ?? paths.set(edge.to, next).get(edge.to)!;
      if (lead(next) !== undefined && lead(next) === lead(known)) continue;
      for (let whole of [next, known]) {
        for (let rest = ways.get(edge.to); rest; rest = ways.get(rest.to)) whole = extended(whole, rest);
        const [word, one, other] = whole.map((text) => text.slice(0, -1));
        if (one !== other) return { word, forms: [one, other] };
      }
    }
    if (state % 64 === 0) yield;
  }
  return undefined;
}

/** The edges by which a transducer reads a word, if it does. */
export function pathReading(transducer: Transducer, word: string): Arc[] | undefined {
  const reached = Array.from(
    { length: word.length + 1 },
    () => new Map<number, { from: number; edge: Arc } | undefined>(),
  );
  reached[0].set(INITIAL, undefined);
  for (const [at, states] of reached.entries())
    for (const from of states.keys())
      for (const edge of transducer[from]) {
        const next = word.startsWith(edge.input, at) ? reached[at + edge.input.length] : undefined;
        if (next && !next.has(edge.to)) next.set(edge.to, { from, edge });
      }
  const path: Arc[] = [];
  for (
    let [at, last] = [word.length, reached[word.length].get(ACCEPT)];
    last;
    last = reached[(at -= last.edge.input.length)].get(last.from)
  )
    path.push(last.edge);
  return path.length > 0 ? path.reverse() : undefined;
}

export function writtenBy(path: readonly Arc[]): string {
  return path.map(({ output }) => output).join('');
}

/** The value of a function on a word in its domain. */
export function appliedTo(transducer: Transducer, word: string): string {
  return writtenBy(pathReading(transducer, word + END)!).slice(0, -1);
}
