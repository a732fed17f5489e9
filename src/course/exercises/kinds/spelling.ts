import { InputError } from '../../../core/formats/syntax/input-error.ts';
import type { Problem } from '../../../core/formats/syntax/problem.ts';
import { readTerm } from '../../../core/formats/read.ts';
import { partsOf } from './assignment.ts';

// Students use the notations of other books, which are put into Valley's own before they are judged or saved.
// Law: a line that is right as it stands stays right.

const NONE =
  /^(?:⊥|\\bot|(?:there (?:is|are) )?(?:none|no(?: such)?(?: most general)?(?: (?:unifier|mgu|solution|order|(?:critical )?pair|overlap)s?)?)(?: exists?)?|(?:not |non-?|un)unifiable|fail(?:s|ed|ure)?|impossible|(?:symbol )?clash|occurs?[ -]check(?: fails)?)(?:\s*$|\s*[.,;!]|\s*:(?!=)|\s+[(–—]|\s+-\s|\s+(?:because|since|as|by|due)\b)/i;

/** A reason holds no second answer: no alternative, no binding, no order and no pair. */
const ALTERNATIVE =
  /\b(?:or|else|otherwise|unless|maybe|perhaps|but)\b|[{>→↦←]|:=|<-|\b(?:poly|matrix|[lr]po|kbo)\s*:/i;

/** `none`, also for other words and with a reason after them. */
export function respellNone(line: string): string {
  return NONE.test(line.trim()) && !ALTERNATIVE.test(line) ? 'none' : line;
}

/** Books also write σ = {…} and […]. */
export function bindingsOf(text: string): string[] {
  return partsOf(text.replace(/^\p{L}+\s*=\s*(?=[{[])/u, '').replace(/^\[(.*)]$/, '$1'));
}

/** Takes `x |-> t`, and `t/x` or `x <- t` where the terms show that this is the direction. */
export function respellUnifier(line: string, problem: Problem): string {
  if (respellNone(line) === 'none') return 'none';
  const text = line.replace(/\|-+>/g, '->').replace(/^\s*\p{L}+\s*:\s*(?=[{[])/u, '');
  if (/^\s*(id|identity|ε)\s*$/i.test(text)) return '{}';
  const isVariable = (name: string): boolean => readable(() => readTerm(name, problem))?.isVariable === true;
  const parts = readable(() => bindingsOf(text.trim())) ?? [];
  for (const [pattern, first] of [
    [/^(?<term>.+)\/(?<name>[^/]+)$/, /^[^/]*/],
    [/^(?<name>.+?)(?:<-|←)(?<term>.+)$/, /(?<=<-|←).*/],
  ]) {
    const bindings = parts.flatMap((part) => {
      const groups = /->|→|↦|=/.test(part) ? undefined : pattern.exec(part)?.groups;
      return groups ? [groups] : [];
    });
    // Between variables alone, both directions make sense, and the grader's stands.
    const isMeant = parts.some((part) => !isVariable(first.exec(part)?.[0] ?? ''));
    if (isMeant && bindings.length === parts.length && bindings.every(({ name }) => isVariable(name)))
      return `{${bindings.map(({ name, term }) => `${name.trim()} -> ${term.trim()}`).join(', ')}}`;
  }
  return text;
}

/** Spells each arrow as ->, and drops what decorates it: a star, a plus or an exclamation mark, or the name of a rule or a system. */
export function plainArrows(line: string): string {
  return line
    .replace(/↠|(?:-+>|=>|[→⟶⇒])(?:\^?\{?[*∗+⁺!]\}?|_\{?\w+\}?|[₀-₉]+|>)*/g, ' -> ')
    .replace(/ +/g, ' ')
    .trim();
}

export function readable<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** Drops a yes or a no, or a word such as loop, before the evidence for it. */
export function withoutVerdict(line: string): string {
  return line
    .trim()
    .replace(
      /^(?:(?:yes|no|(?:not |non-?)?(?:terminating|confluent)|(?:a )?loop|(?:a )?fork|order)(?:\s*[:,.;]\s*|\s*$|\s+(?![-=<←→⟶⇒])))+/i,
      '',
    );
}

/** Names an order's family as the order text does: "the LPO with f > g", or "[f](x) = 2x" with no name at all. */
export function withFamily(line: string): string {
  const plain = line.replace(/\[([^\s[\],]+)\](?=\s*[(=])/g, '$1');
  const named = plain.replace(
    /^(?:(?:by|the|an?) +)*(lpo|rpo|kbo|poly)(?:nomials?(?: +interpretation)?)?\b:? *(?:with +)?(?:the +)?(?:precedence:? +)?/i,
    (_, family: string) => `${family.toLowerCase()}: `,
  );
  return /^[^:>]*=[^:>]*$/.test(named) ? `poly: ${named}` : named;
}
