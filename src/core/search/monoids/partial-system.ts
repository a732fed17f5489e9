import { DEFAULT_CALCULUS } from '../../kernel/calculus.ts';
import type { Chain } from '../../kernel/monoids/induction.ts';
import type { StringPair } from '../../kernel/monoids/spelling.ts';
import { buildOrder } from '../../kernel/order.ts';
import { isLemma, type Lemma } from '../../kernel/proof.ts';
import { Run } from '../../kernel/run.ts';
import type { Setting } from '../../kernel/setting.ts';
import { RewriteSystem } from '../../rewriting/system.ts';
import { LimitError } from '../../support/limit.ts';
import type { Task } from '../../support/task.ts';
import { type Pair, type Term, variable } from '../../terms/term.ts';
import { termToWord, wordToTerm } from '../../terms/word.ts';
import type { Search } from '../completion/engine.ts';
import { lemmaOf, termsOf } from '../lemmas/chain.ts';
import { lemmasFor } from '../lemmas/lemmas.ts';
import { valley } from '../lemmas/valley.ts';
import { IndexAutomaton, START_STATE } from '../words/automaton.ts';
import { wordEngine } from '../words/engine.ts';

/** What completion under shortlex has made of some relations by a limit on rules. Any characters may be letters. */
export class PartialSystem {
  /** Shortest first. */
  readonly rules: readonly StringPair[];
  private readonly matcher: IndexAutomaton;
  private readonly numbers: number[] = [];
  private readonly replay: Task<void>;

  private constructor(
    signs: readonly string[],
    private readonly run: Run,
    search: Search,
    readonly isComplete: boolean,
  ) {
    for (const [i, sign] of signs.entries()) this.numbers[sign.charCodeAt(0)] = i;
    // It runs only when a proof is wanted, and only once.
    this.replay = search.commit();
    this.rules = search
      .state()
      .rules.map(({ left, right }): StringPair => [textOfWord(left), textOfWord(right)])
      .sort(([a], [b]) => a.length - b.length);
    this.matcher = new IndexAutomaton(signs.length, 1);
    for (const [i, [left]] of this.rules.entries()) {
      const word = Uint16Array.from(left.split(''), (sign) => this.numbers[sign.charCodeAt(0)]);
      if (this.matcher.read(START_STATE, word, 0, word.length) >= 0)
        this.matcher.insert(i, word, 0, word.length);
    }
  }

  /** The signs ascend. */
  static *of(
    signs: readonly string[],
    relations: readonly StringPair[],
    maxRules: number,
  ): Task<PartialSystem> {
    const signature = new Map(signs.map((sign) => [sign, 1]));
    const setting: Setting = {
      calculus: DEFAULT_CALCULUS,
      order: buildOrder({ kind: 'shortlex', precedence: [signs.toReversed()] }, signature),
    };
    // The engine knows only the letters that occur, and a trivial equation costs nothing.
    const run = new Run(
      signature,
      [...relations, [signs.join(''), signs.join('')] as const].map(pairOf),
      setting,
    );
    const search = wordEngine.start(run, setting, { record: true, maxRules });
    const ending = yield* search.work();
    return new PartialSystem(signs, run, search, ending === 'exhausted');
  }

  normalForm(word: string): string {
    const { next, width } = this.matcher;
    const [done, states, ahead]: [string[], number[], string[]] = [
      [],
      [START_STATE],
      word.split('').reverse(),
    ];
    for (let sign; (sign = ahead.pop()) !== undefined;) {
      const target = next[states[done.length] * width + this.numbers[sign.charCodeAt(0)]];
      if (target >= 0) states[done.push(sign)] = target;
      else {
        const [left, right] = this.rules[~target];
        done.length -= left.length - 1;
        for (let i = right.length - 1; i >= 0; i--) ahead.push(right[i]);
      }
    }
    return done.join('');
  }

  /** The irreducible words over some signs, shortest first, in whole lengths until there are enough. */
  shortWords(signs: readonly string[], enough: number): string[] {
    const words = [''];
    for (
      let level = [''];
      level.length > 0 && words.length < enough && level[0].length < MAX_SHORT;
      words.push(...level)
    )
      level = level
        .flatMap((word) => signs.map((sign) => word + sign))
        .filter((word) => this.normalForm(word) === word);
    return words;
  }

  /** Chains from the relations that end with one for each goal, and the relations that they cite. The goals' sides must have one normal form. */
  *prove(goals: readonly StringPair[]): Task<{ chains: Chain[]; cited: Set<number> }> {
    const { run, replay } = this;
    yield* replay;
    const system = new RewriteSystem(run.state.rules());
    const conclusions: Lemma[] = [];
    for (const goal of goals.map(pairOf)) {
      const steps = yield* valley(system, goal);
      if (!steps) throw new LimitError('a proof is too long to record');
      conclusions.push(lemmaOf(goal, steps));
    }
    const lemmas = yield* lemmasFor(conclusions, run);
    const cited = lemmas.flatMap(({ steps }) =>
      steps.flatMap(({ by }) => (isLemma(by.item) ? [] : by.item.id - 1)),
    );
    return { chains: lemmas.map((lemma) => termsOf(lemma).map(textOfWord)), cited: new Set(cited) };
  }
}

const MAX_SHORT = 12;
const TAIL = variable('tail');

function pairOf([left, right]: StringPair): Pair {
  return { left: wordToTerm(left.split(''), TAIL), right: wordToTerm(right.split(''), TAIL) };
}

function textOfWord(word: Term): string {
  return termToWord(word).letters.join('');
}
