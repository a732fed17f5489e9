import { printRule } from '../../../core/explain/infinite/print.ts';
import { wordWay } from '../../../core/explain/infinite/way.ts';
import { braidingOf } from '../../../core/explain/structure/braid.ts';
import { cayleyGraph, walkOf, type Cayley, type FormOf } from '../../../core/explain/structure/cayley.ts';
import {
  describeCensus,
  isExact,
  polynomialText,
  seriesName,
} from '../../../core/explain/structure/describe.ts';
import { presentedNote } from '../../../core/formats/syntax/presented.ts';
import { symbolText } from '../../../core/formats/print/print.ts';
import type { PrintedMessage, PrintedTerm } from '../../../core/formats/print/printed.ts';
import { readTerm } from '../../../core/formats/read.ts';
import { startAttempt } from '../../../core/formats/run/document.ts';
import { invertedLetter } from '../../../core/formats/syntax/operators.ts';
import { writeTerm } from '../../../core/formats/write.ts';
import type { ProvedLimit } from '../../../core/kernel/monoids/complete.ts';
import { formInLimit } from '../../../core/kernel/monoids/forms.ts';
import type { RunNode } from '../../../core/kernel/run.ts';
import type { Setting } from '../../../core/kernel/setting.ts';
import { askingFor } from '../../../core/questions/asking.ts';
import { answerCount, type Counted } from '../../../core/questions/count.ts';
import { normalForm, reduction } from '../../../core/rewriting/normal-form.ts';
import { RewriteSystem } from '../../../core/rewriting/system.ts';
import { isGeodesic, isPresentation } from '../../../core/search/monoids/find-way.ts';
import { censusOf, censusOfLimit, type Census } from '../../../core/search/structure/census.ts';
import { growthSeries } from '../../../core/search/structure/series.ts';
import type { Task } from '../../../core/support/task.ts';
import { equal, type Term } from '../../../core/terms/term.ts';
import { termToWord } from '../../../core/terms/word.ts';
import { msg, type Message } from '../../../core/wording/message.ts';
import { Refused, type Session } from '../../session/session.ts';
import { automatonView, type AutomatonView } from './automaton-view.ts';

export interface CensusView {
  readonly headline: string;
  readonly reason: PrintedMessage;
  readonly exact: boolean;
  readonly series?: { readonly name: string; readonly numerator: string; readonly denominator: string };
  readonly words: boolean;
  /** The words can be drawn as braids. */
  readonly braids: boolean;
  /** `share` is the count as a part of the greatest. */
  readonly lengths: readonly {
    length: number;
    count: string;
    share: number;
    forms: PrintedTerm[];
    more: boolean;
  }[];
  readonly whole: boolean;
}

/** Until it is unfolded, a length lists about this many letters. */
const LETTERS_SHOWN = 32;
const NOT_WORTH_FOLDING = 2;
const FORMS_UNFOLDED = 200;
const LENGTHS_SHOWN = 130;
const TOKENS = 40;

const known = new WeakMap<RunNode | ProvedLimit, Census>();

function* censusAtHead({ run, limit }: Session): Task<Census> {
  const key = limit?.proof ?? run.head;
  if (!known.has(key))
    known.set(
      key,
      yield* limit
        ? censusOfLimit(limit.proof, run.signature)
        : censusOf(run.state.items(), run.setting, run.signature),
    );
  return known.get(key)!;
}

const ways = new WeakMap<Setting, Counted>();
const WAY_SECONDS = 5;

/** The exact counts of a monoid whose rules on the board are not complete, by whichever way out ends first. */
export function* censusByWay(session: Session, unfolded?: number): Task<CensusView | undefined> {
  const { problem, run } = session;
  const { setting } = run.root;
  if (!problem.notation.words || !isPresentation(problem)) return undefined;
  if (!ways.has(setting)) {
    const counting = answerCount(
      startAttempt('', problem, setting),
      { check: true, onlyChecked: true },
      askingFor(WAY_SECONDS),
    );
    ways.set(setting, yield* counting);
  }
  const { census: found, exact, infinite, solved, series, geodesic = false } = ways.get(setting)!;
  if (!exact)
    return infinite && censusView(session, yield* censusAtHead(session), { exact, infinite }, unfolded);
  const way = solved.way ? wordWay(solved.way) : msg`Completion went on in the background, and ended.`;
  return censusView(
    session,
    found!,
    { exact, series, geodesic, way: msg`The board does not show this yet. ${way} ` },
    unfolded,
  );
}

/** `status` is the verdict's. The length `unfolded` lists more of its normal forms. */
export function* census(session: Session, status: string, unfolded?: number): Task<CensusView> {
  const found = yield* censusAtHead(session);
  const exact = session.limit !== undefined || isExact(found, status);
  const series = exact && found.words?.size === 'infinite' ? yield* growthSeries(found.words.dfa) : undefined;
  const geodesic = isGeodesic({ order: session.run.setting.order.spec, definitions: [] }, session.problem);
  return censusView(session, found, { exact, series, geodesic }, unfolded);
}

type Findings = Pick<Counted, 'exact' | 'infinite' | 'series' | 'geodesic'> & { readonly way?: Message };

function censusView(session: Session, found: Census, findings: Findings, unfolded?: number): CensusView {
  const { exact, infinite, series, geodesic = false, way = [] } = findings;
  const note = presentedNote(session.problem);
  const { headline, reason } = describeCensus(found, exact, infinite);
  const growth = found.growth.slice(0, LENGTHS_SHOWN);
  const greatest = Math.max(1, ...growth.map(Number));
  const lengths = growth.map((count, length) => {
    const few = length === unfolded ? FORMS_UNFOLDED : Math.ceil(LETTERS_SHOWN / (length + 1));
    const forms = found.forms(length, count <= few + NOT_WORTH_FOLDING ? Number(count) : few);
    return {
      length,
      count: count.toLocaleString('en'),
      share: Number(count) / greatest,
      forms: forms.map((form) => session.term(form, { limit: TOKENS })),
      more: count > forms.length,
    };
  });
  return {
    headline,
    reason: session.message(msg`${way}${reason}${note ? ` ${note}` : ''}`),
    series: series && {
      name: seriesName(geodesic),
      numerator: polynomialText(series.numerator),
      denominator: polynomialText(series.denominator),
    },
    exact,
    words: found.words !== undefined,
    braids: found.words !== undefined && braidingOf(session.run.input, session.run.signature) !== undefined,
    lengths: lengths.filter(({ forms }) => forms.length > 0),
    whole: found.whole && growth.length === found.growth.length,
  };
}

export function* automaton(session: Session): Task<AutomatonView> {
  const { dfa } = (yield* censusAtHead(session)).words ?? notWords();
  return yield* automatonView(session, dfa);
}

function notWords(): never {
  throw new Refused(msg`This picture is for presentations by words.`);
}

export interface CayleyView extends Omit<Cayley, 'vertices'> {
  readonly vertices: readonly PrintedTerm[];
  /** The next ball can be drawn too. */
  readonly mayGrow: boolean;
}

/** A ball starts small, since few of them can be drawn flat. */
const MOST_VERTICES = { ever: 120, atFirst: 20 };
const LONGEST_WALK = 500;

function* graphAtHead(
  session: Session,
  wanted?: number,
): Task<{ graph: Cayley; mayGrow: boolean; formOf: FormOf }> {
  const { dfa } = (yield* censusAtHead(session)).words ?? notWords();
  const { limit, run } = session;
  const rules = new RewriteSystem(run.state.rules());
  const formOf: FormOf = (word) => (limit ? formInLimit(limit.proof, word) : normalForm(rules, word));
  const largest = yield* cayleyGraph(dfa.letters, formOf, MOST_VERTICES.ever);
  if (largest.radius === undefined) return { graph: largest, mayGrow: false, formOf };
  const radius =
    wanted ?? Math.max(1, (yield* cayleyGraph(dfa.letters, formOf, MOST_VERTICES.atFirst)).radius!);
  return {
    graph: yield* cayleyGraph(dfa.letters, formOf, MOST_VERTICES.ever, radius),
    mayGrow: radius < largest.radius,
    formOf,
  };
}

export function* cayley(session: Session, radius?: number): Task<CayleyView> {
  const { graph, mayGrow } = yield* graphAtHead(session, radius);
  return {
    ...graph,
    mayGrow,
    vertices: graph.vertices.map((vertex) => session.term(vertex, { limit: 10 })),
    edges: graph.edges.map((edge) => ({
      ...edge,
      letter: symbolText(edge.letter, session.problem.notation),
    })),
  };
}

/** The vertices that a word visits and the edges that it takes, −1 outside the ball, and where it ends. */
export function* walk(
  session: Session,
  text: string,
  radius?: number,
): Task<{ vertices: number[]; edges: number[]; end: PrintedTerm }> {
  const word = readTerm(text, session.problem);
  if (word.size > LONGEST_WALK + 1)
    throw new Refused(msg`A word of up to ${LONGEST_WALK} letters can be traced.`);
  const { graph, formOf } = yield* graphAtHead(session, radius);
  const stops = yield* walkOf(word, formOf);
  const vertices = stops.map((stop) => graph.vertices.findIndex((vertex) => equal(vertex, stop)));
  const edge = (from: number, to: number, letter: string | undefined): number =>
    graph.edges.findIndex((each) => each.from === from && each.to === to && each.letter === letter);
  // An inverse letter goes back along its letter's edge.
  const edges = termToWord(word).letters.map((letter, i) =>
    Math.max(
      edge(vertices[i], vertices[i + 1], letter),
      edge(vertices[i + 1], vertices[i], invertedLetter(letter)),
    ),
  );
  return { vertices, edges, end: session.term(stops.at(-1)!) };
}

export interface BraidView {
  readonly letters: readonly { readonly text: string; readonly crossings: readonly number[] }[];
  /** The letters that a step takes away or puts in. */
  readonly window?: readonly [start: number, end: number];
}

export interface BraidsView {
  readonly strands: number;
  /** The word, as it can be typed. */
  readonly text: string;
  readonly start: BraidView;
  readonly steps: readonly {
    id: number;
    rule: PrintedMessage;
    moves: boolean;
    before: BraidView;
    after: BraidView;
  }[];
  /** The last word is irreducible. */
  readonly ended: boolean;
}

const MOST_CROSSINGS = 48;
const MOST_STEPS = 100;

/** The reduction of a typed word; without one, of the left side of the given item, or else of the first. */
export function braids(session: Session, typed: string, item?: number): BraidsView {
  const { run, problem } = session;
  const braiding = braidingOf(run.input, run.signature);
  if (!braiding)
    throw new Refused(
      msg`Words are drawn as braids when the letters form a row in which neighbours satisfy aba = bab and all others commute, and there are no further relations. Letters may also be inverses, or name a word.`,
    );
  const word = typed.trim()
    ? readTerm(typed, problem)
    : (run.state.item(item ?? 0) ?? run.state.rules()[0] ?? run.input[0]).left;
  const crossingsOf = (term: Term): number[] =>
    termToWord(term).letters.flatMap((letter) => braiding.crossings.get(letter)!);
  const fits = (term: Term): boolean =>
    term.size <= MOST_CROSSINGS + 1 && crossingsOf(term).length <= MOST_CROSSINGS;
  if (!fits(word)) throw new Refused(msg`A braid of up to ${MOST_CROSSINGS} crossings can be drawn.`);
  const braidOf = (term: Term, window?: BraidView['window']): BraidView => ({
    letters: termToWord(term).letters.map((letter) => ({
      text: symbolText(letter, problem.notation),
      crossings: braiding.crossings.get(letter)!,
    })),
    window,
  });
  const steps: BraidsView['steps'][number][] = [];
  const view = { strands: braiding.strands, text: writeTerm(word, problem), start: braidOf(word), steps };
  for (const { source, target, position, by } of reduction(new RewriteSystem(run.state.rules()), word)) {
    if (steps.length === MOST_STEPS || !fits(target)) return { ...view, ended: false };
    const at = position.length;
    steps.push({
      id: by.item.id,
      moves: crossingsOf(source).join() !== crossingsOf(target).join(),
      rule: printRule(by, problem.notation, TOKENS),
      before: braidOf(source, [at, at + by.left.size - 1]),
      after: braidOf(target, [at, at + by.right.size - 1]),
    });
  }
  return { ...view, ended: true };
}
