// Callers in JavaScript have no types to hold them to, so each argument is checked before any work is done.
import { TARGETS } from '../core/formats/write.ts';
import { CALCULI } from '../core/kernel/calculus.ts';
import { STRATEGIES } from '../core/rewriting/strategies.ts';

/** `readFileSync` gives bytes unless it is asked for text. */
export function requireText(text: unknown): asserts text is string {
  if (typeof text !== 'string') throw new TypeError(`Expected a string, but got ${typeof text}.`);
}

export function requireAmong(names: readonly unknown[], name: unknown, one: string, many: string): void {
  if (!names.includes(name))
    throw new TypeError(`There is no ${one} "${String(name)}". The ${many} are ${names.join(', ')}.`);
}

export function requireThat(holds: boolean, name: string, what: string): void {
  if (!holds) throw new TypeError(`${name} must be ${what}.`);
}

export function requireObject(value: unknown, name: string): void {
  requireThat(typeof value === 'object' && value !== null && !Array.isArray(value), name, 'an object');
}

export function requireWhole(value: unknown, name: string): void {
  requireThat(Number.isInteger(value) && (value as number) >= 0, name, 'a whole number');
}

export function requireCalculus(calculus: unknown): void {
  requireAmong(CALCULI, calculus, 'calculus', 'calculi');
}

type Test = (value: unknown, name: string) => void;

const ofType =
  (type: 'boolean' | 'function' | 'string'): Test =>
  (value, name) =>
    requireThat(typeof value === type, name, `a ${type}`);

/** No comparison with NaN holds, so such a limit would never be reached. */
const limit: Test = (value, name) => requireThat(!Number.isNaN(Number(value)), name, 'a number');

const TESTS = {
  include: ofType('function'),
  onWarning: ofType('function'),
  onProgress: ofType('function'),
  signal: (value, name) => requireThat('aborted' in Object(value), name, 'an AbortSignal'),
  timeout: limit,
  maxRules: limit,
  max: requireWhole,
  length: requireWhole,
  list: requireWhole,
  steps: requireWhole,
  strategy: (value) => requireAmong(STRATEGIES, value, 'strategy', 'strategies'),
  match: ofType('boolean'),
  calculus: (value) => {
    if (value) requireCalculus(value);
  },
  order: ofType('string'),
  goal: ofType('string'),
  to: (value) => requireAmong(TARGETS, value, 'format', 'formats'),
  check: ofType('boolean'),
  states: ofType('boolean'),
  rulesOnly: ofType('boolean'),
  latex: (value, name) =>
    requireThat(typeof value === 'boolean', name, 'a boolean: the text is returned, and no file written'),
  cpf: (value, name) =>
    requireThat(typeof value === 'boolean', name, 'a boolean: the text is returned, and no file written'),
  cpfVersion: (value, name) => requireThat(value === 2 || value === 3, name, 'the number 2 or 3'),
} satisfies Record<string, Test>;

export type OptionName = keyof typeof TESTS;

/** An unknown option is most likely misspelled. The functions of version 0.1 let such options pass, and so are `lenient`. */
export function requireOptions(options: object, names: readonly OptionName[], lenient = false): void {
  requireObject(options, 'The options');
  for (const name of names) {
    const value = (options as Partial<Record<OptionName, unknown>>)[name];
    if (value !== undefined) TESTS[name](value, name);
  }
  if (lenient) return;
  for (const [name, value] of Object.entries(options))
    if (value !== undefined) requireAmong(names, name, 'option', 'options here');
}
