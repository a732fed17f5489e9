/** A stretch of the input. Lines and columns count from 1, in UTF-16 units; the end is exclusive. */
export interface Place {
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

export interface Edit extends Place {
  readonly text: string;
}

export interface Fix {
  readonly label: string;
  readonly edits: readonly Edit[];
}

/** An error or a warning as plain data. */
export interface Diagnostic extends Place {
  readonly severity: 'error' | 'warning';
  readonly message: string;
  readonly fixes: readonly Fix[];
  /** The included file in which the place lies, if it is not in the input itself. */
  readonly file?: string;
  /** The input is well formed, but of a kind that Valley does not handle. */
  readonly unsupported?: true;
}

/** The input cannot be read. The message does not repeat the place. */
export class InputError extends Error {
  override readonly name = 'InputError';
  readonly diagnostic: Diagnostic;
  readonly line: number;
  readonly column: number;

  constructor(diagnostic: Diagnostic) {
    super(diagnostic.message);
    this.diagnostic = diagnostic;
    this.line = diagnostic.line;
    this.column = diagnostic.column;
  }
}

/** For an input that is not read through a `Source`. */
export function errorAt(message: string, line = 1, column = 1): InputError {
  return new InputError({
    severity: 'error',
    message,
    line,
    column,
    endLine: line,
    endColumn: column + 1,
    fixes: [],
  });
}

/** `file:line:column: message`, as compilers write it. */
export function diagnosticText(diagnostic: Diagnostic, file: string): string {
  const { line, column, severity, message } = diagnostic;
  return `${diagnostic.file ?? file}:${line}:${column}: ${severity === 'warning' ? 'warning: ' : ''}${message}`;
}
