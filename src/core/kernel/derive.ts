import { BY_AC, reading, rearranging, type Item } from '../rewriting/item.ts';
import { contract, type RewriteStep } from '../rewriting/step.ts';
import { match } from '../terms/match.ts';
import { replaceAt, subtermAt } from '../terms/position.ts';
import { tidy } from '../terms/substitution.ts';
import { extraVariables, mirror, type Pair, type Signature, type Term } from '../terms/term.ts';
import { acOf, FREE, type Theory } from '../terms/ac/theory.ts';
import { isDerived, sideOf, type DerivedItem, type Inference, type Rewrite, type Step } from './inference.ts';
import { Refusal } from './refusal.ts';
import type { State } from './state.ts';

/** A run at its head, as far as an inference needs it. */
interface Context {
  readonly state: State;
  readonly signature: Signature;
  readonly theory: Theory;
}

/**
 * Carries out what all calculi share: the items exist, the rewrite steps are real, the result follows.
 * Whether a calculus and an order allow the step is for `checkSideConditions`.
 */
export function derive(context: Context, inference: Inference): Step | Refusal {
  const { state, signature, theory } = context;
  if (inference.rule === 'deduce') {
    const foreign = checkSymbols(inference.source, signature);
    if (foreign) return foreign;
    const isCliffStep = inference.left.by === BY_AC;
    const left = (isCliffStep ? rearrange : rewrite)(context, inference.source, inference.left);
    if (left instanceof Refusal) return left;
    const right = rewrite(context, inference.source, inference.right);
    if (right instanceof Refusal) return right;
    // A cliff goes down, since the order is compatible with AC.
    const pair = { left: left.target, right: right.target };
    return step(context, inference, undefined, isCliffStep ? 'rule' : 'equation', pair, [left, right]);
  }

  const item = state.item(inference.item);
  if (!item) return new Refusal({ kind: 'no-item', id: inference.item });
  const wrongKind = checkKind(inference.rule, item);
  if (wrongKind) return wrongKind;

  if (inference.rule === 'delete') {
    if (theory.equal(item.left, item.right))
      return { inference, before: item, after: undefined, mergedWith: undefined, rewrites: [] };
    return new Refusal({ kind: 'sides-differ', item, isModulo: theory !== FREE });
  }
  if (inference.rule === 'orient') {
    const rule = inference.reversed ? mirror(item) : item;
    return step(context, inference, item, 'rule', isDeduced(item) ? tidy(rule, signature) : rule, []);
  }

  const side = sideOf(inference)!;
  if (inference.rewrite.by === item.id)
    return new Refusal({ kind: 'rewrites-itself', rule: inference.rule, item });
  const rewritten = rewrite(context, item[side], inference.rewrite);
  if (rewritten instanceof Refusal) return rewritten;
  const result =
    side === 'left'
      ? { left: rewritten.target, right: item.right }
      : { left: item.left, right: rewritten.target };
  return step(context, inference, item, inference.rule === 'compose' ? 'rule' : 'equation', result, [
    rewritten,
  ]);
}

/** Orient, simplify and delete act on equations, compose and collapse on rules. */
export function checkKind(rule: Exclude<Inference['rule'], 'deduce'>, item: Item): Refusal | undefined {
  const onRules = rule === 'compose' || rule === 'collapse';
  return onRules === (item.kind === 'rule') ? undefined : new Refusal({ kind: 'wrong-kind', rule, item });
}

function step(
  { state, signature }: Context,
  inference: Inference,
  before: Item | undefined,
  kind: Item['kind'],
  { left, right }: Pair,
  rewrites: RewriteStep[],
): Step {
  const twin = state.find(kind, { left, right });
  const ac = acOf(signature);
  const made = {
    inference,
    before,
    after: undefined as Item | undefined,
    mergedWith: twin === before ? undefined : twin,
    rewrites,
    ...(ac && { context: { state, ac } }),
  };
  const after: DerivedItem = {
    id: before?.id ?? state.nextId,
    kind,
    left,
    right,
    origin: made,
    deduced: !before || isDeduced(before),
    ...(ac &&
      (!before || before.builtIn) &&
      rewrites.every(({ by }) => by.item.builtIn) && { builtIn: true }),
  };
  made.after = after;
  return made;
}

function isDeduced(item: Item): boolean {
  return isDerived(item) && item.deduced;
}

/** The left step of a cliff. */
function rearrange(
  { signature, theory }: Context,
  source: Term,
  { position, contractum }: Rewrite,
): RewriteStep | Refusal {
  const left = subtermAt(source, position);
  if (!left || !contractum || checkSymbols(contractum, signature) || !theory.equal(left, contractum))
    return new Refusal({ kind: 'no-rearrangement', term: left ?? source, other: contractum ?? source });
  return {
    source,
    target: replaceAt(source, position, contractum),
    position,
    by: rearranging({ left, right: contractum }),
  };
}

function rewrite(
  { state, signature, theory }: Context,
  given: Term,
  request: Rewrite,
): RewriteStep | Refusal {
  const { position, contractum, from: source = given } = request;
  if (source !== given && (checkSymbols(source, signature) || !theory.equal(given, source)))
    return new Refusal({ kind: 'no-rearrangement', term: given, other: source });
  const item = state.item(request.by);
  if (!item) return new Refusal({ kind: 'no-item', id: request.by });
  if (request.reversed && item.kind === 'rule') return new Refusal({ kind: 'reversed-rule', item });
  const by = reading(item, request.reversed);
  const redex = subtermAt(source, position);
  if (!redex) return new Refusal({ kind: 'no-position', source, position, by });
  const sigma = match(by.left, redex);
  if (!sigma) return new Refusal({ kind: 'no-match', source, position, by });
  if (!contractum)
    return item.kind === 'equation' && extraVariables(by).length > 0
      ? new Refusal({ kind: 'no-contractum', source, position, by })
      : contract(source, position, by, sigma);
  const foreign = checkSymbols(contractum, signature);
  if (foreign) return foreign;
  // The contractum gives values to the variables that matching leaves open.
  if (match(by.right, contractum, sigma)) return contract(source, position, by, sigma);
  return new Refusal({ kind: 'wrong-contractum', redex, contractum, by });
}

/** Orders are well-founded, and total, on the terms of the signature only. */
function checkSymbols(term: Term, signature: Signature): Refusal | undefined {
  for (const stack = [term]; stack.length > 0;) {
    const next = stack.pop()!;
    const { isVariable, name, args } = next;
    for (let i = args.length - 1; i >= 0; i--) stack.push(args[i]);
    const arity = signature.get(name);
    if (arity !== (isVariable ? undefined : args.length))
      return new Refusal({ kind: 'outside-signature', term: next, arity });
  }
  return undefined;
}
