import type { StringPair } from '../../kernel/monoids/spelling.ts';
import { ACCEPT, type Arc, INITIAL, type Transducer } from '../../kernel/monoids/transducer.ts';
import { stronglyConnected } from '../../support/components.ts';
import { MOST_PARAMETERS } from '../infinite/pattern.ts';

/**
 * The rules u₀ v₁ⁿ u₁ v₂ᵐ u₂ … → u₀′ v₁′ⁿ u₁′ …, for all n, m, … from 0. The parts alternate: the first is fixed, the
 * second is repeated, and so on. A single part is one rule.
 */
export type WordFamily = readonly StringPair[];

/** A list of more is no easier to read than the automaton. */
const MAX_FAMILIES = 24;
const MAX_PATHS = 3000;

export function transducerOf(family: WordFamily): Transducer {
  const edges: Arc[][] = Array.from({ length: (family.length + 3) / 2 }, () => []);
  for (const [i, [input, output]] of family.entries()) {
    const from = i === 0 ? INITIAL : Math.ceil(i / 2) + 1;
    edges[from].push({ input, output, to: i === family.length - 1 ? ACCEPT : Math.floor(i / 2) + 2 });
  }
  return edges;
}

/** Whether there is a cycle, given that every state leads to `ACCEPT`. */
export function isInfinite(rules: Transducer): boolean {
  const after = (state: number): number[] => rules[state].map(({ to }) => to);
  return stronglyConnected([INITIAL], after).some(
    ([state, other]) => other !== undefined || after(state).includes(state),
  );
}

/** The paths of a transducer, each with the cycles on its way. Nothing if cycles meet, or the paths are too many. */
export function pathsOf(rules: Transducer): WordFamily[] | undefined {
  /** For each state on a cycle, the edge that stays on it. */
  const staying = new Map<number, Arc>();
  for (const component of stronglyConnected([INITIAL], (state) => rules[state].map(({ to }) => to)))
    for (const state of component) {
      const inside = rules[state].filter(({ to }) => component.includes(to));
      if (inside.length > 1) return undefined;
      if (inside.length === 1) staying.set(state, inside[0]);
    }
  const longer = (parts: WordFamily, { input, output }: Arc): WordFamily =>
    parts.with(-1, [parts.at(-1)![0] + input, parts.at(-1)![1] + output]);
  const families: WordFamily[] = [];
  const waiting: [number, WordFamily][] = [[INITIAL, [['', '']]]];
  for (let next; (next = waiting.pop());) {
    const [state] = next;
    let [, parts] = next;
    if (state === ACCEPT && families.push(parts) > MAX_PATHS) return undefined;
    const round = [state];
    for (let edge; (edge = staying.get(round.at(-1)!)) && edge.to !== state;) round.push(edge.to);
    if (staying.has(state))
      parts = [
        ...parts,
        round.reduce<WordFamily>((cycle, each) => longer(cycle, staying.get(each)!), [['', '']])[0],
        ['', ''],
      ];
    for (const each of round) {
      for (const edge of rules[each])
        if (edge !== staying.get(each)) waiting.push([edge.to, longer(parts, edge)]);
      if (staying.has(each)) parts = longer(parts, staying.get(each)!);
    }
  }
  return families;
}

/** The rules of a transducer as a short list, if there is one, in which each family starts as low as it can. */
export function familiesOf(rules: Transducer): WordFamily[] | undefined {
  const paths = pathsOf(rules);
  if (!paths) return undefined;
  const all = new Map(paths.map(shiftedLeft).map((family) => [keyOf(family), family]));
  for (const [key, family] of all)
    for (let loop = 1; loop < family.length; loop += 2) {
      const lower = lowered(family, loop);
      if (!lower || !all.delete(keyOf(shiftedLeft(withoutLoop(lower, loop))))) continue;
      all.delete(key);
      all.set(keyOf(lower), lower);
      break;
    }
  const size = (family: WordFamily): number => memberOf(family, [])[0].length;
  const found = [...all.values()].sort((a, b) => a.length - b.length || size(a) - size(b));
  const isShort = found.filter(({ length }) => length > 1).length <= MAX_FAMILIES;
  return isShort && found.every(({ length }) => length >> 1 <= MOST_PARAMETERS) ? found : undefined;
}

/** A parameter that is not given is 0. */
export function memberOf(family: WordFamily, point: readonly number[]): StringPair {
  const side = (which: 0 | 1): string =>
    family.map((part, i) => part[which].repeat(i % 2 === 0 ? 1 : (point[i >> 1] ?? 0))).join('');
  return [side(0), side(1)];
}

/** The same rules, with each repeated part as far left as it goes: a(ba)ⁿ becomes (ab)ⁿa. */
function shiftedLeft(family: WordFamily): WordFamily {
  const [left, right] = [0, 1].map((side) => {
    const parts = family.map((part) => part[side]);
    for (let i = 1; i < parts.length; i += 2)
      while (parts[i - 1] !== '' && (parts[i] === '' || parts[i - 1].at(-1) === parts[i].at(-1))) {
        const sign = parts[i - 1].at(-1)!;
        parts.splice(
          i - 1,
          3,
          parts[i - 1].slice(0, -1),
          parts[i] && sign + parts[i].slice(0, -1),
          sign + parts[i + 1],
        );
      }
    return parts;
  });
  return left.map((part, i) => [part, right[i]]);
}

/** With one copy less of a repeated part, if both sides have one to spare. */
function lowered(family: WordFamily, loop: number): WordFamily | undefined {
  const [[v, w], [u, t]] = [family[loop], family[loop + 1]];
  return u.startsWith(v) && t.startsWith(w)
    ? family.with(loop + 1, [u.slice(v.length), t.slice(w.length)])
    : undefined;
}

function withoutLoop(family: WordFamily, loop: number): WordFamily {
  return family.toSpliced(loop - 1, 3, memberOf(family.slice(loop - 1, loop + 2), []));
}

function keyOf(family: WordFamily): string {
  return family.join(' ');
}
