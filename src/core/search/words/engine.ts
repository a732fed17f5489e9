import { CALCULUS } from '../../kernel/calculi.ts';
import type { Run } from '../../kernel/run.ts';
import type { Setting } from '../../kernel/setting.ts';
import type { Item } from '../../rewriting/item.ts';
import { pairSize, type Pair } from '../../terms/term.ts';
import {
  collapseSuffices,
  switchSetting,
  type Engine,
  type Search,
  type SearchOptions,
} from '../completion/engine.ts';
import { LetterCodes, lettersOf } from './alphabet.ts';
import { generalComparison, totalComparison } from './compare.ts';
import { WordCompletion } from './completion.ts';
import { WORK_PER_SLICE } from './current-pair.ts';
import { WordLog } from './log.ts';

/** Every state of the automata has a cell for each letter. */
const MAX_ALPHABET = 512;

/**
 * Completion of words, under any order, with Aho-Corasick automata for rewriting and overlapping. Only minimal overlaps
 * are deduced: one with a third redex splits into two shorter peaks, so a terminating system is confluent if the
 * minimal ones join (Winkler and Buchberger). Equations are never used to rewrite or overlap.
 */
export const wordEngine: Engine = { suits, start };

function suits(run: Run, { calculus, order }: Setting): boolean {
  const { deduce } = CALCULUS[calculus];
  const items = run.state.items();
  const letters = deduce.rule ? lettersOf(items) : undefined;
  if (!letters || letters.length > MAX_ALPHABET) return false;
  // Under a total order no equation stays, so KBo and KBl have no use for their further powers.
  if (deduce.equation && !totalComparison(order, letters)) return false;
  return collapseSuffices(items, calculus);
}

function start(run: Run, setting: Setting, { record, maxRules = Infinity }: SearchOptions): Search {
  const items = run.state.items();
  const alphabet = new LetterCodes(lettersOf(items)!, run.signature);
  const compare =
    totalComparison(setting.order, alphabet.names) ?? generalComparison(setting.order, alphabet);
  const log = record ? new WordLog() : undefined;
  const completion = new WordCompletion(alphabet, compare, maxRules, log);
  const { equationCount, ruleCount } = run.state;
  let given = 0;
  return {
    setting,
    progress: () =>
      given < items.length
        ? { rules: ruleCount, equations: equationCount, waiting: 0 }
        : completion.progress(),
    *work() {
      while (given < items.length) {
        const item = items[given++];
        completion.addItem(item);
        if (given % 64 === 0 || pairSize(item) > WORK_PER_SLICE) yield;
      }
      return yield* completion.run();
    },
    state() {
      const { store } = completion;
      const decode = alphabet.decoder();
      const pairs: Record<Item['kind'], Pair[]> = { equation: [], rule: [] };
      for (let id = 0; id < store.count; id++) {
        const kind = completion.kindOf(id);
        if (kind)
          pairs[kind].push({ left: decode(store.word(2 * id)), right: decode(store.word(2 * id + 1)) });
      }
      for (const item of items.slice(given)) pairs[item.kind].push(item);
      return { equations: pairs.equation, rules: pairs.rule };
    },
    *commit() {
      if (!log) throw new Error('This search kept no record.');
      switchSetting(run, setting);
      yield* log.replayInto(run);
    },
  };
}
