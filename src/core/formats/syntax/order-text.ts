import {
  AC_FAMILIES,
  FAMILIES,
  type AcFamily,
  type AutoSpec,
  type Chains,
  type GroundSpec,
  type OrderSpec,
} from '../../orders/spec.ts';
import { app, fold, signatureOf, type Pair, type Term } from '../../terms/term.ts';
import {
  readMatrix,
  readPoly,
  writeMatrixFunction,
  writePolynomialFunction,
} from './order-text-interpretation.ts';
import { Scanner, writeName } from './order-text-scanner.ts';

export { OrderTextError } from './order-text-scanner.ts';

const KINDS = [
  'lpo',
  'rpo',
  'kbo',
  'acrpo',
  'ackbo',
  'shortlex',
  'wreath',
  'poly',
  'matrix',
  'ground',
  'termination',
  'auto',
] as const;

/** Reads the text that follows `order` or `--order`. Whether the order is admissible is for `buildOrder` to say. */
export function readOrder(text: string): OrderSpec | AutoSpec {
  const input = new Scanner(text);
  const kind = oneOf(input, KINDS, 'an order');
  input.take(':');
  const spec = readBody(input, kind);
  input.take(';');
  if (input.here() < text.length)
    input.expected(spec.kind === 'auto' ? 'nothing more' : '",", ";" or the end of the order');
  return spec;
}

function oneOf<T extends string>(input: Scanner, words: readonly T[], what: string): T {
  const word = input.peek(/(?:ac-)?\p{L}+/iuy);
  const found = words.find((known) => known === word?.toLowerCase().replace('-', ''));
  if (!found) input.expected(`${what} (${words.join(', ')})`);
  input.offset += word!.length;
  return found;
}

function readBody(input: Scanner, kind: (typeof KINDS)[number]): OrderSpec | AutoSpec {
  switch (kind) {
    case 'auto':
      return input.atName()
        ? { kind, family: oneOf(input, [...FAMILIES, ...AC_FAMILIES], 'a family') }
        : { kind };
    case 'termination':
      return { kind: 'auto', family: kind };
    case 'poly':
      return readPoly(input);
    case 'matrix':
      return readMatrix(input);
    case 'ground':
      return readGround(input);
    default:
      return readClauses(input, kind);
  }
}

/** `a > b > c` or `c < b < a`, whose first name has been read. */
function readChain(input: Scanner, first: string): string[] {
  const chain = [first];
  const ascending = input.peek(/[<≺]/uy);
  while (input.take(ascending ? /[<≺]/uy : /[>≻]/uy)) chain.push(input.name());
  return ascending ? chain.reverse() : chain;
}

/** The orders that consist of a precedence and a few more clauses. */
function readClauses(
  input: Scanner,
  kind: 'lpo' | 'rpo' | 'kbo' | AcFamily | 'shortlex' | 'wreath',
): OrderSpec {
  const precedence: string[][] = [];
  const numbers = new Map<string, number>();
  const settings = new Map<string, number>();
  // Permutations or coefficients.
  const lists = new Map<string, number[]>();
  const multiset = new Set<string>();
  const direction: { reversed?: boolean } = {};
  const onlyFor = (kinds: readonly string[], what: string, start: number): void => {
    if (!kinds.includes(kind)) input.fail(`${what} belong to ${kinds.join(' and ')}, not to ${kind}.`, start);
  };

  function readStatus(status: string): void {
    const start = input.here();
    const name = input.name();
    if (multiset.has(name) || lists.has(name)) input.fail(`${name} is given twice.`, start);
    if (status === 'mul') multiset.add(name);
    else if (input.take('(')) {
      lists.set(
        name,
        input.list(() => input.number()),
      );
      input.expect(')');
    }
  }

  function readItem(): void {
    const start = input.here();
    if (input.take(/reversed(?=\s*(?:[,;]|$))/y)) {
      onlyFor(['shortlex', 'wreath'], 'Reversed words', start);
      direction.reversed = true;
    } else if (kind.endsWith('kbo') && input.take(/w[0₀](?=\s*=)/uy))
      input.assign(settings, 'w0', start, () => input.number());
    else {
      const name = input.name();
      if (!input.peek('=')) precedence.push(readChain(input, name));
      else if (kind.endsWith('po'))
        input.fail(`In ${kind} symbols have no weights and are never equal in rank.`, start);
      else input.assign(numbers, name, start, () => input.number());
    }
  }

  do {
    if (!input.atName()) continue;
    const start = input.here();
    // These words are symbols too, unless another symbol follows.
    const keyword = input.take(/(?:mul|lex|levels|coefficients)(?=\s+[^\s<>≻≺,;=])/uy);
    if (keyword === 'mul') onlyFor(['rpo'], 'Multiset statuses', start);
    if (keyword === 'lex' && kind !== 'acrpo') onlyFor(['lpo', 'rpo'], 'Argument permutations', start);
    if (keyword === 'levels') onlyFor(['wreath'], 'Levels', start);
    if (keyword === 'coefficients') onlyFor(['ackbo'], 'Subterm coefficients', start);
    if (keyword && keyword !== 'levels')
      do readStatus(keyword);
      while (input.take(',') ?? input.atName());
    else input.list(readItem);
  } while (input.take(';'));

  const permuted = lists.size > 0 ? { permutations: lists } : {};
  switch (kind) {
    case 'lpo':
    case 'acrpo':
      return { kind, precedence, ...permuted };
    case 'rpo':
      return { kind, precedence, multiset: [...multiset], ...permuted };
    case 'kbo':
    case 'ackbo':
      return {
        kind,
        precedence,
        w0: settings.get('w0') ?? 1,
        weights: numbers,
        ...(lists.size > 0 && { coefficients: lists }),
      };
    case 'shortlex':
      return {
        kind,
        precedence,
        ...(numbers.size > 0 && { weights: numbers }),
        ...direction,
      };
    case 'wreath':
      return {
        kind,
        precedence,
        ...(numbers.size > 0 && { levels: numbers }),
        ...direction,
      };
  }
}

function readGround(input: Scanner): GroundSpec {
  const readRule = (): Pair => {
    const left = readGroundTerm(input);
    input.expect(/->|→/uy, '"->"');
    return { left, right: readGroundTerm(input) };
  };
  const rules = input.atName() ? input.list(readRule) : [];
  const precedence =
    input.take(';') && input.atName() ? input.list(() => readChain(input, input.name())) : [];
  return { kind: 'ground', rules, precedence };
}

function readGroundTerm(input: Scanner): Term {
  const open: { name: string; args: Term[] }[] = [];
  for (;;) {
    const name = input.name();
    if (input.take('(') && !input.take(')')) {
      open.push({ name, args: [] });
      continue;
    }
    for (let term = app(name); ;) {
      const parent = open.at(-1);
      if (!parent) return term;
      parent.args.push(term);
      if (input.take(',')) break;
      input.expect(')', '"," or ")"');
      term = app(parent.name, open.pop()!.args);
    }
  }
}

/** Law: `readOrder(writeOrder(spec))` is the same order. */
export function writeOrder(spec: OrderSpec | AutoSpec): string {
  // The proof is no part of the text, so reading it back asks for a new one.
  if (spec.kind === 'termination' || (spec.kind === 'auto' && spec.family === 'termination'))
    return 'termination';
  if (spec.kind === 'auto') return spec.family ? `auto ${spec.family}` : 'auto';
  const body = clausesOf(spec).filter(
    (clause, i) => clause !== '' || (i === 0 && /poly|ground/.test(spec.kind)),
  );
  return `${spec.kind}: ${body.join('; ')}`.trimEnd();
}

function clausesOf(spec: Exclude<OrderSpec, { kind: 'termination' }>): string[] {
  const each = <T>(
    values: Iterable<[string, T]> | undefined,
    write: (name: string, value: T) => string,
  ): string => [...(values ?? [])].map(([name, value]) => write(name, value)).join(', ');
  const numbers = (values?: ReadonlyMap<string, number>): string =>
    each(values, (name, n) => `${writeName(name)} = ${n}`);
  const lists = (values?: ReadonlyMap<string, readonly number[]>): string =>
    each(values, (name, list) => `${writeName(name)}(${list.join(', ')})`);
  const after = (keyword: string, text: string): string => text && `${keyword} ${text}`;
  switch (spec.kind) {
    case 'lpo':
    case 'rpo':
    case 'acrpo':
      return [
        writeChains(spec.precedence),
        after('mul', spec.kind === 'rpo' ? spec.multiset.map(writeName).join(', ') : ''),
        after('lex', lists(spec.permutations)),
      ];
    case 'kbo':
    case 'ackbo':
      return [
        writeChains(spec.precedence),
        `w0 = ${spec.w0}`,
        numbers(spec.weights),
        after('coefficients', spec.kind === 'ackbo' ? lists(spec.coefficients) : ''),
      ];
    case 'shortlex':
      return [writeChains(spec.precedence), numbers(spec.weights), spec.reversed ? 'reversed' : ''];
    case 'wreath':
      return [
        writeChains(spec.precedence),
        after('levels', numbers(spec.levels)),
        spec.reversed ? 'reversed' : '',
      ];
    case 'poly':
      return [each(spec.interpretation, writePolynomialFunction), spec.least ? `least = ${spec.least}` : ''];
    case 'matrix':
      return [each(spec.interpretation, writeMatrixFunction)];
    case 'ground':
      return [
        spec.rules
          .map(({ left, right }) => `${writeGroundTerm(left)} -> ${writeGroundTerm(right)}`)
          .join(', '),
        writeChains(spec.precedence),
      ];
  }
}

function writeChains(chains: Chains): string {
  return chains
    .filter((chain) => chain.length > 0)
    .map((chain) => chain.map(writeName).join(' > '))
    .join(', ');
}

function writeGroundTerm(term: Term): string {
  return fold<string>(term, ({ name }, args) =>
    args.length > 0 ? `${writeName(name)}(${args.reduce((all, arg) => `${all}, ${arg}`)})` : writeName(name),
  );
}

/** Every symbol that the order mentions, once. */
export function orderSymbols(spec: OrderSpec | AutoSpec): string[] {
  const tables = [
    'permutations' in spec && spec.permutations,
    'weights' in spec && spec.weights,
    'levels' in spec && spec.levels,
    'interpretation' in spec && spec.interpretation,
    spec.kind === 'ground' && signatureOf(spec.rules),
  ];
  return [
    ...new Set([
      ...('precedence' in spec ? spec.precedence.flat() : []),
      ...(spec.kind === 'rpo' ? spec.multiset : []),
      ...tables.flatMap((table) => (table ? [...table.keys()] : [])),
    ]),
  ];
}
