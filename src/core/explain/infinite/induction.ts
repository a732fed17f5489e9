// The induction that the kernel has checked, as a person would write it: with n as a symbol where the rules are a
// family, and with P and Q for what an automaton has read and written where they are not.
import type { PrintedTerm, Token, PrintedMessage, Mark } from '../../formats/print/printed.ts';
import type { Notation } from '../../formats/syntax/problem.ts';
import { alongEdge, filledIn, RIGHT_SO_FAR, type RuleSet } from '../../kernel/monoids/induction.ts';
import type { Spelling } from '../../kernel/monoids/spelling.ts';
import { type StringPair } from '../../kernel/monoids/spelling.ts';
import { ACCEPT, INITIAL, type Arc } from '../../kernel/monoids/transducer.ts';
import { Facts, walked, type Consequences, type FactStep } from '../../search/monoids/facts.ts';
import { patternOf, segmentsOf, type Piece } from '../../search/monoids/patterns.ts';
import { pathsOf } from '../../search/monoids/word-families.ts';
import { PARAMETERS, printSegments, textOfTokens } from './print.ts';

export interface InductionLine {
  readonly word: PrintedTerm;
  /** Why it equals the line before. */
  readonly reason: PrintedMessage;
}

/** One thing to show: a base case, a step, or that the rule follows in the end. */
export interface Obligation {
  readonly title: string;
  readonly kind: 'base' | 'step' | 'end';
  readonly hypotheses: readonly PrintedMessage[];
  readonly lines: readonly InductionLine[];
}

export interface Induction {
  readonly isFamily: boolean;
  readonly obligations: readonly Obligation[];
  /** With those that are left out. */
  readonly count: number;
}

const MOST_OBLIGATIONS = 6;
/** Lemmas are written out while a chain stays this short. */
const MOST_STEPS = 7;

/** What P and Q stand for. Without it they stay letters. */
type Filling = readonly [left: readonly Piece[], right: readonly Piece[]] | undefined;

export function inductionOf(proof: Consequences, set: RuleSet, notation: Notation): Induction {
  const { spelling } = proof;
  const facts = new Facts(proof);
  const edges = walked(set);
  const paths = pathsOf(set.rules);
  const family = paths?.length === 1 && edges.length === (paths[0].length + 3) / 2 ? paths[0] : undefined;
  const from = family ? patternOf(family, spelling).from : [];

  const print = (word: string, filling: Filling, mark?: Mark): Token[] => {
    const plain = (pieces: readonly Piece[]): Token[] => {
      const segments = segmentsOf(pieces, from, spelling);
      return segments.length === 0 ? [] : [...printSegments(segments, notation).tokens];
    };
    const parts = word.split(/([PQ])/);
    const tokens = filling
      ? plain(
          parts.flatMap((part, i) => (i % 2 === 0 ? { word: part } : filling[Number(part === RIGHT_SO_FAR)])),
        )
      : inReadingOrder(
          parts.map((part, i): Token[] =>
            i % 2 === 0 ? plain([{ word: part }]) : [{ text: part, role: 'variable', node: 0, end: 0 }],
          ),
          spelling,
        );
    return tokens.map((token) => ({ ...token, mark }));
  };
  const equation = ([left, right]: StringPair, filling: Filling): PrintedMessage => [
    joined(print(left, filling)),
    { math: ' = ' },
    joined(print(right, filling)),
  ];
  const linesOf = (ends: StringPair, steps: readonly FactStep[], filling: Filling): InductionLine[] => {
    const lines: InductionLine[] = [];
    let reason: PrintedMessage = [];
    for (const { source, at, by, reversed: isReversed } of steps) {
      const used = isReversed ? ([by.ends[1], by.ends[0]] as const) : by.ends;
      const parts = [
        print(source.slice(0, at), filling),
        print(used[0], filling, 'inner'),
        print(source.slice(at + used[0].length), filling),
      ];
      const [whole, word] = [joined(print(source, filling)), joined(inReadingOrder(parts, spelling))];
      if (lines.length === 0 && whole.text !== word.text) {
        lines.push({ word: whole, reason });
        reason = ['the same word'];
      }
      lines.push({ word, reason });
      reason =
        by.kind === 'hypothesis'
          ? ['by the hypothesis']
          : [by.kind === 'lemma' ? 'by the lemma ' : 'by ', ...equation(used, filling)];
    }
    return [...lines, { word: joined(print(ends[1], filling)), reason }];
  };

  const shown: Obligation[] = [];
  let count = 0;
  for (const { state, edge, filling, parameter } of family
    ? familyEdges(set, from.length)
    : automatonEdges(set))
    for (const invariant of set.invariants[edge.to] ?? []) {
      const steps = withLemmasWrittenOut(facts.along(set, state, edge, invariant));
      const kind =
        edge.to === ACCEPT ? 'end' : edge.to === state || (!family && state !== INITIAL) ? 'step' : 'base';
      if (steps.every(({ by }) => by.kind === 'hypothesis') && (kind === 'end' || !family)) continue;
      if (++count > MOST_OBLIGATIONS) continue;
      const name = PARAMETERS[parameter];
      const titles = {
        base: `${name} = ${from[parameter]}`,
        step: `${name} to ${name} + 1`,
        end: 'The rule',
      };
      const words = alongEdge(state, edge, set.backwards);
      const cited = new Set(steps.flatMap(({ by }) => (by.kind === 'hypothesis' ? [by.ends] : [])));
      shown.push({
        title: family ? titles[kind] : `Edge ${count}`,
        kind,
        hypotheses: [...cited].map((ends) => equation(ends, filling)),
        lines: linesOf([filledIn(invariant[0], words), filledIn(invariant[1], words)], steps, filling),
      });
    }
  return { isFamily: family !== undefined, obligations: shown, count };
}

interface Passage {
  readonly state: number;
  readonly edge: Arc;
  readonly filling: Filling;
  /** The one that the target's loop counts. */
  readonly parameter: number;
}

/** The edges of a family in the order of the induction. */
function* familyEdges(set: RuleSet, parameters: number): Generator<Passage> {
  const edges = walked(set);
  let filling: Filling = [[], []];
  const extended = (
    [left, right]: NonNullable<Filling>,
    { input, output }: Arc,
    parameter?: number,
  ): NonNullable<Filling> => {
    const [u, v] = [input, output].map((word) => ({ word, parameter }));
    return set.backwards
      ? [
          [u, ...left],
          [v, ...right],
        ]
      : [
          [...left, u],
          [...right, v],
        ];
  };
  for (let [state, loops] = [INITIAL, 0]; state !== ACCEPT; loops++) {
    const parameter = set.backwards ? parameters - 1 - loops : loops;
    const edge = edges[state].find(({ to }) => to !== state)!;
    yield { state, edge, filling, parameter };
    state = edge.to;
    const loop = edges[state].find(({ to }) => to === edge.to);
    if (!loop) continue;
    filling = extended(extended(filling, edge), loop, parameter);
    yield { state, edge: loop, filling, parameter };
  }
}

function automatonEdges(set: RuleSet): Passage[] {
  const all = walked(set).flatMap((edges, state) =>
    edges.map((edge) => ({ state, edge, filling: undefined, parameter: 0 })),
  );
  // Loops show best how the induction goes.
  return all.sort((a, b) => Number(b.edge.to === b.state) - Number(a.edge.to === a.state));
}

function withLemmasWrittenOut(chain: readonly FactStep[]): readonly FactStep[] {
  const at = chain.findIndex(
    ({ by }) =>
      by.kind === 'lemma' &&
      (chain.length + by.steps.length <= MOST_STEPS + 1 || (chain.length === 1 && by.steps.length > 0)),
  );
  const step = chain[at];
  if (step?.by.kind !== 'lemma') return chain;
  const { source, by, reversed: isReversed } = step;
  const [before, after] = [
    source.slice(0, step.at),
    source.slice(step.at + by.ends[Number(isReversed)].length),
  ];
  const inner = by.steps.map((each) => ({
    source: before + (isReversed ? each.target : each.source) + after,
    target: before + (isReversed ? each.source : each.target) + after,
    at: step.at + each.at,
    by: each.by,
    reversed: each.reversed !== isReversed,
  }));
  return withLemmasWrittenOut(chain.toSpliced(at, 1, ...(isReversed ? inner.reverse() : inner)));
}

function inReadingOrder(parts: readonly Token[][], { mirrored }: Spelling): Token[] {
  return (mirrored ? parts.toReversed() : parts).flat();
}

function joined(given: readonly Token[]): PrintedTerm {
  const tokens: readonly Token[] =
    given.length > 0 ? given : [{ text: 'ε', role: 'symbol', node: 0, end: 0 }];
  return { tokens, text: textOfTokens(tokens) };
}
