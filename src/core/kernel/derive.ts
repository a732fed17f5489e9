import { nameOf, reading, shown, type Item } from '../rewriting/item.ts';
import { contract, type RewriteStep } from '../rewriting/step.ts';
import { match } from '../terms/match.ts';
import { capitalized, counted, listed, msg } from '../wording/message.ts';
import { subtermAt } from '../terms/position.ts';
import { tidy } from '../terms/substitution.ts';
import {
  equal,
  extraVariables,
  mirror,
  variable,
  type Pair,
  type Signature,
  type Term,
} from '../terms/term.ts';
import { isDerived, sideOf, type DerivedItem, type Inference, type Rewrite, type Step } from './inference.ts';
import { Refusal } from './refusal.ts';
import type { State } from './state.ts';

/**
 * Carries out what all five calculi share: the items exist, the rewrite steps are real, the result follows.
 * Whether a calculus and an order allow the step is for `checkSideConditions`.
 */
export function derive(state: State, signature: Signature, inference: Inference): Step | Refusal {
  if (inference.rule === 'deduce') {
    const foreign = checkSymbols(inference.source, signature);
    if (foreign) return foreign;
    const left = rewrite(state, signature, inference.source, inference.left);
    if (left instanceof Refusal) return left;
    const right = rewrite(state, signature, inference.source, inference.right);
    if (right instanceof Refusal) return right;
    return step(state, inference, undefined, 'equation', { left: left.target, right: right.target }, [
      left,
      right,
    ]);
  }

  const item = state.item(inference.item);
  if (!item) return missing(inference.item);
  const wrongKind = checkKind(inference.rule, item);
  if (wrongKind) return wrongKind;

  if (inference.rule === 'delete') {
    if (equal(item.left, item.right))
      return { inference, before: item, after: undefined, mergedWith: undefined, rewrites: [] };
    return new Refusal(
      msg`Delete needs both sides to be the same term, and ${item.left} is not ${item.right}.`,
      msg`Simplify the equation until its sides meet, or orient it.`,
    );
  }
  if (inference.rule === 'orient') {
    const rule = inference.reversed ? mirror(item) : item;
    return step(state, inference, item, 'rule', isDeduced(item) ? tidy(rule, signature) : rule, []);
  }

  const side = sideOf(inference)!;
  if (inference.rewrite.by === item.id)
    return new Refusal(
      msg`An item never rewrites itself: ${inference.rule} takes ${nameOf(item)} out of the state first.`,
      msg`Use another rule.`,
    );
  const rewritten = rewrite(state, signature, item[side], inference.rewrite);
  if (rewritten instanceof Refusal) return rewritten;
  const result =
    side === 'left'
      ? { left: rewritten.target, right: item.right }
      : { left: item.left, right: rewritten.target };
  return step(state, inference, item, inference.rule === 'compose' ? 'rule' : 'equation', result, [
    rewritten,
  ]);
}

/** Orient, simplify and delete act on equations, compose and collapse on rules. */
export function checkKind(rule: Exclude<Inference['rule'], 'deduce'>, item: Item): Refusal | undefined {
  const onRules = rule === 'compose' || rule === 'collapse';
  if (onRules === (item.kind === 'rule')) return undefined;
  const name = capitalized(rule);
  return onRules
    ? new Refusal(
        msg`${name} acts on a rule, and ${shown(item)} is an equation.`,
        msg`Simplify rewrites either side of an equation.`,
      )
    : new Refusal(
        msg`${name} acts on an equation, and ${shown(item)} is a rule.`,
        msg`Compose rewrites a rule's right side, and collapse its left.`,
      );
}

function step(
  state: State,
  inference: Inference,
  before: Item | undefined,
  kind: Item['kind'],
  { left, right }: Pair,
  rewrites: RewriteStep[],
): Step {
  const twin = state.find(kind, { left, right });
  const made = {
    inference,
    before,
    after: undefined as Item | undefined,
    mergedWith: twin === before ? undefined : twin,
    rewrites,
  };
  const after: DerivedItem = {
    id: before?.id ?? state.nextId,
    kind,
    left,
    right,
    origin: made,
    deduced: !before || isDeduced(before),
  };
  made.after = after;
  return made;
}

function isDeduced(item: Item): boolean {
  return isDerived(item) && item.deduced;
}

function rewrite(state: State, signature: Signature, source: Term, request: Rewrite): RewriteStep | Refusal {
  const { position, contractum } = request;
  const item = state.item(request.by);
  if (!item) return missing(request.by);
  if (request.reversed && item.kind === 'rule')
    return new Refusal(msg`A rule rewrites from left to right only, and ${shown(item)} is a rule.`);
  const by = reading(item, request.reversed);
  const redex = subtermAt(source, position);
  if (!redex) return new Refusal(msg`${source} has no position ${{ position }}.`);
  const sigma = match(by.left, redex);
  if (!sigma)
    return new Refusal(
      msg`${redex}, at position ${{ position }} of ${source}, is not an instance of ${by.left}, so ${nameOf(item)} does not apply there.`,
      msg`Rewriting fills in the variables of the ${item.kind} only, never those of the term.`,
    );
  if (contractum) {
    const foreign = checkSymbols(contractum, signature);
    if (foreign) return foreign;
    if (!match(by.right, contractum, sigma))
      return new Refusal(msg`Applying ${nameOf(item)} to ${redex} cannot give ${contractum}.`);
  } else if (item.kind === 'equation') {
    const extra = extraVariables(by);
    if (extra.length > 0)
      return new Refusal(
        msg`Matching ${by.left} gives no value for ${listed(extra.map(variable))}.`,
        msg`Say which term replaces ${redex}.`,
      );
  }
  return contract(source, position, by, sigma);
}

/** Orders are well-founded, and total, on the terms of the signature only. */
function checkSymbols(term: Term, signature: Signature): Refusal | undefined {
  for (const stack = [term]; stack.length > 0;) {
    const { isVariable, name, args } = stack.pop()!;
    for (let i = args.length - 1; i >= 0; i--) stack.push(args[i]);
    const arity = signature.get(name);
    if (isVariable ? arity === undefined : arity === args.length) continue;
    if (isVariable)
      return new Refusal(
        msg`${{ symbol: name }} is a symbol of this problem, and cannot also be a variable.`,
      );
    if (arity === undefined) return new Refusal(msg`${{ symbol: name }} is not a symbol of this problem.`);
    return new Refusal(msg`${{ symbol: name }} takes ${counted(arity, 'argument')}, not ${args.length}.`);
  }
  return undefined;
}

function missing(id: number): Refusal {
  return new Refusal(msg`There is no equation or rule ${id} in this state.`);
}
