import { type Block, chainBlocks, prose } from '../../../core/export/report.ts';
import { writeTerm } from '../../../core/formats/eqs/write.ts';
import { readChain, readTerm } from '../../../core/formats/read.ts';
import { lexAll } from '../../../core/formats/syntax/lexer.ts';
import type { Problem } from '../../../core/formats/syntax/problem.ts';
import { stepBetween } from '../../../core/rewriting/step.ts';
import type { Task } from '../../../core/support/task.ts';
import { isVariant } from '../../../core/terms/match.ts';
import { subtermAt } from '../../../core/terms/position.ts';
import type { Term } from '../../../core/terms/term.ts';
import { nameOf } from '../../../core/wording/item.ts';
import { msg } from '../../../core/wording/message.ts';
import {
  byQuestion,
  checkSize,
  givenRules,
  Misfit,
  partsOf,
  type Remark,
  RIGHT,
  undecided,
  type WrittenAssignment,
  wrong,
} from './assignment.ts';
import { Reducer } from './reducer.ts';
import { plainArrows, readable } from './spelling.ts';

/** The terms are those after the kind in the task line, or else the sides of the goals. */
export function poseNormalize(problem: Problem, subject: string): WrittenAssignment {
  const rules = givenRules(problem);
  const terms = subject
    ? partsOf(subject).map((part) => readTerm(part, problem))
    : problem.goals.flatMap(({ left, right }) => [left, right]);
  if (terms.length === 0)
    throw new Misfit(
      msg`Name the terms to normalise, with commas between them. In a file they follow task normalize.`,
    );
  const reducer = new Reducer(rules);
  const noun = problem.notation.words ? 'word' : 'term';
  const form = `Write one ${noun}, or several with -> between them.`;
  return {
    title: 'Normal forms',
    instruction: msg`Rewrite each ${noun} with these rules until none applies.`,
    howTo: [
      'Type the normal form. The rules may be applied in any order.',
      'You may show the way too, as `s -> t -> u`. Then a step that goes wrong is named.',
    ],
    given: rules,
    input: 'text',
    questions: terms.map((term) => [term]),
    judge: (lines) => byQuestion(terms, lines, (term, text) => judge(reducer, term, text, problem), form),
    // After an arrow, a sign may also start a term.
    respell: (line) => (readable(() => chainOf(line.trim(), problem)) ? line : plainArrows(line)),
    *solve() {
      const [answer, numbered]: [string[], Block[][]] = [[], []];
      for (const term of terms) {
        const steps = yield* reducer.normalizing(term);
        if (!steps) return undefined;
        answer.push(
          [term, ...steps.map(({ target }) => target)].map((t) => writeTerm(t, problem)).join(' -> '),
        );
        numbered.push([
          prose(
            steps.length > 0
              ? msg`A normal form is ${steps.at(-1)!.target}.`
              : msg`${term} is a normal form.`,
          ),
          ...chainBlocks('→', steps, ({ by }) => nameOf(by.item)),
        ]);
      }
      return { answer, numbered };
    },
  };
}

function chainOf(text: string, problem: Problem): Term[] {
  const chain = text.replace(/^(->|→|=)/, '');
  const isChain = lexAll(chain).some(({ kind }) => kind === 'relation');
  return isChain ? readChain(chain, problem) : [readTerm(chain, problem)];
}

function* judge(reducer: Reducer, start: Term, text: string, problem: Problem): Task<Remark> {
  const chain = chainOf(text, problem);
  checkSize(...chain);
  let sure = true;
  for (const [i, target] of chain.entries()) {
    const source = chain[i - 1] ?? start;
    const reached = yield* reducer.reaches(source, target);
    sure &&= reached !== undefined;
    if (reached !== false) continue;
    const back = stepBetween(target, source, () => reducer.readings);
    if (back)
      return wrong(
        msg`From ${source} to ${target}, ${nameOf(back.by.item)} is used backwards. A rule rewrites from left to right only.`,
      );
    const normal = (yield* reducer.normalizing(source))?.at(-1)?.target;
    const advice =
      normal && isVariant(normal, target)
        ? ' Rewriting never renames the variables of a term.'
        : chain.length === 1
          ? ' Type the steps too, to learn which one goes wrong.'
          : '';
    return wrong(msg`${source} does not rewrite to ${target}.${advice}`);
  }
  const end = chain.at(-1)!;
  const step = reducer.system.firstStep(end);
  if (step)
    return wrong(
      msg`This is not a normal form: a rule still applies ${step.position.length === 0 ? 'at its root' : msg`to ${subtermAt(end, step.position)!}`}.`,
    );
  if (sure || (yield* reducer.reaches(start, end))) return RIGHT;
  return undecided(msg`This is a normal form, but the search for a way to it gave up.`);
}
