import { CALCULUS } from '../../core/kernel/calculi.ts';
import type { Calculus, InferenceSystem } from '../../core/kernel/calculus.ts';
import type { InferenceRule } from '../../core/kernel/inference.ts';

/** An inference rule as a textbook sets it. The conditions are prose, with mathematics between tildes. */
export interface RuleSchema {
  readonly premise: string;
  readonly conclusion: string;
  readonly conditions: readonly string[];
}

/** Nothing if the calculus lacks the rule. */
export function schemaOf(rule: InferenceRule, calculus: InferenceSystem): RuleSchema | undefined {
  const equation = 'E ⊎ {s ≈ t}, R';
  const oldRule = 'E, R ⊎ {s → t}';
  const { cliffs, normalizes } = calculus;
  switch (rule) {
    case 'orient':
      return {
        premise: equation,
        conclusion: 'E, R ∪ {s → t}',
        conditions: ['if ~s > t~', ...(normalizes ? ['and ~S~ rewrites neither side'] : [])],
      };
    case 'delete':
      if (isModulo(calculus)) return { premise: equation, conclusion: 'E, R', conditions: ['if ~s ∼ t~'] };
      return { premise: 'E ⊎ {s ≈ s}, R', conclusion: 'E, R', conditions: [] };
    case 'simplify':
      return {
        premise: equation,
        conclusion: 'E ∪ {u ≈ t}, R',
        conditions: rewriting('s', calculus, 'simplify'),
      };
    case 'compose':
      return {
        premise: oldRule,
        conclusion: 'E, R ∪ {s → u}',
        conditions: rewriting('t', calculus, 'compose'),
      };
    case 'collapse':
      return {
        premise: oldRule,
        conclusion: 'E ∪ {u ≈ t}, R',
        conditions: rewriting('s', calculus, 'collapse'),
      };
    case 'deduce': {
      const by = overlapped(calculus);
      const linear = calculus.deduce.linear ? ['and ~s ≈ t~ is linear'] : [];
      return by === undefined
        ? undefined
        : {
            premise: 'E, R',
            conclusion: 'E ∪ {s ≈ t}, R',
            conditions: [
              `if ~s ←_{${by}} u ${calculus.peaks === 'ac' ? '∼ v ' : ''}→_{${by}} t~`,
              ...linear,
              ...(cliffs ? ['A cliff ~s ∼ u →_{R} t~ adds the rule ~s → t~.'] : []),
            ],
          };
    }
  }
}

function isModulo({ peaks }: InferenceSystem): boolean {
  return peaks === 'ac' || peaks === 'cliffs';
}

const REWRITING_RULES = ['simplify', 'compose', 'collapse'] as const;
type RewritingRule = (typeof REWRITING_RULES)[number];

function sources(calculus: InferenceSystem, by: RewritingRule): { set: string; proper: boolean }[] {
  const { rule, equation } = calculus[by];
  const isPlain = !isModulo(calculus) || (calculus.cliffs && by === 'collapse');
  return [
    { set: isPlain ? 'R' : calculus.normalizes ? 'R∖S' : 'R/AC', permission: rule },
    { set: 'E^{>}', permission: equation },
  ].flatMap(({ set, permission }) =>
    permission === 'never' ? [] : { set, proper: permission === 'proper' },
  );
}

function rewriting(term: string, calculus: InferenceSystem, rule: RewritingRule): string[] {
  const all = sources(calculus, rule);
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
export function legendOf(calculus: InferenceSystem): string {
  const { deduce, normalizes } = calculus;
  const used = REWRITING_RULES.flatMap((rule) => sources(calculus, rule));
  return [
    'An equation may be read from either side.',
    ...(isModulo(calculus)
      ? ['~s ∼ t~: equal by associativity and commutativity. ~R/AC~: a step after rearranging.']
      : []),
    ...(normalizes
      ? ['~S~: the built-in rules. ~R∖S~: a step by ~S~ if there is one, and otherwise by ~R~, modulo AC.']
      : []),
    ...(used.some(({ set }) => set === 'E^{>}') ? ['~E^{>}~: the instances of ~E~ that go down.'] : []),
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
  ac: 'For any equations with AC symbols. Matching and unification are modulo AC, and rules on sums have extensions.',
  'left-linear':
    'For left-linear rules. The result rewrites in the ordinary way, since cliffs supply each arrangement of a left side.',
  normalized: 'As AC, with a theory built in: a unit, a group or a ring. Its rules always apply first.',
};

export interface Differences {
  readonly columns: readonly string[];
  readonly rows: readonly {
    readonly name: string;
    readonly purpose: string;
    /** A cell `differs` from that of the first row. */
    readonly cells: readonly { readonly text: string; readonly differs: boolean }[];
  }[];
}

export function differencesOfCalculi(calculi: readonly Calculus[]): Differences {
  const standard = cellsOf(CALCULUS[calculi[0]]);
  return {
    columns: ['simplify with', 'compose with', 'collapse with', 'deduce from', 'pairs owed'],
    rows: calculi.map((calculus) => ({
      name: CALCULUS[calculus].name,
      purpose: PURPOSES[calculus],
      cells: cellsOf(CALCULUS[calculus]).map((text, i) => ({ text, differs: text !== standard[i] })),
    })),
  };
}

function cellsOf(calculus: InferenceSystem): string[] {
  const { deduce, peaks } = calculus;
  const by = overlapped(calculus);
  return [
    ...REWRITING_RULES.map(
      (rule) =>
        `~${sources(calculus, rule)
          .map(({ set, proper }) => (proper ? `${set} ⊳` : set))
          .join(', ')}~`,
    ),
    by ? `~${by}~${deduce.linear ? ', if linear' : ''}` : 'nothing',
    {
      ordinary: 'prime',
      extended: 'extended prime',
      linear: 'linear',
      ac: 'prime, with extensions',
      cliffs: 'prime, and cliffs',
    }[peaks],
  ];
}
