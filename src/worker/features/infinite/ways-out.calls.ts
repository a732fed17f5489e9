import { printRule } from '../../../core/explain/infinite/print.ts';
import { definitionsPhrase, shortOrderPhrase } from '../../../core/explain/infinite/way.ts';
import { withCommentsOf } from '../../../core/formats/comments.ts';
import type { PrintedMessage } from '../../../core/formats/print/printed.ts';
import { readProblem } from '../../../core/formats/read.ts';
import { startAttempt } from '../../../core/formats/run/document.ts';
import { orderPhrase } from '../../../core/formats/syntax/order-phrase.ts';
import { writeProblem } from '../../../core/formats/write.ts';
import { buildOrder } from '../../../core/kernel/order.ts';
import type { Setting } from '../../../core/kernel/setting.ts';
import { divergenceOf, type Candidate, type Way } from '../../../core/search/infinite/candidates.ts';
import { tryWay, type WayOut, type WayOutTrial } from '../../../core/search/infinite/ways-out.ts';
import type { Task } from '../../../core/support/task.ts';
import { mirror, pairSize, signatureOf, type Pair } from '../../../core/terms/term.ts';
import { counted, msg, type Message } from '../../../core/wording/message.ts';
import { remote } from '../../session/protocol.ts';
import { Refused, type Session } from '../../session/session.ts';
import { type Limits, run as runSearch } from '../board/search.calls.ts';
import { titleAfter } from '../editor/titles.ts';

export interface WayView {
  readonly text: PrintedMessage;
  readonly found?: {
    readonly candidate: Candidate;
    /** The first equations and rules of the result. */
    readonly items: readonly PrintedMessage[];
    readonly more: number;
    readonly caveat?: PrintedMessage;
  };
}

const versions = remote<typeof import('../editor/problem.calls.ts')>('problem');

const ITEMS_SHOWN = 6;
const TOKENS = 24;

/** What was tried depends on the start of a run, so it is kept while the run goes on. */
const attempts = new WeakMap<Setting, Map<Way, WayOutTrial>>();

export function* tryOut(session: Session, way: Way): Task<WayView> {
  const { run, problem } = session;
  const { setting } = run;
  const known = attempts.get(setting) ?? new Map<Way, WayOutTrial>();
  attempts.set(setting, known);
  const { notation } = problem;
  if (!known.has(way)) known.set(way, yield* tryWay(way, divergenceOf(problem, run)));
  const { found, tried, maxRules } = known.get(way)!;
  if (!found)
    return {
      text: [
        tried === 0
          ? 'There is nothing to try.'
          : `None found, in ${counted(tried, 'attempt')} of up to ${maxRules} rules.`,
      ],
    };
  const { calculus, order, definitions, rules, equations } = found;
  const items = [
    ...rules
      .toSorted((a, b) => pairSize(a) - pairSize(b))
      .slice(0, ITEMS_SHOWN)
      .map((rule) => printRule(rule, notation, TOKENS)),
    ...equations
      .slice(0, ITEMS_SHOWN)
      .map((equation) => printRule(equation, notation, TOKENS).with(1, { math: ' ≈ ' })),
  ];
  return {
    text: session.message(outcomeOf(found)),
    found: {
      candidate: { calculus, order, definitions },
      items,
      more: rules.length + equations.length - items.length,
      caveat:
        definitions.length > 0 ? session.message(signatureChange(definitions, notation.words)) : undefined,
    },
  };
}

function outcomeOf({ definitions, order, status, rules, equations }: WayOut): Message {
  const naming = definitions.length > 0 ? msg`Add ${definitionsPhrase(definitions)}, and take` : msg`Take`;
  const rest = equations.length > 0 ? ` and ${counted(equations.length, 'equation')}` : '';
  return msg`${naming} ${shortOrderPhrase(order)}. The run ends with a ${status} system of ${counted(rules.length, 'rule').replace(' ', '\u00a0')}${rest}:`;
}

function signatureChange(definitions: readonly Pair[], words: boolean): Message {
  return msg`The signature changes. ${words ? 'Words' : 'Terms'} without the new ${definitions.length > 1 ? 'symbols' : 'symbol'} are equal exactly when they were before.`;
}

/** Starts again as the candidate says, and runs. The old run stays: as a branch, or as an earlier version. */
export function* take(
  session: Session,
  { calculus, order, definitions }: Candidate,
  limits: Limits,
): Task<void> {
  const { document, problem, run } = session;
  if (definitions.length > 0) {
    const taken = definitions.find(({ right }) => problem.signature.has(right.name));
    if (taken) throw new Refused(msg`The problem has ${{ symbol: taken.right.name }} already.`);
    const signature = new Map([...problem.signature, ...signatureOf(definitions)]);
    const axioms = [...problem.axioms, ...definitions.map((pair) => ({ ...mirror(pair), directed: false }))];
    const written = writeProblem({ ...problem, signature, axioms, order, calculus }, 'eqs');
    const source = withCommentsOf(document.current.source, written);
    const current = startAttempt(source, readProblem(source).problem);
    session.document = {
      ...document,
      title: titleAfter(document, current),
      current,
      earlier: [...document.earlier, document.current],
    };
    session.example = undefined;
    session.sourceVersion++;
  } else {
    run.goTo(run.root);
    run.change({ calculus, order: buildOrder(order, run.signature) });
  }
  yield* runSearch(session, limits);
  if (definitions.length === 0)
    return session.say(
      'info',
      msg`This is a new branch from the start, with ${orderPhrase(order)}. The old run is the branch beside it.`,
    );
  session.say(
    'info',
    msg`The signature has changed by ${definitionsPhrase(definitions)}, so these rules are not a system over the old symbols. Once complete, they decide the old equations all the same.`,
    { offers: [{ label: 'Back to the old problem', call: versions.restore(document.earlier.length) }] },
  );
}
