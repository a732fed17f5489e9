import { app } from '../../terms/term.ts';
import { checkName, termProblem } from '../syntax/builder.ts';
import type { ArsStep, Problem } from '../syntax/problem.ts';
import { excerpt, type Source } from '../syntax/source.ts';
import { spanOf, type TypedItem } from './items.ts';
import { isName, isOperator, type Lexeme } from '../syntax/lexer.ts';
import { unexpected } from './messages.ts';
import type { Outline } from './outline.ts';

interface Arrow {
  readonly kind: '->' | '<-' | '~';
  readonly label?: string;
  readonly length: number;
}

export function readArs(outline: Outline, source: Source): Problem {
  const elements = new Set<string>();
  const steps: ArsStep[] = [];
  const modulo: ArsStep[] = [];
  const element = (lexeme: Lexeme | undefined, item: TypedItem): string => {
    if (!lexeme) throw source.error(item.at(-1)!, 'An element is missing after this arrow.');
    if (!isName(lexeme)) throw unexpected(lexeme, 'the name of an element', source);
    checkName(lexeme.text, source, lexeme);
    elements.add(lexeme.text);
    return lexeme.text;
  };
  let stepsEnd: number | undefined;
  for (const item of outline.axioms(source))
    source.attempt(() => {
      let from = element(item[0], item);
      if (item.length === 1 && stepsEnd && /^ *, *$/.test(source.text.slice(stepsEnd, item[0].start)))
        source.warn(item[0], `${excerpt(from)} is read as an element on its own. Each step needs its arrow.`);
      stepsEnd = item.length > 1 ? item.at(-1)!.end : undefined;
      for (let i = 1; i < item.length; i++) {
        const { kind, label, length } = arrowAt(item, i, source);
        if (kind !== '~') source.markAxiom(item[i - 1]);
        const to = element(item[(i += length)], item);
        const ends = kind === '<-' ? { from: to, to: from } : { from, to };
        (kind === '~' ? modulo : steps).push({ ...ends, ...(label !== undefined && { label }) });
        from = to;
      }
    });
  const goals = outline.goals.flatMap(
    (item) =>
      source.attempt(() => {
        if (item.length !== 3 || item[1].kind !== 'relation' || item[1].text !== '=')
          throw source.error(
            spanOf(item),
            'In an abstract rewrite system, a goal is a = b for two elements.',
          );
        return { left: app(element(item[0], item)), right: app(element(item[2], item)), existential: [] };
      }) ?? [],
  );
  const misplaced = outline.letters?.at(0) ?? outline.variables?.at(0) ?? outline.symbols.at(0)?.name;
  if (misplaced) source.reject(misplaced, 'An abstract rewrite system has only elements and steps.');
  return {
    ...termProblem({
      axioms: steps.map(({ from, to }) => ({ left: app(from), right: app(to), directed: true })),
      goals,
      symbols: new Map(Array.from(elements, (name) => [name, 0])),
    }),
    ars: { elements: [...elements], steps, modulo },
  };
}

function arrowAt(item: TypedItem, index: number, source: Source): Arrow {
  const [first, open, label, close, last] = item.slice(index, index + 5);
  if (first.kind === 'relation' && (first.text === '->' || first.text === '<-'))
    return { kind: first.text, length: 1 };
  if (isOperator(first, '~') && open?.kind !== '[') return { kind: '~', length: 1 };
  if (open?.kind === '[' && isName(label) && close?.kind === ']') {
    checkName(label.text, source, label);
    if (isOperator(first, '~') && isOperator(last, '~')) return { kind: '~', label: label.text, length: 5 };
    if (isOperator(first, '-') && last?.kind === 'relation' && last.text === '->')
      return { kind: '->', label: label.text, length: 5 };
  }
  throw unexpected(first, 'a step: ->, -[label]->, ~ or ~[label]~', source);
}
