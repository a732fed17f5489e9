import type { Section } from '../core/explain/properties/termination.ts';
import { formulaText } from '../core/export/report-writers.ts';
import { messageText } from '../core/formats/print/print.ts';
import type { Notation } from '../core/formats/syntax/problem.ts';
import type { Item } from '../core/rewriting/item.ts';
import { decideArs } from '../core/search/ars/properties.ts';
import { itemsAsWritten } from '../core/search/peaks/subject.ts';
import type { ProverOptions } from '../core/search/termination/prover.ts';
import type { Task } from '../core/support/task.ts';
import { capitalized, counted, msg, type Message } from '../core/wording/message.ts';
import { writeEvidence, type Evidence, type EvidenceOptions } from './evidence.ts';
import { loadProblem } from './input.ts';
import { report } from './output.ts';
import { deadlineOf, withProgress } from './time.ts';

/** An answer, with what the command prints besides. */
export interface Reply {
  readonly answer: 'yes' | 'no' | 'unknown';
  readonly reason: Message;
  json?(): object;
  lines?(): string[];
  readonly evidence?: Evidence;
}

export type Decide = (rules: readonly Item[], notation: Notation, options: ProverOptions) => Task<Reply>;

/** Rows of one group of a proof. `--json` has them all. */
export const MAX_ROWS = 200;

/** What `terminates` and `confluent` share: the reading of the file, the time limit and the form of the answer. */
export async function ask(
  file: string,
  options: EvidenceOptions,
  property: 'terminating' | 'confluent',
  decide: Decide,
): Promise<void> {
  const { problem } = loadProblem(file);
  const { ars, notation, order } = problem;
  const items = itemsAsWritten(problem);
  const rules = items.filter(({ kind }) => kind === 'rule');
  const task: Task<Reply> = ars
    ? decideArs(ars, property)
    : decide(rules, notation, { hint: order?.kind === 'auto' ? undefined : order });
  const reply: Reply = withProgress(task, deadlineOf(options), () => 'Searching…').value ?? {
    answer: 'unknown',
    reason: msg`Neither a proof nor a counterexample was found in time (${options.timeout} s). Either may still exist.`,
  };
  const aside = items.length - rules.length;
  const scope =
    aside === 0 ? [] : msg` This is about the rules alone, and leaves ${counted(aside, 'equation')} aside.`;
  const reason = messageText([...reply.reason, ...scope], notation);
  const { answer } = reply;
  const written = await writeEvidence(
    options,
    notation,
    reply.evidence ?? {
      report: ({ listing, prose }) => [
        ...listing(rules),
        prose(msg`${capitalized(property)}: ${answer}. ${reply.reason}`),
      ],
      certificate({ Unwritable }) {
        throw new Unwritable(
          ars
            ? 'CPF is about term rewriting, and this is an abstract rewrite system.'
            : 'There is no answer to certify.',
        );
      },
    },
  );
  report(
    options,
    answer !== 'unknown',
    () => ({ answer, reason, ...reply.json?.(), ...written }),
    () => [answer, reason, ...(reply.lines?.() ?? [])],
  );
}

export function sectionLines(sections: readonly Section[], notation: Notation): string[] {
  return sections.flatMap(({ title, text, formulas, groups }) => [
    '',
    title,
    `  ${messageText(text, notation)}`,
    ...formulas.map((formula) => `    ${formulaText(formula, notation)}`),
    ...groups.flatMap(({ label, rows, more }) => [
      `  ${label}:`,
      ...rows.map(({ tag, pair, note }) =>
        [
          '  ',
          ...(tag ? [tag] : []),
          ...[pair, ...(note ? [msg` [${note}]`] : [])].map((part) => messageText(part, notation)),
        ].join('  '),
      ),
      ...(more > 0 ? [`    and ${more} more`] : []),
    ]),
  ]);
}
