// Inputs that are deep, wide, long or many, and the commands to give them to. A unit test runs the whole table at
// its small sizes, and the benchmark's suite `limits` at its full ones.

export interface LargeInput {
  readonly name: string;
  readonly text: (size: number) => string;
  readonly small: number;
  readonly full: readonly number[];
  /** A term of the problem, for `normalize`, and an equation, for `prove`. */
  readonly term: string;
  readonly goal: string;
}

const each = (count: number, text: (i: number) => string, separator = '\n'): string =>
  Array.from({ length: count }, (_, i) => text(i)).join(separator);

const terms = { term: 'f(a)', goal: 'a = b' };
const constants = { term: 'a', goal: 'a = b' };
const words = { term: 'ab', goal: 'ab = ba' };

export const LARGE_INPUTS: readonly LargeInput[] = [
  {
    name: 'deep ground term',
    text: (n) => `vars\nf^${n}(a) = b`,
    small: 12_000,
    full: [100_000, 2e6, 3.9e6],
    ...terms,
  },
  {
    name: 'deep left side',
    text: (n) => `vars x\nf^${n}(x) -> g(x)\na -> b`,
    small: 12_000,
    full: [100_000, 2e6],
    ...terms,
  },
  {
    name: 'deep right side',
    text: (n) => `vars x\ng(x) -> f^${n}(x)\na -> b`,
    small: 12_000,
    full: [100_000, 2e6],
    ...terms,
  },
  {
    name: 'deep sides under LPO',
    text: (n) => `vars x\norder lpo: f > g > a > b\nf^${n}(x) -> g^${n}(x)\na -> b`,
    small: 12_000,
    full: [100_000],
    ...terms,
  },
  {
    name: 'deep brackets',
    text: (n) => `vars x\n${'f(a, '.repeat(n)}x${')'.repeat(n)} -> b`,
    small: 12_000,
    full: [100_000, 1e6],
    ...constants,
  },
  {
    name: 'deep chain',
    text: (n) => `vars x\ninfixl *\nx${' * a'.repeat(n)} = b * x`,
    small: 12_000,
    full: [200_000],
    ...constants,
  },
  {
    name: 'wide ground term',
    text: (n) => `vars\nf(${each(n, () => 'a', ',')}) = b`,
    small: 3000,
    full: [3000, 200_000, 2e6],
    ...constants,
  },
  {
    name: 'wide in variables',
    text: (n) => `f(${each(n, (i) => `x${i}`, ',')}) = g(${each(n, (i) => `x${n - 1 - i}`, ',')})\na = b`,
    small: 3000,
    full: [3000, 200_000],
    ...constants,
  },
  {
    name: 'wide in symbols',
    text: (n) => `vars\nf(${each(n, (i) => `c${i}`, ',')}) = a\na = b`,
    small: 3000,
    full: [3000, 200_000],
    ...constants,
  },
  {
    name: 'long power',
    text: (n) => `letters a b\na^${n} = b`,
    small: 12_000,
    full: [200_000, 2e6, 3.9e6, 11e6],
    ...words,
  },
  {
    name: 'long relator',
    text: (n) => `group <a, b | a^2, (ab)^${n}>`,
    small: 6000,
    full: [100_000, 1e6],
    ...words,
  },
  {
    name: 'long word without a period',
    text: (n) => `letters a b\n${each(n, (i) => 'ab'[Math.floor(i * i * Math.SQRT2) % 2], '')} = ba`,
    small: 12_000,
    full: [200_000, 2e6],
    ...words,
  },
  {
    name: 'long name',
    text: (n) => `vars x\n${'f'.repeat(n)}(x) = a\nb = a`,
    small: 12_000,
    full: [1e6],
    ...constants,
  },
  {
    name: 'many ground equations',
    text: (n) => `vars\na = b\n${each(n, (i) => `f(c${i}) = c${(7 * i + 1) % n}`)}`,
    small: 1000,
    full: [10_000, 200_000],
    ...terms,
  },
  {
    name: 'many rules',
    text: (n) => `vars x\na -> b\n${each(n, (i) => `f${i}(g(x)) -> f${i + 1}(x)`)}`,
    small: 1000,
    full: [10_000, 200_000],
    ...constants,
  },
  {
    name: 'many overlaps',
    text: (n) => `vars x\na -> b\n${each(n, (i) => `f(f(x)) -> g(x, c${i})`)}`,
    small: 300,
    full: [5000, 100_000],
    ...terms,
  },
  {
    name: 'many letters',
    text: (n) =>
      `letters a b ${each(n, (i) => `s${i}`, ' ')}\n${each(n - 1, (i) => `s${i} s${i + 1} = s${i + 1} s${i}`)}`,
    small: 600,
    full: [500, 50_000],
    ...words,
  },
  {
    name: 'many goals',
    text: (n) => `vars x\nf(f(x)) = x\n${each(n, (i) => `goal f(f(c${i})) = c${i}`)}\na = b`,
    small: 300,
    full: [50_000],
    term: 'f(a)',
    goal: '',
  },
  {
    name: 'many elements',
    text: (n) => `ars\n${each(n, (i) => `e${i} -> e${i + 1}\ne${i} -> e${i + 2}`)}`,
    small: 1000,
    full: [5000, 200_000],
    term: 'e0',
    goal: 'e0 = e1',
  },
  {
    name: 'many steps to a huge normal form',
    text: (n) =>
      `vars x\norder lpo: a > f > d > s > b\nd(s(x)) -> s(s(d(x)))\nd(b) -> b\nf(x) -> d^${n}(s(b))\na -> b`,
    small: 12,
    full: [21, 60],
    ...terms,
  },
  {
    name: 'many copies of a shared term',
    text: (n) => `vars x\norder lpo: a > f > d > p > b\nd(x) -> p(x, x)\nf(x) -> d^${n}(x)\na -> b`,
    small: 12,
    full: [22, 60],
    ...terms,
  },
  { name: 'many rules without end', text: () => '<a, b | aba = bab>', small: 0, full: [0], ...words },
  {
    name: 'many ground terms under KBo',
    text: () => 'vars x\ncalculus ordered\norder lpo: g > a > f\nf(f(x)) = f(a)\nf(x) = g(g(a))',
    small: 0,
    full: [0],
    term: 'f(a)',
    goal: 'a = g(a)',
  },
];

/** Every command that reads a problem, on a file that holds the input. `check` reads the run that `complete` saves. */
export function commandLines(
  { term, goal }: LargeInput,
  file: string,
  timeout: number,
): Record<string, string[]> {
  const limit = ['--timeout', String(timeout)];
  const evidence = ['--latex', `${file}.tex`, '--cpf', `${file}.xml`];
  return {
    complete: ['complete', file, ...limit],
    'complete --save': ['complete', file, ...limit, '--json', '--save', `${file}.run`, ...evidence],
    check: ['check', `${file}.run`, ...limit, '--json', '--states'],
    peaks: ['peaks', file, ...limit],
    reduce: ['reduce', file, ...limit],
    presentations: ['presentations', file, ...limit, '--json'],
    terminates: ['terminates', file, ...limit, ...evidence],
    confluent: ['confluent', file, ...limit, '--json', ...evidence],
    prove: ['prove', file, ...limit, ...(goal ? ['--goal', goal] : []), ...evidence],
    normalize: ['normalize', file, term, ...limit, '--json'],
    rewrite: ['rewrite', file, term, ...limit, '--json'],
    unify: ['unify', file, term, term, ...limit],
    limit: ['limit', file, ...limit],
    count: ['count', file, ...limit, '--list', '5'],
    convert: ['convert', file],
    exercise: ['exercise', 'peaks', '--from', file],
    grade: ['grade', `${file}.exercise`, file, ...limit],
  };
}

/** What `grade` holds the input against, as if it were an answer. */
export const EXERCISE = 'task peaks\nf(f(x)) -> g(x)\n';

/** What is wrong with how a command ended. It may answer, give up or refuse, but only in its own words. */
export function faultOf(status: number | null, stderr: string): string | undefined {
  if (status === null || status > 2) return 'aborted';
  return /^valley: (?!gave up: ).*|.*call stack.*/m.exec(stderr)?.[0];
}
