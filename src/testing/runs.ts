import { deduceTyped } from '../core/explain/board/typed-pair.ts';
import { messageText, pairText } from '../core/formats/print/print.ts';
import { readPair, readProblem } from '../core/formats/read.ts';
import { startAttempt } from '../core/formats/run/document.ts';
import { Fairness } from '../core/kernel/fairness.ts';
import { Refusal } from '../core/kernel/refusal.ts';
import { verdictOf } from '../core/kernel/verdict.ts';
import { startSearch } from '../core/search/auto/auto.ts';
import { finish } from '../core/support/task.ts';
import { RefusalText, wordRefusal } from '../core/wording/kernel/refusal.ts';
import { wordVerdict } from '../core/wording/kernel/verdict.ts';

/** A run driven in the product's own notation. A step gives the text of its refusal, or nothing. */
export function byHand(...lines: string[]) {
  const source = lines.join('\n');
  const attempt = startAttempt(source, readProblem(source).problem);
  const { run, problem } = attempt;
  const told = (outcome) => {
    const text = outcome instanceof Refusal ? wordRefusal(outcome) : outcome;
    return text instanceof RefusalText ? messageText(text.message, problem.notation) : undefined;
  };
  const apply = (inference) => told(run.apply(inference));
  const verdict = () => finish(verdictOf(new Fairness(run)));
  return {
    attempt,
    run,
    problem,
    told,
    apply,
    orient: (item, reversed = false) => apply({ rule: 'orient', item, reversed }),
    simplify: (item, side, by, position = [], more = {}) =>
      apply({ rule: 'simplify', item, side, rewrite: { by, position, ...more } }),
    compose: (item, by, position = [], more = {}) =>
      apply({ rule: 'compose', item, rewrite: { by, position, ...more } }),
    collapse: (item, by, position = [], more = {}) =>
      apply({ rule: 'collapse', item, rewrite: { by, position, ...more } }),
    deduce(pair) {
      const found = finish(deduceTyped(run, readPair(pair, problem)));
      return told(found) ?? apply(found.inference);
    },
    complete(maxRules = 200) {
      const search = finish(startSearch(run, problem, { record: true, maxRules }));
      const ending = finish(search.work());
      finish(search.commit());
      return ending;
    },
    status: () => verdict().status,
    verdict() {
      const { summary, details } = wordVerdict(verdict());
      return [summary, ...details].map((part) => messageText(part, problem.notation)).join(' ');
    },
    items: () =>
      run.state.items().map((item) => pairText(item, item.kind === 'rule' ? '→' : '≈', problem.notation)),
  };
}
