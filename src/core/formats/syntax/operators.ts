/** What x⁻¹ applies to x. */
export const INVERSE = '⁻';
/** The unary minus of a problem that also has a binary one. */
export const NEGATION = 'neg';

export const PREFIX_OPERATORS: ReadonlySet<string> = new Set(['-', '¬', '~', '!']);

const PRODUCTS: ReadonlySet<string> = new Set(['*', '/', '\\', '∘', '∧', '@']);
const SUMS: ReadonlySet<string> = new Set(['+', '-', '∨']);

/** A greater level binds more tightly. */
export function infixLevel(operator: string): number {
  return PRODUCTS.has(operator) ? 3 : SUMS.has(operator) ? 2 : 1;
}

/** The f of a dependency pair's root symbol f♯, and how many sharps it has. */
export function unsharp(name: string): { base: string; sharps: number } {
  let end = name.length;
  while (end > 1 && name[end - 1] === '♯') end--;
  return { base: name.slice(0, end), sharps: name.length - end };
}

/** The letter that a group presentation adds as the inverse of a generator. */
export function inverseLetter(letter: string): string {
  return `${letter}^-1`;
}

/** The a of the letter a^-1. */
export function invertedLetter(letter: string): string | undefined {
  return letter.length > 3 && letter.endsWith('^-1') ? letter.slice(0, -3) : undefined;
}
