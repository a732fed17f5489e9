import { redexMark } from '../../../core/explain/peaks/pictures.ts';
import { explainModel, type ModelText } from '../../../core/explain/structure/model.ts';
import { formsOf, goalMessage, namesIn, reasonFor, remarkOn } from '../../../core/export/report-proof.ts';
import { presentedNote } from '../../../core/formats/syntax/presented.ts';
import { isVisible, MESSAGE_LIMIT } from '../../../core/formats/print/print.ts';
import type { PrintedMessage, PrintedTerm } from '../../../core/formats/print/printed.ts';
import { writeTerm } from '../../../core/formats/write.ts';
import { isLemma } from '../../../core/kernel/proof.ts';
import { reversed } from '../../../core/rewriting/conversion.ts';
import { isRearrangement } from '../../../core/rewriting/item.ts';
import type { RewriteStep } from '../../../core/rewriting/step.ts';
import { mayBeInductive } from '../../../core/search/prove/instances.ts';
import type { Task } from '../../../core/support/task.ts';
import { isSameEquation } from '../../../core/terms/match.ts';
import { type Term, variable } from '../../../core/terms/term.ts';
import { counted, type Message, msg } from '../../../core/wording/message.ts';
import { printAll, type Printed } from '../../session/printing.ts';
import type { Session } from '../../session/session.ts';
import { answerBySearch, answerOnBoard, entryOf, type KeptAnswer, withoutLemmas } from './answers.ts';

export interface GoalAnswerView {
  readonly key: number;
  readonly answer: 'proved' | 'disproved' | 'unknown';
  readonly goal: PrintedMessage;
  readonly reason: PrintedMessage;
  /** Each side with its normal form. */
  readonly forms: readonly { readonly side: PrintedTerm; readonly form: PrintedTerm }[];
  /** The goal's own chain is that of the last. */
  readonly lemmas: number;
  /** A longer search might settle it. */
  readonly timedOut?: boolean;
  readonly model?: Printed<ModelText>;
  /** How the ground instances fare, or all the solutions. */
  readonly remark?: PrintedMessage;
  /** It does not follow, but no ground instance was seen to fail. */
  readonly mayBeInductive: boolean;
}

/** One step, and the term that it leads to. */
export interface ProofStepView {
  readonly name: string;
  /** What it cites, turned the way it is used. */
  readonly left: PrintedTerm;
  readonly relation: string;
  readonly right: PrintedTerm;
  readonly reversed: boolean;
  /** The index of the lemma, unless it cites the input. */
  readonly lemma?: number;
  /** The item on the board that says the same. */
  readonly item?: number;
  readonly term: PrintedTerm;
}

export interface ChainView {
  readonly start: PrintedTerm;
  readonly links: readonly ProofStepView[];
  /** The steps that are folded away, and where they end. */
  readonly rest?: { readonly steps: number; readonly term: PrintedTerm };
}

/** A lemma by its index, or the goal's proof with every lemma unfolded. */
export type Part = number | 'flat';

const MAX_GOALS = 12;

export function goals(session: Session): { text: string; goal: PrintedMessage }[] {
  const { problem } = session;
  return problem.goals.slice(0, MAX_GOALS).map((goal) => {
    const names = goal.existential.map((name) => writeTerm(variable(name), problem));
    const quantifier = names.length > 0 ? `exists ${names.join(' ')}: ` : '';
    return {
      text: `${quantifier}${writeTerm(goal.left, problem)} = ${writeTerm(goal.right, problem)}`,
      goal: session.message(goalMessage(goal)),
    };
  });
}

export function* askBoard(session: Session, text: string): Task<GoalAnswerView> {
  return answerView(session, yield* answerOnBoard(session, text));
}

export function* searchFurther(session: Session, text: string, seconds: number): Task<GoalAnswerView> {
  return answerView(session, yield* answerBySearch(session, text, seconds));
}

/** The first `count` steps of a part of a proof, read backwards if it is used that way. */
export function* chain(
  session: Session,
  key: number,
  part: Part,
  backwards: boolean,
  count: number,
): Task<ChainView | undefined> {
  const entry = entryOf(key);
  if (entry?.problem !== session.problem || entry.found.answer !== 'proved') return undefined;
  const { lemmas } = entry.found;
  const lemma = part === 'flat' ? (yield* withoutLemmas(entry, entry.found)).lemmas[0] : lemmas[part];
  const steps = (backwards ? reversed(lemma.steps) : lemma.steps).filter((step) =>
    isVisible(step, session.problem.notation),
  );
  const names = namesIn(lemmas);
  const print = (term: Term, i: number): PrintedTerm =>
    marked(session, steps[i]?.source ?? term, steps[i - 1], steps[i]);
  const links: ProofStepView[] = [];
  for (const [i, { by, target }] of steps.slice(0, count).entries()) {
    const { item } = by;
    const present = session.run.state.item(item.id);
    links.push({
      name: isRearrangement(item) ? 'AC' : (names.get(item) ?? `axiom ${item.id}`),
      left: session.term(by.left, { limit: MESSAGE_LIMIT / 2 }),
      relation: isRearrangement(item) ? '∼' : item.kind === 'equation' ? '≈' : by.reversed ? '←' : '→',
      right: session.term(by.right, { limit: MESSAGE_LIMIT / 2 }),
      reversed: by.reversed,
      lemma: isLemma(item) ? lemmas.indexOf(item) : undefined,
      item: present && isSameEquation(present, item) ? item.id : undefined,
      term: print(target, i + 1),
    });
    yield;
  }
  const [start, end] = backwards ? [lemma.right, lemma.left] : [lemma.left, lemma.right];
  const rest = steps.length > count ? { steps: steps.length - count, term: print(end, -1) } : undefined;
  return { start: print(start, 0), links, rest };
}

/** What a proof rests on, once its lemmas are written out. */
export function* flatReason(session: Session, key: number): Task<PrintedMessage | undefined> {
  const entry = entryOf(key);
  if (entry?.problem !== session.problem || entry.found.answer !== 'proved') return undefined;
  const found = yield* withoutLemmas(entry, entry.found);
  return session.message(msg`${provenance(entry)}${reasonFor(found, entry)}`);
}

/** A term with the part that the next step replaces. Letters that the last step put in from nothing are marked too. */
function marked(session: Session, term: Term, last?: RewriteStep, next?: RewriteStep): PrintedTerm {
  const { notation } = session.problem;
  const inserted = notation.words && last?.by.left.isVariable ? last : undefined;
  return session.term(term, {
    limit: MESSAGE_LIMIT,
    marks: [
      ...(inserted
        ? [{ mark: 'changed', position: inserted.position, pattern: inserted.by.right } as const]
        : []),
      ...(next && !isRearrangement(next.by.item) ? [redexMark(next, 'inner', notation)] : []),
    ],
  });
}

function answerView(session: Session, entry: KeptAnswer): GoalAnswerView {
  const { key, goal, found } = entry;
  const remark = remarkOn(found, goal);
  const forms =
    found.answer === 'disproved' ? formsOf(found, entry) : found.answer === 'unknown' && found.forms;
  return {
    key,
    answer: found.answer,
    goal: session.message(goalMessage(goal)),
    reason: session.message(
      msg`${provenance(entry)}${reasonFor(found, entry)}${entry.problem.notation.words ? ` ${presentedNote(entry.problem)}` : ''}`,
    ),
    forms: forms
      ? (['left', 'right'] as const).map((side) => ({
          side: session.term(goal[side]),
          form: session.term(forms[side]),
        }))
      : [],
    lemmas: found.answer === 'proved' ? found.lemmas.length : 0,
    timedOut: entry.timedOut,
    model: 'model' in found ? printAll(explainModel(found, entry), entry.problem.notation) : undefined,
    remark: remark && session.message(remark),
    mayBeInductive: mayBeInductive(found),
  };
}

function provenance({ node, found }: KeptAnswer): Message {
  if (node || found.way || found.answer === 'unknown') return [];
  if (found.answer === 'proved')
    return msg`The board does not show this yet; completion went on in the background. `;
  if ('distinction' in found || 'model' in found) return [];
  const { ruleCount, equationCount } = found.run.state;
  const equations = equationCount > 0 ? ` and ${counted(equationCount, 'equation')}` : '';
  return msg`The board does not show this yet; completion went on in the background, and ended with ${counted(ruleCount, 'rule')}${equations}. `;
}
