import { inductionOf, type Induction } from '../../../core/explain/infinite/induction.ts';
import { SAMPLE_RULES, wordFamilyAnswer } from '../../../core/explain/infinite/limit.ts';
import { printPattern, printRule, type PrintedPattern } from '../../../core/explain/infinite/print.ts';
import { readTerm } from '../../../core/formats/eqs/fragments.ts';
import { writeTerm } from '../../../core/formats/eqs/write.ts';
import { symbolText } from '../../../core/formats/print/print.ts';
import type { PrintedTerm, PrintedMessage } from '../../../core/formats/print/printed.ts';
import type { ProvedLimit } from '../../../core/kernel/monoids/complete.ts';
import { formInLimit, formsAutomaton } from '../../../core/kernel/monoids/forms.ts';
import { pathReading, writtenBy } from '../../../core/kernel/monoids/functions.ts';
import { ACCEPT, END, INITIAL } from '../../../core/kernel/monoids/transducer.ts';
import { familyIn } from '../../../core/questions/limit.ts';
import { consequencesOf } from '../../../core/search/monoids/facts.ts';
import {
  judgeFamily,
  NO_FAMILY_ANSWER,
  type FamilyAnswer,
} from '../../../core/search/monoids/judge-family.ts';
import { firstRules, listOfLimit, patternOf } from '../../../core/search/monoids/patterns.ts';
import { isInfinite } from '../../../core/search/monoids/word-families.ts';
import { within } from '../../../core/support/budget.ts';
import type { Task } from '../../../core/support/task.ts';
import { equal } from '../../../core/terms/term.ts';
import { wordToTerm } from '../../../core/terms/word.ts';
import { msg } from '../../../core/wording/message.ts';
import type { Session } from '../../session/session.ts';
import { Refused } from '../../session/session.ts';
import { automatonView, type AutomatonView } from '../structure/automaton-view.ts';
import { keepLimit, mayHaveLimit, searchLimit } from '../board/limit-search.ts';

export type LimitView =
  | { readonly found: false; readonly reason: string }
  | {
      readonly found: true;
      /** The verdict says so already. */
      readonly isKept: boolean;
      readonly rules: readonly PrintedMessage[];
      /** There is no list of families, and `rules` are the shortest. */
      readonly isSample: boolean;
      readonly families: readonly PrintedPattern[];
      readonly letters: readonly string[];
    };

const SECONDS = 5;
const TOKENS = 40;
const LONGEST_ACTED_ON = 40;

function* found(session: Session): Task<ProvedLimit | undefined> {
  const { setting } = session.run;
  if (session.limit || !mayHaveLimit(session, setting)) return session.limit?.proof;
  return (yield* searchLimit(session, setting.order, SECONDS))?.value;
}

function* required(session: Session): Task<ProvedLimit> {
  const limit = yield* found(session);
  if (!limit) throw new Refused(msg`No proof of the limit was found.`);
  return limit;
}

export function* proof(session: Session): Task<LimitView> {
  const { notation } = session.problem;
  const limit = yield* found(session);
  if (!limit)
    return {
      found: false,
      reason: mayHaveLimit(session, session.run.setting)
        ? 'No proof was found. The run may end after all, or its limit may be beyond finite automata. Any family remains a conjecture.'
        : 'A limit can be proved for words, under shortlex with a total precedence and no weights.',
    };
  const list = listOfLimit(limit);
  return {
    found: true,
    isKept: session.limit !== undefined,
    rules: (list?.rules ?? firstRules(limit, SAMPLE_RULES)).map((rule) => printRule(rule, notation, TOKENS)),
    isSample: !list,
    families: (list?.families ?? []).map((family) =>
      printPattern(patternOf(family, limit.spelling), notation),
    ),
    letters: [...session.run.signature.keys()].map((letter) => symbolText(letter, notation)),
  };
}

/** Makes the limit the verdict from here on. */
export function* conclude(session: Session): Task<void> {
  if (!session.limit) keepLimit(session, yield* required(session));
}

/** The proof of one family, or of the automaton that stands for them all. */
export function* induction(session: Session, family: number): Task<Induction> {
  const limit = yield* required(session);
  const infinite = limit.evidence.sets.filter(({ rules }) => isInfinite(rules));
  return inductionOf(
    consequencesOf(limit),
    infinite[family] ?? infinite[0] ?? limit.evidence.sets[0],
    session.problem.notation,
  );
}

export function* automaton(session: Session): Task<AutomatonView> {
  return yield* automatonView(
    session,
    yield* formsAutomaton(yield* required(session), [...session.run.signature.keys()]),
  );
}

export interface ActionView {
  /** The normal form that is acted on, as it can be typed. */
  readonly text: string;
  /** What the letter does, as a sentence. */
  readonly outcome: PrintedMessage;
  /** Each edge with its target. The last reads the end of the word, and has none. */
  readonly edges: readonly {
    readonly input?: PrintedTerm;
    readonly output?: PrintedTerm;
    readonly to?: number;
  }[];
  readonly states: number;
}

/** A letter acts on the normal form of a typed word. Without one, it completes a left side if it can. */
export function* action(session: Session, typed: string, index: number): Task<ActionView> {
  const limit = yield* required(session);
  const { spelling } = limit;
  const letter = [...session.run.signature.keys()][index] ?? spelling.letters[0];
  const sign = spelling.write(wordToTerm([letter]));
  const lefts = firstRules(limit, 3).map(({ left }) => spelling.write(left));
  const word = typed.trim()
    ? readTerm(typed, session.problem)
    : spelling.read((lefts.findLast((left) => left.endsWith(sign)) ?? lefts.at(-1)!).slice(0, -1));
  if (word.size > LONGEST_ACTED_ON + 1)
    throw new Refused(msg`A word of up to ${LONGEST_ACTED_ON} letters can be drawn.`);
  const form = yield* formInLimit(limit, word);
  const given = spelling.write(form);
  const acting = limit.actions[spelling.numberOf(sign)];
  const path = pathReading(acting, given + END)!;
  const result = spelling.read(writtenBy(path).slice(0, -1));
  const print = (text: string): PrintedTerm | undefined =>
    text.replace(END, '') === '' ? undefined : session.term(spelling.read(text.replace(END, '')));
  const first = equal(form, word) ? [] : msg`${word} has the normal form ${form}. `;
  const side = spelling.mirrored ? ' It acts on the left, and the automaton reads from the right.' : '';
  return {
    text: writeTerm(word, session.problem),
    outcome: session.message(
      msg`${first}The letter ${{ symbol: letter }} takes ${form} to ${result}, the normal form of ${spelling.read(given + sign)}.${side}`,
    ),
    edges: path.map(({ input, output, to }) => ({
      input: print(input),
      output: print(output),
      to: to === ACCEPT ? undefined : to === INITIAL ? 1 : to,
    })),
    states: acting.length - 1,
  };
}

export interface TypedFamilyView {
  readonly answer: FamilyAnswer['answer'];
  readonly family: PrintedPattern;
  readonly reason: PrintedMessage;
  readonly induction?: Induction;
}

export function* judge(session: Session, text: string): Task<TypedFamilyView> {
  const { problem, run } = session;
  const ranged = familyIn(text, problem);
  const answer =
    (yield* within(judgeFamily(problem, run.fork(run.root), ranged), { seconds: 4 * SECONDS })) ??
    NO_FAMILY_ANSWER;
  return {
    answer: answer.answer,
    family: printPattern(ranged, problem.notation),
    reason: session.message(wordFamilyAnswer(answer, ranged)),
    induction:
      answer.answer === 'proved'
        ? inductionOf(answer.proof, answer.proof.sets[0], problem.notation)
        : undefined,
  };
}
