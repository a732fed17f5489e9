// Decides an equation between words by a way out that was found, and gives the answer in the problem's own letters.
import { Definitions } from '../../kernel/monoids/definitions.ts';
import type { ProvedLimit } from '../../kernel/monoids/complete.ts';
import { checkConclusion, type Lemma, type Proved } from '../../kernel/proof.ts';
import {
  compareByDefinitions,
  compareInLimit,
  type Distinguished,
} from '../../kernel/monoids/word-problem.ts';
import type { Task } from '../../support/task.ts';
import { equal, type Pair } from '../../terms/term.ts';
import { termToWord } from '../../terms/word.ts';
import type { Candidate } from '../infinite/candidates.ts';
import { proofInLimit } from '../monoids/limit-proof.ts';
import { answerAtHead, type GoalAnswer, type Question } from './answer.ts';
import { lemmaOf } from '../lemmas/chain.ts';
import { LemmaTable } from '../lemmas/lemma-table.ts';
import { lemmasFor } from '../lemmas/lemmas.ts';
import { valley } from '../lemmas/valley.ts';
import { completedUnder } from '../monoids/comparison.ts';

export function* answerInLimit(
  limit: ProvedLimit,
  { problem, goal }: Question,
): Task<Proved | Distinguished> {
  const compared = yield* compareInLimit(limit, goal);
  const lemmas = compared.answer === 'proved' && (yield* proofInLimit(limit, goal));
  return lemmas ? yield* checkConclusion(problem.axioms, goal, lemmas) : compared;
}

export function* answerUnder(candidate: Candidate, question: Question): Task<GoalAnswer | undefined> {
  const { problem, goal } = question;
  const { axioms: input, signature } = problem;
  const fairness = yield* completedUnder(candidate, problem);
  if (candidate.definitions.length === 0) return yield* answerAtHead(fairness, question);
  const compared = yield* compareByDefinitions(fairness, input, candidate.definitions, goal);
  const steps = compared?.answer === 'proved' && (yield* valley((yield* fairness.indexed()).system, goal));
  if (!steps) return compared;
  const lemmas = yield* lemmasFor([lemmaOf(goal, steps)], fairness.run);
  const definitions = new Definitions(signature, candidate.definitions);
  return yield* checkConclusion(input, goal, yield* withNamesWrittenOut(lemmas, input, definitions));
}

/** Steps with a definition change nothing once the names are written out, and so they vanish. */
function* withNamesWrittenOut(
  lemmas: readonly Lemma[],
  input: readonly Pair[],
  definitions: Definitions,
): Task<Lemma[]> {
  const table = new LemmaTable(input);
  const written: Lemma[] = [];
  for (const lemma of lemmas) {
    const steps = lemma.steps.flatMap((step) => {
      const [source, target] = [step.source, step.target].map((word) => definitions.writtenOut(word));
      const before = termToWord(step.source).letters.slice(0, step.position.length);
      const position = before.flatMap((letter) => definitions.meaningOf(letter).map(() => 1));
      return equal(source, target) ? [] : { ...step, source, target, position };
    });
    const [left, right] = [lemma.left, lemma.right].map((word) => definitions.writtenOut(word));
    const image = lemmaOf({ left, right }, yield* table.transcribe(steps));
    if (written.push(image) < lemmas.length)
      table.enter(lemma, image, image.steps.length <= 1 ? 'inline' : 'keep');
  }
  return table.leadingTo(written.slice(-1));
}
