export const KINDS = [
  'unify',
  'normalize',
  'orient',
  'peaks',
  'complete',
  'decreasing',
  'terminates',
  'confluent',
] as const;
/** These also have a variant modulo AC. */
export const AC_KINDS: readonly ExerciseKind[] = ['unify', 'complete'];
export const LEVELS = ['easy', 'medium', 'hard'] as const;
export const HELPS = ['run', 'hint', 'peaks', 'check'] as const;

export type ExerciseKind = (typeof KINDS)[number];
export type Level = (typeof LEVELS)[number];
export type Help = (typeof HELPS)[number];

/** `task KIND SUBJECT; id NAME; without HELP, HELP`, of which only the kind is needed. */
export interface TaskLine {
  readonly kind: ExerciseKind;
  /** What follows the kind: the terms to normalise, or `elements`. */
  readonly subject: string;
  /** Tells the exercises of a class apart. An answer may name it. */
  readonly id?: string;
  readonly without: readonly Help[];
}

/** Gives a sentence if the line cannot be read. */
export function readTaskLine(text: string): TaskLine | string {
  const [first, ...clauses] = text
    .replace(/\swithout(?=(,?\s+(run|hint|peaks|check))+\s*(;|$))/, ';$&')
    .match(/(?:"(?:\\.|[^"\\])*"|[^;])+/g) ?? [''];
  const [word, subject] = headOf(first);
  const kind = kindNamed(word);
  if (!kind) return `The task is one of ${KINDS.join(', ')}.`;
  if (subject !== '' && kind !== 'normalize' && !(kind === 'decreasing' && subject === 'elements'))
    return `After task ${kind}, a semicolon comes before id or without.`;
  let line: TaskLine = { kind, subject, without: [] };
  for (const [name, value] of clauses.map(headOf)) {
    if (name === 'id' && /^[\w.-]+$/.test(value)) line = { ...line, id: value };
    else if (name === 'id') return 'An id is one word of letters, digits, dots and dashes.';
    else if (name === 'without') {
      const without = readHelps(value);
      if (!without) return `The helps that can be turned off are ${HELPS.join(', ')}.`;
      line = { ...line, without };
    } else if (name !== '') return 'After a semicolon, the task line takes id or without.';
  }
  return line;
}

export function writeTaskLine({ kind, subject, id, without }: TaskLine): string {
  return [
    `${kind} ${subject}`.trim(),
    id && `id ${id}`,
    without.length > 0 && `without ${without.join(', ')}`,
  ]
    .filter(Boolean)
    .join('; ');
}

export function readHelps(text: string): Help[] | undefined {
  const names: readonly string[] = text.toLowerCase().match(/[^\s,]+/g) ?? [];
  const helps = HELPS.filter((help) => names.includes(help));
  return helps.length === new Set(names).size ? helps : undefined;
}

function headOf(clause: string): [word: string, rest: string] {
  const [, word, rest] = /^([^\s:]*):?(.*)$/s.exec(clause.trim())!;
  return [word.toLowerCase(), rest.trim()];
}

function kindNamed(word: string): ExerciseKind | undefined {
  return KINDS.find((name) => name === word.replace('normalise', 'normalize'));
}

/** The task is answered in writing, and not on the board. The rest of its line may be half typed. */
export function isWrittenTask(text: string): boolean {
  const kind = kindNamed(/^\w*/.exec(text)![0].toLowerCase());
  return kind !== undefined && kind !== 'complete';
}
