import { checkLimit, type LimitEvidence, type ProvedLimit } from '../../kernel/monoids/complete.ts';
import type { Chain, RuleSet } from '../../kernel/monoids/induction.ts';
import type { StringPair, Spelling } from '../../kernel/monoids/spelling.ts';
import { ACCEPT, type Transducer } from '../../kernel/monoids/transducer.ts';
import type { Run } from '../../kernel/run.ts';
import { orGiveUp } from '../../support/budget.ts';
import type { Task } from '../../support/task.ts';
import type { Pair, Signature } from '../../terms/term.ts';
import { guessActions, rulesOf } from './guess.ts';
import { type InductionMeans, proveRules } from './invariants.ts';
import { PartialSystem } from './partial-system.ts';
import { guessFromResiduals } from './residuals.ts';
import { familiesOf, isInfinite, transducerOf, type WordFamily } from './word-families.ts';

// Looks for a complete system with a regular set of rules. Each round completes further, and tells prefixes apart by more
// words. Nothing here is trusted: the result is what `checkLimit` has accepted.

interface Round {
  readonly maxRules: number;
  /** About how many short words tell prefixes apart. */
  readonly words: number;
}

const ROUNDS: readonly Round[] = [
  { maxRules: 24, words: 15 },
  { maxRules: 60, words: 40 },
  { maxRules: 150, words: 100 },
  { maxRules: 400, words: 250 },
  { maxRules: 1500, words: 500 },
  { maxRules: 6000, words: 1000 },
];
/** The rules for a completion with invariants, and the short words in them. */
const INDUCTIONS: readonly Round[] = [
  { maxRules: 16, words: 7 },
  { maxRules: 40, words: 30 },
  { maxRules: 120, words: 120 },
];

/** Rules that have grown longer would have shown a regular pattern by then. */
const LONGEST_RULE = 300;

/** Nothing if no proof is found, or if completion ends under this order, so that there is no limit to prove. */
export function* limitUnder(
  { signature, input }: Pick<Run, 'signature' | 'input'>,
  spelling: Spelling | undefined,
  mostRules = Infinity,
): Task<ProvedLimit | undefined> {
  return spelling && (yield* orGiveUp(proveLimit(signature, input, spelling, mostRules)));
}

function* proveLimit(
  signature: Signature,
  input: readonly Pair[],
  spelling: Spelling,
  mostRules: number,
): Task<ProvedLimit | undefined> {
  const { signs, letters, mirrored } = spelling;
  const relations = input.map((pair) => spelling.relation(pair));
  for (const { maxRules, words } of ROUNDS) {
    const rulesAllowed = maxRules + 4 * relations.length;
    if (rulesAllowed > mostRules) break;
    const system = yield* PartialSystem.of(signs, relations, rulesAllowed);
    if (system.isComplete || system.rules.at(-1)![0].length > LONGEST_RULE) break;
    const short = system.shortWords(signs, words);
    const guess =
      (yield* orGiveUp(guessActions(relations, spelling, system, short))) ??
      (yield* orGiveUp(guessFromResiduals(relations, spelling, system, short)));
    if (!guess) continue;
    const rules = yield* rulesOf(guess, signs);
    if (!isInfinite(rules)) continue;
    const families = familiesOf(rules);
    const proof =
      (families && (yield* proveSets(setsOf(families), signs, relations, system))) ??
      (yield* proveSets([rules], signs, relations, system));
    if (proof)
      return yield* checkLimit(signature, input, { letters, mirrored, ...proof, actions: guess.actions });
  }
  return undefined;
}

/** The single rules together, and then each family. */
function setsOf(families: readonly WordFamily[]): Transducer[] {
  const singles = families
    .filter(({ length }) => length === 1)
    .map(([[input, output]]) => ({ input, output, to: ACCEPT }));
  return [[singles, []], ...families.filter(({ length }) => length > 1).map(transducerOf)];
}

export function* proveSets(
  all: readonly Transducer[],
  signs: readonly string[],
  relations: readonly StringPair[],
  system: PartialSystem,
): Task<Pick<LimitEvidence, 'lemmas' | 'sets'> | undefined> {
  const lemmas = new Map<string, Chain>();
  const means = INDUCTIONS.map(({ maxRules, words }): InductionMeans => ({
    signs,
    relations,
    system,
    short: system.shortWords(signs, words),
    maxRules: maxRules + 4 * relations.length,
    systems: new Map(),
    lemmas,
  }));
  const sets: RuleSet[] = [];
  for (const rules of all) {
    let set: RuleSet | undefined;
    for (const each of means) set ??= yield* orGiveUp(proveRules(rules, each));
    if (!set) return undefined;
    sets.push(set);
  }
  return { lemmas: [...lemmas.values()], sets };
}
