import { CALCULUS } from '../../core/kernel/calculi.ts';
import { CALCULI, type Calculus, type InferenceSystem } from '../../core/kernel/calculus.ts';
import type { InferenceRule } from '../../core/kernel/inference.ts';

/** An inference rule as a textbook sets it. The conditions are prose, with mathematics between tildes. */
export interface RuleSchema {
  readonly premise: string;
  readonly conclusion: string;
  readonly conditions: readonly string[];
}

type Permissions = InferenceSystem['simplify'];

/** Nothing if the calculus lacks the rule. */
export function schemaOf(rule: InferenceRule, calculus: InferenceSystem): RuleSchema | undefined {
  const equation = 'E ⊎ {s ≈ t}, R';
  const oldRule = 'E, R ⊎ {s → t}';
  switch (rule) {
    case 'orient':
      return { premise: equation, conclusion: 'E, R ∪ {s → t}', conditions: ['if ~s > t~'] };
    case 'delete':
      return { premise: 'E ⊎ {s ≈ s}, R', conclusion: 'E, R', conditions: [] };
    case 'simplify':
      return {
        premise: equation,
        conclusion: 'E ∪ {u ≈ t}, R',
        conditions: rewriting('s', calculus.simplify),
      };
    case 'compose':
      return { premise: oldRule, conclusion: 'E, R ∪ {s → u}', conditions: rewriting('t', calculus.compose) };
    case 'collapse':
      return {
        premise: oldRule,
        conclusion: 'E ∪ {u ≈ t}, R',
        conditions: rewriting('s', calculus.collapse),
      };
    case 'deduce': {
      const by = overlapped(calculus);
      const linear = calculus.deduce.linear ? ['and ~s ≈ t~ is linear'] : [];
      return by === undefined
        ? undefined
        : {
            premise: 'E, R',
            conclusion: 'E ∪ {s ≈ t}, R',
            conditions: [`if ~s ←_{${by}} u →_{${by}} t~`, ...linear],
          };
    }
  }
}

function sources({ rule, equation }: Permissions): { set: string; proper: boolean }[] {
  return [
    { set: 'R', permission: rule },
    { set: 'E^{>}', permission: equation },
  ].flatMap(({ set, permission }) =>
    permission === 'never' ? [] : { set, proper: permission === 'proper' },
  );
}

function rewriting(term: string, permissions: Permissions): string[] {
  const all = sources(permissions);
  const sets = (proper: boolean): string =>
    all.flatMap((source) => (source.proper === proper ? source.set : [])).join(' ∪ ');
  const [free, proper] = [sets(false), sets(true)];
  return [
    ...(free ? [`if ~${term} →_{${free}} u~`] : []),
    ...(proper ? [`${free ? 'or' : 'if'} ~${term} →_{${proper}} u~ with ~${term} ⊳ ℓ~`] : []),
  ];
}

function overlapped({ deduce }: InferenceSystem): string | undefined {
  return [...(deduce.rule ? ['R'] : []), ...(deduce.equation ? ['E^{±}'] : [])].join(' ∪ ') || undefined;
}

/** What the signs in the rules of a calculus mean. */
export function legendOf({ simplify, compose, collapse, deduce }: InferenceSystem): string {
  const used = [simplify, compose, collapse].flatMap(sources);
  return [
    'An equation may be read from either side.',
    ...(used.some(({ set }) => set !== 'R') ? ['~E^{>}~: the instances of ~E~ that go down.'] : []),
    ...(deduce.equation ? ['~E^{±}~: both directions of ~E~.'] : []),
    ...(used.some(({ proper }) => proper) ? ['~s ⊳ ℓ~: ~s~ properly encompasses the side applied.'] : []),
  ].join(' ');
}

const PURPOSES: Readonly<Record<Calculus, string>> = {
  finite: 'For runs that end. A fair one gives a complete system.',
  ground: 'For ground equations. Every run ends, and none fails if the order is ground-total.',
  infinite: 'For runs that may not end. The limit of a fair one is complete.',
  ordered: 'Never fails. Under a ground-total order, the limit of a fair run is ground-complete.',
  linear:
    'For linear equations. A fair run that orients and simplifies all it can finds the canonical system whenever one fits the order.',
};

export interface Differences {
  readonly columns: readonly string[];
  readonly rows: readonly {
    readonly name: string;
    readonly purpose: string;
    /** A cell `differs` from that of KBf. */
    readonly cells: readonly { readonly text: string; readonly differs: boolean }[];
  }[];
}

export function differencesOfCalculi(): Differences {
  const standard = cellsOf(CALCULUS.finite);
  return {
    columns: ['simplify with', 'compose with', 'collapse with', 'deduce from', 'pairs owed'],
    rows: CALCULI.map((calculus) => ({
      name: CALCULUS[calculus].name,
      purpose: PURPOSES[calculus],
      cells: cellsOf(CALCULUS[calculus]).map((text, i) => ({ text, differs: text !== standard[i] })),
    })),
  };
}

function cellsOf(calculus: InferenceSystem): string[] {
  const { simplify, compose, collapse, deduce, peaks } = calculus;
  const by = overlapped(calculus);
  return [
    ...[simplify, compose, collapse].map(
      (permissions) =>
        `~${sources(permissions)
          .map(({ set, proper }) => (proper ? `${set} ⊳` : set))
          .join(', ')}~`,
    ),
    by ? `~${by}~${deduce.linear ? ', if linear' : ''}` : 'nothing',
    { ordinary: 'prime', extended: 'extended prime', linear: 'linear' }[peaks],
  ];
}
