export const CALCULI = ['finite', 'ground', 'infinite', 'ordered', 'linear'] as const;

export type Calculus = (typeof CALCULI)[number];

/** Whether a calculus may rewrite with an item: `proper` if the term must properly encompass the side used. */
export type Permission = 'always' | 'proper' | 'never';

export interface SideConditions {
  readonly name: string;
  readonly simplify: { readonly rule: Permission; readonly equation: Permission };
  readonly compose: { readonly rule: Permission; readonly equation: Permission };
  readonly collapse: { readonly rule: Permission; readonly equation: Permission };
  /** What the two steps of a deduced peak may use, and whether its ends must be linear. */
  readonly deduce: { readonly rule: boolean; readonly equation: boolean; readonly linear: boolean };
  /** The critical peaks that fairness asks about. */
  readonly peaks: 'ordinary' | 'extended' | 'linear';
}

const RULES = { rule: 'always', equation: 'never' } as const;

const KBF: SideConditions = {
  name: 'KBf',
  simplify: RULES,
  compose: RULES,
  collapse: RULES,
  deduce: { rule: true, equation: false, linear: false },
  peaks: 'ordinary',
};

const KBI: SideConditions = { ...KBF, name: 'KBi', collapse: { rule: 'proper', equation: 'never' } };

/** The five calculi. Orient and delete are the same in all of them. */
export const SIDE_CONDITIONS: Readonly<Record<Calculus, SideConditions>> = {
  finite: KBF,
  ground: { ...KBF, name: 'KBg', deduce: { rule: false, equation: false, linear: false } },
  infinite: KBI,
  ordered: {
    name: 'KBo',
    simplify: { rule: 'always', equation: 'proper' },
    compose: { rule: 'always', equation: 'always' },
    collapse: { rule: 'proper', equation: 'proper' },
    deduce: { rule: true, equation: true, linear: false },
    peaks: 'extended',
  },
  linear: { ...KBI, name: 'KBl', deduce: { rule: true, equation: true, linear: true }, peaks: 'linear' },
};

/** Whether the calculus rewrites with the decreasing instances of equations. */
export function rewritesWithEquations(calculus: Calculus): boolean {
  return SIDE_CONDITIONS[calculus].compose.equation !== 'never';
}
