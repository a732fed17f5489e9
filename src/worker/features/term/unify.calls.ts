import { sumTable, type SumTable } from '../../../core/explain/peaks/sums.ts';
import type { Trace } from '../../../core/explain/peaks/trace.ts';
import type { PrintedTerm, PrintedMessage } from '../../../core/formats/print/printed.ts';
import { answerUnify, readTwoTerms, substitutionNotation } from '../../../core/questions/unify.ts';
import { within } from '../../../core/support/budget.ts';
import { LimitError } from '../../../core/support/limit.ts';
import type { Task } from '../../../core/support/task.ts';
import { acOf } from '../../../core/terms/ac/theory.ts';
import { substitute } from '../../../core/terms/substitution.ts';
import { msg } from '../../../core/wording/message.ts';
import { printAll, type Printed } from '../../session/printing.ts';
import type { Session } from '../../session/session.ts';

export interface UnifyView {
  readonly summary: string;
  readonly reading?: string;
  readonly trace?: Printed<Trace>;
  /** The first ones, each with the term that it makes of the first side. */
  readonly solutions: readonly { readonly substitution: PrintedMessage; readonly instance: PrintedTerm }[];
  readonly count: number;
  /** For the solution that was picked. */
  readonly sums: Printed<readonly SumTable[]>;
}

const MAX_LISTED = 50;
const SECONDS = 5;

export function* solve(
  { problem }: Session,
  texts: readonly [string, string],
  matching: boolean,
  picked: number,
): Task<UnifyView> {
  const terms = readTwoTerms(texts, problem);
  const found = yield* within(answerUnify(terms, matching), { seconds: SECONDS });
  if (!found) throw new LimitError(`not all solutions were found in ${SECONDS} seconds`);
  const { summary, trace, solutions } = found;
  const ac = acOf(problem.signature);
  return {
    summary,
    reading: terms.reading,
    count: solutions.length,
    ...printAll(
      {
        trace,
        solutions: solutions.slice(0, MAX_LISTED).map(({ sigma }) => ({
          substitution: msg`${{ substitution: sigma }}`,
          instance: substitute(terms.left, sigma),
        })),
        sums: solutions.at(picked)?.choices?.map((choice) => sumTable(choice, ac!)) ?? [],
      },
      substitutionNotation(problem),
    ),
  };
}
