import { hasUnorientedRules } from '../../../core/explain/board/typed-rules.ts';
import { decode } from '../../../core/formats/decode.ts';
import { overriddenLines } from '../../../core/formats/eqs/overridden.ts';
import { presentedStructure } from '../../../core/formats/syntax/presented.ts';
import { printMessage, symbolText } from '../../../core/formats/print/print.ts';
import type { PrintedMessage } from '../../../core/formats/print/printed.ts';
import type { Diagnosis } from '../../../core/formats/read.ts';
import { FORMAT_NAMES } from '../../../core/formats/recognise.ts';
import { startAttempt } from '../../../core/formats/run/document.ts';
import { isRunFile } from '../../../core/formats/run/json-text.ts';
import { otherReading, textAgrees } from '../../../core/formats/run/text-and-problem.ts';
import type { Diagnostic } from '../../../core/formats/syntax/input-error.ts';
import { spell } from '../../../core/formats/syntax/lexer.ts';
import type { Problem } from '../../../core/formats/syntax/problem.ts';
import type { NotesJson } from '../../../core/questions/json.ts';
import { edgesOf } from '../../../core/search/ars/answer.ts';
import type { Task } from '../../../core/support/task.ts';
import { counted, listed, type Message, msg, related } from '../../../core/wording/message.ts';
import { RULES_AS_EQUATIONS } from '../../session/protocol.ts';
import type { Session } from '../../session/session.ts';
import { openRunFile } from '../documents/documents.calls.ts';
import { diagnosisOf, translation } from './diagnosis.ts';

/** What the editor shows of a text. */
export interface Inspection {
  readonly diagnostics: readonly Diagnostic[];
  /** The name of the format, unless it is the problem language. */
  readonly foreign?: string;
  /** The included files that are needed. */
  readonly missing: readonly string[];
  /** Absent if there is an error. */
  readonly reading?: ProblemReading;
}

export interface ProblemReading {
  readonly kind: 'terms' | 'words' | 'ars';
  /** "3 equations and 1 goal" */
  readonly contents: string;
  /** What words present. */
  readonly presents?: NotesJson['presents'];
  readonly variables: readonly string[];
  /** The line that would declare the variables, while they are only guessed. */
  readonly declaration?: string;
  readonly symbols: readonly {
    readonly name: string;
    readonly shown: string;
    readonly typed: string;
    readonly arity: number;
  }[];
  readonly items: readonly { readonly label: string; readonly pair: PrintedMessage }[];
  /** How many symbols and items are not listed. */
  readonly unlisted: { readonly symbols: number; readonly items: number };
}

const LISTED = 200;

export function inspect(_: Session, text: string): Inspection {
  return inspectionOf(diagnosisOf(text));
}

/** Where the document's text is at odds with its run, as in a line that the order in force overrides; and that text. */
export function overridden({
  document,
  run,
}: Session): { text: string; diagnostics: readonly Diagnostic[] } | undefined {
  const { source, problem } = document.current;
  const diagnostics = textAgrees(document.current, diagnosisOf(source))
    ? overriddenLines(source, problem, run.setting)
    : [otherReading(document.current)];
  return diagnostics.length > 0 ? { text: source, diagnostics } : undefined;
}

function inspectionOf({ problem, format, diagnostics, missing, guessed }: Diagnosis): Inspection {
  return {
    diagnostics,
    foreign: format === 'eqs' ? undefined : FORMAT_NAMES[format],
    missing,
    reading: problem && readingOf(problem, guessed),
  };
}

function readingOf(problem: Problem, guessed: boolean): ProblemReading {
  const { axioms, goals, notation, signature, ars } = problem;
  const variables = notation.words ? [] : notation.variables;
  const item = (label: string, message: Message): ProblemReading['items'][number] => ({
    label,
    pair: printMessage(message, notation),
  });
  const items = [
    ...axioms
      .slice(0, LISTED)
      .map(({ left, right, directed }, i) => item(`${i + 1}`, [related(left, directed ? '→' : '≈', right)])),
    ...goals
      .slice(0, LISTED)
      .map(({ left, right, existential }) =>
        item(
          'goal',
          msg`${existential.length > 0 ? `for some ${existential.join(', ')}: ` : ''}${related(left, '≈', right)}`,
        ),
      ),
  ];
  return {
    kind: ars ? 'ars' : notation.words ? 'words' : 'terms',
    contents: contentsOf(problem),
    presents: presentedStructure(problem),
    variables,
    declaration: guessed && variables.length > 0 ? `vars ${variables.map(spell).join(' ')}` : undefined,
    symbols: [...signature]
      .slice(0, LISTED)
      .map(([name, arity]) => ({ name, arity, shown: symbolText(name, notation), typed: spell(name) })),
    items,
    unlisted: {
      symbols: Math.max(0, signature.size - LISTED),
      items: axioms.length + goals.length - items.length,
    },
  };
}

function contentsOf({ axioms, goals, ars }: Problem): string {
  const rules = axioms.filter(({ directed }) => directed).length;
  const counts: [number, string][] = ars
    ? [
        [ars.elements.length, 'element'],
        [edgesOf(ars).length, 'step'],
      ]
    : [
        [axioms.length - rules, 'equation'],
        [rules, 'rule'],
      ];
  const parts = [...counts, [goals.length, 'goal'] as const]
    .filter(([count]) => count > 0)
    .map(([count, noun]) => counted(count, noun));
  return parts.length > 0 ? (listed(parts) as string[]).join('') : ars ? 'an empty system' : 'no equations';
}

/** The text of a file, in whatever encoding it was saved. */
export function textOf(_: Session, bytes: Uint8Array): string {
  return decode(bytes);
}

/** Opens a problem or a saved run as a new document and says how it was read. If it cannot be read, nothing changes and the answer says why. */
export function* open(
  session: Session,
  text: string,
  title: string,
  includes: readonly (readonly [path: string, text: string])[],
): Task<Inspection | undefined> {
  if (isRunFile(text)) {
    yield* openRunFile(session, text);
    return undefined;
  }
  const diagnosis = diagnosisOf(text, new Map(includes));
  const { problem, format } = diagnosis;
  if (!problem) return inspectionOf(diagnosis);
  const source = format === 'eqs' ? text : translation(problem, diagnosis);
  session.open({ title, current: startAttempt(source, problem), earlier: [] });
  const structure = diagnosis.isPresentation && presentedStructure(problem);
  const origin = format === 'eqs' ? '' : ` from ${FORMAT_NAMES[format]}`;
  session.say(
    'info',
    msg`Read ${contentsOf(problem)}${origin}${structure ? `, for a ${structure}` : ''}.${hasUnorientedRules(session) ? ` ${RULES_AS_EQUATIONS}` : ''}${warningsOf(diagnosis)}`,
  );
  return undefined;
}

/** The editor lists the warnings of the problem language, but a translation has lost those of its original. */
function warningsOf({ format, diagnostics }: Diagnosis): string {
  if (format !== 'eqs')
    return diagnostics
      .slice(0, 3)
      .map(({ line, message }) => ` Line ${line}: ${message}`)
      .join('');
  return diagnostics.length > 0 ? ` See ${counted(diagnostics.length, 'warning')} under Problem.` : '';
}
