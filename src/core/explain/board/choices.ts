import { CALCULUS } from '../../kernel/calculi.ts';
import { checkKind } from '../../kernel/derive.ts';
import { type Inference, rewriting, type Side } from '../../kernel/inference.ts';
import { Refusal } from '../../kernel/refusal.ts';
import type { Run } from '../../kernel/run.ts';
import { AcSystem } from '../../rewriting/ac-system.ts';
import { type Item, readings } from '../../rewriting/item.ts';
import { stepsBy, stepWithin, type RewriteStep } from '../../rewriting/step.ts';
import { RewriteSystem } from '../../rewriting/system.ts';
import { chainOfSummands } from '../../terms/ac/ac-theory.ts';
import { replaceAt, subtermAt, type Position } from '../../terms/position.ts';
import { app, equal, isRewriteRule } from '../../terms/term.ts';
import { acOf } from '../../terms/ac/theory.ts';
import { nameOf, shown } from '../../wording/item.ts';
import { RefusalText, wordRefusal } from '../../wording/kernel/refusal.ts';
import { msg } from '../../wording/message.ts';

export type RewritingRule = 'simplify' | 'compose' | 'collapse';

/** A way to rewrite one side of an item, and the kernel's objection to it if it has one. */
export interface InferenceChoice {
  readonly side: Side;
  readonly step: RewriteStep;
  readonly inference: Inference;
  readonly refusal: Refusal | undefined;
}

export function sidesOf(rule: RewritingRule): Side[] {
  return rule === 'simplify' ? ['left', 'right'] : [rule === 'collapse' ? 'left' : 'right'];
}

/**
 * The steps that a person might try on an item, the legal ones first: every other rule wherever it matches, and every
 * other equation wherever it goes down. In KBo also where it does not, since there it is a natural thing to try.
 */
export function choicesFor(run: Run, item: Item, sides: readonly Side[]): InferenceChoice[] {
  const others = run.state.items().filter((other) => other !== item);
  const equations = others.filter(({ kind }) => kind === 'equation');
  const rules = others.filter(({ kind }) => kind === 'rule').flatMap(readings);
  const downwards = new RewriteSystem(equations, { order: run.setting.order, signature: run.signature });
  const anyWay = CALCULUS[run.setting.calculus].orderedRewriting
    ? equations.flatMap(readings).filter(isRewriteRule)
    : [];
  const ac = acOf(run.signature);
  const choices = sides.flatMap((side) => {
    const down = downwards.steps(item[side]);
    const notDown = stepsBy(anyWay, item[side]).filter(
      (step) => !down.some((other) => sameRedex(step, other)),
    );
    const plain = stepsBy(rules, item[side]);
    const modulo = ac
      ? new AcSystem(others, ac).steps(item[side]).filter(({ source }) => !equal(source, item[side]))
      : [];
    return [...plain, ...modulo, ...down, ...notDown].map((step) => choiceOf(run, item, side, step));
  });
  return legalFirst(choices);
}

/** The steps whose redex is just these summands of the sum at a position. They are gathered in front of the others. */
export function choicesOnSummands(
  run: Run,
  item: Item,
  side: Side,
  position: Position,
  picked: readonly number[],
): InferenceChoice[] {
  const ac = acOf(run.signature)!;
  const sum = subtermAt(item[side], position)!;
  const summands = ac.summands(sum);
  const rest = summands.filter((_, i) => !picked.includes(i));
  const redex = chainOfSummands(
    sum.name,
    picked.map((i) => summands[i]),
  );
  const gathered = replaceAt(
    item[side],
    position,
    rest.length > 0 ? app(sum.name, [redex, chainOfSummands(sum.name, rest)]) : redex,
  );
  const rules = run.state.rules().filter((rule) => rule !== item);
  const steps = new AcSystem(rules, ac).steps(redex).filter((step) => step.position.length === 0);
  return legalFirst(
    steps.map((step) =>
      choiceOf(run, item, side, stepWithin(gathered, rest.length > 0 ? [...position, 1] : position, step)),
    ),
  );
}

function choiceOf(run: Run, item: Item, side: Side, step: RewriteStep): InferenceChoice {
  const inference = rewriting(item, side, step);
  const outcome = run.attempt(inference);
  return { side, step, inference, refusal: outcome instanceof Refusal ? outcome : undefined };
}

function legalFirst(choices: readonly InferenceChoice[]): InferenceChoice[] {
  return [...choices.filter(({ refusal }) => !refusal), ...choices.filter(({ refusal }) => refusal)];
}

/** Why an inference has no choice at all on an item. */
export function nothingToRewrite(run: Run, rule: RewritingRule, item: Item): RefusalText {
  const wrongKind = checkKind(rule, item);
  if (wrongKind) return wordRefusal(wrongKind);
  const where = { simplify: 'one side', compose: 'the right side', collapse: 'the left side' }[rule];
  const reason = msg`To ${rule} ${nameOf(item)}, ${shown(item)}, some ${item.kind === 'rule' ? 'other ' : ''}rule must rewrite ${where}, and none does.`;
  if (run.state.ruleCount === 0)
    return new RefusalText(reason, msg`There are no rules yet: orient an equation first.`);
  if (item.kind === 'equation')
    return new RefusalText(
      reason,
      msg`Both sides are in normal form, so orient the equation, or delete it if they are the same.`,
    );
  const other = rule === 'compose' ? 'collapse' : 'compose';
  const works = choicesFor(run, item, sidesOf(other)).some(({ refusal }) => !refusal);
  return new RefusalText(
    reason,
    works ? msg`Its other side can be rewritten: try ${other}.` : msg`The rule is reduced as it stands.`,
  );
}

function sameRedex(a: RewriteStep, b: RewriteStep): boolean {
  return (
    a.by.item === b.by.item && a.by.reversed === b.by.reversed && a.position.join() === b.position.join()
  );
}
