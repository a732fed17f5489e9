import { CALCULUS } from '../../kernel/calculi.ts';
import { AC_CALCULI, FREE_CALCULI, type Calculus, type InferenceSystem } from '../../kernel/calculus.ts';
import type { InferenceRule } from '../../kernel/inference.ts';
import type { Objection, Refusal } from '../../kernel/refusal.ts';
import { builtInStepBefore, violationOf } from '../../kernel/side-conditions.ts';
import type { Item } from '../../rewriting/item.ts';
import { subtermAt } from '../../terms/position.ts';
import { equal, extraVariables, repeatedVariable, variable, type Signature } from '../../terms/term.ts';
import { nameOf, shown } from '../item.ts';
import { capitalized, counted, listed, type Message, msg, related } from '../message.ts';
import { explainComparison } from '../orders/comparison.ts';
import { helpToOrient, helpToRewrite, neverOriented } from '../orientation.ts';

/** Why something cannot be done, on the terms at hand, and what would help. */
export class RefusalText {
  constructor(
    readonly reason: Message,
    readonly help: Message = [],
    /** The other calculi that allow the same step. */
    readonly allowedIn: readonly Calculus[] = [],
  ) {}

  get message(): Message {
    return this.help.length > 0 ? [...this.reason, ' ', ...this.help] : this.reason;
  }
}

type Of<Kind> = Extract<Objection, { kind: Kind }>;

export function wordRefusal({ objection }: Refusal): RefusalText {
  switch (objection.kind) {
    case 'no-item':
      return new RefusalText(noSuchItem(objection.id));
    case 'wrong-kind':
      return wrongKind(objection.rule, objection.item);
    case 'rewrites-itself':
      return new RefusalText(
        msg`An item never rewrites itself: ${objection.rule} takes ${nameOf(objection.item)} out of the state first.`,
        msg`Use another rule.`,
      );
    case 'sides-differ':
      return new RefusalText(
        msg`Delete needs both sides to be the same term${objection.isModulo ? ' modulo AC' : ''}, and ${objection.item.left} is not ${objection.item.right}.`,
        msg`Simplify the equation until its sides meet, or orient it.`,
      );
    case 'reversed-rule':
      return new RefusalText(
        msg`A rule rewrites from left to right only, and ${shown(objection.item)} is a rule.`,
      );
    case 'no-position':
      return new RefusalText(msg`${objection.source} has no position ${{ position: objection.position }}.`);
    case 'no-match': {
      const { source, position, by } = objection;
      return new RefusalText(
        msg`${subtermAt(source, position)!}, at position ${{ position }} of ${source}, is not an instance of ${by.left}, so ${nameOf(by.item)} does not apply there.`,
        msg`Rewriting fills in the variables of the ${by.item.kind} only, never those of the term.`,
      );
    }
    case 'no-contractum': {
      const { source, position, by } = objection;
      return new RefusalText(
        msg`Matching ${by.left} gives no value for ${listed(extraVariables(by).map(variable))}.`,
        msg`Say which term replaces ${subtermAt(source, position)!}.`,
      );
    }
    case 'wrong-contractum': {
      const { by, redex, contractum } = objection;
      return new RefusalText(msg`Applying ${nameOf(by.item)} to ${redex} cannot give ${contractum}.`);
    }
    case 'no-rearrangement':
      return new RefusalText(
        msg`${objection.other} is no rearrangement of ${objection.term}: only the summands of an AC symbol may be regrouped and reordered.`,
      );
    case 'other-theory':
      return new RefusalText([otherTheory(objection.calculus, objection.signature)]);
    case 'outside-signature':
      return new RefusalText(outsideSignature(objection));
    case 'side-condition':
      return sideCondition(objection);
    case 'not-greater':
      return notGreater(objection);
    case 'earlier-step':
      return new RefusalText(
        msg`Step ${objection.node.inferences} of this run would no longer be legal. ${wordRefusal(objection.cause).reason}`,
        msg`Every step so far must stay legal, not only the current rules: otherwise the result need not be confluent. Go back before that step to branch off.`,
      );
  }
}

export function noSuchItem(id: number): Message {
  return msg`There is no equation or rule ${id} in this state.`;
}

export function otherTheory(calculus: Calculus, signature: Signature): string {
  return signature.ac
    ? `The calculus ${calculus} knows no AC symbols. With them the calculi are ${AC_CALCULI.join(', ')}.`
    : `The calculus ${calculus} needs AC symbols. Declare them in a line such as “ac +”.`;
}

export function noDeduce({ name }: InferenceSystem): Message {
  return msg`${name} has no deduce: on ground equations, collapse does its work.`;
}

function wrongKind(rule: InferenceRule, item: Item): RefusalText {
  return item.kind === 'equation'
    ? new RefusalText(
        msg`${capitalized(rule)} acts on a rule, and ${shown(item)} is an equation.`,
        msg`Simplify rewrites either side of an equation.`,
      )
    : new RefusalText(
        msg`${capitalized(rule)} acts on an equation, and ${shown(item)} is a rule.`,
        msg`Compose rewrites a rule's right side, and collapse its left.`,
      );
}

function outsideSignature({
  term: { isVariable, name: symbol, args },
  arity,
}: Of<'outside-signature'>): Message {
  if (isVariable) return msg`${{ symbol }} is a symbol of this problem, and cannot also be a variable.`;
  if (arity === undefined) return msg`${{ symbol }} is not a symbol of this problem.`;
  return msg`${{ symbol }} takes ${counted(arity, 'argument')}, not ${args.length}.`;
}

function sideCondition(objection: Of<'side-condition'>): RefusalText {
  // A calculus without deduce allows nothing that KBf does not.
  const allowedIn = (objection.step.context ? AC_CALCULI : FREE_CALCULI).filter(
    (other) => CALCULUS[other].deduce.rule && !violationOf(objection.step, CALCULUS[other]),
  );
  const names = allowedIn.map((other) => CALCULUS[other].name);
  const help =
    names.length === 0 ? [] : msg`${listed(names)} ${names.length === 1 ? 'allows' : 'allow'} this step.`;
  return new RefusalText(violated(objection), help, allowedIn);
}

function violated({ step, calculus, violation }: Of<'side-condition'>): Message {
  const { name } = CALCULUS[calculus];
  const { rewrites, before, after } = step;
  if (violation === 'not-normalized') {
    const first = builtInStepBefore(step)!;
    return msg`Normalized completion applies the built-in rules first, and ${shown(first.by.item)} still rewrites ${first.source}.`;
  }
  const [{ source, by }] = rewrites;
  switch (violation) {
    case 'no-cliffs':
      return msg`Only left-linear completion makes a rule of a cliff. Elsewhere rules apply modulo AC, so there is no need.`;
    case 'collapses-modulo':
      return msg`Left-linear completion collapses without rearranging, and ${nameOf(by.item)} applies to ${before!.left} only as ${source}. Ordinary rewriting needs both rules.`;
    case 'rewrites-built-in':
      return msg`${capitalized(nameOf(before!))} is built in, and only built-in rules may rewrite it.`;
    case 'no-deduce':
      return noDeduce(CALCULUS[calculus]);
    case 'deduces-from-equation': {
      const { item } = rewrites.find((step) => step.by.item.kind === 'equation')!.by;
      return msg`${name} deduces from rules only, and this peak needs ${nameOf(item)}, ${shown(item)}.`;
    }
    case 'not-linear': {
      const side = repeatedVariable(after!.left) === undefined ? after!.right : after!.left;
      return msg`${name} deduces linear equations only, and ${variable(repeatedVariable(side)!)} occurs twice in ${side}.`;
    }
    case 'rewrites-with-equation':
      return msg`${name} rewrites with rules only, and ${shown(by.item)} is an equation.`;
    case 'not-proper': {
      const same = equal(source, by.left) ? 'the same' : 'the same up to renaming';
      return msg`${name} needs ${source} to properly encompass ${by.left}, the side of ${nameOf(by.item)} that it uses, but they are ${same}.`;
    }
  }
}

function notGreater({ step, setting: { order, calculus }, pair }: Of<'not-greater'>): RefusalText {
  const orienting = step.inference.rule === 'orient';
  const needs = orienting ? 'Orient needs' : 'An equation rewrites only downwards, which needs';
  // Where no order could help, the workings of this one are beside the point.
  const because =
    orienting && neverOriented(pair) ? [] : msg` ${explainComparison(order, pair.left, pair.right).because}`;
  return new RefusalText(
    msg`${needs} ${related(pair.left, '>', pair.right)}, and that does not hold.${because}`,
    orienting ? helpToOrient(pair, order, CALCULUS[calculus]) : helpToRewrite(pair, order),
  );
}
