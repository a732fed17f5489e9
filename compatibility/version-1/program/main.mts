// A program written for version 1 of the library. It uses every export, and every field of their types.
import { check, complete, convert, ValleyInputError } from 'valley';
import type { Calculus, CheckedRun, CompleteOptions } from 'valley';

type Pairs = readonly (readonly [string, string])[];
type Status = 'complete' | 'ground-complete' | 'saturated' | 'failed' | 'stopped' | 'unfinished';

interface Described {
  status: Status;
  summary: string;
  calculus: Calculus;
  order: string;
  variables: readonly string[];
  equations: Pairs;
  rules: Pairs;
}

function described({ status, summary, calculus, order, variables, equations, rules }: CheckedRun): Described {
  return { status, summary, calculus, order, variables, equations, rules };
}

function checked(file: string): Described & { valid: boolean; error: string | null } {
  const result = check(file);
  const error: string | undefined = result.error;
  return { ...described(result), valid: result.valid, error: error ?? null };
}

function thrown(act: () => unknown): unknown {
  try {
    return { returned: act() };
  } catch (error) {
    if (!(error instanceof ValleyInputError))
      return { typeError: error instanceof TypeError, text: String(error) };
    const name: 'ValleyInputError' = error.name;
    const place: [number, number] = [error.line, error.column];
    return { name, place, message: error.message, isError: error instanceof Error };
  }
}

const TWICE = 'f(f(x)) = g(x)';
const CALCULI: readonly Calculus[] = ['finite', 'ground', 'infinite', 'ordered', 'linear'];
const FORMATS = ['eqs', 'trs', 'ari', 'tptp', 'xtc', 'srs', 'kbmag', 'latex', 'json'] as const;

const options: CompleteOptions = { calculus: 'finite', order: 'lpo: f > g', maxRules: 50, timeout: 100 };
const given: [Calculus?, string?, number?, number?] = [
  options.calculus,
  options.order,
  options.maxRules,
  options.timeout,
];
const twice: CheckedRun = complete(TWICE, options);
const saved: string = twice.save();
const normalForm: string = twice.normalize('f^3(x)');
const words = complete('<a, b | aa, bb, aba = bab>', { order: 'shortlex: b > a' });
const commutative = complete('x + y = y + x', { calculus: 'ordered', order: 'lpo: + > b > a' });
const converted: string[] = FORMATS.map((to) => convert('letters a b\naba = bab', to));

console.log(
  JSON.stringify({
    given,
    twice: described(twice),
    saved: JSON.parse(saved),
    normalForm,
    withoutOptions: described(complete(TWICE)),
    calculi: CALCULI.map((calculus) =>
      described(complete('f(a) = b\nf(b) = a\na = c', { calculus, order: 'lpo: f > a > b > c' })),
    ),
    words: { ...described(words), normalForms: ['babab', 'aa'].map((word) => words.normalize(word)) },
    groundComplete: { ...described(commutative), normalForm: commutative.normalize('b + a') },
    saturated: described(complete('x + y = y + x', { calculus: 'linear', order: 'lpo:' })),
    failed: described(complete('x + y = y + x', { calculus: 'finite', order: 'lpo:' })),
    stopped: described(complete('letters a b\naba = bab', { order: 'shortlex: a > b', maxRules: 4 })),
    valid: checked(saved),
    invalid: checked(saved.replace('"item":1', '"item":1,"reversed":true')),
    reopened: { normalForm: check(saved).normalize('f^4(x)'), saved: JSON.parse(check(saved).save()) },
    converted: converted.slice(0, -1),
    convertedToJson: JSON.parse(converted.at(-1)!),
    errors: [
      () => complete('a = b\nf(x = x'),
      () => complete(TWICE, { order: 'lpo: f > g > f' }),
      () => twice.normalize('f(x, x)'),
      () => check('a = b'),
      () => convert('x + y = y + x', 'srs'),
      () => complete(1 as never),
      () => complete(TWICE, { timeout: NaN }),
      () => {
        throw new ValleyInputError('Made by hand.', 2, 3);
      },
    ].map(thrown),
  }),
);
