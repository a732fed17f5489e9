import type { CriticalPeak } from '../../rewriting/peaks.ts';
import type { PeakSubject } from '../../search/peaks/subject.ts';
import { orGiveUp } from '../../support/budget.ts';
import type { Task } from '../../support/task.ts';
import { pairSize } from '../../terms/term.ts';
import { factsOf, isOwed, type PeakFacts } from './facts.ts';
import { isAdmitted, overlapsOf } from './overlaps.ts';

export type PeakFilter = 'all' | 'prime' | 'owed' | 'joinable' | 'apart' | 'excluded';

/** The list ends here, or once its peaks hold this many symbols. */
const MAX_PEAKS = 200_000;
const MAX_SYMBOLS = 20_000_000;
/** So many peaks are judged while the rest are still being found, so that every list of a large system starts soon. */
const EARLY = 1000;

/** The peaks of a subject, sorted into lists that grow as `survey` is run. */
export class PeakTable {
  readonly lists: Readonly<Record<PeakFilter, CriticalPeak[]>> = {
    all: [],
    prime: [],
    owed: [],
    joinable: [],
    apart: [],
    excluded: [],
  };
  /** `all` and `excluded` are completed first, and the other lists after them. */
  stage: 'finding' | 'judging' | 'done' = 'finding';
  /** There are more peaks than the lists hold. */
  cutShort = false;
  readonly survey: Task<void>;
  private judged = 0;
  private readonly known = new Map<CriticalPeak, PeakFacts>();

  constructor(
    readonly subject: PeakSubject,
    among: readonly number[] = [],
  ) {
    this.survey = this.fillAsFarAsPossible(among);
  }

  /** May run ahead of the survey, for the rows in sight. */
  *facts(peak: CriticalPeak): Task<PeakFacts> {
    const facts = this.known.get(peak) ?? (yield* factsOf(this.subject, peak));
    this.known.set(peak, facts);
    return facts;
  }

  /** An order or a term that outgrows its limit ends the lists too. */
  private *fillAsFarAsPossible(among: readonly number[]): Task<void> {
    if (!(yield* orGiveUp(this.fill(among)))) this.cutShort = true;
    // Two sums overlap in many ways, most of them large, so the small ones go first.
    if (this.subject.signature.ac)
      for (const list of Object.values(this.lists)) list.sort((a, b) => pairSize(a) - pairSize(b));
    this.stage = 'done';
  }

  private *fill(among: readonly number[]): Task<true> {
    const { lists, subject } = this;
    let symbols = 0;
    for (const peak of overlapsOf(subject, among)) {
      yield;
      if (!peak) continue;
      this.cutShort = lists.all.length + lists.excluded.length === MAX_PEAKS || symbols > MAX_SYMBOLS;
      if (this.cutShort) break;
      symbols += peak.source.size;
      lists[isAdmitted(subject, peak) ? 'all' : 'excluded'].push(peak);
      if (this.judged < Math.min(EARLY, Math.floor(lists.all.length / 2))) yield* this.judgeNext();
    }
    this.stage = 'judging';
    while (this.judged < lists.all.length) yield* this.judgeNext();
    return true;
  }

  private *judgeNext(): Task<void> {
    const { lists } = this;
    const peak = lists.all[this.judged++];
    const facts = yield* this.facts(peak);
    if (facts.prime) lists.prime.push(peak);
    if (isOwed(facts)) lists.owed.push(peak);
    if (facts.joinable !== 'unknown') lists[facts.joinable === 'yes' ? 'joinable' : 'apart'].push(peak);
    yield;
  }
}
