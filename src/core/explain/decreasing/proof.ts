import { type Attempt, startAttempt } from '../../formats/run/document.ts';
import type { Problem } from '../../formats/syntax/problem.ts';
import type { Run } from '../../kernel/run.ts';
import type { Conversion } from '../../rewriting/conversion.ts';
import { termsAlong } from '../../rewriting/reshape.ts';
import type { RewriteStep } from '../../rewriting/step.ts';
import { decideGoal } from '../../search/prove/decide.ts';
import { flattened } from '../../search/lemmas/lemmas.ts';
import { within } from '../../support/budget.ts';
import type { Task } from '../../support/task.ts';
import { isSameEquation } from '../../terms/match.ts';
import { substitute } from '../../terms/substitution.ts';
import { equal, type Pair, subterms, type Term, variables } from '../../terms/term.ts';
import { acOf, type Theory } from '../../terms/ac/theory.ts';
import { type Message, msg, related } from '../../wording/message.ts';
import { bridgesFor, type Bridges } from './bridges.ts';

/** A longer proof makes no picture. */
export const MAX_PROOF = 80;
const FLAT_LIMITS = { steps: 2000, symbols: 200_000 };
const SEARCH_SECONDS = 2;

/**
 * A conversion by the input equations through the given terms, or the reason why none is shown. It is found apart from
 * the run where it can be, so that it stays the same while the run grows. Law: no step is by the equation that it proves.
 */
export function* proofThrough(
  terms: readonly Term[],
  { problem, run }: Pick<Attempt, 'problem' | 'run'>,
): Task<{ proof: Conversion } | { reason: Message }> {
  const whole = { left: terms[0], right: terms.at(-1)! };
  const { signature, theory } = run;
  if (theory.equal(whole.left, whole.right))
    return {
      reason: msg`Both ends are ${whole.left}${equal(whole.left, whole.right) ? '' : ' modulo AC'}, so there is nothing to prove.`,
    };
  const input = run.stateAt(run.root).items();
  const others = input.filter(
    (axiom) => !(acOf(signature)?.isSameEquation(axiom, whole) ?? isSameEquation(axiom, whole)),
  );
  const axioms = bridgesFor(signature, others);
  const rest = { ...problem, axioms: others.map(({ left, right }) => ({ left, right, directed: false })) };
  const starts = [
    startAttempt('', rest).run,
    ...(others.length === input.length && run.head !== run.root ? [run] : []),
  ];

  const proof: RewriteStep[] = [];
  for (const [i, right] of terms.slice(1).entries()) {
    const ends = { left: terms[i], right };
    if (theory.equal(ends.left, ends.right)) continue;
    const step = axioms.connect(ends);
    const found = step ? [step] : yield* search(ends, rest, starts);
    if (typeof found === 'string')
      return { reason: others.length < input.length ? asAxiom(whole, found) : unproved(ends, found) };
    proof.push(...(yield* withShortcuts(termsAlong(ends.left, found), axioms, theory)));
  }
  return proof.length > MAX_PROOF ? { reason: unproved(whole, 'long') } : { proof };
}

type Unproved = 'disproved' | 'unknown' | 'long';

function* search(ends: Pair, problem: Problem, starts: readonly Run[]): Task<Conversion | Unproved> {
  const question = { problem, goal: { ...ends, existential: [] } };
  for (const start of starts) {
    const found = yield* within(decideGoal(start, question), { seconds: SEARCH_SECONDS });
    if (found?.answer === 'disproved') return 'disproved';
    if (found?.answer === 'proved')
      return (yield* flattened(found.lemmas, problem.axioms, FLAT_LIMITS))?.steps ?? 'long';
  }
  return 'unknown';
}

/** From each term, the step to the last one that an axiom reaches. A variable of the proof alone may be any term, and becomes a small one. */
function* withShortcuts(given: readonly Term[], axioms: Bridges, theory: Theory): Task<RewriteStep[]> {
  const [first, last] = [given[0], given.at(-1)!];
  const own = new Set(variables(first, last));
  const filler = subterms(first).at(-1)!;
  const sigma = new Map(
    given.flatMap((term) => variables(term)).flatMap((name) => (own.has(name) ? [] : [[name, filler]])),
  );
  const terms = given.map((term) => substitute(term, sigma));
  const steps: RewriteStep[] = [];
  for (let left = first; !theory.equal(left, last); yield) {
    const right = terms.findLast(
      (term) => !theory.equal(term, left) && axioms.connect({ left, right: term }),
    )!;
    steps.push(axioms.connect({ left, right })!);
    left = right;
  }
  return steps;
}

function unproved({ left, right }: Pair, why: Unproved): Message {
  const equation = related(left, '≈', right);
  if (why === 'disproved')
    return msg`${equation} does not follow from the axioms, so it has no proof to draw.`;
  return why === 'long'
    ? msg`The proof found for ${equation} has more than ${MAX_PROOF} steps by the axioms, which is too many to draw.`
    : msg`No proof of ${equation} was found in ${SEARCH_SECONDS} seconds. If you know one, type its terms with = between them.`;
}

function asAxiom({ left, right }: Pair, why: Unproved): Message {
  const others =
    why === 'disproved' ? 'It does not follow from the others' : 'No short proof from the others was found';
  return msg`${related(left, '≈', right)} is an axiom, and a proof may not use what it proves. ${others}.`;
}
