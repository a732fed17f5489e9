import { summaryOfLimit } from '../explain/infinite/limit.ts';
import { jsonVariables } from '../formats/json.ts';
import { messageText } from '../formats/print/print.ts';
import { limitAtHead } from '../formats/run/document.ts';
import { type LoadedRun, readRunFile } from '../formats/run/read.ts';
import { textAgrees } from '../formats/run/text-and-problem.ts';
import { type Diagnostic, errorAt } from '../formats/syntax/input-error.ts';
import { writeOrder } from '../formats/syntax/order-text.ts';
import { Fairness } from '../kernel/fairness.ts';
import type { InferenceRule } from '../kernel/inference.ts';
import type { Run } from '../kernel/run.ts';
import { verdictOf } from '../kernel/verdict.ts';
import { within } from '../support/budget.ts';
import { LimitError } from '../support/limit.ts';
import type { Task } from '../support/task.ts';
import { totalSize } from '../terms/term.ts';
import { wordVerdict } from '../wording/kernel/verdict.ts';
import { counted } from '../wording/message.ts';
import { type Asking, inOvertime } from './asking.ts';
import type { CheckJson } from './json.ts';
import { jsonSets, type PairSets } from './sets.ts';

export interface Replayed extends LoadedRun, Pick<CheckJson, 'status'> {
  readonly summary: string;
  readonly warnings: readonly Diagnostic[];
  readonly states?: { readonly start: PairSets; readonly steps: (PairSets & { rule: InferenceRule })[] };
}

const MAX_LISTED_SYMBOLS = 50_000_000;

/** Replays a run file and judges its head. An invalid run is unfinished, unless its valid part is to be judged. */
export function* answerCheck(
  runFile: string,
  options: { readonly states?: boolean; readonly judgeValidPart?: boolean },
  asking: Asking,
): Task<Replayed> {
  asking.progress = () => 'Replaying…';
  const read = yield* inOvertime(readRunFile(runFile), asking, 'every step was checked');
  const loaded = {
    ...read,
    warnings: read.version === 1 || textAgrees(read.document.current) ? [] : [misleadingText()],
  };
  const { run, problem } = loaded.document.current;
  const states = options.states
    ? yield* inOvertime(statesOf(run), asking, 'every state was listed')
    : undefined;
  if (loaded.bad && !options.judgeValidPart)
    return { ...loaded, states, status: 'unfinished', summary: loaded.bad.message };
  asking.progress = () => 'Checking fairness…';
  const verdict = yield* within(verdictOf(new Fairness(run), { enough: 1 }), { deadline: asking.deadline });
  const summary = verdict
    ? messageText(wordVerdict(verdict).summary, problem.notation)
    : 'Stopped: the time ran out while checking fairness.';
  const limit = limitAtHead(loaded.document.current);
  return {
    ...loaded,
    states,
    status: verdict?.status ?? 'stopped',
    summary: limit ? summaryOfLimit(limit) : summary,
  };
}

/** Each state is listed whole, so the list grows with the square of the run. */
function* statesOf(run: Run): Task<Replayed['states']> {
  let state = run.stateAt(run.root);
  const start = state.sets();
  const steps = [];
  let symbols = 0;
  for (const step of run.steps()) {
    const sets = (state = state.after(step)).sets();
    if ((symbols += totalSize(sets.equations) + totalSize(sets.rules)) > MAX_LISTED_SYMBOLS)
      throw new LimitError(`the states hold more than ${counted(MAX_LISTED_SYMBOLS, 'symbol')} in all`);
    steps.push({ rule: step.inference.rule, ...sets });
    yield;
  }
  return { start, steps };
}

export function checkJson({ document, bad, status, summary, states }: Replayed): CheckJson {
  const { run, problem } = document.current;
  const { notation } = problem;
  return {
    valid: !bad,
    status,
    error: bad?.message ?? null,
    ...(bad && { step: bad.step }),
    ...(status === 'stopped' && { reason: 'timeout' }),
    calculus: run.setting.calculus,
    order: writeOrder(run.setting.order.spec),
    inferences: run.head.inferences,
    ...(!bad && limitAtHead(document.current) && { limit: summary }),
    ...(states && {
      variables: jsonVariables(
        [states.start, ...states.steps].flatMap(({ equations, rules }) => [...equations, ...rules]),
        notation,
      ),
      start: jsonSets(states.start, notation),
      steps: states.steps.map((step) => ({ rule: step.rule, ...jsonSets(step, notation) })),
    }),
  };
}

function misleadingText(): Diagnostic {
  const message =
    'The text in this file does not read as its structure. The steps and the verdict are about the structure.';
  return { ...errorAt(message).diagnostic, severity: 'warning' };
}
