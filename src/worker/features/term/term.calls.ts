import { closedByLemma } from '../../../core/explain/peaks/closed.ts';
import type { LemmaCase } from '../../../core/explain/peaks/lemma.ts';
import { keyOf, overlapsOf, type PeakKey } from '../../../core/explain/peaks/overlaps.ts';
import { type Drawn, PICTURE_LIMIT, placeOf, redexMark } from '../../../core/explain/peaks/pictures.ts';
import { ReductionGraph } from '../../../core/explain/peaks/reducts.ts';
import { stepsAnimation } from '../../../core/explain/trees/peak.ts';
import type { Animation } from '../../../core/formats/print/animation.ts';
import type { PrintedMessage, PrintedTerm } from '../../../core/formats/print/printed.ts';
import { readTerm } from '../../../core/formats/read.ts';
import { writeTerm } from '../../../core/formats/write.ts';
import { tidyPeak } from '../../../core/rewriting/peak-lists.ts';
import { rewriteUnder, STRATEGIES } from '../../../core/rewriting/strategies.ts';
import type { RewriteSystem } from '../../../core/rewriting/system.ts';
import type { PeakSubject } from '../../../core/search/peaks/subject.ts';
import type { Task } from '../../../core/support/task.ts';
import { equal, type Term } from '../../../core/terms/term.ts';
import type { Session } from '../../session/session.ts';
import { type ItemView, itemView } from '../board/item-view.ts';
import { type Of, subjectOf } from '../peaks/subjects.ts';

/** A term, and how its graph was grown: from one of its terms, by number, or a little in all directions. */
export interface Exploration {
  readonly of: Of;
  readonly text: string;
  readonly growth: readonly (number | 'all')[];
}

export interface ReductionGraphView {
  readonly terms: readonly { readonly term: PrintedTerm; readonly state: 'normal' | 'open' | 'expanded' }[];
  /** Steps between the same two terms are one edge. */
  readonly edges: readonly {
    readonly from: number;
    readonly to: number;
    readonly items: readonly number[];
  }[];
  readonly legend: readonly ItemView[];
  /** The graph is as large as it may be drawn. */
  readonly full: boolean;
  /** Some step could have given other terms too. */
  readonly sampled: boolean;
}

/** A round adds about this many symbols, so that the first picture can be read in its panel. */
const SYMBOLS_A_ROUND = 60;
const TERMS_A_ROUND = { least: 4, most: 12 };
const MAX_TERMS = 72;
const MAX_STEPS = 60;
const OVERLAPS_TRIED = 200;

export function* graph(session: Session, exploration: Exploration): Task<ReductionGraphView> {
  const found = yield* explore(session, exploration);
  const edges = [...found.steps].flatMap(([from, steps]) => {
    const items = new Map<number, Set<number>>();
    for (const { target, by } of steps) {
      const to = found.numberOf(target);
      if (to !== undefined) items.set(to, (items.get(to) ?? new Set<number>()).add(by.item.id));
    }
    return [...items].map(([to, ids]) => ({ from, to, items: [...ids].sort((a, b) => a - b) }));
  });
  const terms = found.terms.map((term, node) => ({
    term: session.term(term, { limit: PICTURE_LIMIT }),
    state: found.isNormal(node)
      ? ('normal' as const)
      : found.isOpen(node)
        ? ('open' as const)
        : ('expanded' as const),
  }));
  const used = new Set([...found.steps.values()].flat().map(({ by }) => by.item));
  const legend = [...used].sort((a, b) => a.id - b.id).map((item) => itemView(session, item));
  return { terms, edges, legend, full: terms.length >= MAX_TERMS, sampled: found.isSampled };
}

export interface Redexes {
  readonly term: PrintedTerm;
  readonly count: number;
  readonly steps: readonly {
    /** With the redex marked. */
    readonly source: PrintedTerm;
    readonly target: PrintedTerm;
    readonly item: number;
    readonly by: string;
  }[];
  /** Of the two steps chosen. */
  readonly lemma?: {
    /** Absent modulo AC. */
    readonly kind?: LemmaCase['kind'];
    readonly drawn: Drawn;
    readonly outcome: PrintedMessage;
    readonly peak?: PeakKey;
  };
}

/** The steps from one term of the graph, and the case of the critical pair lemma for two of them. */
export function* redexes(
  session: Session,
  exploration: Exploration,
  node: number,
  chosen: readonly number[],
): Task<Redexes> {
  const found = yield* explore(session, exploration);
  const { notation } = session.problem;
  const at = node < found.terms.length ? node : 0;
  const steps = found.stepsFrom(at);
  const [left, right] = chosen.map((i) => steps.at(i));
  const closed =
    left &&
    right &&
    (yield* closedByLemma(yield* subjectOf(session, exploration.of), { left, right }, notation));
  return {
    term: session.term(found.terms[at]),
    count: steps.length,
    steps: steps.slice(0, MAX_STEPS).map((step) => ({
      source: session.term(step.source, {
        limit: PICTURE_LIMIT,
        marks: [redexMark(step, 'inner', notation)],
      }),
      target: session.term(step.target, { limit: PICTURE_LIMIT }),
      item: step.by.item.id,
      by: placeOf(step),
    })),
    lemma: closed && {
      kind: closed.found?.kind,
      drawn: { picture: closed.picture, folded: closed.folded },
      outcome: session.message(closed.outcome),
      peak: closed.found?.kind === 'critical' ? keyOf(closed.found.peak) : undefined,
    },
  };
}

/** The chosen steps from one term of the graph, as trees. */
export function* animation(
  session: Session,
  exploration: Exploration,
  node: number,
  chosen: readonly number[],
): Task<Animation | undefined> {
  const found = yield* explore(session, exploration);
  const all = found.stepsFrom(node < found.terms.length ? node : 0);
  const steps = chosen.flatMap((i) => all.at(i) ?? []);
  return steps.length > 0 ? stepsAnimation(steps, session.problem.notation) : undefined;
}

/** A term to begin with, if anything rewrites: the top of a small peak with two different ends, or a left side. */
export function* suggestion(session: Session, of: Of): Task<string | undefined> {
  const subject = yield* subjectOf(session, of);
  const term =
    (yield* smallPeakSource(subject)) ??
    subject.items.find(({ left }) => left.size <= PICTURE_LIMIT && subject.system.firstStep(left))?.left;
  return term && writeTerm(term, session.problem);
}

function* smallPeakSource(subject: PeakSubject): Task<Term | undefined> {
  let best: { term: Term; score: number } | undefined;
  let tried = 0;
  for (const peak of overlapsOf(subject)) {
    if (
      peak &&
      !equal(peak.left, peak.right) &&
      peak.source.size <= PICTURE_LIMIT &&
      subject.system.firstStep(peak.source)
    ) {
      const score = Math.min(subject.system.steps(peak.source).length, 3) - peak.source.size / 8;
      if (!best || score > best.score) best = { term: tidyPeak(peak, subject.signature).source, score };
    }
    if (peak && ++tried >= OVERLAPS_TRIED) break;
    yield;
  }
  return best?.term;
}

function* explore(session: Session, { of, text, growth }: Exploration): Task<ReductionGraph> {
  const { system } = yield* subjectOf(session, of);
  const start = readTerm(text, session.problem);
  let found = new ReductionGraph(system, start);
  const round = Math.max(
    TERMS_A_ROUND.least,
    Math.min(TERMS_A_ROUND.most, Math.floor(SYMBOLS_A_ROUND / found.terms[0].size)),
  );
  yield* found.grow(round + 1);
  const paths = found.terms.some((_, node) => found.isNormal(node)) ? [] : yield* pathsThatEnd(system, start);
  if (paths.length > 0) {
    found = new ReductionGraph(system, start);
    for (const path of paths) found.follow(path);
  }
  for (const where of growth) {
    const most = Math.min(MAX_TERMS, found.terms.length + round);
    if (where === 'all') yield* found.grow(most);
    else if (where < found.terms.length) found.expand(where, most);
  }
  return found;
}

/** The shorter of the innermost and the outermost way to a normal form, and the other too if it ends elsewhere. */
function* pathsThatEnd(system: RewriteSystem, start: Term): Task<Term[][]> {
  const paths: Term[][] = [];
  for (const strategy of STRATEGIES.slice(0, 2)) {
    const { steps, end } = yield* rewriteUnder(system, start, strategy, MAX_TERMS / 2);
    if (end === 'normal') paths.push(steps.map(({ target }) => target));
  }
  paths.sort((a, b) => a.length - b.length);
  return paths.filter((path, i) => i === 0 || !system.theory.equal(path.at(-1)!, paths[0].at(-1)!));
}
