// Rewrites with the rules of a limit, and proves each rule that it uses from the input by unrolling the induction.
import type { ProvedLimit } from '../../kernel/monoids/complete.ts';
import { pathReading, writtenBy } from '../../kernel/monoids/functions.ts';
import { alongEdge, filledIn, type RuleSet } from '../../kernel/monoids/induction.ts';
import type { Spelling } from '../../kernel/monoids/spelling.ts';
import { type StringPair } from '../../kernel/monoids/spelling.ts';
import { ACCEPT, INITIAL, type Arc } from '../../kernel/monoids/transducer.ts';
import type { Lemma } from '../../kernel/proof.ts';
import { valleyOf } from '../../rewriting/conversion.ts';
import { itemsOf, reading, type Item, type Reading } from '../../rewriting/item.ts';
import type { RewriteStep } from '../../rewriting/step.ts';
import { orGiveUp } from '../../support/budget.ts';
import { LimitError } from '../../support/limit.ts';
import type { Task } from '../../support/task.ts';
import type { Pair, Term } from '../../terms/term.ts';
import { termToWord } from '../../terms/word.ts';
import { lemmaOf } from '../lemmas/chain.ts';
import { LemmaTable } from '../lemmas/lemma-table.ts';
import { consequencesOf, Facts, type FactStep } from './facts.ts';
import { readLength } from './guess.ts';

export interface LimitStep extends Pick<FactStep, 'source' | 'target' | 'at'> {
  readonly rule: StringPair;
  readonly set: RuleSet;
  /** The edges that read the left side. */
  readonly path: readonly Arc[];
}

/** The steps to the normal form, each at the redex that ends first. */
function* limitReduction({ forms, evidence }: ProvedLimit, word: string): Generator<LimitStep> {
  for (let source = word, end; (end = readLength(forms, source) + 1) <= source.length;) {
    let at = end - 1;
    while (readLength(forms, source, at) >= end) at--;
    const left = source.slice(at, end);
    const [{ set, path }] = evidence.sets.flatMap((each) => {
      const edges = pathReading(each.rules, left);
      return edges ? { set: each, path: edges } : [];
    });
    const right = writtenBy(path);
    const target = source.slice(0, at) + right + source.slice(end);
    yield { source, target, at, rule: [left, right], set, path };
    source = target;
  }
}

/** A step between words as one between terms. */
function termStep(
  spelling: Spelling,
  { source, target, at }: Pick<FactStep, 'source' | 'target' | 'at'>,
  by: Reading,
  tail?: Term,
): RewriteStep {
  const depth = spelling.mirrored ? source.length - at - (by.left.size - 1) : at;
  const position = Array.from({ length: depth }, () => 1);
  return { source: spelling.read(source, tail), target: spelling.read(target, tail), position, by };
}

/** The letters of all words in a proof may add up to this. */
const MAX_RECORDED = 1_500_000;

/** Lemmas from the input that end with the goal, whose sides must have one normal form. Nothing if they are too long. */
export function proofInLimit(limit: ProvedLimit, goal: Pair): Task<Lemma[] | undefined> {
  return orGiveUp(new Unrolling(limit, termToWord(goal.left).tail).prove(goal));
}

class Unrolling {
  private readonly facts: Facts;
  private readonly table: LemmaTable;
  private readonly axioms: readonly Item[];
  private readonly proved = new Map<string, Item>();
  private recorded = 0;

  constructor(
    private readonly limit: ProvedLimit,
    private readonly tail: Term,
  ) {
    this.facts = new Facts(consequencesOf(limit));
    this.table = new LemmaTable(limit.input);
    this.axioms = itemsOf('equation', limit.input);
  }

  *prove(goal: Pair): Task<Lemma[]> {
    const slopes: RewriteStep[][] = [[], []];
    for (const [i, word] of this.limit.spelling.relation(goal).entries())
      for (const step of limitReduction(this.limit, word))
        slopes[i].push(this.recordedStep(step, reading(yield* this.ruleOf(step))));
    const steps = yield* this.table.transcribe(valleyOf(slopes[0], slopes[1]));
    return this.table.leadingTo([lemmaOf(goal, steps)]);
  }

  private *ruleOf({ rule, set, path }: LimitStep): Task<Item> {
    yield;
    if (this.proved.has(rule.join(' '))) return this.proved.get(rule.join(' '))!;
    const states = [INITIAL, ...path.map(({ to }) => to)];
    // Turned round, a path has the same inner states, from `INITIAL` to `ACCEPT` again.
    const edges = set.backwards
      ? path.map((edge, i) => ({ ...edge, to: i === 0 ? ACCEPT : states[i] })).reverse()
      : path;
    let [from, filling, hypotheses]: [number, StringPair, Item[]] = [INITIAL, ['', ''], []];
    for (const edge of edges) {
      const next = filledPair(alongEdge(from, edge, set.backwards), filling);
      const reached: Item[] = [];
      for (const invariant of set.invariants[edge.to] ?? []) {
        const steps = this.facts.along(set, from, edge, invariant);
        reached.push(yield* this.lemma(filledPair(invariant, next), steps, filling, hypotheses));
      }
      [from, filling, hypotheses] = [edge.to, next, reached];
    }
    return this.proved.get(rule.join(' '))!;
  }

  private *lemma(
    ends: StringPair,
    steps: readonly FactStep[],
    filling: StringPair,
    hypotheses: readonly Item[],
  ): Task<Item> {
    const key = ends.join(' ');
    if (this.proved.has(key)) return this.proved.get(key)!;
    const chain: RewriteStep[] = [];
    for (const { source, target, at, by, reversed: isReversed } of steps) {
      const item =
        by.kind === 'relation'
          ? this.axioms[by.id - 1]
          : by.kind === 'hypothesis'
            ? hypotheses[by.index]
            : yield* this.lemma(filledPair(by.ends, filling), by.steps, filling, hypotheses);
      const [before, after] = filledPair([source, target], filling);
      const place = filledIn(source.slice(0, at), filling).length;
      chain.push(this.recordedStep({ source: before, target: after, at: place }, reading(item, isReversed)));
    }
    const [left, right] = ends.map((word) => this.limit.spelling.read(word, this.tail));
    const lemma = lemmaOf({ left, right }, yield* this.table.transcribe(chain, false));
    this.table.enter(lemma, lemma, lemma.steps.length <= 1 ? 'inline' : 'keep');
    return this.proved.set(key, lemma).get(key)!;
  }

  private recordedStep(step: Pick<FactStep, 'source' | 'target' | 'at'>, by: Reading): RewriteStep {
    if ((this.recorded += step.source.length) > MAX_RECORDED)
      throw new LimitError('a proof is too long to record');
    return termStep(this.limit.spelling, step, by, this.tail);
  }
}

function filledPair([left, right]: StringPair, filling: StringPair): StringPair {
  return [filledIn(left, filling), filledIn(right, filling)];
}
