import { spell } from '../../../core/formats/syntax/lexer.ts';
import { writeTerm } from '../../../core/formats/eqs/write.ts';
import type { Problem } from '../../../core/formats/syntax/problem.ts';
import { readPair } from '../../../core/formats/read.ts';
import { prose } from '../../../core/export/report.ts';
import { differences } from '../../../core/rewriting/step.ts';
import type { Task } from '../../../core/support/task.ts';
import { isVariant, match } from '../../../core/terms/match.ts';
import { msg, related, type Message } from '../../../core/wording/message.ts';
import { substitute, substitutePair, type Substitution } from '../../../core/terms/substitution.ts';
import { app, equal, variable, variables, type Pair, type Term } from '../../../core/terms/term.ts';
import { unify, type UnificationStep } from '../../../core/terms/unify.ts';
import {
  byQuestion,
  checkSize,
  Misfit,
  givenPairs,
  RIGHT,
  saysNone,
  wrong,
  type Remark,
  type WrittenAssignment,
} from './assignment.ts';
import { bindingsOf, respellUnifier } from './spelling.ts';

const FORM = 'Write a unifier as {x -> a, y -> g(z)}, or else the one word none.';

export function poseUnify(problem: Problem): WrittenAssignment {
  if (problem.notation.words || problem.ars) throw new Misfit(msg`Unification needs terms with variables.`);
  const pairs = givenPairs(problem);
  return {
    title: 'Unification',
    instruction: msg`Give a most general unifier of each pair of terms, or say that there is none.`,
    howTo: [
      'Type a unifier as `{x -> a, y -> g(z)}`. All its bindings apply at once.',
      'Type `none` if the terms have no unifier.',
    ],
    given: [],
    input: 'text',
    questions: pairs.map(({ left, right }) => msg`${left} and ${right}`),
    judge: (lines) => byQuestion(pairs, lines, (pair, text) => judge(pair, text, problem), FORM),
    respell: (line) => respellUnifier(line, problem),
    *solve() {
      yield;
      return {
        answer: pairs.map(({ left, right }) => writtenUnifier(unify(left, right), problem)),
        numbered: pairs.map((pair) => [prose(working(pair))]),
      };
    },
  };
}

function* judge(pair: Pair, text: string, problem: Problem): Task<Remark> {
  yield;
  const mgu = unify(pair.left, pair.right);
  if (saysNone(text)) return mgu ? wrong(overlooked(pair)) : RIGHT;
  const sigma = bindingsIn(text, problem);
  if ('mark' in sigma) return sigma;
  const instance = substitutePair(pair, sigma);
  if (!mgu || !equal(instance.left, instance.right)) return wrong(notUnifying(instance, sigma));
  // Two unifiers are equally general iff they agree, up to renaming, on the variables of the pair.
  const tuple = app('', variables(pair.left, pair.right).map(variable));
  return isVariant(substitute(tuple, sigma), substitute(tuple, mgu))
    ? RIGHT
    : wrong(msg`This is a unifier, but not a most general one: it fixes more than the two terms ask for.`);
}

/** A typed substitution, or why it is none. */
export function bindingsIn(text: string, problem: Problem): Substitution | Remark {
  const sigma = new Map<string, Term>();
  for (const part of bindingsOf(text)) {
    // Books also write x := t and x/t.
    const { left, right } = readPair(part.replace(/^([^\s(:/=>→↦]+)\s*(?::=|\/)/, '$1 -> '), problem);
    checkSize(left, right);
    if (!left.isVariable)
      return wrong(
        msg`${left} is ${left.size === 1 ? 'a constant, ' : ''}not a variable: a unifier cannot replace it. In a binding, the variable comes first.`,
      );
    if (sigma.has(left.name))
      return wrong(msg`${left} is bound twice. A substitution gives each variable one value.`);
    sigma.set(left.name, right);
  }
  return sigma;
}

function overlooked({ left, right }: Pair): Message {
  return match(left, right) || match(right, left)
    ? msg`There is a unifier. A variable may stand for a whole term.`
    : msg`There is a unifier. Unlike matching, unification may bind variables of both terms.`;
}

function notUnifying(instance: Pair, sigma: Substitution): Message {
  const moved = [...sigma].filter(([name, value]) => !equal(variable(name), value));
  for (const [name, value] of moved)
    if (variables(value).includes(name))
      return msg`This is not a unifier. It binds ${variable(name)} to ${value}, which contains ${variable(name)}: remember the occurs check.`;
  const again = moved.reduce((pair) => substitutePair(pair, sigma), instance);
  if (equal(again.left, again.right))
    return msg`This is not a unifier yet, as all bindings apply at once. Replace the bound variables in the values too.`;
  const { pairs, position } = differences(instance);
  const { left, right } = pairs.at(-1)!;
  const where = position.length > 0 ? msg` at position ${{ position }}` : [];
  return msg`This is not a unifier: it makes one term ${left} and the other ${right}${where}.`;
}

export function writtenUnifier(unifier: Substitution | undefined, problem: Problem): string {
  if (!unifier) return 'none';
  return `{${[...unifier].map(([name, value]) => `${spell(name)} -> ${writeTerm(value, problem)}`).join(', ')}}`;
}

function working({ left, right }: Pair): Message {
  const steps: UnificationStep[] = [];
  const unifier = unify(left, right, (step) => steps.push(step));
  const bindings = steps
    .filter(({ kind }) => kind === 'bind')
    .flatMap((step, i) => msg`${i === 0 ? 'Bind' : ', then'} ${step.left} to ${step.right}`);
  const start = bindings.length > 0 ? msg`${bindings}. ` : [];
  if (unifier) return msg`${start}A most general unifier is ${{ substitution: unifier }}.`;
  const last = steps.at(-1)!;
  const failure = last.kind === 'clash' ? 'has different root symbols' : 'fails the occurs check';
  return msg`${start}There is no unifier, since ${related(last.left, '=', last.right)} ${failure}.`;
}
