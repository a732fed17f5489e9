// A run for scripts: the board's actions and queries, on the same parts of the core.
import { choicesFor } from '../core/explain/board/choices.ts';
import { describeHint, describeStep } from '../core/explain/board/describe.ts';
import { isOwed } from '../core/explain/peaks/facts.ts';
import { notASymbol } from '../core/formats/eqs/fragments.ts';
import { jsonTerm } from '../core/formats/json.ts';
import { messageText } from '../core/formats/print/print.ts';
import { readOrderFor } from '../core/formats/read.ts';
import type { RunDocument } from '../core/formats/run/document.ts';
import { readRunFile } from '../core/formats/run/read.ts';
import { writeRunFile } from '../core/formats/run/write.ts';
import { errorAt } from '../core/formats/syntax/input-error.ts';
import { Fairness } from '../core/kernel/fairness.ts';
import { deducingPeak, type Inference, type Step } from '../core/kernel/inference.ts';
import { buildOrder } from '../core/kernel/order.ts';
import { Refusal } from '../core/kernel/refusal.ts';
import type { Setting } from '../core/kernel/setting.ts';
import { beginAction, redoAction, undoAction } from '../core/questions/actions.ts';
import { searchInTime } from '../core/questions/complete.ts';
import { listPeaks, peaksJson } from '../core/questions/peaks.ts';
import { answerVerdict } from '../core/questions/verdict.ts';
import { Adviser } from '../core/search/adviser.ts';
import { settingWith } from '../core/search/orders/orienting.ts';
import { subjectOfRun } from '../core/search/peaks/subject.ts';
import type { Task } from '../core/support/task.ts';
import { mirror } from '../core/terms/term.ts';
import { noSuchItem, RefusalText } from '../core/wording/kernel/refusal.ts';
import { wordVerdict } from '../core/wording/kernel/verdict.ts';
import type { Message } from '../core/wording/message.ts';
import { neverGreater } from '../core/wording/orientation.ts';
import { requireCalculus, requireText, requireWhole } from './arguments.ts';
import { inferenceIn, publicInference, publicItem, publicRefusal, publicStep } from './inferences.ts';
import { endOf, plain } from './questions.ts';
import type * as Public from './types.ts';
import { blocking, located, promised, type Work } from './work.ts';

/** The summary counts owed pairs up to this many, as the board's does. */
const OWED_COUNTED = 200;

export const openWork = (runFile: string): Work<Public.Run> => ({
  takes: [],
  *task(asking) {
    requireText(runFile);
    asking.progress = () => 'Replaying…';
    const { document, bad } = yield* readRunFile(runFile);
    if (bad) throw errorAt(bad.message);
    return steppingThrough(document);
  },
});

export function steppingThrough(document: RunDocument): Public.Run {
  const attempt = document.current;
  const { run, problem } = attempt;
  const { notation } = problem;
  const text = (message: Message): string => messageText(message, notation);
  const fairness = new Fairness(run);
  let adviser = new Adviser(run, problem);
  let busy = false;

  function requireIdle(): void {
    if (busy) throw new Error('This run is at work. Await that promise, or abort it, first.');
  }

  /** One action. It has the run to itself, and its steps are undone together, even if it is aborted half way. */
  const action = <T>(task: Work<T>['task'], takes: Work<T>['takes'] = []): Work<T> => ({
    takes,
    *task(asking) {
      requireIdle();
      const endAction = beginAction(attempt);
      let ended = false;
      busy = true;
      try {
        const result = yield* task(asking);
        ended = true;
        return result;
      } finally {
        busy = false;
        if (!ended) adviser = new Adviser(run, problem);
        endAction();
      }
    },
  });

  function outcomeOf(step: Step | Refusal): Public.Step | Public.Refusal {
    return step instanceof Refusal
      ? publicRefusal(step, notation)
      : publicStep(step, describeStep(step), notation);
  }

  /** The setting in which to try an inference. An automatic order makes way for an orient step. */
  function* settingFor(inference: Inference): Task<Setting | RefusalText> {
    const { autoOrder } = run.setting;
    if (!autoOrder || inference.rule !== 'orient') return run.setting;
    const item = run.state.item(inference.item);
    const pair = item?.kind === 'equation' && (inference.reversed ? mirror(item) : item);
    return pair && !neverGreater(pair) ? yield* settingWith(run, pair, autoOrder) : run.setting;
  }

  const apply = (given: Public.Inference): Work<Public.Step | Public.Refusal> =>
    action(function* (): Task<Public.Step | Public.Refusal> {
      const inference = inferenceIn(given, problem);
      const setting = yield* settingFor(inference);
      return setting instanceof RefusalText
        ? { ok: false, code: 'no-order', message: text(setting.message), allowedIn: [] }
        : outcomeOf(run.apply(inference, setting));
    });

  const advised = (
    take: 'attempt' | 'apply',
    describe: (step: Step) => Message,
  ): Work<Public.Step | undefined> =>
    action(function* () {
      const advice = yield* adviser.next();
      const step = advice && run[take](advice.inference, advice.setting);
      if (step instanceof Refusal)
        throw new Error('The kernel refused the step that was advised.', { cause: step });
      return step && publicStep(step, describe(step), notation);
    });
  const hint = advised('attempt', describeHint);
  const step = advised('apply', describeStep);

  const peaks = action(
    function* (asking): Task<Public.RunPeaks> {
      const listed = yield* listPeaks(subjectOfRun(yield* fairness.indexed(), run.signature), asking);
      const json = plain(peaksJson(listed, notation));
      const all = listed.peaks.map((peak, i) => ({
        ...json.peaks[i],
        owed: isOwed(peak),
        inference: publicInference(deducingPeak(peak), notation),
      }));
      return { ...json, peaks: all };
    },
    ['timeout'],
  );

  const complete = (options: Public.RunOptions): Work<Public.RunOutcome> =>
    action(
      function* (asking) {
        const before = run.head.inferences;
        const { reason } = yield* searchInTime(attempt, { check: true, maxRules: options.maxRules }, asking);
        return plain({ inferences: run.head.inferences - before, reason });
      },
      ['timeout', 'maxRules'],
    );

  const verdict = action(function* (asking): Task<Public.Verdict> {
    asking.progress = () => 'Checking fairness…';
    const found = yield* answerVerdict(fairness, OWED_COUNTED);
    const { summary, details } = wordVerdict(found);
    return { status: found.status, summary: text(summary), details: details.map(text) };
  });

  function change(changes: Partial<Setting>): { ok: true } | Public.Refusal {
    requireIdle();
    const refusal = run.change({ ...run.setting, ...changes });
    return refusal ? publicRefusal(refusal, notation) : { ok: true };
  }

  return {
    state() {
      const { calculus, order, variables, equations, rules } = endOf(document);
      return { calculus, order, variables, equations, rules, inferences: run.head.inferences };
    },
    items: () => run.state.items().map((item) => publicItem(item, notation)),
    rewrites(id) {
      requireWhole(id, 'item');
      requireIdle();
      const item = run.state.item(id);
      if (!item) throw new RangeError(text(noSuchItem(id)));
      return choicesFor(run, item, ['left', 'right']).map(({ inference, step: { target }, refusal }) => ({
        inference: publicInference(inference, notation),
        result: jsonTerm(target, notation),
        ...(refusal && { refusal: publicRefusal(refusal, notation) }),
      }));
    },
    peaks: (options = {}) => blocking(peaks, options),
    apply: (inference) => blocking(apply(inference), {}),
    setOrder: (given) =>
      located(() => {
        requireText(given);
        const { order, problem: read } = readOrderFor(given, problem);
        // Only the problem's own text can add a symbol.
        const added = [...read.signature].find(([name]) => !problem.signature.has(name));
        if (added) throw errorAt(notASymbol(...added, problem));
        return change(
          order.kind === 'auto'
            ? { autoOrder: order }
            : { order: buildOrder(order, run.signature), autoOrder: undefined },
        );
      }),
    setCalculus(calculus) {
      requireCalculus(calculus);
      return change({ calculus, autoCalculus: false });
    },
    hint: () => blocking(hint, {}),
    step: () => blocking(step, {}),
    run: (options = {}) => blocking(complete(options), options),
    undo() {
      requireIdle();
      return undoAction(attempt);
    },
    redo() {
      requireIdle();
      return redoAction(attempt);
    },
    verdict: () => blocking(verdict, {}),
    normalize(term) {
      requireIdle();
      return endOf(document).normalize(term);
    },
    save: () => writeRunFile(document),
    promises: {
      peaks: (options = {}) => promised(peaks, options),
      apply: (inference, options = {}) => promised(apply(inference), options),
      hint: (options = {}) => promised(hint, options),
      step: (options = {}) => promised(step, options),
      run: (options = {}) => promised(complete(options), options),
      verdict: (options = {}) => promised(verdict, options),
    },
  };
}
