import { writeEqs } from '../core/formats/eqs/write.ts';
import { decodeTerm } from '../core/formats/run/codes.ts';
import type { Attempt } from '../core/formats/run/document.ts';
import { termProblem, wordProblem } from '../core/formats/syntax/builder.ts';
import type { Axiom, Problem } from '../core/formats/syntax/problem.ts';
import { Refusal } from '../core/kernel/refusal.ts';
import type { OrderSpec } from '../core/orders/spec.ts';
import type { PairSets } from '../core/questions/sets.ts';
import { applyOrThrow } from '../core/search/completion/engine.ts';
import { rebuild } from '../core/terms/substitution.ts';
import { fold, type Pair, signatureOf, type Term, variable } from '../core/terms/term.ts';
import { termToWord } from '../core/terms/word.ts';
import type { Example } from './example.ts';
import { inferencesTo } from './reconstruct.ts';
import {
  CALCULUS_NAMED,
  type PairText,
  type StateText,
  WORKED_EXAMPLES,
  type WorkedExample,
} from './worked-examples.ts';

/** Each topic runs from the example named up to the next. */
const TOPICS: ReadonlyMap<string, string> = new Map([
  ['source-decreasing', 'Abstract rewrite systems'],
  ['prime-needs-termination', 'Finite runs and canonicity'],
  ['ground-run', 'Ground and infinite runs'],
  ['okb1-standard-fails', 'Ordered completion'],
  ['devie', 'Linear completion'],
]);

/** A run of this calculus belongs to its topic, wherever the paper has it. */
const OWN_TOPICS: ReadonlyMap<unknown, string> = new Map([['KBl', 'Linear completion']]);

export function paperExamples(): Example[] {
  let topic = '';
  return WORKED_EXAMPLES.map((example) => {
    topic = TOPICS.get(example.id) ?? topic;
    const { id, title, point, calculus } = example;
    return {
      id,
      topic: OWN_TOPICS.get(calculus) ?? topic,
      title,
      point: typeset(point),
      get source() {
        return `${writeEqs(problemOf(example)).join('\n')}\n`;
      },
      record: example.kind === 'ars' ? undefined : (attempt) => record(example, attempt),
    };
  });
}

/** The data writes its mathematics in ASCII. */
function typeset(text: string): string {
  const raised = (exponent: string): string =>
    exponent.replace(/./g, (sign) => 'ⁱⁿ⁺¹'['in+1'.indexOf(sign)] ?? sign);
  return text
    .replace(/\^(?:\(([in]\+1)\)|([in]))/g, (_, sum?: string, letter?: string) => raised(sum ?? letter!))
    .replaceAll('->', '→')
    .replaceAll('<=', '≤')
    .replaceAll('<-', '←');
}

export function termOf({ variables }: WorkedExample, text: string): Term {
  return fold(decodeTerm(text)!, (term, args) =>
    variables.includes(term.name) ? variable(term.name) : rebuild(term, args),
  );
}

export function pairsOf(example: WorkedExample, texts: readonly PairText[]): Pair[] {
  return texts.map(([left, right]) => ({ left: termOf(example, left), right: termOf(example, right) }));
}

export function setsOf(example: WorkedExample, { equations, rules }: StateText): PairSets {
  return { equations: pairsOf(example, equations), rules: pairsOf(example, rules) };
}

function problemOf(example: WorkedExample): Problem {
  const { equations, rules } = setsOf(example, example);
  const axioms: Axiom[] = [
    ...equations.map((pair) => ({ ...pair, directed: false })),
    ...rules.map((pair) => ({ ...pair, directed: true })),
  ];
  const symbols = signatureOf([
    ...axioms,
    ...example.steps.flatMap((step) => pairsOf(example, [...step.equations, ...step.rules])),
  ]);
  if (example.kind === 'ars') {
    const steps = (texts: readonly PairText[] = []): { from: string; to: string }[] =>
      texts.map(([from, to]) => ({ from, to }));
    const second = (example.expect.modulo ?? example.expect.versus)?.rules;
    const elements = [...new Set([...example.rules, ...(second ?? [])].flat())];
    return {
      ...termProblem({ axioms }),
      ars: { elements, steps: steps(example.rules), modulo: steps(second), order: example.order?.precedence },
    };
  }
  const words =
    example.variables.length === 1 &&
    [...symbols.values()].every((arity) => arity === 1) &&
    example.kind === 'run';
  for (const name of example.order?.precedence?.flat() ?? []) if (!symbols.has(name)) symbols.set(name, 0);
  const spelled = axioms.map(({ left, right, directed }) => ({
    left: termToWord(left).letters,
    right: termToWord(right).letters,
    directed,
  }));
  const mixed = equations.length > 0 && (rules.length > 0 || 'extended_overlaps' in example.expect);
  return {
    ...(words ? wordProblem([...symbols.keys()], spelled) : termProblem({ axioms, symbols })),
    order: orderOf(example, words),
    calculus: example.calculus
      ? CALCULUS_NAMED[example.calculus]
      : mixed
        ? 'ordered'
        : example.expect.completion?.map(({ calculi }) => CALCULUS_NAMED[calculi[0]])[0],
  };
}

function orderOf({ order }: WorkedExample, words: boolean): OrderSpec | undefined {
  if (!order) return undefined;
  if (order.kind === 'matrix')
    return { kind: 'matrix', interpretation: new Map(Object.entries(order.interpretation!)) };
  const precedence: string[][] = [];
  for (const [greater, smaller] of order.precedence!) {
    if (precedence.at(-1)?.at(-1) === greater) precedence.at(-1)!.push(smaller);
    else precedence.push([greater, smaller]);
  }
  if (order.kind === 'lpo') return { kind: 'lpo', precedence };
  const weights = new Map(Object.entries(order.weights!).filter(([, weight]) => weight !== 1));
  return words && weights.size === 0
    ? { kind: 'shortlex', precedence }
    : { kind: 'kbo', precedence, w0: order.w0!, weights };
}

/** A run opens at its start, to be played. A system opens with its rules oriented, where it has an order. */
function record(example: WorkedExample, { run, problem }: Attempt): void {
  for (const step of example.steps) {
    const legal = inferencesTo(run, step.rule, setsOf(example, step)).find(
      (inference) => !(run.attempt(inference) instanceof Refusal),
    );
    applyOrThrow(run, legal!);
  }
  if (example.kind === 'run') run.goTo(run.root);
  else if (example.order)
    for (const [i, { directed }] of problem.axioms.entries())
      if (directed) applyOrThrow(run, { rule: 'orient', item: i + 1, reversed: false });
}
